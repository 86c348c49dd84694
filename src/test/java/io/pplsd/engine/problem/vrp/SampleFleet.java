package io.pplsd.engine.problem.vrp;

import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Sense;
import io.pplsd.engine.testing.PlainCosts;
import io.pplsd.engine.testing.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A random fleet, with a plain evaluation that shares no code with the engine. */
record SampleFleet(List<FleetObjective> objectives, List<PlainCosts> costs, Fleet fleet, Stops stops, Timetable times) {

    /** Between them, the kinds have every measure and every constraint. */
    enum Kind {
        BALANCED(Measure.TOTAL, Measure.LONGEST),
        SOFT_WINDOWS(Measure.TOTAL, Measure.LATENESS),
        ONE_VEHICLE(Measure.LATENESS, Measure.TOTAL),
        HARD_WINDOWS(Measure.TOTAL, Measure.MAKESPAN, Measure.VEHICLES),
        OPEN(Measure.MAKESPAN, Measure.LATENESS),
        PRIZES(Measure.TOTAL, Measure.MISSED),
        ALL_OPTIONAL(Measure.MISSED, Measure.LONGEST, Measure.VEHICLES),
        MISSING_ROADS(Measure.TOTAL, Measure.TOTAL, Measure.LATENESS),
        NEGATIVE_COSTS(Measure.TOTAL, Measure.LONGEST),
        NO_COST(Measure.VEHICLES);

        @SuppressWarnings("ImmutableEnumChecker")
        private final List<Measure> measures;

        Kind(Measure... measures) {
            this.measures = List.of(measures);
        }

        SampleFleet sample(int size, long seed) {
            SplittableRandom random = new SplittableRandom(seed);
            int depot = size / 3;
            List<PlainCosts> costs = List.of(
                    table(size, depot, this == NEGATIVE_COSTS ? -40 : 1, random), table(size, depot, 1, random));
            List<FleetObjective> objectives = IntStream.range(0, measures.size())
                    .mapToObj(k -> new FleetObjective(
                            new Objective("f" + k, Sense.MIN, 0),
                            measures.get(k),
                            measures.get(k).hasCost() && this != NEGATIVE_COSTS ? k % 2 : 0))
                    .toList();
            long[] demands = random.longs(size, 1, 5).toArray();
            long[] service = random.longs(size, 0, 8).toArray();
            long[] prizes = random.longs(size, 0, 40)
                    .map(prize -> this == ALL_OPTIONAL || (this == PRIZES && prize > 8) ? prize : Stops.REQUIRED)
                    .toArray();
            long[] earliest = random.longs(size, 100, 180).toArray();
            boolean windows = this == HARD_WINDOWS || this == ALL_OPTIONAL || measures.contains(Measure.LATENESS);
            long[] latest = Arrays.stream(earliest)
                    .map(opens -> !windows || opens % 5 == 0
                            ? Timetable.NO_DEADLINE
                            : opens + (measures.contains(Measure.LATENESS) ? 5 : 45))
                    .toArray();
            demands[depot] = 0;
            service[depot] = 0;
            prizes[depot] = 0;
            earliest[depot] = 100;
            latest[depot] = !windows ? Timetable.NO_DEADLINE : measures.contains(Measure.LATENESS) ? 170 : 270;
            return new SampleFleet(
                    objectives,
                    costs,
                    new Fleet(
                            depot,
                            this == ONE_VEHICLE ? 1 : this == HARD_WINDOWS ? size : 1 + size / 3,
                            this == ONE_VEHICLE ? Long.MAX_VALUE : 13,
                            this != OPEN),
                    new Stops(place -> "#" + place, demands, 0, prizes),
                    new Timetable(costs.get(1), service, earliest, latest, 0, false));
        }

        /** Asymmetric costs, without the triangle inequality. */
        private PlainCosts table(int size, int depot, int least, SplittableRandom random) {
            return PlainCosts.of(
                    size,
                    (i, j) -> i == j
                            ? 0
                            : this == MISSING_ROADS && i != depot && j != depot && random.nextInt(7) == 0
                                    ? Costs.MISSING
                                    : random.nextInt(least, 30));
        }
    }

    /** Required stops without windows around the depot 0, whose one objective is the total cost. */
    static SampleFleet onRoads(PlainCosts roads, int vehicles, long capacity, long[] demands) {
        int size = demands.length;
        return new SampleFleet(
                List.of(new FleetObjective(new Objective("km", Sense.MIN, 0), Measure.TOTAL, 0)),
                List.of(roads, roads),
                new Fleet(0, vehicles, capacity, true),
                new Stops(
                        place -> "#" + place,
                        demands,
                        0,
                        LongStream.range(0, size).map(place -> Stops.REQUIRED).toArray()),
                new Timetable(
                        roads,
                        new long[size],
                        new long[size],
                        LongStream.range(0, size)
                                .map(place -> Timetable.NO_DEADLINE)
                                .toArray(),
                        0,
                        false));
    }

