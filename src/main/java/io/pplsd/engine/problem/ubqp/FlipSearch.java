package io.pplsd.engine.problem.ubqp;

import io.pplsd.engine.problem.BitCodec;
import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.ScalarizedSearch;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The weighted-sum searches for the UBQP. It optimises by tabu search, or by annealing where couplings are sparse, and explores the single and double flips with
 * the best weighted gains.
 */
final class FlipSearch implements ScalarizedSearch {

    /** Seeding is a descent and a short tabu search, so that a small budget is not spent on it alone. */
    private static final int MIN_SEED_FLIPS = 20;

    private static final int VARIABLES_PER_SEED_FLIP = 4;
    private static final int SEED_SWEEPS = 30;

    /** A lane anneals twice as long each time, up to this. */
    private static final int MAX_SWEEPS = 4000;

    private static final int PERTURBATION_FLIPS = 100;
    /** A sparse tabu search makes one more flip for this many variables, since its start reads them all. */
    private static final int VARIABLES_PER_SPARSE_FLIP = 100;

    /** The largest relative change that a perturbation makes, at random, to each weight. */
    private static final double WEIGHT_NOISE = 0.3;

    /** For each neighbourhood level, the number of best single flips of which every pair is tried. */
    private static final int[] PAIRED_FLIPS = {0, 24, 100};

    /** The minimum number of best single flips that level 0 offers. Higher levels offer all single flips. */
    private static final int MIN_SINGLE_FLIPS = 32;

    private final UbqpOperators operators;
    private final int size;
    private final List<double[]> directions;
    private final SplittableRandom random;
    private final CandidateSink sink;
    private final BitString bits;
    private final @Nullable SparseTabuSearch sparseTabuSearch;
    private final long[] scratch;
    private final long[][] flipScores;
    private final double[] gains;
    private final int[] tabuUntil;
    private final int[] ranking;
    private final long[] scores;
    private int annealingSweeps = SEED_SWEEPS;

    FlipSearch(UbqpOperators operators, List<double[]> directions, SplittableRandom random, CandidateSink sink) {
        this.operators = operators;
        size = operators.size;
        this.directions = directions;
        this.random = random;
        this.sink = sink;
        bits = new BitString(operators);
        sparseTabuSearch = operators.couplings.sparse() ? new SparseTabuSearch(bits, operators, random, sink) : null;
        scratch = new long[size];
        flipScores = new long[operators.objectives][size];
        gains = new double[size];
        tabuUntil = new int[size];
        ranking = new int[size];
        scores = new long[operators.objectives];
    }

    @Override
    public ResumableTask construct(int direction) {
        return anneal(direction, 0);
    }

    @Override
    public ResumableTask seed(int direction, byte[] solution, long[] scores) {
        moveTo(solution);
        return operators.couplings.sparse()
                ? anneal(direction, SEED_SWEEPS)
                : anneal(direction, 0)
                        .then(() -> new TabuSearch(
                                directions.get(direction), MIN_SEED_FLIPS + size / VARIABLES_PER_SEED_FLIP, false));
    }

    @Override
    public ResumableTask intensify(int direction, byte[] solution, long[] scores, Supplier<byte[]> best) {
        moveTo(solution);
        if (operators.couplings.sparse()) {
            annealingSweeps = Math.min(MAX_SWEEPS, 2 * annealingSweeps);
            // Tabu search settles the weak couplings that the last temperature leaves loose.
            return anneal(direction, annealingSweeps)
                    .then(() -> tabuSearch(
                            directions.get(direction),
                            annealingSweeps * (1 + size / VARIABLES_PER_SPARSE_FLIP),
                            false));
        }
        flipRandomly(size / 4);
        return new TabuSearch(directions.get(direction), 2 * size, false);
    }

    @Override
    public ResumableTask perturb(int direction, byte[] solution, long[] scores, Supplier<byte[]> mates) {
        moveTo(solution);
        flipRandomly(random.nextInt(1 + Math.min(size, 8)));
        double[] noisyWeights = directions.get(direction).clone();
        for (int k = 0; k < noisyWeights.length; k++) {
            noisyWeights[k] *= 1 + random.nextDouble(-WEIGHT_NOISE, WEIGHT_NOISE);
        }
        return tabuSearch(
                noisyWeights,
                PERTURBATION_FLIPS + (sparseTabuSearch == null ? 0 : size / VARIABLES_PER_SPARSE_FLIP),
                true);
    }

