package io.pplsd.engine.problem.vrp.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.engine.problem.vrp.SampleFleet;
import io.pplsd.engine.problem.vrp.SampleFleets;
import io.pplsd.engine.problem.vrp.data.FleetScales;
import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.RouteSum;
import io.pplsd.engine.problem.vrp.data.VehicleClass;
import io.pplsd.engine.problem.vrp.route.Itinerary;
import io.pplsd.engine.problem.vrp.route.Plan;
import io.pplsd.engine.problem.vrp.route.Route;
import io.pplsd.engine.problem.vrp.route.RouteDraft;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.spec.Limits;
import io.pplsd.engine.spec.SearchSpec;
import io.pplsd.engine.testing.Points;
import io.pplsd.engine.testing.Searches;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each move and each insertion to the same change made on plain lists and evaluated from scratch. */
class PlanMovesTest {
    private static final int SIZE = 12;

    static Stream<Named<SampleFleet>> fleets() {
        return SampleFleets.all(SIZE, 50);
    }

    /** Feasible plans: some from the front of a very short search from each of some seeds. */
    private static List<byte[]> plans(SampleFleet sample) {
        List<byte[]> plans = LongStream.range(0, 3)
                .mapToObj(seed -> Searches.run(
                                sample.problem(),
                                SearchSpec.of(Algorithm.PLS, seed, Limits.NONE.withEvaluations(2000 + 1500 * seed)))
                        .last()
                        .front())
                .flatMap(front -> Arrays.stream(front.allIndices()).limit(2).mapToObj(front::solution))
                .toList();
        assertThat(plans).isNotEmpty();
        return plans;
    }

    private static SearchTables tables(SampleFleet sample) {
        return new SearchTables(FleetTables.forSearch(sample.fleet(), () -> {}), new FleetScales(sample.fleet()));
    }

    /** Where vehicles have breaks, the plain move has none, so only what is offered is checked. */
    @Test
    void aMoveIsOfferedExactlyIfItIsFeasibleAndImprovesAnObjective() {
        Map<MoveKind, Integer> offered = new EnumMap<>(MoveKind.class);
        fleets().forEach(named -> {
            SampleFleet sample = named.getPayload();
            SearchTables tables = tables(sample);
            FleetTables data = tables.data;
            boolean breaks = Arrays.stream(data.classes).anyMatch(each -> each.breaks > 0);
            Plan plan = new Plan(data);
            PlanMoves moves = new PlanMoves(tables, plan);
            for (byte[] packed : plans(sample).stream().limit(3).toList()) {
                plan.load(packed);
                moves.prepare();
                long[] before = sample.scores(packed);
                for (int move = 0; move < moves.kinds.length * SIZE * moves.targets(SIZE); move++) {
                    MoveKind kind = moves.kinds[move % moves.kinds.length];
                    int stop = move / moves.kinds.length % SIZE;
                    int target = moves.target(stop, move / moves.kinds.length / SIZE);
                    List<List<Integer>> routes = sample.withoutBreaks(sample.routes(packed));
                    List<Integer> spare = target >= 0
                            ? null
                            : Arrays.stream(data.classes[~target].vehicles)
                                    .mapToObj(routes::get)
                                    .filter(List::isEmpty)
                                    .findFirst()
                                    .orElse(null);
                    List<String> unchanged = SampleFleet.byClass(routes, data);
                    String what =
                            "%s of %s and %s in %s, fleet %s".formatted(kind, stop, target, unchanged, named.getName());
                    boolean exists = PlainMoves.apply(
                            kind, routes, sample.fleet().shipments(), stop, target < 0 ? null : target, spare);

                    if (moves.evaluate(kind, stop, target)) {
                        assertThat(exists).as(what).isTrue();
                        assertThat(SampleFleet.byClass(sample.withoutBreaks(sample.routes(moves.pack())), data))
                                .as(what)
                                .isEqualTo(SampleFleet.byClass(routes, data));
                        assertThat(moves.scores).as(what).isEqualTo(sample.scores(moves.pack()));
                        assertThat(Points.covers(before, moves.scores)).as(what).isFalse();
                        offered.merge(kind, 1, Integer::sum);
                    } else if (exists && !breaks) {
                        long[] scores = sample.scores(routes);
                        assertThat(scores == null || Points.covers(before, scores))
                                .as(what)
                                .isTrue();
                    }
                }
            }
        });

        assertThat(offered)
                .containsOnlyKeys(MoveKind.values())
                .allSatisfy((kind, count) -> assertThat(count).isGreaterThan(20));
    }

