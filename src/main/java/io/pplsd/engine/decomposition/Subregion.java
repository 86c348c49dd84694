package io.pplsd.engine.decomposition;

/** One worker's cone of objective space, the paper's Ω, and the guide that leads its search. Not thread-safe. */
public final class Subregion {

    /** A point on a border is in both subregions, so cosines that differ only by rounding count as equal. */
    private static final double TOLERANCE = 1e-13;

    private final double[] origin;
    private final double[] axis;
    private final double[][] rivals;
    private final double[] divisors;
    private final double[] offset;
    private final int nearRivals;

    /** The rivals come nearest first, so that most outsiders are refused after a product or two. */
    Subregion(double[] origin, double[] axis, double[][] rivals, double[] divisors) {
        this.origin = origin;
        this.axis = axis;
        this.rivals = rivals;
        this.divisors = divisors;
        offset = new double[origin.length];
        // So many neighbours surround a weight vector inside the lattice.
        nearRivals = Math.min(rivals.length, origin.length * (origin.length - 1));
    }

    /** Equation 2. The origin has no angle, and is in no subregion. */
    public boolean contains(long[] scores) {
        return beats(rivals.length, scores) && !atOrigin();
    }

    /** A quicker test that holds for every point inside, and for few outside. */
    public boolean mayContain(long[] scores) {
        return beats(nearRivals, scores);
    }

    /** Equation 3, the Tchebycheff value, up to a constant factor. An objective with no weight is left out. */
    public double tchebycheff(long[] scores) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < divisors.length; k++) {
            if (divisors[k] > 0) {
                least = Math.min(least, (scores[k] - origin[k]) / divisors[k]);
            }
        }
        return least;
    }

    /** Whether the guide's value is above some other. Most points fail at the first or second objective. */
    public boolean tchebycheffExceeds(long[] scores, double value) {
        for (int k = 0; k < divisors.length; k++) {
            if (divisors[k] > 0 && (scores[k] - origin[k]) / divisors[k] <= value) {
                return false;
            }
        }
        return true;
    }

    private boolean beats(int rivalCount, long[] scores) {
        double own = 0;
        for (int k = 0; k < offset.length; k++) {
            offset[k] = scores[k] - origin[k];
            double term = axis[k] * offset[k];
            own += term + TOLERANCE * Math.abs(term);
        }
        for (int rival = 0; rival < rivalCount; rival++) {
            if (along(rivals[rival]) > own) {
                return false;
            }
        }
        return true;
    }

    private double along(double[] direction) {
        // A loop of two or three turns costs the JIT several times its arithmetic.
        if (offset.length == 2) {
            return direction[0] * offset[0] + direction[1] * offset[1];
        }
        if (offset.length == 3) {
            return direction[0] * offset[0] + direction[1] * offset[1] + direction[2] * offset[2];
        }
        double length = 0;
        for (int k = 0; k < offset.length; k++) {
            length += direction[k] * offset[k];
        }
        return length;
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
