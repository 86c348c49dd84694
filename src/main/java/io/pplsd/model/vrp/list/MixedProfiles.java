package io.pplsd.model.vrp.list;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.engine.problem.Costs;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.SharedFields;
import io.pplsd.model.UnitOfLength;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.ListedVehicle;
import io.pplsd.model.draft.VehicleRow;
import io.pplsd.model.input.Names;
import io.pplsd.model.road.RoadProfile;
import io.pplsd.model.table.Matrix;
import io.pplsd.model.table.Row;
import io.pplsd.model.table.Table;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A fleet whose vehicles have several profiles, each with its own distances and minutes. The rates {@code distance} and {@code minutes} sum up each
 * vehicle's own.
 */
final class MixedProfiles {
    private static final String DISTANCE = "distance";
    private static final String MINUTES = "minutes";

    static final Map<String, String> RATE_UNITS =
            Map.of(DISTANCE, UnitOfLength.M.title(), MINUTES, Names.of(UnitOfTime.MINUTES));

    private final Draft draft;
    private final RoadProfile usual;

    /** As the map gave them, with their missing roads. */
    private final List<NamedCosts> costs;

    private MixedProfiles(Draft draft, List<NamedCosts> costs) {
        this.draft = draft;
        this.costs = costs;
        usual = requireNonNull(draft.options().get(SharedFields.ROADS));
    }

    static Optional<MixedProfiles> of(Draft draft) {
        List<NamedCosts> costs =
                draft.costs().stream().filter(each -> each.profile() != null).toList();
        return costs.stream().map(NamedCosts::profile).distinct().count() > 1
                ? Optional.of(new MixedProfiles(draft, costs))
                : Optional.empty();
    }

    NamedCosts distances(ListedVehicle vehicle) {
        return own(vehicle).filter(each -> each.length() != null).findFirst().orElseThrow();
    }

    /** A vehicle's row with its own travel time, and the two rates. */
    VehicleRow onItsRoads(VehicleRow row, ListedVehicle vehicle) {
        String minutes = own(vehicle)
                .filter(each -> each.unit() != null)
                .findFirst()
                .orElseThrow()
                .name();
        Map<String, Map<String, BigDecimal>> rates =
                new LinkedHashMap<>(row.sums().rates());
        rates.put(DISTANCE, Map.of(distances(vehicle).name(), BigDecimal.ONE));
        rates.put(MINUTES, Map.of(minutes, BigDecimal.ONE));
        return row.with(new VehicleRow.Day(row.day().shift(), minutes, row.day().breaks()))
                .with(new VehicleRow.Sums(row.sums().max(), rates));
    }

    /** Whether a vehicle can drive from its start to a place and back. */
    boolean reaches(ListedVehicle vehicle, int start, int place) {
        return distances(vehicle).table().joins(start, place);
    }

    /**
     * A road that one cost lacks is closed to all vehicles. So where only some profiles lack it, they get another's figure. No vehicle drives there,
     * since each serves only the stops that it {@link #reaches}.
     */
    void fillGaps() {
        draft.contents()
                .replaceAll(content -> content instanceof FileContent.CostTable table
                                && costs.contains(table.costs())
                                && !table.costs().table().complete()
                        ? new FileContent.CostTable(
                                table.location(), table.costs().with(filled(table.costs())))
                        : content);
    }

    private Table filled(NamedCosts gappy) {
        Table own = gappy.table();
        List<Table> others = costs.stream()
                .filter(each -> each.unit() == gappy.unit())
                .map(NamedCosts::table)
                .toList();
        draft.reserve().accept(own.bytes());
        Row[] rows = new Row[own.size()];
        Arrays.setAll(
                rows,
                from -> Row.of(rows.length, to -> {
                    long cost = own.at(from, to);
                    for (int other = 0; cost == Costs.MISSING && other < others.size(); other++) {
                        cost = others.get(other).at(from, to);
                    }
                    return cost;
                }));
        return new Matrix(rows, own.decimals());
    }

    private Stream<NamedCosts> own(ListedVehicle vehicle) {
        return costs.stream().filter(each -> each.profile() == requireNonNullElse(vehicle.profile(), usual));
    }
}
