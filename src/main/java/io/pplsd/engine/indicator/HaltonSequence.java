package io.pplsd.engine.indicator;

import java.math.BigInteger;
import java.util.SplittableRandom;

/**
 * A scrambled Halton sequence: each point is uniform in the unit cube, and together they cover it more evenly than
 * independent random points.
 */
final class HaltonSequence {

    /** The minimum number of distinct values per coordinate. It determines how many digits are generated. */
    private static final double RESOLUTION = 1e9;

    /**
     * For each objective and digit position, a random permutation of the digit values. Its length is the objective's
     * prime base.
     */
    private final int[][][] permutations;

    private int index;

    HaltonSequence(int objectives, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        permutations = new int[objectives][][];
        int base = 1;
        for (int k = 0; k < objectives; k++) {
            base = BigInteger.valueOf(base).nextProbablePrime().intValue();
            permutations[k] = new int[(int) Math.ceil(Math.log(RESOLUTION) / Math.log(base))][base];
            for (int[] permutation : permutations[k]) {
                for (int value = 0; value < base; value++) {
                    int position = random.nextInt(value + 1);
                    permutation[value] = permutation[position];
                    permutation[position] = value;
                }
            }
        }
    }

    void next(double[] point) {
        for (int k = 0; k < point.length; k++) {
            long cell = 0;
            long cells = 1;
            int rest = index;
            for (int[] permutation : permutations[k]) {
                cell = cell * permutation.length + permutation[rest % permutation.length];
                cells *= permutation.length;
                rest /= permutation.length;
            }
            point[k] = (cell + 0.5) / (double) cells;
        }
        index++;
    }
}