    /** The weights are on the sums alone, so the price is their weighted change. Prizes are not part of it. */
    @Test
    void anInsertionIsPricedAtWhatItAddsToAPlainEvaluation() {
        List<Double> prices = new ArrayList<>();
        fleets().forEach(named -> {
            SampleFleet sample = named.getPayload();
            SearchTables tables = tables(sample);
            FleetTables data = tables.data;
            SplittableRandom random = new SplittableRandom(1);
            Plan plan = new Plan(data);
            PenalizedCost cost = new PenalizedCost(tables, random);
            RouteScan scan = new RouteScan(data, plan, cost, random);
            RouteDraft draft = new RouteDraft(data);
            plan.load(plans(sample).get(0));
            cost.follow(Arrays.stream(tables.units).map(unit -> 1 / unit).toArray(), plan);
            cost.drawSlopes();
            for (int stop : Arrays.stream(data.requests)
                    .filter(stop -> plan.serves(stop) && data.nodes.partners[stop] < 0)
                    .toArray()) {
                plan.remove(stop);
                for (Route route : Stream.concat(
                                Arrays.stream(plan.garage.routes, 0, plan.garage.count),
                                Stream.of(plan.garage.emptyRoute(data.classes[0])))
                        .toList()) {
                    SampleFleet.Day before = day(sample, data, route.itinerary());
                    for (int position = 1;
                            position <= route.size + 1 && before != null && route.vehicle.mayServe(stop);
                            position++) {
                        route.totals();
                        draft.insert(route, stop, position);
                        double price = scan.price(route, draft, PenalizedCost.FAULT_PRICE / 2);
                        boolean allowed = price < PenalizedCost.FAULT_PRICE / 2;
                        if (allowed
                                || (route.vehicle.breaks == 0
                                        && route.vehicle.type.limits().isEmpty())) {
                            SampleFleet.Day after = day(sample, data, draft.itinerary());
                            assertThat(allowed).as(named.getName()).isEqualTo(after != null);
                            if (allowed) {
                                assertThat(price)
                                        .as(named.getName())
                                        .isCloseTo(
                                                cost.ofInsertion(totals(before, data), totals(after, data)),
                                                Offset.offset(1e-6));
                                prices.add(price);
                            }
                        }
                    }
                }
                plan.undo();
            }
        });

        assertThat(prices).hasSizeGreaterThan(3000);
    }

    /** Null if the route is not feasible. A vehicle that is not used has no sums. */
    private static SampleFleet.Day day(SampleFleet sample, FleetTables data, Itinerary route) {
        VehicleClass vehicle = data.classOf[route.vehicle()];
        List<Integer> numbers = Arrays.stream(route.nodes())
                .mapToObj(node -> node == vehicle.reload
                        ? SampleFleet.RELOAD
                        : sample.isStop(node) ? node : node - vehicle.firstBreak + sample.size())
                .toList();
        SampleFleet.Day day = numbers.isEmpty() && !vehicle.underway
                ? new SampleFleet.Day(Map.of(), 0, data.opening, 0)
                : sample.day(route.vehicle(), vehicle.type, numbers);
        return day == null || (data.hardWindows && day.lateness() > 0) ? null : day;
    }

