package io.pplsd.engine.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quicktheories.QuickTheory.qt;
import static org.quicktheories.generators.SourceDSL.longs;

import io.pplsd.engine.problem.tsp.RouteEnds;
import io.pplsd.engine.problem.tsp.Tsp;
import io.pplsd.engine.testing.InstanceKind;
import io.pplsd.engine.testing.PlainCosts;
import io.pplsd.engine.testing.Points;
import io.pplsd.engine.testing.SampleInstance;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Checks the contract of {@link Problem} on every kind of instance, against scores computed from scratch. */
class ProblemContractTest {

    /** A sink that accepts every solution, and checks that it has the scores that it was offered with. */
    private static final class CheckingSink implements CandidateSink {
        private final Problem problem;
        private final Set<List<Integer>> solutions = new HashSet<>();

        CheckingSink(Problem problem) {
            this.problem = problem;
        }

        @Override
        public boolean wants(long[] scores) {
            return true;
        }

        @Override
        public void take(long[] scores, byte[] solution) {
            assertThat(scores).isEqualTo(problem.scores(solution));
            solutions.add(
                    Arrays.stream(problem.codec().unpack(solution)).boxed().toList());
        }

        @Override
        public void evaluated(long moves) {}

        @Override
        public void worked(long units) {}

        void runToEnd(ResumableTask task) {
            boolean more = true;
            while (more) {
                more = task.step();
            }
        }
    }

