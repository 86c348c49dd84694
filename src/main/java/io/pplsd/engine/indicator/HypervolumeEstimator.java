package io.pplsd.engine.indicator;

import java.util.Arrays;
import java.util.List;

/**
 * Estimates the volume of a union of boxes from how far it reaches along rays from their common corner. If a ray
 * through the surface of a {@link NormBall} leaves the union at r times the ball's radius, the union's volume is the ball's
 * times the mean of r<sup>m</sup>. The more alike the two shapes are, the less r varies; counting hits in a box, by
 * contrast, fails where the union fills little of the box.
 */
final class HypervolumeEstimator {

    private static final NormBall SIMPLEX = new NormBall(1);
    private static final NormBall SPHERE = new NormBall(2);
    private static final List<NormBall> SHAPES = List.of(
            new NormBall(0.5),
            new NormBall(0.7),
            SIMPLEX,
            new NormBall(1.4),
            SPHERE,
            new NormBall(4),
            new NormBall(10));

    private static final int QUICK_RAYS = 4096;
    private static final int PILOT_RAYS = 512;

    /** Independent series of rays, whose disagreement shows the error. */
    private static final int SERIES = 10;

    private static final int MAX_RAYS_A_SERIES = 1 << 14;

    /** A third of the promised 0.3%. */
    private static final double STANDARD_ERROR = 0.001;

    private final int objectives;
    private final KdTree tree;
    private final double unitVolume;

    /** Divides the boxes, in place, by a unit for each objective. */
    private HypervolumeEstimator(double[] boxes, double[] units) {
        objectives = units.length;
        for (int at = 0; at < boxes.length; at += objectives) {
            for (int k = 0; k < objectives; k++) {
                boxes[at + k] /= units[k];
            }
        }
        tree = new KdTree(boxes, objectives);
        unitVolume = Arrays.stream(units).reduce(1, (product, unit) -> product * unit);
    }

    /** Always casts the same rays, in units that change only when a longest side has grown by about 40%. */
    static double quick(double[] boxes, int objectives) {
        double[] units = longestSides(boxes, objectives);
        Arrays.setAll(units, k -> Math.pow(2, Math.rint(2 * Math.log(units[k]) / Math.log(2)) / 2));
        HypervolumeEstimator estimate = new HypervolumeEstimator(boxes, units);
        double volume = estimate.measure(SPHERE);
        return volume < estimate.volume(SIMPLEX) ? estimate.measure(SIMPLEX) : volume;
    }

    /** Picks the ball that is most like the union, then doubles the rays until the error is small. */
    static double thorough(double[] boxes, int objectives) {
        HypervolumeEstimator estimate = new HypervolumeEstimator(boxes, typicalSides(boxes, objectives));
        NormBall ball = estimate.closestShape();
        HaltonSequence[] sequences = new HaltonSequence[SERIES];
        Arrays.setAll(sequences, series -> new HaltonSequence(objectives, series));
        double[] sums = new double[SERIES];
        int rays = 0;
        do {
            int more = Math.max(rays, 2 * PILOT_RAYS);
            for (int series = 0; series < SERIES; series++) {
                sums[series] += more * mean(estimate.cast(ball, sequences[series], more));
            }
            rays += more;
        } while (rays < MAX_RAYS_A_SERIES && variation(sums) > STANDARD_ERROR * Math.sqrt(SERIES));
        return mean(sums) / rays * estimate.volume(ball);
    }

    private double measure(NormBall ball) {
        return mean(cast(ball, new HaltonSequence(objectives, 0), QUICK_RAYS)) * volume(ball);
    }

    private NormBall closestShape() {
        NormBall closest = SPHERE;
        double least = Double.POSITIVE_INFINITY;
        for (NormBall shape : SHAPES) {
            double variation = variation(cast(shape, new HaltonSequence(objectives, SERIES), PILOT_RAYS));
            if (variation < least) {
                least = variation;
                closest = shape;
            }
        }
        return closest;
    }

    private double volume(NormBall ball) {
        return ball.volume(objectives) * unitVolume;
    }

    /** r<sup>m</sup> for each of the next rays of a sequence. */
    private double[] cast(NormBall ball, HaltonSequence sequence, int count) {
        double[] ray = new double[objectives];
        KdTree.Measure reach = (points, at) -> {
            double least = points[at] * ray[0];
            for (int k = 1; k < ray.length; k++) {
                least = Math.min(least, points[at + k] * ray[k]);
            }
            return least;
        };
        double[] powers = new double[count];
        for (int index = 0; index < count; index++) {
            sequence.next(ray);
            ball.project(ray);
            Arrays.setAll(ray, k -> 1 / ray[k]);
            powers[index] = Math.pow(tree.greatest(reach, 0), objectives);
        }
        return powers;
    }

    private static double[] longestSides(double[] boxes, int objectives) {
        double[] longest = new double[objectives];
        for (int at = 0; at < boxes.length; at += objectives) {
            for (int k = 0; k < objectives; k++) {
                longest[k] = Math.max(longest[k], boxes[at + k]);
            }
        }
        return longest;
    }

    /** The mean sides, weighted by volume, so that one long thin box does not squash all the others. */
    private static double[] typicalSides(double[] boxes, int objectives) {
        double[] longest = longestSides(boxes, objectives);
        double[] sides = new double[objectives];
        double total = 0;
        for (int at = 0; at < boxes.length; at += objectives) {
            double weight = 1;
            for (int k = 0; k < objectives; k++) {
                weight *= boxes[at + k] / longest[k];
            }
            total += weight;
            for (int k = 0; k < objectives; k++) {
                sides[k] += weight * boxes[at + k];
            }
        }
        for (int k = 0; k < objectives; k++) {
            sides[k] = sides[k] > 0 ? sides[k] / total : longest[k];
        }
        return sides;
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).sum() / values.length;
    }

    /** The standard deviation over the mean. */
    private static double variation(double[] values) {
        double mean = mean(values);
        double squares = Arrays.stream(values)
                .map(value -> Math.pow(value / mean - 1, 2))
                .sum();
        return Math.sqrt(squares / (values.length - 1));
    }
}
