package io.pplsd.engine.decomposition;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Divides objective space among weight vectors, by angle from a common origin (the paper's Equation 2). */
public final class Decomposition {

    private final List<double[]> weights;
    private final double[] origin;
    private final double[] units;

    /**
     * The weight vectors, normalised to length 1 and divided by the units, so that dot products with unscaled scores
     * rank the cosines.
     */
    private final double[][] axes;

    /**
     * Makes a subregion for each weight vector.
     *
     * @param weights only the ratios within a vector matter, and integer weights keep ties between Tchebycheff values
     *     exact
     * @param origin the paper's z*, in scores
     * @param units the score that counts as 1 in each objective
     */
    public Decomposition(List<double[]> weights, double[] origin, double[] units) {
        this.weights = weights.stream().map(Decomposition::scaledNearOne).toList();
        this.origin = origin;
        this.units = units;
        axes = new double[weights.size()][origin.length];
        for (int index = 0; index < axes.length; index++) {
            double[] vector = weights(index);
            double length = Math.sqrt(
                    Arrays.stream(vector).map(weight -> weight * weight).sum());
            Arrays.setAll(axes[index], k -> vector[k] / length / units[k]);
        }
    }

    /** The number of subregions, the paper's L. */
    public int size() {
        return axes.length;
    }

    /** A subregion's weight vector, the paper's λ, normalised to sum to 1. */
    public double[] weights(int index) {
        double sum = Arrays.stream(weights.get(index)).sum();
        return Arrays.stream(weights.get(index)).map(weight -> weight / sum).toArray();
    }

    /** The weights of a sum of scores that grows fastest along a subregion's axis. */
    public double[] axis(int index) {
        return axes[index].clone();
    }

    /** Returns the index of the first subregion that contains the point, or 0 for the origin. */
    public int locate(long[] scores) {
        int nearest = 0;
        double maxProjection = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < axes.length; index++) {
            double projection = 0;
            for (int k = 0; k < origin.length; k++) {
                projection += axes[index][k] * (scores[k] - origin[k]);
            }
            if (projection > maxProjection) {
                maxProjection = projection;
                nearest = index;
            }
        }
        return nearest;
    }

    public Subregion subregion(int index) {
        double[] cosines = new double[axes.length];
        for (int other = 0; other < axes.length; other++) {
            for (int k = 0; k < origin.length; k++) {
                cosines[other] += axes[index][k] * units[k] * axes[other][k] * units[k];
            }
        }
        // Sort by cosine distance. Each long key packs the distance above the index, which sorts many times faster than
        // objects.
        double[][] otherAxes = IntStream.range(0, axes.length)
                .filter(other -> other != index)
                .mapToLong(other -> ((long) ((1 - cosines[other]) * (1 << 30)) << Integer.SIZE) | other)
                .sorted()
                .mapToObj(key -> axes[(int) key])
                .toArray(double[][]::new);
        double[] divisors = new double[origin.length];
        Arrays.setAll(divisors, k -> weights.get(index)[k] * units[k]);
        return new Subregion(origin, axes[index], otherAxes, divisors);
    }

    /**
     * Scales the largest weight to about 1, so that no sum or quotient overflows. The factor is a power of two, so the
     * scaling is exact.
     */
    private static double[] scaledNearOne(double[] vector) {
        int exponent = Math.getExponent(Arrays.stream(vector).max().orElseThrow());
        return Arrays.stream(vector)
                .map(weight -> Math.scalb(weight, -exponent))
                .toArray();
    }
}
