package io.pplsd.model.table;

import io.pplsd.engine.problem.Costs;
import java.util.Arrays;

/** Costs computed on demand from coordinates, so that memory is linear in the number of cities and not quadratic. */
public final class Coordinates implements Table {

    private static final int MAX_DECIMALS = 20;

    private final Metric metric;
    private final double[] values;
    private final int dimensions;
    private final Distances distances;
    private final int decimals;
    private final double scale;
    private final long magnitude;

    /** Takes ownership of {@code values}, a flat array with each point's coordinates in turn. */
    public Coordinates(Metric metric, double[] values, int dimensions, int decimals) {
        this.metric = metric;
        this.values = values;
        this.dimensions = dimensions;
        this.decimals = decimals;
        distances = distances(metric, values, dimensions);
        scale = StrictMath.pow(10, decimals);
        magnitude = (long) Math.ceil(distances.bound() * scale);
    }

    /**
     * Chooses the scale. Integer metrics are left unscaled unless sums could overflow. The others get as many decimals
     * as let the longest edge fit in an int, which gives nine or ten significant digits.
     */
    public static Coordinates of(Metric metric, double[] values, int dimensions) {
        long limit = Costs.limit(values.length / dimensions);
        double maxCost = (metric.isIntegral() ? limit : Math.min(limit, Integer.MAX_VALUE)) - 1.0;
        double bound = distances(metric, values, dimensions).bound();
        int decimals = metric.isIntegral() || bound == 0 ? 0 : MAX_DECIMALS;
        while (bound * StrictMath.pow(10, decimals) > maxCost) {
            decimals--;
        }
        return new Coordinates(metric, values, dimensions, decimals);
    }

    private static Distances distances(Metric metric, double[] values, int dimensions) {
        return metric.spherical() ? new SphereDistances(metric, values) : new FlatDistances(metric, values, dimensions);
    }

    /** Whether rounding changes any distance. The loop nearly always ends within the first few pairs. */
    public boolean rounds() {
        if (metric.roundsUp()) {
            return magnitude > 0;
        }
        for (int from = 1; from < size(); from++) {
            for (int to = 0; to < from; to++) {
                if (distances.between(from, to) * scale != (double) at(from, to)) {
                    return true;
                }
            }
        }
        return false;
    }

    public Metric metric() {
        return metric;
    }

    public int dimensions() {
        return dimensions;
    }

    public double[] point(int city) {
        return Arrays.copyOfRange(values, city * dimensions, (city + 1) * dimensions);
    }

    @Override
    public int size() {
        return values.length / dimensions;
    }

    @Override
    public long at(int from, int to) {
        return (long) (distances.between(from, to) * scale + 0.5);
    }

    @Override
    public long magnitude() {
        return magnitude;
    }

    @Override
    public boolean symmetric() {
        return true;
    }

    @Override
    public boolean complete() {
        return true;
    }

    @Override
    public int decimals() {
        return decimals;
    }

    @Override
    public long bytes() {
        return (long) Double.BYTES * (values.length + (metric.spherical() ? 3L * size() : 0));
    }

    @Override
    public Coordinates reordered(int[] order) {
        double[] moved = new double[values.length];
        Arrays.setAll(moved, i -> values[order[i / dimensions] * dimensions + i % dimensions]);
        return new Coordinates(metric, moved, dimensions, decimals);
    }
}
