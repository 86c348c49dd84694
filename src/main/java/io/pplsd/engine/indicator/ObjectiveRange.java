package io.pplsd.engine.indicator;

import java.util.Arrays;

/**
 * The best and the worst value of each maximised objective over all fronts being compared, from which the paper derives
 * its reference point and its normalised hypervolume (section IV-C).
 */
public record ObjectiveRange(double[] best, double[] worst) {

    private static final double MARGIN = 0.1;

    /**
     * Returns the range of points given as a flat array, point by point. It is {@link #isEmpty empty} if there are
     * none.
     */
    public static ObjectiveRange of(double[] points, int objectives) {
        double[] best = new double[objectives];
        double[] worst = new double[objectives];
        Arrays.fill(best, Double.NEGATIVE_INFINITY);
        Arrays.fill(worst, Double.POSITIVE_INFINITY);
        for (int at = 0; at < points.length; at += objectives) {
            for (int k = 0; k < objectives; k++) {
                best[k] = Math.max(best[k], points[at + k]);
                worst[k] = Math.min(worst[k], points[at + k]);
            }
        }
        return new ObjectiveRange(best, worst);
    }

    public boolean isEmpty() {
        return best[0] < worst[0];
    }

    public ObjectiveRange union(ObjectiveRange other) {
        double[] higher = new double[best.length];
        double[] lower = new double[best.length];
        Arrays.setAll(higher, k -> Math.max(best[k], other.best[k]));
        Arrays.setAll(lower, k -> Math.min(worst[k], other.worst[k]));
        return new ObjectiveRange(higher, lower);
    }

    /**
     * Returns the point that is a tenth of the range below the worst value in each objective. Where the range is zero,
     * which would make every volume zero, the margin is 1 instead.
     */
    public double[] referencePoint() {
        double[] reference = new double[best.length];
        for (int k = 0; k < reference.length; k++) {
            double margin = best[k] > worst[k] ? MARGIN * (best[k] - worst[k]) : 1;
            reference[k] = Math.min(worst[k] - margin, Math.nextDown(worst[k]));
        }
        return reference;
    }

    /** Returns a hypervolume as a fraction, from 0 to 1, of the box between its reference point and the best values. */
    public double normalize(double hypervolume, double[] reference) {
        if (hypervolume == 0) {
            return 0;
        }
        double fraction = hypervolume;
        for (int k = 0; k < reference.length; k++) {
            fraction /= best[k] - reference[k];
        }
        return Math.min(1, fraction);
    }
}
