package io.pplsd.model.table;

/** The metrics that depend only on the differences between coordinates, as TSPLIB defines them. */
final class FlatDistances implements Distances {

    private final Metric metric;
    private final double[] values;
    private final int dimensions;

    /** Whether the metric is 2D Euclidean. That is by far the most common case, so it has a fast path. */
    private final boolean euclidean2d;

    FlatDistances(Metric metric, double[] values, int dimensions) {
        this.metric = metric;
        this.values = values;
        this.dimensions = dimensions;
        euclidean2d = dimensions == 2 && (metric == Metric.EUC_2D || metric == Metric.EUCLIDEAN);
    }

    @Override
    public double between(int from, int to) {
        int a = from * dimensions;
        int b = to * dimensions;
        double dx = values[a] - values[b];
        double dy = values[a + 1] - values[b + 1];
        if (euclidean2d) {
            return Math.sqrt(dx * dx + dy * dy);
        }
        double dz = dimensions == 3 ? values[a + 2] - values[b + 2] : 0;
        return length(Math.abs(dx), Math.abs(dy), Math.abs(dz));
    }

    @Override
    public double bound() {
        double dx = extent(0);
        double dy = extent(1);
        double dz = dimensions == 3 ? extent(2) : 0;
        // In XRAY1 and XRAY2 the first axis is an angle that wraps at 360, so 180 degrees can cost more than the full
        // extent.
        return Math.max(length(dx, dy, dz), length(Math.min(dx, 180), dy, dz));
    }

    private double length(double dx, double dy, double dz) {
        return switch (metric) {
            case EUCLIDEAN, EUC_2D, EUC_3D -> Math.sqrt(dx * dx + dy * dy + dz * dz);
            case CEIL_2D -> Math.ceil(Math.sqrt(dx * dx + dy * dy));
            case ATT -> Math.ceil(Math.sqrt((dx * dx + dy * dy) / 10));
            case MAN_2D, MAN_3D -> dx + dy + dz;
            case MAX_2D, MAX_3D -> Math.max(dx, Math.max(dy, dz));
            case XRAY1 -> 100 * Math.max(shorterRotation(dx), Math.max(dy, dz));
            case XRAY2 -> 100 * Math.max(shorterRotation(dx) / 1.25, Math.max(dy / 1.5, dz / 1.15));
            case HAVERSINE, GEO, GEOM -> throw new IllegalStateException(metric + " is not flat");
        };
    }

    private static double shorterRotation(double degrees) {
        return Math.min(degrees, Math.abs(degrees - 360));
    }

    private double extent(int axis) {
        double min = values[axis];
        double max = values[axis];
        for (int i = axis; i < values.length; i += dimensions) {
            min = Math.min(min, values[i]);
            max = Math.max(max, values[i]);
        }
        return max - min;
    }
}
