package io.pplsd.engine.indicator;

import java.math.BigInteger;
import java.util.SplittableRandom;

/** A scrambled Halton sequence: each point is uniform in the unit cube, and together they are more even than chance. */
final class HaltonSequence {

    /** Enough digits that the cells they name are narrower than one in a billion. */
    private static final double RESOLUTION = 1e9;

    /** For each objective and digit, what the digit's values are replaced by. Its length is the objective's base. */
    private final int[][][] scrambles;

    private int index;

    HaltonSequence(int objectives, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        scrambles = new int[objectives][][];
        int base = 1;
        for (int k = 0; k < objectives; k++) {
            base = BigInteger.valueOf(base).nextProbablePrime().intValue();
            scrambles[k] = new int[(int) Math.ceil(Math.log(RESOLUTION) / Math.log(base))][base];
            for (int[] scramble : scrambles[k]) {
                for (int value = 0; value < base; value++) {
                    int place = random.nextInt(value + 1);
                    scramble[value] = scramble[place];
                    scramble[place] = value;
                }
            }
        }
    }

    void next(double[] point) {
        for (int k = 0; k < point.length; k++) {
            long cell = 0;
            long cells = 1;
            int rest = index;
            for (int[] scramble : scrambles[k]) {
                cell = cell * scramble.length + scramble[rest % scramble.length];
                cells *= scramble.length;
                rest /= scramble.length;
            }
            point[k] = (cell + 0.5) / (double) cells;
        }
        index++;
    }
}
