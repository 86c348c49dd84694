package io.pplsd.engine.problem.tsp;

/**
 * Divides the work between kicks at nearby edges and kicks at long ones, in proportion to what each has lately gained for
 * its work. The second kind is expensive, but only it changes the order in which clusters are visited.
 */
final class KickChoice {

    private static final double MIN_LONG_SHARE = 0.08;
    private static final double MAX_LONG_SHARE = 0.7;

    /** The work, in evaluations, after which a gain counts for about a third. */
    private static final double MEMORY = 300_000;

    private static final int NONE = -1;
    private static final int NEARBY = 0;
    private static final int LONG = 1;

    private final double[] gains = new double[2];
    private final double[] work = {1, 1};
    private int current = NONE;

    /** How far the long kicks are behind their share, in evaluations. */
    private double deficit;

    boolean nextIsLong() {
        current = deficit > 0 ? LONG : NEARBY;
        return current == LONG;
    }

    /** Records the result of the descent after the last kick that was chosen here, if there is one. */
    void record(double gain, long evaluations) {
        if (current != NONE) {
            double kept = MEMORY / (MEMORY + evaluations);
            gains[current] = kept * gains[current] + gain;
            work[current] = kept * work[current] + evaluations;
            // The added terms make the shares equal once neither kind gains anything.
            double longRate = gains[LONG] / work[LONG] + 0.1 / MEMORY;
            double nearbyRate = gains[NEARBY] / work[NEARBY] + 0.1 / MEMORY;
            deficit += evaluations
                    * (Math.max(MIN_LONG_SHARE, Math.min(MAX_LONG_SHARE, longRate / (longRate + nearbyRate)))
                            - current);
            current = NONE;
        }
    }
}
