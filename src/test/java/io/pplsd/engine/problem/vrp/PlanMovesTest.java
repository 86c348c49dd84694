package io.pplsd.engine.problem.vrp;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.spec.Limits;
import io.pplsd.engine.spec.SearchSpec;
import io.pplsd.engine.testing.Points;
import io.pplsd.engine.testing.Searches;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds each move and each insertion to the same change made on plain lists and evaluated from scratch. */
class PlanMovesTest {

    private static final int SIZE = 14;

    /** Feasible plans: the front of a very short search from each of some seeds. */
    private static List<byte[]> plans(Vrp problem) {
        return LongStream.range(0, 4)
                .mapToObj(seed -> Searches.run(
                                problem,
                                SearchSpec.of(Algorithm.PLS, seed, Limits.NONE.withEvaluations(1 + 1000 * seed)))
                        .last()
                        .front())
                .flatMap(front -> Arrays.stream(front.allIndices()).limit(3).mapToObj(front::solution))
                .toList();
    }

    @ParameterizedTest
    @EnumSource(names = "NO_COST", mode = EnumSource.Mode.EXCLUDE)
    void aMoveIsOfferedExactlyIfItIsFeasibleAndImprovesAnObjective(SampleFleet.Kind kind) {
        Set<MoveKind> offered = EnumSet.noneOf(MoveKind.class);
        for (int seed = 0; seed < 5; seed++) {
            SampleFleet sample = kind.sample(SIZE, seed);
            FleetTables data = new FleetTables(sample.problem(), () -> {});
            Plan plan = new Plan(data);
            PlanMoves moves = new PlanMoves(data, plan);
            for (byte[] packed : plans(sample.problem())) {
                int[] solution = data.codec.unpack(packed);
                plan.load(packed);
                moves.prepare();
                for (int move = 0; move < PlanMoves.KINDS.size() * data.stops.length * SIZE; move++) {
                    MoveKind moveKind = PlanMoves.KINDS.get(move / SIZE / data.stops.length);
                    int stop = data.stops[move / SIZE % data.stops.length];
                    int target = move % SIZE;
                    if (target == stop) {
                        continue;
                    }
                    List<List<Integer>> expected = PlainMoves.apply(
                            moveKind, sample.routes(solution), stop, target == data.depot ? null : target);
                    long[] scores = expected == null ? null : sample.scores(expected);
                    boolean worthwhile = scores != null && !Points.covers(sample.scores(solution), scores);

                    assertThat(moves.evaluate(moveKind, stop, target))
                            .as("%s of %s and %s in %s", moveKind, stop, target, sample.routes(solution))
                            .isEqualTo(worthwhile);
                    if (worthwhile) {
                        assertThat(moves.scores).isEqualTo(scores);
                        assertThat(sample.routes(data.codec.unpack(moves.pack())))
                                .containsExactlyInAnyOrderElementsOf(expected);
                        offered.add(moveKind);
                    }
                }
            }
        }
        assertThat(offered).hasSizeGreaterThan(4);
    }

    @ParameterizedTest
    @EnumSource(names = {"BALANCED", "SOFT_WINDOWS", "HARD_WINDOWS", "OPEN", "MISSING_ROADS"})
    void anInsertionIsPricedAtWhatItAddsToTheCost(SampleFleet.Kind kind) {
        SampleFleet sample = kind.sample(SIZE, 3);
        FleetTables data = new FleetTables(sample.problem(), () -> {});
        SplittableRandom random = new SplittableRandom(1);
        Plan plan = new Plan(data);
        PenalizedCost cost = new PenalizedCost(data, random);
        GreedyInsertion insertion = new GreedyInsertion(data, plan, cost, random);
        int priced = 0;
        for (byte[] packed : plans(sample.problem())) {
            for (int stop : data.stops) {
                plan.load(packed);
                cost.follow(random.doubles(data.measures.length, 0.5, 1).toArray(), plan);
                if (data.hardWindows && random.nextBoolean()) {
                    cost.softenWindows(true);
                    // The makespan of a plan that misses hard windows is only estimated.
                    cost.makespan.clear();
                }
                cost.drawSlopes();
                plan.remove(stop);
                plan.commit();
                double before = cost.of(plan);
                for (int index = 0; index <= plan.routeCount && plan.faults(cost.hardWindows) == 0; index++) {
                    Route route = index < plan.routeCount ? plan.routes[index] : plan.emptyRoute();
                    for (int position = 1; position <= route.size + 1; position++) {
                        double price = insertion.price(stop, route, position, Double.POSITIVE_INFINITY);
                        plan.insert(stop, route, position);
                        if (route.load > data.capacity
                                || (cost.hardWindows && data.timed && route.schedule().lateness > 0)) {
                            assertThat(price).isInfinite();
                        } else {
                            assertThat(price).isCloseTo(cost.of(plan) - before, Offset.offset(1e-6));
                            priced++;
                        }
                        plan.undo();
                    }
                }
            }
        }
        assertThat(priced).isGreaterThan(100);
    }

    @ParameterizedTest
    @EnumSource(SampleFleet.Kind.class)
    void ruinsAndReconnectionsKeepTheScoresTrueAndAreUndone(SampleFleet.Kind kind) {
        SampleFleet sample = kind.sample(30, 2);
        FleetTables data = new FleetTables(sample.problem(), () -> {});
        SplittableRandom random = new SplittableRandom(1);
        Plan plan = new Plan(data);
        byte[] start = plans(sample.problem()).get(1);
        plan.load(start);
        byte[] canonical = plan.pack();
        StringRemoval removal = new StringRemoval(data, plan, random);
        long[] scores = new long[data.measures.length];
        for (int stop : data.stops) {
            int served = plan.servedCount;
            new Reconnection(data, plan, random).after(stop, true, data.timed);
            long[] expected = sample.scores(data.codec.unpack(plan.pack()));
            plan.score(scores);
            assertThat(plan.servedCount).isEqualTo(served);
            assertThat(plan.isFeasible() ? scores : null).isEqualTo(expected);

            removal.ruin(stop, data.timed);
            assertThat(Arrays.stream(removal.stops, 0, removal.count).boxed())
                    .isNotEmpty()
                    .doesNotHaveDuplicates()
                    .noneMatch(plan::serves);

            plan.undo();
            plan.score(scores);
            assertThat(plan.pack()).isEqualTo(canonical);
            assertThat(scores).isEqualTo(sample.scores(data.codec.unpack(start)));
        }
    }

    @Test
    void theCrossoverTakesEachGroupOfRoutesThatDiffersFromTheMate() {
        SampleFleet sample = SampleFleet.Kind.PRIZES.sample(12, 1);
        FleetTables data = new FleetTables(sample.problem(), () -> {});
        Plan plan = new Plan(data);
        plan.load(data.codec.pack(new int[] {4, 0, 1, 4, 2, 3, 4, 5, 6, 4, 7, 8, 4, 9}));
        List<String> children = new ArrayList<>();

        new RouteCrossover(data, plan)
                .cross(data.codec.pack(new int[] {4, 0, 3, 4, 2, 1, 4, 5, 6, 4, 8, 7, 10}), () -> {
                    children.add(sample.routes(data.codec.unpack(plan.pack())).toString());
                    return false;
                });

        assertThat(children)
                .containsExactlyInAnyOrder(
                        "[[0, 3], [2, 1], [5, 6], [7, 8], [9]]",
                        "[[0, 1], [2, 3], [5, 6], [8, 7, 10], [9]]",
                        "[[0, 1], [2, 3], [5, 6], [7, 8]]");
    }
}
