package io.pplsd.model.draft;

import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A place that is to join a list of stops: a depot, or where a shipment is loaded.
 *
 * @param names its label, and then its other names
 * @param notes by their headers
 */
public record PlaceRow(
        Location location, List<String> names, double @Nullable [] point, StopRow terms, Map<String, String> notes) {
    public PlaceRow(Location location, String label, double @Nullable [] point, StopRow.DepotHint hint) {
        this(location, List.of(label), point, StopRow.EMPTY.as(hint), Map.of());
    }

    /** The same place under a new label. Its old one still names it. */
    public PlaceRow labelled(String label) {
        return new PlaceRow(
                location, Stream.concat(Stream.of(label), names.stream()).toList(), point, terms, notes);
    }

    public boolean hasName(String name) {
        return names.stream().map(Names::key).anyMatch(Names.key(name)::equals);
    }

    public String label() {
        return names.get(0);
    }
}
