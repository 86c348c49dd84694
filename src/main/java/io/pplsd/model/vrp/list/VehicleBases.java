package io.pplsd.model.vrp.list;

import static io.pplsd.model.input.Fault.UNKNOWN_NAME;
import static java.util.Objects.requireNonNull;

import io.pplsd.model.draft.Draft;
import io.pplsd.model.draft.ListedVehicle;
import io.pplsd.model.draft.PlaceIndex;
import io.pplsd.model.draft.PlaceReference;
import io.pplsd.model.draft.StopRow;
import io.pplsd.model.input.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The places where the listed vehicles start and end. */
final class VehicleBases {
    private final Draft draft;
    private final List<ListedVehicle> vehicles;
    private final Map<PlaceReference, Integer> places = new HashMap<>();

    /** @param vehicles none if there is no list of them */
    VehicleBases(Draft draft, List<ListedVehicle> vehicles) {
        this.draft = draft;
        this.vehicles = vehicles;
    }

    /** Whether some vehicle has no start of its own. */
    boolean needDepot() {
        return vehicles.isEmpty() || vehicles.stream().anyMatch(vehicle -> vehicle.start() == null);
    }

    /** Finds the places, and returns the rows with those marked as depots. A vehicle may also start at a stop, which is then still served. */
    List<StopRow> mark(List<StopRow> rows) {
        List<PlaceReference> references =
                vehicles.stream().flatMap(ListedVehicle::places).toList();
        if (references.isEmpty()) {
            return rows;
        }
        PlaceIndex index = PlaceIndex.of(draft);
        boolean anyGoods = rows.stream().anyMatch(StopRow::hasGoods);
        List<StopRow> marked = new ArrayList<>(rows);
        for (PlaceReference reference : references) {
            int place = index.find(reference).stream()
                    .min(Comparator.comparing((Integer each) -> !rows.get(each).isDepot())
                            .thenComparing(each -> rows.get(each).hasGoods()))
                    .orElseThrow(() -> unknown(reference, rows));
            places.put(reference, place);
            StopRow row = rows.get(place);
            if (!row.hasGoods()
                    && (anyGoods
                            || reference.point() == null
                            || row.depot() == StopRow.DepotHint.FIRST_ROW
                            || DepotChoice.isNamedAsBase(draft, place))) {
                marked.set(place, row.merge(StopRow.EMPTY.as(StopRow.DepotHint.LISTED)));
            }
        }
        return marked;
    }

    /** The place that a vehicle's start or end refers to, once the rows are marked. */
    int place(@Nullable PlaceReference reference, IntSupplier byDefault) {
        return reference == null ? byDefault.getAsInt() : requireNonNull(places.get(reference));
    }

    private InputException unknown(PlaceReference reference, List<StopRow> rows) {
        List<String> depots = IntStream.range(0, rows.size())
                .filter(place -> rows.get(place).isDepot())
                .mapToObj(draft.labels()::get)
                .toList();
        return reference.name().isEmpty()
                ? reference
                        .location()
                        .invalid(
                                UNKNOWN_NAME,
                                "no place has these coordinates. Name the vehicle's place as the costs do.")
                : reference
                        .location()
                        .invalid(
                                UNKNOWN_NAME,
                                "{name} is not among the {=kind}, which are {names}. Spell it alike, or add it to a list of depots.",
                                reference.name(),
                                depots.isEmpty() ? "places" : "depots",
                                depots.isEmpty() ? draft.labels() : depots);
    }
}
