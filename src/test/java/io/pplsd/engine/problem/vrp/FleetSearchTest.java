package io.pplsd.engine.problem.vrp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.InvalidSolutionException;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.SearchOperators;
import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.Measure;
import io.pplsd.engine.problem.vrp.data.Stop;
import io.pplsd.engine.problem.vrp.data.TimeWindow;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.spec.SpecBuilder;
import io.pplsd.engine.spec.Start;
import io.pplsd.engine.testing.PlainCosts;
import io.pplsd.engine.testing.Points;
import io.pplsd.engine.testing.Searches;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FleetSearchTest {
    static Stream<Named<SampleFleet>> tiny() {
        return SampleFleets.all(4, 60);
    }

    static Stream<Named<SampleFleet>> small() {
        return Stream.concat(SampleFleets.all(6, 0), MixedFleet.some(4, 25));
    }

    static Stream<Arguments> everyAlgorithm() {
        return Arrays.stream(Algorithm.values())
                .flatMap(algorithm -> (algorithm == Algorithm.PPLS_D_PLUS
                                ? Stream.of(
                                        SampleFleets.all(1, 0),
                                        SampleFleets.all(2, 0),
                                        SampleFleets.all(24, 40),
                                        SampleFleets.all(200, 15))
                                : Stream.of(SampleFleets.all(1, 0), SampleFleets.all(24, 8)))
                        .flatMap(samples -> samples)
                        .map(sample -> Arguments.of(algorithm, sample)));
    }

    private static Front front(Problem problem, SpecBuilder spec) {
        return Searches.run(problem, spec).last().front();
    }

    @ParameterizedTest
    @MethodSource("tiny")
    void exactlyTheFeasiblePlansAreEvaluatedAndEnumerated(SampleFleet sample) {
        Vrp problem = sample.problem();
        FleetTables data = FleetTables.onDemand(sample.fleet());
        Set<List<String>> feasible = new HashSet<>();
        sample.forEachPlan(plan -> {
            long[] scores = sample.scores(plan);
            int[] solution = sample.solution(plan);
            if (scores != null) {
                assertThat(problem.evaluate(solution)).isEqualTo(scores);
                feasible.add(SampleFleet.byClass(plan, data));
            } else if (Arrays.hashCode(solution) % 5 == 0) {
                assertThatExceptionOfType(InvalidSolutionException.class).isThrownBy(() -> problem.evaluate(solution));
            }
        });

        List<List<String>> enumerated = new ArrayList<>();
        CandidateSink all = CandidateSink.takingAll((scores, packed) -> {
            assertThat(scores).isEqualTo(sample.scores(packed));
            enumerated.add(SampleFleet.byClass(sample.routes(packed), data));
        });
        SearchOperators operators = problem.operators(() -> {});
        for (int part = 0; part < 3; part++) {
            ResumableTask.finish(operators.enumeration(part, 3, all));
        }

        assertThat(enumerated).hasSameSizeAs(feasible);
        assertThat(new HashSet<>(enumerated).equals(feasible)).isTrue();
        assertThat(operators.solutionCount()).isGreaterThanOrEqualTo(feasible.size());
        assertThat(problem.impossibility().filter(reason -> !feasible.isEmpty()))
                .isEmpty();
    }

    @Test
    void mostOfTheTinyMixesHaveAFeasiblePlan() {
        assertThat(MixedFleet.some(4, 25)
                        .filter(mix -> !mix.getPayload().exactFront().isEmpty()))
                .hasSizeGreaterThan(15);
    }

    @Test
    void thePlansOfRequiredStopsAreCountedAsSetsOfLists() {
        assertThat(SampleFleets.HARD_WINDOWS
                        .sample(9, 1)
                        .problem()
                        .operators(() -> {})
                        .solutionCount())
                .isEqualTo(394_353);
    }

    /** A search puts each break where it is best for the times, so only the enumeration has the trade-offs between its positions. */
    @ParameterizedTest
    @MethodSource("small")
    void theSearchFindsTheExactFrontWithAndWithoutEnumerating(SampleFleet sample) {
        List<List<Long>> exact = sample.exactFront();
        boolean breaks = sample.vehicles().stream()
                .anyMatch(type -> !type.hours().breaks().isEmpty());

        assertThat(Points.of(front(sample.problem(), Searches.spec(Algorithm.PPLS_D_PLUS, 1_000_000))))
                .isEqualTo(exact);
        if (!breaks) {
            assertThat(Points.of(front(
                            Searches.withoutEnumeration(sample.problem()),
                            Searches.spec(Algorithm.PPLS_D_PLUS, 800_000))))
                    .isEqualTo(exact);
        }
    }

    @ParameterizedTest
    @MethodSource("everyAlgorithm")
    void everyPointIsFeasibleAndCorrectlyScored(Algorithm algorithm, SampleFleet sample) {
        Front front = front(sample.problem(), Searches.spec(algorithm, 200_000));

        assertThat(front.size()).isPositive();
        for (int index = 0; index < front.size(); index += 1 + front.size() / 30) {
            assertThat(sample.scores(front.solution(index))).isEqualTo(front.scores(index));
        }
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void theNumberOfThreadsChangesNothing(Algorithm algorithm) {
        for (SampleFleet sample : List.of(
                SampleFleets.SOFT_WINDOWS.sample(40, 1),
                MixedFleet.some(40, 1).findFirst().orElseThrow().getPayload())) {
            assertThat(Points.whole(front(
                            sample.problem(),
                            Searches.spec(algorithm, 800_000)
                                    .start(new Start.LocalSearch())
                                    .threads(1))))
                    .isEqualTo(Points.whole(front(
                            sample.problem(), Searches.spec(algorithm, 800_000).start(new Start.LocalSearch()))));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStopThatCanBeReachedOnlyThroughOptionalOnesIsServed(boolean byMissingRoads) {
        Vrp problem = ring(byMissingRoads, 0, 0, 5, 5, Stop.REQUIRED);

        assertThat(problem.impossibility()).isEmpty();
        assertThat(Points.of(front(problem, Searches.spec(Algorithm.PLS, 100_000))))
                .containsExactly(List.of(-5L, 0L));
    }

    @ParameterizedTest
    @CsvSource({"true, 1", "false, 1", "true, -1", "false, -1"})
    void stopsThatAreFeasibleOnlyAllTogetherAreServed(boolean byMissingRoads, long prize) {
        Vrp problem =
                ring(byMissingRoads, LongStream.range(0, 20).map(place -> prize).toArray());

        assertThat(Points.of(front(problem, Searches.spec(Algorithm.PPLS_D_PLUS, 300_000))))
                .contains(List.of(-20L, 0L));
    }

    /** The legs of a hidden plan cost 1, and a few of the others 2 or 3. A leg back along the plan costs as much as any other. */
    @Test
    void theCheapestPlanIsFoundWhereCostsAreVeryAsymmetric() {
        int stops = 120;
        SplittableRandom random = new SplittableRandom(1);
        List<Long> order =
                new ArrayList<>(LongStream.rangeClosed(1, stops).boxed().toList());
        Collections.shuffle(order, new Random(1));
        PlainCosts roads = PlainCosts.of(stops + 1, (i, j) -> {
            int from = order.indexOf(i);
            int to = order.indexOf(j);
            boolean hidden = i == 0 ? to % 40 == 0 : j == 0 ? from % 40 == 39 : to == from + 1 && to % 40 > 0;
            return hidden ? 1 : random.nextInt(30) == 0 ? random.nextInt(2, 4) : random.nextInt(20, 100);
        });
        Vrp problem = SampleFleets.onRoads(
                        roads,
                        4,
                        50,
                        LongStream.rangeClosed(0, stops).map(Long::signum).toArray())
                .problem();

        assertThat(Points.of(front(problem, Searches.spec(Algorithm.PPLS_D_PLUS, 3_000_000))))
                .containsExactly(List.of(-123L));
    }

    /** A one-way loop of short roads. The other roads are missing, or too slow for the depot's hours. */
    private static Vrp ring(boolean byMissingRoads, long... prizes) {
        int size = prizes.length;
        PlainCosts roads = PlainCosts.of(
                size, (i, j) -> i == j ? 0 : j == (i + 1) % size ? 1 : byMissingRoads ? Costs.MISSING : 50);
        return SampleFleets.onRoads(
                        roads,
                        2,
                        1,
                        2L * size,
                        place -> SampleFleets.stop(place, 0, 0, TimeWindow.ALWAYS, prizes[place]),
                        Measure.MISSED)
                .problem();
    }
}
