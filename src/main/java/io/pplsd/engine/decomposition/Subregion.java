package io.pplsd.engine.decomposition;

/**
 * One worker's cone of objective space, the paper's Ω, and the Tchebycheff function that guides its search. Not
 * thread-safe.
 */
public final class Subregion {

    /**
     * The relative tolerance for comparing cosines. A point on a border belongs to both subregions, so rounding must
     * not break the tie.
     */
    private static final double TOLERANCE = 1e-13;

    private final double[] origin;
    private final double[] axis;
    private final double[][] otherAxes;
    private final double[] divisors;
    private final double[] offset;
    private final int adjacentAxes;

    /**
     * {@code otherAxes} are the other subregions' axes, nearest first, so that most outside points are rejected after
     * one or two dot products.
     */
    Subregion(double[] origin, double[] axis, double[][] otherAxes, double[] divisors) {
        this.origin = origin;
        this.axis = axis;
        this.otherAxes = otherAxes;
        this.divisors = divisors;
        offset = new double[origin.length];
        // With m objectives, a weight vector in the interior of the lattice has m(m-1) neighbours.
        adjacentAxes = Math.min(otherAxes.length, origin.length * (origin.length - 1));
    }

    /** Whether the point is in this subregion (Equation 2). The origin has no angle, and is in no subregion. */
    public boolean contains(long[] scores) {
        return ownAxisIsNearest(otherAxes.length, scores) && !atOrigin();
    }

    /** A faster test against the nearest subregions only. It is true for every point inside, and for few outside. */
    public boolean mayContain(long[] scores) {
        return ownAxisIsNearest(adjacentAxes, scores);
    }

    /** Equation 3, the Tchebycheff value, up to a constant factor. An objective with zero weight is ignored. */
    public double tchebycheff(long[] scores) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < divisors.length; k++) {
            if (divisors[k] > 0) {
                least = Math.min(least, (scores[k] - origin[k]) / divisors[k]);
            }
        }
        return least;
    }

    /**
     * Whether {@link #tchebycheff} is greater than {@code value}. It exits early: most points fail at the first or
     * second objective.
     */
    public boolean tchebycheffExceeds(long[] scores, double value) {
        for (int k = 0; k < divisors.length; k++) {
            if (divisors[k] > 0 && (scores[k] - origin[k]) / divisors[k] <= value) {
                return false;
            }
        }
        return true;
    }

    private boolean ownAxisIsNearest(int axisCount, long[] scores) {
        double ownProjection = 0;
        for (int k = 0; k < offset.length; k++) {
            offset[k] = scores[k] - origin[k];
            double term = axis[k] * offset[k];
            ownProjection += term + TOLERANCE * Math.abs(term);
        }
        for (int other = 0; other < axisCount; other++) {
            if (projection(otherAxes[other]) > ownProjection) {
                return false;
            }
        }
        return true;
    }

    private double projection(double[] direction) {
        // Unrolled, because the overhead of a loop of two or three iterations is several times its arithmetic.
        if (offset.length == 2) {
            return direction[0] * offset[0] + direction[1] * offset[1];
        }
        if (offset.length == 3) {
            return direction[0] * offset[0] + direction[1] * offset[1] + direction[2] * offset[2];
        }
        double sum = 0;
        for (int k = 0; k < offset.length; k++) {
            sum += direction[k] * offset[k];
        }
        return sum;
    }

    private boolean atOrigin() {
        for (double each : offset) {
            if (each != 0) {
                return false;
            }
        }
        return true;
    }
}
