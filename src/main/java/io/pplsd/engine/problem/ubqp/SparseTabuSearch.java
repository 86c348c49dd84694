package io.pplsd.engine.problem.ubqp;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.ResumableTask;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Tabu search for sparse couplings. A tournament tree holds the gains of the flips that are not tabu, so a step updates
 * only the flipped variable's neighbours. One lane reuses it for all its runs.
 */
final class SparseTabuSearch {

    private static final double TABU = Double.NEGATIVE_INFINITY;

    private static final int MIN_TENURE = 2;
    private static final int VARIABLES_PER_TENURE = 20;
    private static final int TENURE_SPREAD = 10;
    private static final int NONE = -1;

    /** The work of updating one gain, in evaluations. */
    private static final int WORK_PER_UPDATE = 2;

    private final BitString bits;
    private final Couplings couplings;
    private final int size;
    private final SplittableRandom random;
    private final CandidateSink sink;

    /** Node i holds the greater of nodes 2i and 2i + 1. The leaves begin at {@link #leaves}. */
    private final double[] tree;

    private final int leaves;

    /** For each of the coming steps, modulo the length, the variable that stops being tabu then. A step has at most one. */
    private final int[] releases;

    private final int tenure;

    SparseTabuSearch(BitString bits, UbqpOperators operators, SplittableRandom random, CandidateSink sink) {
        this.bits = bits;
        this.random = random;
        this.sink = sink;
        couplings = operators.couplings;
        size = operators.size;
        leaves = Integer.highestOneBit(2 * size - 1);
        tree = new double[2 * leaves];
        tenure = MIN_TENURE + size / VARIABLES_PER_TENURE;
        releases = new int[tenure + TENURE_SPREAD + 1];
    }

    /**
     * Starts a run from the current bits. It offers each solution that is the best so far and cannot be improved.
     *
     * @param offerAll whether to offer every solution on the way too
     */
    ResumableTask run(double[] weights, int flips, boolean offerAll) {
        Arrays.fill(releases, NONE);
        Arrays.fill(tree, TABU);
        for (int variable = 0; variable < size; variable++) {
            tree[leaves + variable] = bits.weightedGain(weights, variable);
        }
        for (int node = leaves - 1; node > 0; node--) {
            tree[node] = Math.max(tree[2 * node], tree[2 * node + 1]);
        }
        sink.evaluated(size);
        return new ResumableTask() {
            private double gapToBest;
            private int flip;

            @Override
            public boolean step() {
                release(flip, weights);
                if (offerAll || (tree[1] <= 0 && gapToBest == 0)) {
                    bits.offerTo(sink);
                }
                if (tree[1] > TABU) {
                    gapToBest = Math.max(0, gapToBest - tree[1]);
                    flipBest(flip, weights);
                }
                return ++flip <= flips;
            }
        };
    }

    private void release(int step, double[] weights) {
        int variable = releases[step % releases.length];
        if (variable != NONE) {
            releases[step % releases.length] = NONE;
            set(variable, bits.weightedGain(weights, variable));
        }
    }

    /** Ties are broken at random, since a cut's gains take few values. */
    private void flipBest(int step, double[] weights) {
        int node = 1;
        while (node < leaves) {
            node *= 2;
            node += tree[node] < tree[node + 1] || (tree[node] == tree[node + 1] && random.nextBoolean()) ? 1 : 0;
        }
        int variable = node - leaves;
        bits.flip(variable);
        set(variable, TABU);
        int[] neighbours = couplings.neighbours(variable);
        for (int neighbour : neighbours) {
            if (tree[leaves + neighbour] > TABU) {
                set(neighbour, bits.weightedGain(weights, neighbour));
            }
        }
        int due = step + 1 + tenure + random.nextInt(TENURE_SPREAD);
        while (releases[due % releases.length] != NONE) {
            due++;
        }
        releases[due % releases.length] = variable;
        sink.evaluated(neighbours.length + 2L);
        sink.worked(WORK_PER_UPDATE * (neighbours.length + 2L));
    }

    private void set(int variable, double gain) {
        double highest = gain;
        for (int node = leaves + variable; node > 0 && tree[node] != highest; node /= 2) {
            tree[node] = highest;
            highest = highest > tree[node ^ 1] ? highest : tree[node ^ 1];
        }
    }
}
