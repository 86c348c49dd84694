package io.pplsd.format.read.understand.costs;

import static io.pplsd.model.input.Fault.BAD_VALUE;

import io.pplsd.format.read.ReadContext;
import io.pplsd.model.input.Location;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Metric;
import java.math.BigDecimal;

/** Validates coordinates, and warns when their distances are rounded noticeably. */
public final class CoordinateChecks {

    /**
     * Rounding distances to integers distorts a map that is narrower than this, or whose typical distance between
     * neighbours is below {@link #MIN_NEIGHBOUR_DISTANCE}.
     */
    private static final int MIN_MAP_WIDTH = 50;

    private static final int MIN_NEIGHBOUR_DISTANCE = 5;

    private static final int UNNOTICED_DECIMALS = 3;

    private CoordinateChecks() {}

    /** Validates points that are only used for drawing. */
    public static Coordinates forDisplay(Metric metric, double[] values, int dimensions, Location location) {
        for (int i = 0; metric == Metric.HAVERSINE && i < values.length; i += 2) {
            if (Math.abs(values[i]) > 90 || Math.abs(values[i + 1]) > 360) {
                throw location.invalid(
                        BAD_VALUE,
                        "point {index} is [{latitude}, {longitude}], which is not on the earth. Give [latitude, longitude] in degrees, in that order.",
                        i / 2,
                        values[i],
                        values[i + 1]);
            }
        }
        return Coordinates.of(metric, values, dimensions);
    }

    /** Validates points whose distances are an objective's costs, and warns about rounding. */
    public static Coordinates forCosts(
            Metric metric, double[] values, int dimensions, ReadContext context, Location location) {
        Coordinates costs = forDisplay(metric, values, dimensions, location);
        if (!metric.isIntegral() || costs.decimals() < 0) {
            // Finer rounding than this is below what any user measures, and none could act on a warning of it.
            if (metric != Metric.HAVERSINE && costs.decimals() < UNNOTICED_DECIMALS && costs.rounds()) {
                String step =
                        BigDecimal.ONE.scaleByPowerOfTen(-costs.decimals()).toPlainString();
                context.warn(
                        "rounded",
                        location,
                        "each distance is rounded to a multiple of {=step}, so that sums stay exact.",
                        step);
            }
        } else if (costs.magnitude() < Math.max(MIN_MAP_WIDTH, MIN_NEIGHBOUR_DISTANCE * Math.sqrt(costs.size()))
                && costs.rounds()) {
            context.warn(
                    "rounded",
                    location,
                    "{=metric} rounds each distance to a whole number, and none here is above {greatest}. Scale the coordinates up, or post them as JSON with the metric euclidean or haversine.",
                    metric.name(),
                    costs.magnitude());
        }
        return costs;
    }
}
