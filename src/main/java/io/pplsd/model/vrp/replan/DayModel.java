package io.pplsd.model.vrp.replan;

import io.pplsd.engine.problem.Costs;
import io.pplsd.model.Decimals;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.draft.VehicleRow;
import io.pplsd.model.table.Table;
import io.pplsd.model.vrp.form.FullForm;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * The whole day of a fleet, and the time at which it is planned again.
 *
 * @param costs with the travel times in the unit of all other times
 * @param travelTime the index of the cost that is a vehicle's travel time
 */
public record DayModel(
        Draft draft,
        FullForm form,
        List<NamedCosts> costs,
        ToIntFunction<VehicleRow> travelTime,
        UnitOfTime unit,
        BigDecimal now) {
    List<String> labels() {
        return draft.labels();
    }

    BigDecimal travel(VehicleRow vehicle, int from, int to) {
        return cost(costs.get(travelTime.applyAsInt(vehicle)), from, to);
    }

    BigDecimal cost(String name, int from, int to) {
        return cost(
                costs.stream()
                        .filter(each -> each.name().equals(name))
                        .findFirst()
                        .orElseThrow(),
                from,
                to);
    }

    /** Of the places where the vehicles start, the one from which another is nearest by the first cost. */
    int nearestDepot(int place) {
        Table table = costs.get(0).table();
        return form.vehicles().stream()
                .map(row -> row.places().start())
                .distinct()
                .min(Comparator.comparingLong(depot -> depot == place
                        ? 0
                        : table.at(depot, place) == Costs.MISSING ? Long.MAX_VALUE : table.at(depot, place)))
                .orElseThrow();
    }

    /** A leg that has no road, or an end that is not known, costs nothing. */
    private static BigDecimal cost(NamedCosts costs, int from, int to) {
        long cost = from == to || from == Call.NONE || to == Call.NONE
                ? Costs.MISSING
                : costs.table().at(from, to);
        return cost == Costs.MISSING
                ? BigDecimal.ZERO
                : Decimals.value(cost, costs.table().decimals());
    }
}
