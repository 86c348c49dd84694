package io.pplsd.engine.indicator;

import java.util.Arrays;

/**
 * The positive part of the unit ball of a p-norm: a simplex for p = 1, and ever more like a cube as p grows.
 *
 * <p>A vector whose entries have a density proportional to exp(-x<sup>p</sup>) falls in each cone of the ball with a
 * probability proportional to the cone's volume. That distribution's inverse CDF has no closed form, so it is
 * tabulated.
 */
final class NormBall {

    private static final int CELLS = 4096;

    /** The value of x<sup>p</sup> at which the table ends. The density beyond it is negligible. */
    private static final double TAIL = 60;

    private final double exponent;
    private final double[] edges = new double[CELLS + 1];
    private final double[] cumulativeMass = new double[CELLS + 1];

    NormBall(double exponent) {
        this.exponent = exponent;
        double end = StrictMath.pow(TAIL, 1 / exponent);
        for (int cell = 1; cell <= CELLS; cell++) {
            edges[cell] = end * cell * cell / CELLS / CELLS;
            cumulativeMass[cell] = cumulativeMass[cell - 1] + mass(cell);
        }
    }

    /**
     * Returns the volume, Γ(1 + 1/p)<sup>m</sup> / Γ(1 + m/p). Both gamma values are integrated numerically over the
     * table.
     */
    double volume(int objectives) {
        double radial = 0;
        for (int cell = 1; cell <= CELLS; cell++) {
            radial += objectives * Math.pow(centre(cell), objectives - 1) * mass(cell);
        }
        return Math.pow(cumulativeMass[CELLS], objectives) / radial;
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

    private double quantile(double probability) {
        double mass = probability * cumulativeMass[CELLS];
        int found = Arrays.binarySearch(cumulativeMass, mass);
        if (found >= 0) {
            return edges[found];
        }
        int cell = -found - 1;
        double within = (mass - cumulativeMass[cell - 1]) / (cumulativeMass[cell] - cumulativeMass[cell - 1]);
        return edges[cell - 1] + within * (edges[cell] - edges[cell - 1]);
    }

    private double centre(int cell) {
        return (edges[cell - 1] + edges[cell]) / 2;
    }

    private double mass(int cell) {
        return Math.exp(-Math.pow(centre(cell), exponent)) * (edges[cell] - edges[cell - 1]);
    }
}
