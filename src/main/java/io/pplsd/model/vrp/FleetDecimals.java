package io.pplsd.model.vrp;

import io.pplsd.engine.problem.vrp.data.RouteSum;
import io.pplsd.model.Decimals;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.draft.Interval;
import io.pplsd.model.draft.OrderRow;
import io.pplsd.model.draft.VehicleRow;
import io.pplsd.model.input.Location;
import io.pplsd.model.table.Table;
import io.pplsd.model.vrp.form.FullForm;
import io.pplsd.model.vrp.form.SumNames;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How many decimal places each kind of a fleet's numbers keeps in the engine: as many as let its sums fit a long. */
final class FleetDecimals {
    /** A missing road takes up to this many times the longest in the search. */
    private static final int MISSING_ROAD_FACTOR = 4;

    /** A rate is computed in a double, whose whole numbers are exact only up to this many times less than a long's. */
    private static final double RATE_HEADROOM = 64;

    final int time;
    final int prize;

    /** For each dimension. */
    final int[] load;

    /** For each dimension, by how many units of its last place a load may pass a capacity, because the amounts were rounded. */
    final long[] loadAllowance;

    private final VrpInstance instance;
    private final FullForm form;
    private final SumNames sums;
    private final int[] rates;

    /** The most vehicles that can be used, and the most legs that they can drive. */
    private final double vehicles;

    private final double legs;

    /** Bounds on all waiting of one vehicle, and on all travel and service of the fleet. */
    private final double waiting;

    private final double work;

    FleetDecimals(VrpInstance instance, FullForm form, SumNames sums) {
        this.instance = instance;
        this.form = form;
        this.sums = sums;
        int stops = form.stops().size();
        vehicles = form.vehicles().stream()
                .mapToDouble(each -> each.places().underway() ? each.count() : Math.min(each.count(), stops))
                .sum();
        legs = 2.0 * stops + vehicles;
        load = IntStream.range(0, form.dimensions())
                .map(dimension -> Decimals.fitting(Decimals.needed(loads(dimension)), sum(loads(dimension))))
                .toArray();
        loadAllowance = IntStream.range(0, load.length)
                .mapToLong(dimension -> Decimals.roundingAllowance(load[dimension], sum(loads(dimension)), stops + 1))
                .toArray();
        prize = Decimals.fitting(Decimals.needed(prizes()), sum(prizes()));

        List<Table> travel = form.vehicles().stream()
                .map(each -> instance.costs().get(instance.travelTimeOf(each)).table())
                .distinct()
                .toList();
        double lastOpening = form.intervals()
                .flatMap(each -> Stream.ofNullable(each.opens()))
                .mapToDouble(each -> Math.abs(each.doubleValue()))
                .max()
                .orElse(0);
        double firstDeadline = form.intervals()
                .flatMap(each -> Stream.ofNullable(each.closes()))
                .mapToDouble(BigDecimal::doubleValue)
                .reduce(0, Math::min);
        waiting = 2 * lastOpening
                - firstDeadline
                + form.vehicles().stream()
                        .mapToDouble(each -> sum(rests(each)))
                        .max()
                        .orElse(0);
        work = sum(form.stops().stream().map(OrderRow::service))
                + stops
                        * form.vehicles().stream()
                                .mapToDouble(each -> each.loading().reloadTime().doubleValue())
                                .max()
                                .orElse(0)
                + legs
                        * travel.stream()
                                .mapToDouble(FleetDecimals::longestLeg)
                                .max()
                                .orElse(0);
        Stream<BigDecimal> times = Stream.of(
                        form.stops().stream().map(OrderRow::service),
                        form.intervals().flatMap(Interval::ends),
                        form.vehicles().stream()
                                .flatMap(each -> Stream.concat(
                                        rests(each), Stream.of(each.loading().reloadTime()))))
                .flatMap(each -> each);
        time = Decimals.fitting(
                travel.stream().mapToInt(Table::decimals).reduce(Decimals.needed(times), Math::max),
                (stops + vehicles) * (waiting + work / 3));
        rates = sums.rates().stream().mapToInt(this::ofRate).toArray();
    }

    int of(RouteSum sum) {
        return switch (sum.kind()) {
            case COST -> instance.costs().get(sum.index()).table().decimals();
            case RATE -> rates[sum.index()];
            case WORKTIME -> time;
            case STOPS, VEHICLE -> 0;
        };
    }

    int of(NamedMeasure objective) {
        return switch (objective.measure()) {
            case TOTAL, LONGEST -> of(objective.sum());
            case MAKESPAN, LATENESS -> time;
            case VEHICLES, MOVED -> 0;
            case MISSED -> prize;
        };
    }

    /** Warns of the numbers that do not keep all their decimal places. */
    void warnOfRounding(Draft draft) {
        boolean limited = form.vehicles().stream()
                .anyMatch(each -> !each.loading().capacity().isEmpty());
        for (int dimension = 0; dimension < load.length; dimension++) {
            if (loadAllowance[dimension] > 0 && limited) {
                draft.warn(
                        "rounded",
                        "The demands are kept to {decimals} decimals, so a load may pass the capacity by {allowance}.",
                        load[dimension],
                        Decimals.value(loadAllowance[dimension], load[dimension]));
            } else if (load[dimension] < Decimals.needed(loads(dimension))) {
                draft.warn(
                        "rounded",
                        "The demands were rounded to multiples of {step}, so that their sums stay exact.",
                        Decimals.value(1, load[dimension]));
            }
        }
        if (prize < Decimals.needed(prizes())) {
            draft.warn(
                    "rounded",
                    "The prizes were rounded to multiples of {step}, so that their sums stay exact.",
                    Decimals.value(1, prize));
        }
    }

    private int ofRate(String name) {
        int needed = 0;
        double bound = 0;
        for (VehicleRow vehicle : form.vehicles()) {
            double most = 0;
            for (Map.Entry<String, BigDecimal> term :
                    vehicle.sums().rates().getOrDefault(name, Map.of()).entrySet()) {
                RouteSum sum = sums.charged(term.getKey(), Location.NOWHERE);
                needed = Math.max(needed, term.getValue().stripTrailingZeros().scale() + of(sum));
                most += term.getValue().doubleValue() * bound(sum);
            }
            bound = Math.max(bound, most);
        }
        return Decimals.fitting(needed, RATE_HEADROOM * bound);
    }

    /** A bound on the whole fleet's sum, in the user's units. */
    private double bound(RouteSum sum) {
        return switch (sum.kind()) {
            case COST -> legs * longestLeg(instance.costs().get(sum.index()).table());
            case WORKTIME -> vehicles * waiting + work;
            default -> legs;
        };
    }

    private static double longestLeg(Table table) {
        return MISSING_ROAD_FACTOR * (table.magnitude() + 1) * StrictMath.pow(10, -table.decimals());
    }

    private static Stream<BigDecimal> rests(VehicleRow vehicle) {
        return vehicle.day().breaks().stream().map(VehicleRow.Rest::duration);
    }

    private Stream<BigDecimal> loads(int dimension) {
        return form.goods().filter(amounts -> !amounts.isEmpty()).map(amounts -> amounts.get(dimension));
    }

    private Stream<BigDecimal> prizes() {
        return form.stops().stream().flatMap(stop -> Stream.ofNullable(stop.prize()));
    }

    private static double sum(Stream<BigDecimal> values) {
        return values.mapToDouble(BigDecimal::doubleValue).sum();
    }
}
