package io.pplsd.engine.indicator;

import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * The volume that a set of points dominates, measured from a reference point.
 *
 * <p>Points are maximised and given as a flat array, point by point, with as many objectives as the reference point.
 * They may be dominated or repeated, and one that is not better than the reference point in every objective adds
 * nothing. Whether a result is exact depends on the points alone, never on the clock.
 */
public final class Hypervolume {

    /**
     * The number of points up to which the four-objective sweep has no step limit, and so is exact for any front shape.
     */
    private static final int MAX_ALWAYS_EXACT_4D_POINTS = 65_536;

    private static final ExactLimits THOROUGH = new ExactLimits(250_000, 3_000_000_000L, 20_000, 150_000_000);
    private static final ExactLimits QUICK = new ExactLimits(4_000, Long.MAX_VALUE, 500, 2_000_000);

    /**
     * For each exact method (the 4D sweep and Quick Hypervolume), the largest front that it is tried on and the steps
     * after which it gives up.
     */
    private record ExactLimits(int sweepPoints, long sweepSteps, int pivotPoints, long pivotSteps) {}

    private Hypervolume() {}

    /**
     * Returns the hypervolume. It is exact for up to three objectives, for four objectives up to 65,536 points, and
     * wherever else an exact method finishes within its step limit. Otherwise it is an estimate, within about 0.3%.
     */
    public static HypervolumeResult of(double[] points, double[] reference) {
        double[] boxes = boxes(points, reference);
        OptionalDouble exact = exact(boxes, reference.length, THOROUGH);
        return new HypervolumeResult(
                exact.orElseGet(() -> HypervolumeEstimator.thorough(boxes, reference.length)), exact.isPresent());
    }

    /**
     * A cheaper version for a series of snapshots. It is exact for up to three objectives and for small fronts.
     * Otherwise it is an estimate within about 1%, unless the front dominates only a tiny part of its bounding box.
     * Successive estimates use the same samples while the front's extents stay about the same, so a growing front's
     * estimate cannot decrease during that time.
     */
    public static HypervolumeResult quick(double[] points, double[] reference) {
        double[] boxes = boxes(points, reference);
        OptionalDouble exact = exact(boxes, reference.length, QUICK);
        return new HypervolumeResult(
                exact.orElseGet(() -> HypervolumeEstimator.quick(boxes, reference.length)), exact.isPresent());
    }

    private static OptionalDouble exact(double[] boxes, int objectives, ExactLimits limits) {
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
        if (objectives == 4 && size <= limits.sweepPoints()) {
            return DimensionSweep4D.volume(
                    boxes, size <= MAX_ALWAYS_EXACT_4D_POINTS ? Long.MAX_VALUE : limits.sweepSteps());
        }
        return size <= limits.pivotPoints()
                ? QuickHypervolume.volume(boxes, objectives, limits.pivotSteps())
                : OptionalDouble.empty();
    }

    /**
     * Returns the side lengths of the boxes between the reference point and each point that is better in every
     * objective.
     */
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
