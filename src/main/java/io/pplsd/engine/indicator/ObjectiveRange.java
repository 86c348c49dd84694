package io.pplsd.engine.indicator;

import java.util.Arrays;

/**
 * The best and the worst value of each maximised objective among all that is compared, from which the paper derives its
 * reference point and its normalised hypervolume (section IV-C).
 */
public record ObjectiveRange(double[] best, double[] worst) {

    private static final double MARGIN = 0.1;

    /** The extent of points that lie side by side. It is {@link #isEmpty empty} if there are none. */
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
     * A tenth of the range beyond the worst. An objective with only one value has no range, and would make every volume
     * zero, so there it is one unit beyond.
     */
    public double[] referencePoint() {
        double[] reference = new double[best.length];
        for (int k = 0; k < reference.length; k++) {
            double margin = best[k] > worst[k] ? MARGIN * (best[k] - worst[k]) : 1;
            reference[k] = Math.min(worst[k] - margin, Math.nextDown(worst[k]));
        }
        return reference;
    }

    /** A hypervolume as a share, from 0 to 1, of the box between its reference point and the best values. */
    public double normalize(double hypervolume, double[] reference) {
        if (hypervolume == 0) {
            return 0;
        }
        double share = hypervolume;
        for (int k = 0; k < reference.length; k++) {
            share /= best[k] - reference[k];
        }
        return Math.min(1, share);
    }
}
