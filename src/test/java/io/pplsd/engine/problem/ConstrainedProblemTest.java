package io.pplsd.engine.problem;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.engine.result.Outcome;
import io.pplsd.engine.result.StopReason;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.spec.Start;
import io.pplsd.engine.testing.Points;
import io.pplsd.engine.testing.Searches;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Runs every algorithm on a problem unlike the TSP and UBQP: it has a constraint that the scores do not reflect, its
 * solutions and neighbourhoods vary in size, and one objective is not a sum.
 */
class ConstrainedProblemTest {

    private static final int ITEMS = 12;
    private static final long[] VALUES = new Random(1).longs(ITEMS, 1, 100).toArray();
    private static final long[] RISKS =
            Arrays.stream(VALUES).map(value -> value * value % 97).toArray();

    /**
     * Choose up to {@code limit} items, to maximise the total value and minimise the highest risk. A solution lists
     * its items.
     */
    private static final class Portfolio implements Problem, SolutionCodec, SearchOperators {

        private final int limit;
        private final AtomicInteger repairs = new AtomicInteger();
        private final AtomicInteger boundedSearches = new AtomicInteger();

        Portfolio(int limit) {
            this.limit = limit;
        }

        @Override
        public int size() {
            return ITEMS;
        }

        @Override
        public List<Objective> objectives() {
            return List.of(new Objective("value", Sense.MAX, 0), new Objective("risk", Sense.MIN, 0));
        }

        @Override
        public SolutionCodec codec() {
            return this;
        }

        @Override
        public byte[] pack(int[] items) {
            byte[] packed = new byte[items.length];
            IntStream.range(0, items.length).forEach(i -> packed[i] = (byte) items[i]);
            return packed;
        }

        @Override
        public int[] unpack(byte[] packed) {
            return IntStream.range(0, packed.length).map(i -> packed[i]).toArray();
        }

        @Override
        public int maxBytes() {
            return ITEMS;
        }

        @Override
        public long[] evaluate(int[] items) {
            return scores(pack(items));
        }

        @Override
        public long[] scores(byte[] packed) {
            int[] items = unpack(packed);
            return new long[] {
                Arrays.stream(items).mapToLong(i -> VALUES[i]).sum(),
                -Arrays.stream(items).mapToLong(i -> RISKS[i]).max().orElse(0)
            };
        }

        @Override
        public byte[] randomSolution(SplittableRandom random) {
            return pack(IntStream.range(0, ITEMS).toArray());
        }

        @Override
        public double violation(byte[] packed) {
            return Math.max(0, packed.length - limit);
        }

        @Override
        public String explainInfeasibility(byte[] closest) {
            return "Even " + closest.length + " items are too many.";
        }

        @Override
        public long[] origin(byte[] randomSolution) {
            return new long[] {-1, -100};
        }

        @Override
        public ScoreDistribution distribution(int objective) {
            return new ScoreDistribution(-100, 50);
        }

        @Override
        public long tableBytes() {
            return 0;
        }

        @Override
        public SearchOperators operators(Runnable cancellationCheck) {
            return this;
        }

        @Override
        public ResumableTask repair(
                byte[] solution, SplittableRandom random, Consumer<byte[]> improved, LongConsumer evaluated) {
            repairs.incrementAndGet();
            AtomicInteger length = new AtomicInteger(solution.length);
            return () -> {
                improved.accept(Arrays.copyOf(solution, length.decrementAndGet()));
                return length.get() > Math.max(0, limit);
            };
        }

        @Override
        public long solutionCount() {
            return Long.MAX_VALUE;
        }

        @Override
        public ResumableTask enumeration(int part, int parts, CandidateSink sink) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Neighbourhood neighbourhood() {
            return new ListedNeighbourhood(this);
        }

        @Override
        public SearchFactory scalarizedSearches(List<double[]> directions) {
            return (random, sink) -> new NeighbourOffers(this, sink);
        }

        /** The feasible solutions with one item dropped, added or exchanged. */
        List<byte[]> neighbours(byte[] solution) {
            int mask = Arrays.stream(unpack(solution)).map(item -> 1 << item).sum();
            return IntStream.range(0, ITEMS * ITEMS)
                    .map(pair -> mask ^ (1 << (pair / ITEMS) | 1 << (pair % ITEMS)))
                    .distinct()
                    .mapToObj(this::items)
                    .filter(neighbour -> violation(neighbour) == 0)
                    .toList();
        }

