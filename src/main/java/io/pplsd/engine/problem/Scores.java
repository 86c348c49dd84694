package io.pplsd.engine.problem;

/** Arithmetic on score vectors. */
public final class Scores {

    private Scores() {}

    public static double weightedSum(double[] weights, long[] scores) {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += weights[k] * scores[k];
        }
        return sum;
    }

    /**
     * Returns the increase in the weighted sum from one vector to another. It subtracts before weighting, so large
     * scores lose no precision, and it underestimates slightly, so that rounding errors cannot make a descent cycle.
     */
    public static double gain(double[] weights, long[] from, long[] to) {
        double gain = 0;
        for (int k = 0; k < weights.length; k++) {
            double term = weights[k] * (to[k] - from[k]);
            gain += term - 1e-14 * Math.abs(term);
        }
        return gain;
    }

    /**
     * Returns whether the first vector weakly dominates (<em>covers</em>) the second: it is at least as high in
     * every objective.
     */
    public static boolean covers(long[] first, long[] second) {
        long signs = 0;
        for (int k = 0; k < first.length; k++) {
            signs |= first[k] - second[k];
        }
        return signs >= 0;
    }
}