    /** A plain evaluation's values, in the slots that the objectives and the first table have. */
    private static long[] totals(SampleFleet.Day day, FleetTables data) {
        long[] totals = new long[data.slots.width];
        IntStream.range(0, data.fleet.roads().costs().size())
                .mapToObj(RouteSum::cost)
                .filter(sum -> data.slots.of(sum) >= data.slots.firstTable)
                .forEach(sum -> totals[data.slots.of(sum)] = day.sums().getOrDefault(sum, 0L));
        for (int k = 0; k < data.measures.length; k++) {
            totals[data.slotOf[k]] = switch (data.measures[k]) {
                case TOTAL, LONGEST ->
                    day.sums().getOrDefault(data.fleet.objectives().get(k).sum(), 0L);
                case MAKESPAN -> day.end() - data.opening;
                case LATENESS -> day.lateness();
                case VEHICLES -> day.sums().getOrDefault(RouteSum.VEHICLE, 0L);
                case MISSED -> 0;
                case MOVED -> day.moved();
            };
        }
        return totals;
    }

    @ParameterizedTest
    @MethodSource("fleets")
    void eachStepOfARuinKeepsTheScoresTrueAndIsUndone(SampleFleet sample) {
        SearchTables tables = tables(sample);
        FleetTables data = tables.data;
        SplittableRandom random = new SplittableRandom(1);
        Plan plan = new Plan(data);
        byte[] start = plans(sample).get(1);
        plan.load(start);
        byte[] canonical = plan.pack();
        PenalizedCost cost = new PenalizedCost(tables, random);
        cost.clear();
        cost.drawSlopes();
        StringRemoval removal = new StringRemoval(tables, plan, random);
        GreedyInsertion insertion = new GreedyInsertion(tables, plan, cost, random);
        Runnable check = () -> {
            long[] scores = new long[data.measures.length];
            plan.score(scores);
            assertThat(plan.isFeasible() ? scores : null).isEqualTo(sample.scores(plan.pack()));
        };
        for (int step = 0; step < 5 * SIZE; step++) {
            int stop = step % SIZE;
            int[] served = Arrays.stream(data.requests).filter(plan::serves).toArray();
            if (step % 2 == 0) {
                new Reconnection(tables, plan, random)
                        .after(
                                stop,
                                cost.mayOpen(data.classes[0], plan) ? plan.garage.emptyRoute(data.classes[0]) : null,
                                data.slots.timed);
                assertThat(Arrays.stream(data.requests).filter(plan::serves).toArray())
                        .isEqualTo(served);
            } else {
                new VehicleExchange(data, plan, cost, random).around(stop);
            }
            check.run();

            removal.ruin(stop, data.slots.timed);
            check.run();
            List<Integer> removed =
                    Arrays.stream(removal.requests, 0, removal.count).boxed().toList();
            assertThat(removed)
                    .isNotEmpty()
                    .doesNotHaveDuplicates()
                    .noneMatch(plan::serves)
                    .containsAll(Arrays.stream(served)
                            .filter(each -> !plan.serves(each))
                            .boxed()
                            .toList());

            removed.forEach(request -> insertion.insert(request, Double.POSITIVE_INFINITY, true));
            new VehicleExchange(data, plan, cost, random).improveChanged();
            check.run();

            plan.undo();
            check.run();
            assertThat(plan.pack()).isEqualTo(canonical);
        }
    }

    @Test
    void theCrossoverTakesEachGroupOfRoutesThatDiffersFromTheMate() {
        SampleFleet sample = SampleFleets.PRIZES.sample(12, 1);
        FleetTables data = FleetTables.onDemand(sample.fleet());
        Plan plan = new Plan(data);
        plan.load(data.codec.pack(new int[] {4, 0, 1, 4, 2, 3, 4, 5, 6, 4, 7, 8, 4, 9}));
        List<String> children = new ArrayList<>();

        new RouteCrossover(data, plan)
                .cross(data.codec.pack(new int[] {4, 0, 3, 4, 2, 1, 4, 5, 6, 4, 8, 7, 10}), () -> {
                    children.add(Arrays.toString(data.codec.unpack(plan.pack())));
                    return false;
                });

        assertThat(children)
                .containsExactlyInAnyOrder(
                        "[4, 0, 3, 4, 2, 1, 4, 5, 6, 4, 7, 8, 4, 9]",
                        "[4, 0, 1, 4, 2, 3, 4, 5, 6, 4, 8, 7, 10, 4, 9]",
                        "[4, 0, 1, 4, 2, 3, 4, 5, 6, 4, 7, 8]");
    }
}
