package io.pplsd.engine.indicator;

import java.util.Arrays;

/**
 * The positive part of the unit ball of a p-norm: a simplex for p = 1, and ever more like a cube as p grows.
 *
 * <p>A vector whose entries have a density proportional to exp(-x<sup>p</sup>) points at each cone of the ball in
 * proportion to the cone's volume. That distribution has no inverse in closed form, so it is tabulated.
 */
final class NormBall {

    private static final int CELLS = 4096;

    /** Where x<sup>p</sup> is greater than this, nothing is left to integrate. */
    private static final double TAIL = 60;

    private final double exponent;
    private final double[] edges = new double[CELLS + 1];
    private final double[] masses = new double[CELLS + 1];

    NormBall(double exponent) {
        this.exponent = exponent;
        double end = StrictMath.pow(TAIL, 1 / exponent);
        for (int cell = 1; cell <= CELLS; cell++) {
            edges[cell] = end * cell * cell / CELLS / CELLS;
            masses[cell] = masses[cell - 1] + mass(cell);
        }
    }

    /** Γ(1 + 1/p)<sup>m</sup> / Γ(1 + m/p), with both values as integrals over the table. */
    double volume(int objectives) {
        double radial = 0;
        for (int cell = 1; cell <= CELLS; cell++) {
            radial += objectives * Math.pow(centre(cell), objectives - 1) * mass(cell);
        }
        return Math.pow(masses[CELLS], objectives) / radial;
    }

    /** Turns a uniform point of the unit cube, in place, into a point of the ball's surface. */
    void project(double[] point) {
        double sum = 0;
        for (int k = 0; k < point.length; k++) {
            point[k] = quantile(point[k]);
            sum += Math.pow(point[k], exponent);
        }
        double norm = Math.pow(sum, 1 / exponent);
        for (int k = 0; k < point.length; k++) {
            point[k] /= norm;
        }
    }

    private double quantile(double share) {
        double mass = share * masses[CELLS];
        int found = Arrays.binarySearch(masses, mass);
        if (found >= 0) {
            return edges[found];
        }
        int cell = -found - 1;
        double within = (mass - masses[cell - 1]) / (masses[cell] - masses[cell - 1]);
        return edges[cell - 1] + within * (edges[cell] - edges[cell - 1]);
    }

    private double centre(int cell) {
        return (edges[cell - 1] + edges[cell]) / 2;
    }

    private double mass(int cell) {
        return Math.exp(-Math.pow(centre(cell), exponent)) * (edges[cell] - edges[cell - 1]);
    }
}
