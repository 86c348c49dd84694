package io.pplsd.engine.indicator;

import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * The volume that a set of points dominates, measured from a reference point.
 *
 * <p>Points are maximised and lie side by side, with as many objectives as the reference point. They may be dominated
 * or repeated, and one that is not better than the reference point in every objective adds nothing. Whether a result
 * is exact depends on the points alone, never on the clock.
 */
public final class Hypervolume {

    /** Up to this size, four objectives are exact whatever the front's shape. */
    private static final int ALWAYS_EXACT_IN_FOUR = 65_536;

    private static final Allowance THOROUGH = new Allowance(250_000, 3_000_000_000L, 20_000, 150_000_000);
    private static final Allowance QUICK = new Allowance(4_000, Long.MAX_VALUE, 500, 2_000_000);

    /** The largest front on which each exact method is tried, and the steps after which it gives up. */
    private record Allowance(int sweepPoints, long sweepSteps, int pivotPoints, long pivotSteps) {}

    private Hypervolume() {}

    /**
     * Exact for up to three objectives, for four up to 65,536 points, and elsewhere if that takes little work.
     * Otherwise it is an estimate, within about 0.3%.
     */
    public static Volume of(double[] points, double[] reference) {
        double[] boxes = boxes(points, reference);
        OptionalDouble exact = exact(boxes, reference.length, THOROUGH);
        return new Volume(
                exact.orElseGet(() -> HypervolumeEstimator.thorough(boxes, reference.length)), exact.isPresent());
    }

    /**
     * For a series of snapshots: exact for up to three objectives and for small fronts, otherwise a cheap estimate
     * within about 1%, unless the front fills next to nothing of its box. The estimate of a growing front keeps its
     * samples, and so cannot dip, for as long as the front keeps its proportions.
     */
    public static Volume quick(double[] points, double[] reference) {
        double[] boxes = boxes(points, reference);
        OptionalDouble exact = exact(boxes, reference.length, QUICK);
        return new Volume(
                exact.orElseGet(() -> HypervolumeEstimator.quick(boxes, reference.length)), exact.isPresent());
    }

    private static OptionalDouble exact(double[] boxes, int objectives, Allowance allowance) {
        int size = boxes.length / objectives;
        if (size == 0 || objectives == 1) {
            return OptionalDouble.of(Arrays.stream(boxes).max().orElse(0));
        }
        if (objectives == 2) {
            return OptionalDouble.of(DimensionSweep.area(boxes));
        }
        if (objectives == 3) {
            return OptionalDouble.of(DimensionSweep.volume(boxes));
        }
        if (objectives == 4 && size <= allowance.sweepPoints()) {
            return DimensionSweep4D.volume(
                    boxes, size <= ALWAYS_EXACT_IN_FOUR ? Long.MAX_VALUE : allowance.sweepSteps());
        }
        return size <= allowance.pivotPoints()
                ? QuickHypervolume.volume(boxes, objectives, allowance.pivotSteps())
                : OptionalDouble.empty();
    }

    /** The sides of the boxes between the reference point and each point that is better in every objective. */
    private static double[] boxes(double[] points, double[] reference) {
        int objectives = reference.length;
        double[] boxes = new double[points.length];
        int length = 0;
        for (int at = 0; at < points.length; at += objectives) {
            boolean inside = true;
            for (int k = 0; k < objectives; k++) {
                boxes[length + k] = points[at + k] - reference[k];
                inside &= boxes[length + k] > 0;
            }
            length += inside ? objectives : 0;
        }
        return length == boxes.length ? boxes : Arrays.copyOf(boxes, length);
    }
}
