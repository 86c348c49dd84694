package io.pplsd.model.table;

/**
 * Great-circle distances. Each point becomes a unit vector once, which leaves a square root and an arcsine for each
 * pair. StrictMath makes all nodes of a cluster agree on every cost.
 */
final class SphereDistances implements Distances {

    private static final double MEAN_RADIUS_METRES = 6_371_008.8;
    private static final double TSPLIB_RADIUS_KILOMETRES = 6378.388;

    /** The truncated value of π that TSPLIB uses. Its published optima depend on it. */
    private static final double TSPLIB_PI = 3.141592;

    private final FlatDistances chords;
    private final double radius;
    private final boolean roundsUp;

    SphereDistances(Metric metric, double[] values) {
        int size = values.length / 2;
        double[] vectors = new double[3 * size];
        for (int i = 0; i < size; i++) {
            double latitude = radians(metric, values[2 * i]);
            double longitude = radians(metric, values[2 * i + 1]);
            vectors[3 * i] = StrictMath.cos(latitude) * StrictMath.cos(longitude);
            vectors[3 * i + 1] = StrictMath.cos(latitude) * StrictMath.sin(longitude);
            vectors[3 * i + 2] = StrictMath.sin(latitude);
        }
        chords = new FlatDistances(Metric.EUCLIDEAN, vectors, 3);
        roundsUp = metric.roundsUp();
        radius = switch (metric) {
            case GEO -> TSPLIB_RADIUS_KILOMETRES;
            case GEOM -> 1000 * TSPLIB_RADIUS_KILOMETRES;
            default -> MEAN_RADIUS_METRES;
        };
    }

    private static double radians(Metric metric, double angle) {
        if (metric != Metric.GEO) {
            return Math.toRadians(angle);
        }
        long degrees = (long) angle;
        return TSPLIB_PI * (degrees + 5 * (angle - degrees) / 3) / 180;
    }

    @Override
    public double between(int from, int to) {
        return from == to ? 0 : arc(chords.between(from, to));
    }

    @Override
    public double bound() {
        return arc(chords.bound());
    }

    private double arc(double chord) {
        double arc = 2 * radius * arcsine(chord / 2);
        return roundsUp ? Math.floor(arc + 1) : arc;
    }

    // StrictMath.asin is a native call. Up to 600 km, five terms of the Taylor series are accurate to 14 digits.
    private static double arcsine(double x) {
        if (x > 0.05) {
            return StrictMath.asin(Math.min(x, 1));
        }
        double square = x * x;
        return x * (1 + square * (1.0 / 6 + square * (3.0 / 40 + square * (5.0 / 112 + square * (35.0 / 1152)))));
    }
}
