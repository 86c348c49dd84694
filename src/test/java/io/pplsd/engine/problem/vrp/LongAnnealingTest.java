package io.pplsd.engine.problem.vrp;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.LongRun;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.testing.PlainCosts;
import io.pplsd.engine.testing.Points;
import io.pplsd.engine.testing.Searches;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LongAnnealingTest {

    private static List<Integer> served(SampleFleet sample, int[] solution) {
        return sample.routes(solution).stream().flatMap(List::stream).sorted().toList();
    }

    @ParameterizedTest
    @EnumSource(SampleFleet.Kind.class)
    void thePartsJoinToAFeasiblePlanOfTheSameStops(SampleFleet.Kind kind) {
        SampleFleet sample = kind.sample(400, 3);
        Vrp problem = sample.problem();
        Front front = Searches.run(problem, Searches.spec(Algorithm.PPLS_D_PLUS, 300_000))
                .last()
                .front();
        byte[] start = Arrays.stream(front.allIndices())
                .mapToObj(front::solution)
                .max(Comparator.comparingInt(each -> each.length))
                .orElseThrow();
        int[] before = problem.codec().unpack(start);
        // A stop whose prize is 0 may be dropped.
        List<Integer> valued = served(sample, before).stream()
                .filter(stop -> sample.stops().prizes()[stop] != 0)
                .toList();
        List<LongRun> runs = problem.operators(() -> {}).longRuns(new SplittableRandom(1));

        assertThat(runs).isNotEmpty();
        for (LongRun run : runs) {
            List<int[]> joined = new ArrayList<>();
            CandidateSink sink = CandidateSink.takingAll((scores, packed) -> {
                joined.add(problem.codec().unpack(packed));
                assertThat(scores).isEqualTo(sample.scores(problem.codec().unpack(packed)));
            });
            run.start(start);
            for (int round = 0; round < 6; round++) {
                // One part of each round is not searched, as when a limit is reached.
                run.split(2 + round, round / 5.0, 1e8).stream()
                        .skip(kind == SampleFleet.Kind.ONE_VEHICLE ? 0 : 1)
                        .map(part -> part.apply(CandidateSink.counting(count -> {})))
                        .forEach(task -> IntStream.range(0, 300).forEach(step -> task.step()));
                run.join(sink);
            }

            assertThat(joined)
                    .hasSize(6)
                    .allSatisfy(plan ->
                            assertThat(served(sample, plan)).containsAll(valued).isSubsetOf(served(sample, before)));
            assertThat(joined.get(5)).isNotEqualTo(joined.get(0));
            if (sample.objectives().get(run.objective()).measure() == Measure.VEHICLES) {
                assertThat(sample.routes(joined.get(5)))
                        .hasSizeLessThanOrEqualTo(sample.routes(before).size());
            }
        }
    }

    @Test
    void routesAreGroupedWithTheirNeighbours() {
        // Two towns of 20 stops lie far apart, and each route serves 5 stops of one.
        int[] places = IntStream.rangeClosed(1, 40)
                .flatMap(stop -> stop % 5 == 1 ? IntStream.of(0, stop) : IntStream.of(stop))
                .toArray();
        PlainCosts roads = PlainCosts.of(41, (i, j) -> Math.abs(i - j) + ((i > 20) == (j > 20) ? 0 : 1000));
        FleetTables data =
                new FleetTables(SampleFleet.onRoads(roads, 8, 5, new long[41]).problem(), () -> {});
        Plan plan = new Plan(data);
        plan.load(places);

        for (int seed = 0; seed < 10; seed++) {
            assertThat(new RouteGroups(data, plan, new SplittableRandom(seed)).split(2))
                    .map(group -> group.stream()
                            .map(route -> route.places[1])
                            .sorted()
                            .toList())
                    .containsExactlyInAnyOrder(List.of(1, 6, 11, 16), List.of(21, 26, 31, 36));
        }
    }

    @Test
    void theNumberOfThreadsChangesNothing() {
        Vrp problem = SampleFleet.Kind.SOFT_WINDOWS.sample(250, 1).problem();
        Function<Integer, Front> onThreads = threads -> Searches.run(
                        problem, Searches.spec(Algorithm.PPLS_D_PLUS, 8_000_000).threads(threads))
                .last()
                .front();

        assertThat(Points.whole(onThreads.apply(1))).isEqualTo(Points.whole(onThreads.apply(3)));
    }
}
