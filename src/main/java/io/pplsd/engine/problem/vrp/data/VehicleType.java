package io.pplsd.engine.problem.vrp.data;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * So many vehicles that are alike.
 *
 * @param limits the most that each may have of some sums, none of which is a rate
 * @param rates for each rate, what a unit of each other sum adds to it; a route's rate is rounded to a whole number
 */
public record VehicleType(
        int count,
        Ends ends,
        Hours hours,
        Hold hold,
        Set<String> skills,
        Map<RouteSum, Long> limits,
        List<Map<RouteSum, Double>> rates) {
    /**
     * The places where a route starts and ends.
     *
     * @param closed false if it ends at its last stop instead
     * @param underway whether the vehicle counts as used, and drives to its end, even with no stops
     */
    public record Ends(int start, int end, boolean closed, boolean underway) {}

    /**
     * When a vehicle works.
     *
     * @param travelTime the index of the cost that is its travel time
     * @param breaks in order
     */
    public record Hours(TimeWindow shift, int travelTime, List<Break> breaks) {}

    /** A rest that must begin within its window, unless the vehicle is done by the window's end. */
    public record Break(TimeWindow window, long duration) {}

    /**
     * What a vehicle carries.
     *
     * @param capacity for each dimension of load
     */
    public record Hold(List<Long> capacity, int trips, long reloadTime) {}

    VehicleType single() {
        return new VehicleType(1, ends, hours, hold, skills, limits, rates);
    }
}
