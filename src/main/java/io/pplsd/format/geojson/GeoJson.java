package io.pplsd.format.geojson;

import static io.pplsd.model.input.Fault.MISSING_VALUE;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.JsonCursor;
import io.pplsd.format.read.decode.JsonRecord;
import io.pplsd.format.read.understand.JsonDialect;
import io.pplsd.format.read.understand.Source;
import io.pplsd.format.read.understand.list.RecordList;
import io.pplsd.model.input.Location;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The points of a feature collection, or of a bare array of features, as a list of stops with their properties as columns. */
public final class GeoJson implements JsonDialect {

    private static final String PROPERTIES = "properties.";
    private static final Set<String> IGNORED = Set.of("bbox", "crs", "generator", "copyright", "timestamp");

    private final ReadContext context;
    private final RecordList stops;
    private @Nullable Location firstSkipped;
    private int skipped;
    private boolean isGeoJson;

    public GeoJson(ReadContext context) {
        this.context = context;
        stops = new RecordList(context);
    }

    @Override
    public boolean readField(String name, JsonCursor json) {
        if (name.equals("features")) {
            isGeoJson = true;
            json.items(index -> readItem(JsonRecord.read(json)));
        } else if (name.equals("type")) {
            isGeoJson |= json.scalar().matches("Feature(Collection)?|(Multi)?(Point|LineString|Polygon)");
        } else if (IGNORED.contains(name)) {
            json.skip();
        } else {
            return false;
        }
        return true;
    }

    @Override
    public boolean readsArrayOf(JsonRecord first) {
        return first.text("type").equals("Feature") || first.has("geometry.type");
    }

    @Override
    public void readItem(JsonRecord feature) {
        isGeoJson = true;
        // GIS programs often write a point as a MultiPoint of one.
        boolean wrapped =
                feature.text("geometry.type").equals("MultiPoint") && !feature.has("geometry.coordinates.1.0");
        if (!wrapped && !feature.text("geometry.type").equals("Point")) {
            firstSkipped = requireNonNullElse(firstSkipped, feature.location());
            skipped++;
            return;
        }
        Map<String, String> columns = new LinkedHashMap<>();
        feature.fields().forEach((name, text) -> {
            if (name.startsWith(PROPERTIES)) {
                columns.put(name.substring(PROPERTIES.length()), text);
            }
        });
        if (feature.has("id")) {
            columns.putIfAbsent("id", feature.text("id"));
        }
        String position = wrapped ? "geometry.coordinates.0." : "geometry.coordinates.";
        stops.addStop(feature.text(position + 1), feature.text(position + 0), columns, feature.location());
    }

    @Override
    public Optional<Source> content(Location start) {
        if (!isGeoJson) {
            return Optional.empty();
        }
        if (stops.isEmpty()) {
            throw start.invalid(
                    MISSING_VALUE,
                    "this is GeoJSON without points. Give a collection with a Point feature for each stop.");
        }
        if (firstSkipped != null) {
            context.warn(
                    "skipped-fields",
                    firstSkipped,
                    "this feature is not a point. It was not used, nor was any other such: {count} in all.",
                    skipped);
        }
        return Optional.of(stops.read(null));
    }
}
