package io.pplsd.engine.problem.vrp.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.LongRun;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.vrp.SampleFleet;
import io.pplsd.engine.problem.vrp.SampleFleets;
import io.pplsd.engine.problem.vrp.Vrp;
import io.pplsd.engine.problem.vrp.data.Fleet;
import io.pplsd.engine.problem.vrp.data.FleetScales;
import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.Measure;
import io.pplsd.engine.problem.vrp.data.StopNeighbours;
import io.pplsd.engine.problem.vrp.route.Plan;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.testing.PlainCosts;
import io.pplsd.engine.testing.Points;
import io.pplsd.engine.testing.Searches;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Metric;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LongAnnealingTest {
    static Stream<Named<SampleFleet>> fleets() {
        return SampleFleets.all(260, 12);
    }

    private static List<Integer> served(SampleFleet sample, byte[] plan) {
        return sample.routes(plan).stream()
                .flatMap(List::stream)
                .filter(sample::isStop)
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @MethodSource("fleets")
    void thePartsJoinToAFeasiblePlanOfTheSameStops(SampleFleet sample) {
        Vrp problem = sample.problem();
        Front front = Searches.run(problem, Searches.spec(Algorithm.PPLS_D_PLUS, 200_000))
                .last()
                .front();
        byte[] start = Arrays.stream(front.allIndices())
                .mapToObj(front::solution)
                .max(Comparator.comparingInt(each -> each.length))
                .orElseThrow();
        // A stop whose prize is 0 may be dropped.
        List<Integer> valued = served(sample, start).stream()
                .filter(stop -> sample.fleet().stops().get(stop).prize() != 0)
                .toList();

        List<LongRun> runs = problem.operators(() -> {}).longRuns(new SplittableRandom(1));

        assertThat(runs)
                .hasSameSizeAs(sample.fleet().objectives().stream()
                        .filter(each -> !each.measure().isMaximum())
                        .toList());
        for (LongRun run : runs) {
            List<byte[]> joined = new ArrayList<>();
            CandidateSink sink = CandidateSink.takingAll((scores, packed) -> {
                joined.add(packed);
                assertThat(scores).isEqualTo(sample.scores(packed));
            });
            run.start(start);
            for (int round = 0; round < 4; round++) {
                List<Function<CandidateSink, ResumableTask>> parts = run.split(2 + round, round / 3.0, 1e8);
                // One part of each round is not searched, as when a limit is reached.
                parts.stream()
                        .skip(parts.size() > 1 ? 1 : 0)
                        .map(part -> part.apply(CandidateSink.counting(count -> {})))
                        .forEach(task -> IntStream.range(0, 400).forEach(step -> task.step()));
                run.join(sink);
            }
            assertThat(joined)
                    .hasSize(4)
                    .allSatisfy(plan ->
                            assertThat(served(sample, plan)).containsAll(valued).isSubsetOf(served(sample, start)));
            assertThat(joined.get(3)).isNotEqualTo(start);
            if (sample.fleet().objectives().get(run.objective()).measure() == Measure.VEHICLES) {
                assertThat(sample.scores(joined.get(3))[run.objective()])
                        .isGreaterThanOrEqualTo(sample.scores(start)[run.objective()]);
            }
        }
    }

    @Test
    void aSmallPlanIsAnnealedInCopiesThatOfferOnlyFeasiblePlans() {
        SampleFleet sample = SampleFleets.BALANCED.sample(80, 1);
        byte[] start = sample.problem().plainSolution(() -> {}).orElseThrow();
        LongRun run = sample.problem()
                .operators(() -> {})
                .longRuns(new SplittableRandom(1))
                .get(0);

        assertThat(run.start(start)).isEqualTo(2);
        for (Function<CandidateSink, ResumableTask> part : run.split(2, 1, 1e6)) {
            List<Long> totals = new ArrayList<>();
            ResumableTask task = part.apply(CandidateSink.takingAll((scores, packed) -> {
                assertThat(scores).isEqualTo(sample.scores(packed));
                totals.add(scores[0]);
            }));
            IntStream.range(0, 15_000).forEach(step -> task.step());

            assertThat(Collections.max(totals)).isGreaterThan(sample.scores(start)[0]);
        }
    }

    @Test
    void nearlyAllNeighboursOfManyStopsAreTheNearest() {
        int size = 5000;
        double[] xy = new SplittableRandom(1).doubles(2L * size, 0, 1e5).toArray();
        Coordinates roads = Coordinates.of(Metric.EUCLIDEAN, xy, 2);
        StopNeighbours neighbours = new StopNeighbours(
                FleetTables.onDemand(
                        SampleFleets.onRoads(roads, 1, 1, new long[size]).fleet()),
                new double[] {1});

        long found = IntStream.range(0, 200)
                .mapToLong(stop -> IntStream.range(0, size - 1)
                        .boxed()
                        .sorted(Comparator.comparingLong(other -> roads.at(stop + 1, other + 1)))
                        .skip(1)
                        .limit(16)
                        .filter(other ->
                                Arrays.stream(neighbours.of(stop)).limit(16).anyMatch(listed -> listed == other))
                        .count())
                .sum();

        assertThat(found).isGreaterThan(200 * 16 * 98 / 100);
    }

    @Test
    void routesAreGroupedWithTheirNeighbours() {
        // Two towns of 20 stops lie far apart, and each route serves 5 stops of one.
        int[] places = IntStream.rangeClosed(1, 40)
                .flatMap(stop -> stop % 5 == 1 ? IntStream.of(0, stop) : IntStream.of(stop))
                .toArray();
        PlainCosts roads = PlainCosts.of(41, (i, j) -> Math.abs(i - j) + ((i > 20) == (j > 20) ? 0 : 1000));
        Fleet fleet = SampleFleets.onRoads(roads, 8, 5, new long[41]).fleet();
        SearchTables tables = new SearchTables(FleetTables.onDemand(fleet), new FleetScales(fleet));
        Plan plan = new Plan(tables.data);
        plan.load(fleet.codec().pack(places));

        for (int seed = 0; seed < 10; seed++) {
            assertThat(new RouteGroups(tables, plan, new SplittableRandom(seed)).split(2))
                    .map(group -> group.stream()
                            .map(route -> route.nodes[1] + 1)
                            .sorted()
                            .toList())
                    .containsExactlyInAnyOrder(List.of(1, 6, 11, 16), List.of(21, 26, 31, 36));
        }
    }

    @Test
    void theNumberOfThreadsChangesNothing() {
        Vrp problem = SampleFleets.SOFT_WINDOWS.sample(250, 1).problem();
        Function<Integer, Front> onThreads = threads -> Searches.run(
                        problem, Searches.spec(Algorithm.PPLS_D_PLUS, 8_000_000).threads(threads))
                .last()
                .front();

        assertThat(Points.whole(onThreads.apply(1))).isEqualTo(Points.whole(onThreads.apply(3)));
    }
}
