package io.pplsd.engine.problem.vrp.data;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The layout of a route's <em>totals</em>, which are an array of longs. Every objective is the sum or the maximum of one slot over the routes.
 * Only the costs and rates that an objective or a limit needs have a slot. All totals of a vehicle that is not used are zero.
 */
public final class Slots {
    /** 1 if the vehicle is used. */
    public static final int VEHICLE = 0;

    public static final int WORKTIME = 1;

    /** The time from the fleet's opening to the route's end. */
    public static final int FINISH = 2;

    public static final int LATENESS = 3;

    /** 1 if there is any lateness. */
    public static final int LATE = 4;

    /** The loads above the capacity, weighted by {@link FleetTables#loadWeights}. */
    public static final int OVERLOAD = 5;

    /** The number of the vehicle's limits that are exceeded, and 1 more if a break cannot begin within its window. */
    public static final int EXCEEDED = 6;

    /** This slot and the others before the rates are sums over the route's legs or nodes. */
    public static final int MISSING_ROADS = 7;

    /** The prizes, negated, so that a plan's sum with all prizes added is what it misses. */
    public static final int MISSED = 8;

    public static final int MOVED = 9;
    public static final int SERVICE = 10;
    public static final int STOPS = 11;

    /** The deliveries in each dimension. Unless {@link #deliveriesOnly} there is only the first, which stays zero if vehicles reload. */
    public static final int FIRST_LOAD = 12;

    /** Whether there are no pickups and no reloads, so that a route's load is the sum of its deliveries. */
    public final boolean deliveriesOnly;

    public final int loads;

    /** Whether the sums before the stops are kept. */
    public final boolean rareSums;

    /**
     * The sums that are kept besides the stops, the first load and the first table. A plain fleet has none. Hot code treats those three apart,
     * because a loop of one pass costs several times as much as its body.
     */
    public final int[] otherSums;

    /** The slots of the tables of costs. The last is the vehicle's own travel time, if that matters and is not among the others. */
    public final int firstTable;

    public final int tables;
    public final int timeTable;
    public final int firstRate;
    public final int width;

    /** Whether times can matter. If not, a search never computes them. */
    public final boolean timed;

    /** Whether the worktime or the end of a route can matter. */
    public final boolean durations;

    /** The sums that have a table, and those that are rates, in the order of their slots. */
    final List<RouteSum> costs;

    final List<RouteSum> rates;

    Slots(Fleet fleet) {
        List<VehicleType> types = fleet.types();
        List<RouteSum> needed = neededSums(fleet);
        boolean worktime = needed.contains(RouteSum.WORKTIME);
        durations = worktime || fleet.measures(Measure.MAKESPAN);
        timed = durations
                || fleet.deadlines().findAny().isPresent()
                || types.stream().anyMatch(type -> !type.hours().breaks().isEmpty());
        rates = needed.stream().filter(sum -> sum.kind() == RouteSum.Kind.RATE).toList();
        List<RouteSum> summed =
                needed.stream().filter(sum -> sum.kind() == RouteSum.Kind.COST).toList();
        costs = summed.isEmpty()
                ? List.of(RouteSum.cost(timed ? types.get(0).hours().travelTime() : 0))
                : summed;
        timeTable = IntStream.range(0, costs.size())
                .filter(table -> !timed
                        || types.stream()
                                .allMatch(type -> fleet.travelTime(type)
                                        .equals(fleet.roads()
                                                .costs()
                                                .get(costs.get(table).index()))))
                .findFirst()
                .orElse(costs.size());
        tables = Math.max(costs.size(), timeTable + 1);

        deliveriesOnly = fleet.shipments().isEmpty()
                && types.stream().allMatch(type -> type.hold().trips() == 1)
                && fleet.stops().stream()
                        .flatMapToLong(stop -> Arrays.stream(stop.pickup()))
                        .allMatch(amount -> amount == 0);
        loads = deliveriesOnly ? Math.max(1, fleet.dimensions()) : 1;
        rareSums = !fleet.roads().complete()
                || worktime
                || fleet.measures(Measure.MISSED)
                || fleet.measures(Measure.MOVED);
        firstTable = FIRST_LOAD + loads;
        firstRate = firstTable + tables;
        width = firstRate + rates.size();
        otherSums = IntStream.range(rareSums ? MISSING_ROADS : FIRST_LOAD, firstRate)
                .filter(slot -> slot != STOPS && slot != FIRST_LOAD && slot != firstTable)
                .toArray();
    }

    int of(FleetObjective objective) {
        return switch (objective.measure()) {
            case TOTAL, LONGEST -> of(objective.sum());
            case MAKESPAN -> FINISH;
            case LATENESS -> LATENESS;
            case VEHICLES -> VEHICLE;
            case MISSED -> MISSED;
            case MOVED -> MOVED;
        };
    }

    /** The slot of a sum that is needed. */
    public int of(RouteSum sum) {
        return switch (sum.kind()) {
            case COST -> firstTable + costs.indexOf(sum);
            case RATE -> firstRate + rates.indexOf(sum);
            case WORKTIME -> WORKTIME;
            case STOPS -> STOPS;
            case VEHICLE -> VEHICLE;
        };
    }

    /** What the objectives measure, what their rates charge for, and what is limited. */
    private static List<RouteSum> neededSums(Fleet fleet) {
        List<RouteSum> measured = fleet.objectives().stream()
                .filter(each -> each.measure().hasSum())
                .map(FleetObjective::sum)
                .toList();
        Set<RouteSum> needed = new LinkedHashSet<>(measured);
        for (VehicleType type : fleet.types()) {
            measured.stream()
                    .filter(sum -> sum.kind() == RouteSum.Kind.RATE)
                    .forEach(rate -> needed.addAll(
                            new TreeSet<>(type.rates().get(rate.index()).keySet())));
            needed.addAll(new TreeSet<>(type.limits().keySet()));
        }
        return List.copyOf(needed);
    }
}