    @ParameterizedTest
    @EnumSource(InstanceKind.class)
    void scoresMatchSumsFromScratchAndPackingRoundTrips(InstanceKind kind) {
        for (int size : new int[] {1, 2, 3, 9, 260}) {
            SampleInstance sample = kind.sample(size, 3, size);
            Problem problem = sample.problem();
            SplittableRandom random = new SplittableRandom(1);
            for (int draw = 0; draw < 10; draw++) {
                byte[] packed = problem.randomSolution(random);
                int[] solution = problem.codec().unpack(packed);
                long[] expected = sample.scores(solution);
                assertThat(problem.codec().pack(solution))
                        .isEqualTo(packed)
                        .hasSize(problem.codec().maxBytes());
                assertThat(problem.penalized(problem.scores(packed)))
                        .isEqualTo(expected == null)
                        .isEqualTo(problem.violation(packed) > 0);
                if (expected == null) {
                    assertThatThrownBy(() -> problem.evaluate(solution)).hasMessageContaining("no such road");
                } else {
                    assertThat(problem.evaluate(solution)).isEqualTo(expected);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(InstanceKind.class)
    void aScanReturnsTrueScoresAndOmitsOnlyWeaklyDominatedNeighbours(InstanceKind kind) {
        qt().withFixedSeed(1).withExamples(15).forAll(longs().all()).checkAssert(seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            int objectives = random.nextInt(1, 9);
            Problem problem =
                    kind.sample(random.nextInt(1, 20), objectives, seed).problem();
            Neighbourhood neighbourhood = problem.operators(() -> {}).neighbourhood();
            for (int parent = 0; parent < 2; parent++) {
                byte[] solution = problem.randomSolution(random);
                neighbourhood.begin(solution, problem.scores(solution), random.nextInt(1000));
                Map<Integer, long[]> offered = scan(neighbourhood, solution, objectives, random);
                for (int ordinal = 0; ordinal < neighbourhood.size(solution); ordinal++) {
                    long[] scores = problem.scores(neighbourhood.neighbour(ordinal));
                    if (offered.containsKey(ordinal) || !Points.covers(problem.scores(solution), scores)) {
                        assertThat(offered.get(ordinal)).isEqualTo(scores);
                    }
                }
            }
        });
    }

    @ParameterizedTest
    @EnumSource(InstanceKind.class)
    void aScalarizedSearchOffersSolutionsWithTheirTrueScores(InstanceKind kind) {
        Problem problem = kind.sample(14, 3, 2).problem();
        CheckingSink sink = new CheckingSink(problem);
        SplittableRandom random = new SplittableRandom(3);
        ScalarizedSearch scalarizedSearch = problem.operators(() -> {})
                .scalarizedSearches(List.of(new double[] {1, 2, 3}))
                .scalarizedSearch(random, sink);
        byte[] solution = problem.randomSolution(random);
        sink.runToEnd(scalarizedSearch.construct(0));
        sink.runToEnd(scalarizedSearch.seed(0, solution, problem.scores(solution)));
        sink.runToEnd(
                scalarizedSearch.perturb(0, solution, problem.scores(solution), () -> problem.randomSolution(random)));
        sink.runToEnd(scalarizedSearch.intensify(0, solution, problem.scores(solution), () -> solution));
        sink.runToEnd(scalarizedSearch.explore(
                0, solution, problem.scores(solution), 1, () -> problem.randomSolution(random)));
        assertThat(sink.solutions).hasSizeGreaterThan(50);
    }

    @ParameterizedTest
    @CsvSource({"EUCLIDEAN,60", "ASYMMETRIC,120", "OPEN,360", "BITS,64"})
    void thePartsOfAnEnumerationOfferEverySolution(InstanceKind kind, int solutions) {
        Problem problem = kind.sample(6, 2, 1).problem();
        CheckingSink sink = new CheckingSink(problem);
        for (int part = 0; part < 7; part++) {
            sink.runToEnd(problem.operators(() -> {}).enumeration(part, 7, sink));
        }
        assertThat(sink.solutions).hasSize(solutions);
    }

    @Test
    void anInvalidSolutionErrorNamesThePositionAndTheCause() {
        Problem tours = InstanceKind.OPEN_FROM_START.sample(3, 1, 1).problem();
        assertThatThrownBy(() -> tours.evaluate(new int[] {2, 0})).hasMessageContainingAll("2 stops", "3 cities");
        assertThatThrownBy(() -> tours.evaluate(new int[] {2, 0, 3}))
                .hasMessageContaining("Position 2 of the tour is 3");
        assertThatThrownBy(() -> tours.evaluate(new int[] {2, 0, 0})).hasMessageContaining("city 0 again");
        assertThatThrownBy(() -> tours.evaluate(new int[] {0, 1, 2})).hasMessageContaining("must start at city 2");
        assertThatThrownBy(() -> InstanceKind.BITS.sample(2, 1, 1).problem().evaluate(new int[] {0, 2}))
                .hasMessageContaining("Position 1");
    }

    @Test
    void aMissingRoadCountsInTheOriginAsTheMostExpensiveExistingOne() {
        PlainCosts costs = new PlainCosts(new long[][] {{0, 1, 9}, {2, 0, Costs.MISSING}, {4, 3, 0}});
        Problem problem = new Tsp(List.of(new Objective("km", Sense.MIN, 0)), List.of(costs), RouteEnds.CLOSED);
        assertThat(problem.origin(problem.codec().pack(new int[] {0, 1, 2}))).containsExactly(-(1 + 9 + 4));
    }

    /** Stored fronts hold these bytes. */
    @Test
    void thePackedFormsStayAsReleased() {
        assertThat(InstanceKind.EUCLIDEAN.sample(4, 1, 1).problem().codec().pack(new int[] {2, 0, 3, 1}))
                .containsExactly(0, 3, 1, 2);
        assertThat(InstanceKind.OPEN.sample(4, 1, 1).problem().codec().pack(new int[] {2, 0, 3, 1}))
                .containsExactly(2, 0, 3, 1);
        assertThat(InstanceKind.EUCLIDEAN
                        .sample(259, 1, 1)
                        .problem()
                        .codec()
                        .pack(IntStream.range(0, 259).toArray()))
                .startsWith(0, 0, 1, 0)
                .endsWith(1, 1, 2, 1);
        assertThat(InstanceKind.BITS.sample(9, 1, 1).problem().codec().pack(new int[] {1, 0, 1, 0, 0, 0, 0, 0, 1}))
                .containsExactly(5, 1);
    }

    private static Map<Integer, long[]> scan(
            Neighbourhood neighbourhood, byte[] solution, int objectives, SplittableRandom random) {
        Map<Integer, long[]> offered = new HashMap<>();
        NeighbourBatch batch = new NeighbourBatch(objectives);
        for (int left = neighbourhood.size(solution); left > 0; ) {
            int count = 1 + random.nextInt(left);
            neighbourhood.next(count, batch);
            left -= count;
            for (int i = 0; i < batch.count; i++) {
                batch.read(i, offered.computeIfAbsent(batch.ordinals[i], ordinal -> new long[objectives]));
            }
        }
        return offered;
    }
}