    Vrp problem() {
        return new Vrp(objectives, costs, fleet, stops, times);
    }

    /** The routes of a plan, without the depot. */
    List<List<Integer>> routes(int[] solution) {
        List<List<Integer>> routes = new ArrayList<>();
        for (int place : solution) {
            if (place == fleet.depot()) {
                routes.add(new ArrayList<>());
            } else {
                routes.get(routes.size() - 1).add(place);
            }
        }
        return routes;
    }

    long[] scores(int[] solution) {
        return scores(routes(solution));
    }

    /** Null if the plan is not feasible. */
    long[] scores(List<List<Integer>> routes) {
        List<Integer> served = routes.stream().flatMap(List::stream).toList();
        long[] missed = places().filter(stop -> !served.contains(stop))
                .mapToLong(stop -> stops.prizes()[stop])
                .toArray();
        if (routes.size() > fleet.vehicles()
                || routes.contains(List.<Integer>of())
                || served.size() + missed.length != places().count()
                || Arrays.stream(missed).anyMatch(prize -> prize < 0)) {
            return null;
        }
        long[] totals = new long[2];
        long[] longest = new long[2];
        long lateness = 0;
        long makespan = 0;
        for (List<Integer> route : routes) {
            List<Integer> path = new ArrayList<>(route);
            path.add(0, fleet.depot());
            path.addAll(fleet.closed() ? List.of(fleet.depot()) : List.of());
            long[] sums = new long[2];
            long clock = times.earliest()[fleet.depot()];
            for (int i = 1; i < path.size(); i++) {
                int to = path.get(i);
                for (int cost = 0; cost < 2; cost++) {
                    long leg = costs.get(cost).at(path.get(i - 1), to);
                    if (leg == Costs.MISSING) {
                        return null;
                    }
                    sums[cost] += leg;
                }
                clock = Math.max(clock + costs.get(1).at(path.get(i - 1), to), times.earliest()[to]);
                lateness += Math.max(0, clock - times.latest()[to]);
                clock += times.serviceTimes()[to];
            }
            if (route.stream().mapToLong(stop -> stops.demands()[stop]).sum() > fleet.capacity()) {
                return null;
            }
            Arrays.setAll(totals, cost -> totals[cost] + sums[cost]);
            Arrays.setAll(
                    longest, cost -> route.equals(routes.get(0)) ? sums[cost] : Math.max(longest[cost], sums[cost]));
            makespan = Math.max(makespan, clock - times.earliest()[fleet.depot()]);
        }
        if (lateness > 0 && objectives.stream().noneMatch(each -> each.measure() == Measure.LATENESS)) {
            return null;
        }
        Map<Measure, Long> others = Map.of(
                Measure.LATENESS,
                lateness,
                Measure.MAKESPAN,
                makespan,
                Measure.VEHICLES,
                (long) routes.size(),
                Measure.MISSED,
                Arrays.stream(missed).sum());
        return objectives.stream()
                .mapToLong(each -> -(each.measure() == Measure.TOTAL
                        ? totals[each.cost()]
                        : each.measure() == Measure.LONGEST ? longest[each.cost()] : others.get(each.measure())))
                .toArray();
    }

    /** Every plan, feasible or not, with its routes in every order. */
    void forEachPlan(Consumer<int[]> action) {
        extend(new int[0], action);
    }

    List<List<Long>> exactFront() {
        Points front = new Points();
        forEachPlan(plan -> Optional.ofNullable(scores(plan)).ifPresent(front::offer));
        return front.sorted();
    }

    private void extend(int[] plan, Consumer<int[]> action) {
        action.accept(plan);
        places().filter(stop -> Arrays.stream(plan).noneMatch(used -> used == stop))
                .forEach(stop -> {
                    extend(
                            IntStream.concat(Arrays.stream(plan), IntStream.of(fleet.depot(), stop))
                                    .toArray(),
                            action);
                    if (plan.length > 0) {
                        extend(
                                IntStream.concat(Arrays.stream(plan), IntStream.of(stop))
                                        .toArray(),
                                action);
                    }
                });
    }

    private IntStream places() {
        return IntStream.range(0, costs.get(0).size()).filter(place -> place != fleet.depot());
    }
}