    @Override
    public ResumableTask explore(int direction, byte[] solution, long[] scores, int level, Supplier<byte[]> mates) {
        moveTo(solution);
        computeWeightedGains(directions.get(direction));
        int paired = Math.min(size, PAIRED_FLIPS[level]);
        int ranked = rank(level == 0 ? Math.min(size, MIN_SINGLE_FLIPS + size / 32) : paired);
        for (int i = 0; i < (level == 0 ? ranked : size); i++) {
            offerFlip(level == 0 ? ranking[i] : i);
        }
        return new ResumableTask() {
            private int first = 1;

            @Override
            public boolean step() {
                for (int second = 0; second < first && first < paired; second++) {
                    offerFlips(ranking[first], ranking[second]);
                }
                return ++first < paired;
            }
        };
    }

    private ResumableTask tabuSearch(double[] weights, int flips, boolean offerAll) {
        return sparseTabuSearch != null
                ? sparseTabuSearch.run(weights, flips, offerAll)
                : new TabuSearch(weights, flips, offerAll);
    }

    private void moveTo(byte[] solution) {
        sink.worked(bits.moveTo(solution));
    }

    private ResumableTask anneal(int direction, int sweeps) {
        return new Annealing(bits, operators, directions.get(direction), sweeps, random, sink);
    }

    private void flipRandomly(int flips) {
        for (int flip = 0; flip < flips; flip++) {
            bits.flip(random.nextInt(size));
        }
    }

    private void computeWeightedGains(double[] weights) {
        bits.scoreFlips(scratch, flipScores);
        Arrays.fill(gains, 0);
        for (int k = 0; k < weights.length; k++) {
            long[] column = flipScores[k];
            long score = bits.scores()[k];
            double weight = weights[k];
            for (int i = 0; i < size; i++) {
                gains[i] += weight * (column[i] - score);
            }
        }
        sink.evaluated(size);
    }

    /**
     * Puts the {@code count} variables with the highest gains at the start of {@link #ranking}, best first, and
     * returns {@code count}.
     */
    private int rank(int count) {
        for (int variable = 0; variable < size; variable++) {
            int at = Math.min(variable, count - 1);
            if (variable < count || gains[variable] > gains[ranking[at]]) {
                for (; at > 0 && gains[ranking[at - 1]] < gains[variable]; at--) {
                    ranking[at] = ranking[at - 1];
                }
                ranking[at] = variable;
            }
        }
        return count;
    }

    private void offerFlip(int variable) {
        for (int k = 0; k < scores.length; k++) {
            scores[k] = flipScores[k][variable];
        }
        if (sink.wants(scores)) {
            sink.take(scores, flipped(bits.copy(), variable));
        }
    }

    private void offerFlips(int first, int second) {
        for (int k = 0; k < scores.length; k++) {
            scores[k] = flipScores[k][first]
                    + flipScores[k][second]
                    - bits.scores()[k]
                    + bits.interaction(k, first, second);
        }
        sink.evaluated(1);
        if (sink.wants(scores)) {
            sink.take(scores, flipped(flipped(bits.copy(), first), second));
        }
    }

    private static byte[] flipped(byte[] solution, int variable) {
        BitCodec.flip(solution, variable);
        return solution;
    }

    /**
     * Each step makes the best flip that is not tabu. By the aspiration criterion, a tabu flip is allowed if it
     * leads to a new best solution.
     */
    private final class TabuSearch implements ResumableTask {
        private final double[] weights;
        private final int flips;
        private final boolean offerAll;
        private double gapToBest;
        private int flip;

        TabuSearch(double[] weights, int flips, boolean offerAll) {
            this.weights = weights;
            this.flips = flips;
            this.offerAll = offerAll;
            Arrays.fill(tabuUntil, 0);
        }

        @Override
        public boolean step() {
            computeWeightedGains(weights);
            int best = random.nextInt(size);
            double bestGain = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < size; i++) {
                if (gains[i] > bestGain && (tabuUntil[i] <= flip || gains[i] > gapToBest)) {
                    bestGain = gains[i];
                    best = i;
                }
            }
            // Offering every 256th solution shows progress during a long initial ascent.
            if (offerAll || (bestGain <= 0 && gapToBest == 0) || flip % 256 == 255 || flip == flips) {
                bits.offerTo(sink);
            }
            gapToBest = Math.max(0, gapToBest - gains[best]);
            bits.flip(best);
            tabuUntil[best] = ++flip + size / 100 + random.nextInt(2, 12);
            return flip <= flips;
        }
    }
}