        byte[] items(int mask) {
            return pack(BitSet.valueOf(new long[] {mask}).stream().toArray());
        }
    }

    private static final class ListedNeighbourhood implements Neighbourhood {

        private final Portfolio problem;
        private List<byte[]> neighbours = List.of();
        private int next;

        ListedNeighbourhood(Portfolio problem) {
            this.problem = problem;
        }

        @Override
        public int size(byte[] solution) {
            return problem.neighbours(solution).size();
        }

        @Override
        public void begin(byte[] solution, long[] scores, int offset) {
            neighbours = problem.neighbours(solution);
            next = 0;
        }

        @Override
        public void next(int count, NeighbourBatch batch) {
            for (batch.count = 0; batch.count < count; batch.count++) {
                long[] scores = problem.scores(neighbours.get(next));
                batch.columns[0][batch.count] = scores[0];
                batch.columns[1][batch.count] = scores[1];
                batch.ordinals[batch.count] = next++;
            }
        }

        @Override
        public byte[] neighbour(int ordinal) {
            return neighbours.get(ordinal);
        }
    }

    /** A stub in which every search just offers the neighbours of its starting solution. */
    private record NeighbourOffers(Portfolio problem, CandidateSink sink) implements EpsilonConstraintSearch {

        @Override
        public ResumableTask construct(int direction) {
            return offer(new byte[0]);
        }

        @Override
        public ResumableTask seed(int direction, byte[] solution, long[] scores) {
            return offer(solution);
        }

        @Override
        public ResumableTask explore(int direction, byte[] solution, long[] scores, int level, Supplier<byte[]> mates) {
            return offer(solution);
        }

        @Override
        public ResumableTask intensify(int direction, byte[] solution, long[] scores, Supplier<byte[]> best) {
            return offer(solution);
        }

        @Override
        public ResumableTask perturb(int direction, byte[] solution, long[] scores, Supplier<byte[]> mates) {
            return offer(solution);
        }

        @Override
        public ResumableTask improveWithin(
                int direction, int objective, long[] bounds, byte[] solution, long[] scores) {
            assertThat(Points.covers(bounds, scores)).isTrue();
            problem.boundedSearches.incrementAndGet();
            return offer(solution);
        }

        private ResumableTask offer(byte[] solution) {
            return () -> {
                for (byte[] neighbour : problem.neighbours(solution)) {
                    sink.evaluated(1);
                    if (sink.wants(problem.scores(neighbour))) {
                        sink.take(problem.scores(neighbour), neighbour);
                    }
                }
                return false;
            };
        }
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void everyAlgorithmRepairsItsStartAndFindsTheExactFront(Algorithm algorithm) {
        Portfolio problem = new Portfolio(4);
        Points exact = new Points();
        IntStream.range(0, 1 << ITEMS)
                .mapToObj(problem::items)
                .filter(items -> items.length <= 4)
                .forEach(items -> exact.offer(problem.scores(items)));

        Outcome outcome = Searches.run(
                problem, Searches.spec(algorithm, 200_000).divisions(1).start(new Start.LocalSearch()));

        assertThat(Points.of(outcome.last().front())).isEqualTo(exact.sorted());
        assertThat(outcome.infeasibility()).isNull();
        assertThat(problem.boundedSearches.get() > 0).isEqualTo(algorithm == Algorithm.PPLS_D_PLUS);
    }

    @Test
    void aLargerBudgetAllowsMoreRepairs() {
        Portfolio brief = new Portfolio(-1);
        Portfolio patient = new Portfolio(-1);

        Searches.run(brief, Searches.spec(Algorithm.PLS, 1000));
        Searches.run(patient, Searches.spec(Algorithm.PLS, 5_000_000));

        assertThat(brief.repairs).hasValue(1);
        assertThat(patient.repairs).hasValueGreaterThan(5);
    }

    @Test
    void aStartThatCannotBeRepairedGivesAnEmptyFrontAndTheReason() {
        Outcome outcome = Searches.run(new Portfolio(-1), Searches.spec(Algorithm.PPLS_D_PLUS, 1000));

        assertThat(outcome.last().front().size()).isZero();
        assertThat(outcome.stopReason()).isEqualTo(StopReason.CONVERGED);
        assertThat(outcome.infeasibility()).isEqualTo("Even 0 items are too many.");
    }
}
