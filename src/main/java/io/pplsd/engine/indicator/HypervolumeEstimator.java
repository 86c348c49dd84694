package io.pplsd.engine.indicator;

import java.util.Arrays;
import java.util.List;

/**
 * Estimates the volume of a union of boxes by quasi-Monte Carlo sampling of its extent along rays from the boxes'
 * common corner. If a ray through the surface of a {@link NormBall} leaves the union at r times the ball's radius, the
 * union's volume is the ball's times the mean of r<sup>m</sup>. The more alike the two shapes are, the less r varies;
 * counting hits in a box, by contrast, fails where the union fills little of the box.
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

    /** The number of independently scrambled ray sequences. The spread of their results estimates the error. */
    private static final int SEQUENCES = 10;

    private static final int MAX_RAYS_PER_SEQUENCE = 1 << 14;

    /** The target relative standard error: a third of the 0.3% that {@link Hypervolume#of} documents. */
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

    /**
     * A cheap estimate that always uses the same rays. Each objective's unit is its longest side rounded to a power of
     * √2, so it changes only once per 40% or so of growth.
     */
    static double quick(double[] boxes, int objectives) {
        double[] units = longestSides(boxes, objectives);
        Arrays.setAll(units, k -> Math.pow(2, Math.rint(2 * Math.log(units[k]) / Math.log(2)) / 2));
        HypervolumeEstimator estimator = new HypervolumeEstimator(boxes, units);
        double volume = estimator.quickEstimate(SPHERE);
        return volume < estimator.volume(SIMPLEX) ? estimator.quickEstimate(SIMPLEX) : volume;
    }

    /**
     * Picks the ball that is most like the union, then doubles the number of rays until the error target or the ray
     * limit is reached.
     */
    static double thorough(double[] boxes, int objectives) {
        HypervolumeEstimator estimator = new HypervolumeEstimator(boxes, weightedMeanSides(boxes, objectives));
        NormBall ball = estimator.closestShape();
        HaltonSequence[] sequences = new HaltonSequence[SEQUENCES];
        Arrays.setAll(sequences, sequence -> new HaltonSequence(objectives, sequence));
        double[] sums = new double[SEQUENCES];
        int rays = 0;
        do {
            int newRays = Math.max(rays, 2 * PILOT_RAYS);
            for (int sequence = 0; sequence < SEQUENCES; sequence++) {
                sums[sequence] += newRays * mean(estimator.castRays(ball, sequences[sequence], newRays));
            }
            rays += newRays;
        } while (rays < MAX_RAYS_PER_SEQUENCE && variation(sums) > STANDARD_ERROR * Math.sqrt(SEQUENCES));
        return mean(sums) / rays * estimator.volume(ball);
    }

    private double quickEstimate(NormBall ball) {
        return mean(castRays(ball, new HaltonSequence(objectives, 0), QUICK_RAYS)) * volume(ball);
    }

    private NormBall closestShape() {
        NormBall closest = SPHERE;
        double least = Double.POSITIVE_INFINITY;
        for (NormBall shape : SHAPES) {
            double variation = variation(castRays(shape, new HaltonSequence(objectives, SEQUENCES), PILOT_RAYS));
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

    /** Returns r<sup>m</sup> for each of the next {@code count} rays of a sequence. */
    private double[] castRays(NormBall ball, HaltonSequence sequence, int count) {
        double[] ray = new double[objectives];
        KdTree.MonotoneFunction exitDistance = (points, at) -> {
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
            powers[index] = Math.pow(tree.maximum(exitDistance, 0), objectives);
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

    /**
     * Returns the mean side lengths, weighted by box volume, so that one long thin box does not determine the scale.
     */
    private static double[] weightedMeanSides(double[] boxes, int objectives) {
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

    /** The coefficient of variation: the standard deviation divided by the mean. */
    private static double variation(double[] values) {
        double mean = mean(values);
        double squares = Arrays.stream(values)
                .map(value -> Math.pow(value / mean - 1, 2))
                .sum();
        return Math.sqrt(squares / (values.length - 1));
    }
}
