package io.pplsd.engine.problem.vrp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.InvalidSolutionException;
import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.SearchOperators;
import io.pplsd.engine.problem.Sense;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.spec.SpecBuilder;
import io.pplsd.engine.spec.Start;
import io.pplsd.engine.testing.PlainCosts;
import io.pplsd.engine.testing.Points;
import io.pplsd.engine.testing.Searches;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FleetSearchTest {

    static Stream<Arguments> everyKind() {
        return Arrays.stream(Algorithm.values())
                .flatMap(algorithm ->
                        Arrays.stream(SampleFleet.Kind.values()).map(kind -> Arguments.of(algorithm, kind)));
    }

    private static Front front(Problem problem, SpecBuilder spec) {
        return Searches.run(problem, spec).last().front();
    }

    @ParameterizedTest
    @EnumSource(SampleFleet.Kind.class)
    void exactlyTheFeasiblePlansAreEvaluatedAndEnumerated(SampleFleet.Kind kind) {
        SampleFleet sample = kind.sample(6, 4);
        Vrp problem = sample.problem();
        Set<Set<List<Integer>>> feasible = new HashSet<>();
        sample.forEachPlan(plan -> {
            long[] scores = sample.scores(plan);
            if (scores == null) {
                assertThatExceptionOfType(InvalidSolutionException.class).isThrownBy(() -> problem.evaluate(plan));
            } else {
                assertThat(problem.evaluate(plan)).isEqualTo(scores);
                feasible.add(Set.copyOf(sample.routes(plan)));
            }
        });
        List<Set<List<Integer>>> enumerated = new ArrayList<>();
        CandidateSink all = CandidateSink.takingAll((scores, packed) ->
                enumerated.add(Set.copyOf(sample.routes(problem.codec().unpack(packed)))));
        SearchOperators operators = problem.operators(() -> {});
        for (int part = 0; part < 3; part++) {
            ResumableTask.finish(operators.enumeration(part, 3, all));
        }

        assertThat(enumerated)
                .isNotEmpty()
                .hasSameSizeAs(feasible)
                .matches(feasible::containsAll)
                .doesNotHaveDuplicates();
        assertThat(operators.solutionCount()).isGreaterThanOrEqualTo(feasible.size());
    }

    @Test
    void thePlansOfRequiredStopsAreCountedAsSetsOfLists() {
        assertThat(SampleFleet.Kind.HARD_WINDOWS
                        .sample(9, 1)
                        .problem()
                        .operators(() -> {})
                        .solutionCount())
                .isEqualTo(394_353);
    }

    @ParameterizedTest
    @EnumSource(SampleFleet.Kind.class)
    void theSearchFindsTheExactFrontWithAndWithoutEnumerating(SampleFleet.Kind kind) {
        SampleFleet sample = kind.sample(7, 5);
        Problem searched = Searches.withoutEnumeration(sample.problem());

        assertThat(Points.of(front(sample.problem(), Searches.spec(Algorithm.PPLS_D_PLUS, 1_000_000))))
                .isNotEmpty()
                .isEqualTo(sample.exactFront())
                .isEqualTo(Points.of(front(searched, Searches.spec(Algorithm.PPLS_D_PLUS, 1_500_000))));
    }

    @ParameterizedTest
    @MethodSource("everyKind")
    void everyPointIsFeasibleAndCorrectlyScored(Algorithm algorithm, SampleFleet.Kind kind) {
        for (int size : algorithm == Algorithm.PPLS_D_PLUS ? new int[] {2, 3, 25, 300} : new int[] {2, 25}) {
            SampleFleet sample = kind.sample(size, 6);
            Front front = front(sample.problem(), Searches.spec(algorithm, 300_000));

            assertThat(front.allIndices()).isNotEmpty();
            for (int index : front.allIndices()) {
                assertThat(sample.scores(sample.problem().codec().unpack(front.solution(index))))
                        .isEqualTo(front.scores(index));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void theNumberOfThreadsChangesNothing(Algorithm algorithm) {
        Vrp problem = SampleFleet.Kind.SOFT_WINDOWS.sample(40, 1).problem();

        assertThat(Points.whole(front(
                        problem,
                        Searches.spec(algorithm, 1_500_000)
                                .start(new Start.LocalSearch())
                                .threads(1))))
                .isEqualTo(Points.whole(
                        front(problem, Searches.spec(algorithm, 1_500_000).start(new Start.LocalSearch()))));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStopThatCanBeReachedOnlyThroughOptionalOnesIsServed(boolean byMissingRoads) {
        Vrp problem = ring(byMissingRoads, 0, 0, 5, 5, Stops.REQUIRED);

        assertThat(Points.of(front(problem, Searches.spec(Algorithm.PLS, 100_000))))
                .containsExactly(List.of(-5L, 0L));
    }

    @ParameterizedTest
    @CsvSource({"true, 1", "false, 1", "true, -1", "false, -1"})
    void stopsThatAreFeasibleOnlyAllTogetherAreServed(boolean byMissingRoads, long prize) {
        Vrp problem = ring(
                byMissingRoads,
                LongStream.range(0, 20).map(place -> place == 0 ? 0 : prize).toArray());

        assertThat(Points.of(front(problem, Searches.spec(Algorithm.PPLS_D_PLUS, 300_000))))
                .contains(List.of(-20L, 0L));
    }

    /** A one-way loop of short roads. The other roads are missing, or too slow for the depot's hours. */
    private static Vrp ring(boolean byMissingRoads, long... prizes) {
        int size = prizes.length;
        PlainCosts roads = PlainCosts.of(
                size, (i, j) -> i == j ? 0 : j == (i + 1) % size ? 1 : byMissingRoads ? Costs.MISSING : 50);
        long[] latest = LongStream.range(0, size).map(place -> 2L * size).toArray();
        return new Vrp(
                List.of(
                        new FleetObjective(new Objective("km", Sense.MIN, 0), Measure.TOTAL, 0),
                        new FleetObjective(new Objective("missed", Sense.MIN, 0), Measure.MISSED, 0)),
                List.of(roads),
                new Fleet(0, 2, Long.MAX_VALUE, true),
                new Stops(place -> "#" + place, new long[size], 0, prizes),
                new Timetable(roads, new long[size], new long[size], latest, 0, false));
    }
}
