package io.pplsd.model.table;

import io.pplsd.engine.problem.Costs;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Costs computed on demand from coordinates, so that memory is linear in the number of cities and not quadratic. */
public final class Coordinates implements Table {

    public static final double MAX_VALUE = 1e18;

    private static final int MAX_DECIMALS = 20;

    /** At one kilometre an hour. */
    private static final double MINUTES_PER_METRE = 0.06;

    private static final double DEGREES_PER_METRE = 9e-6;

    private final Metric metric;
    private final double[] values;
    private final int dimensions;
    private final Distances distances;
    private final int decimals;
    private final double scale;
    private final long magnitude;

    /** In kilometres an hour, if the costs are the minutes that the distances take. Otherwise 0. */
    private final double speed;

    /** Takes ownership of {@code values}, a flat array with each point's coordinates in turn. */
    public Coordinates(Metric metric, double[] values, int dimensions, int decimals) {
        this(metric, values, dimensions, decimals, 0);
    }

    public Coordinates(Metric metric, double[] values, int dimensions, int decimals, double speed) {
        this.speed = speed;
        this.metric = metric;
        this.values = values;
        this.dimensions = dimensions;
        this.decimals = decimals;
        distances = distances(metric, values, dimensions);
        scale = StrictMath.pow(10, decimals) * (speed == 0 ? 1 : MINUTES_PER_METRE / speed);
        magnitude = (long) Math.ceil(distances.bound() * scale);
    }

    /**
     * Chooses the scale. Integer metrics are left unscaled unless sums could overflow. The others get as many decimals
     * as let the longest edge fit in an int, which gives nine or ten significant digits.
     */
    public static Coordinates of(Metric metric, double[] values, int dimensions) {
        return new Coordinates(
                metric,
                values,
                dimensions,
                decimals(
                        metric,
                        values.length / dimensions,
                        distances(metric, values, dimensions).bound()));
    }

    /** The minutes that these distances in metres take at a speed in kilometres an hour. */
    public Coordinates atSpeed(double speed) {
        return new Coordinates(
                metric,
                values,
                dimensions,
                decimals(metric, size(), distances.bound() * MINUTES_PER_METRE / speed),
                speed);
    }

    private static int decimals(Metric metric, int size, double bound) {
        long limit = Costs.limit(size);
        double maxCost = (metric.isIntegral() ? limit : Math.min(limit, Integer.MAX_VALUE)) - 1.0;
        int decimals = metric.isIntegral() || bound == 0 ? 0 : MAX_DECIMALS;
        while (bound * StrictMath.pow(10, decimals) > maxCost) {
            decimals--;
        }
        return decimals;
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

    public double speed() {
        return speed;
    }

    /** A point on the globe as its latitude and its longitude from -180 to 180, in decimal degrees. */
    public double[] degrees(int city) {
        double[] point = point(city);
        for (int axis = 0; axis < 2 && metric == Metric.GEO; axis++) {
            double whole = (double) (long) point[axis];
            point[axis] = whole + (point[axis] - whole) * 100 / 60;
        }
        point[1] = Math.abs(point[1]) <= 180 ? point[1] : Math.IEEEremainder(point[1], 360);
        return point;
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
        double[] moved = new double[order.length * dimensions];
        Arrays.setAll(moved, i -> values[order[i / dimensions] * dimensions + i % dimensions]);
        return new Coordinates(metric, moved, dimensions, decimals, speed);
    }

    /** These points after some further ones. */
    public Coordinates after(List<double[]> first) {
        return of(
                metric,
                DoubleStream.concat(first.stream().flatMapToDouble(Arrays::stream), Arrays.stream(values))
                        .toArray(),
                dimensions);
    }

    /** The metres along the earth between two latitudes and longitudes. */
    public static double metres(double[] from, double[] to) {
        return new SphereDistances(Metric.HAVERSINE, new double[] {from[0], from[1], to[0], to[1]}).between(0, 1);
    }

    /** Whether a city is within about a metre of a point on the globe, or exactly at it on a plane. */
    public boolean isAt(int city, double[] other) {
        return isWithin(0, city, other);
    }

    /** As {@link #isAt}, where each coordinate may be off by so much more. */
    public boolean isWithin(double margin, int city, double[] other) {
        double tolerance = margin + (metric.spherical() ? DEGREES_PER_METRE : 0);
        return Math.abs(values[city * dimensions] - other[0]) <= tolerance
                && Math.abs(values[city * dimensions + 1] - other[1]) <= tolerance;
    }
}
