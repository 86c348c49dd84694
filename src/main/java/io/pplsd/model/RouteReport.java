package io.pplsd.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One route of a solution, in the user's units.
 *
 * @param costs the route's sum of each of the instance's costs
 * @param stops from its start to its end, which on a round trip is the start again
 * @param vehicle null unless the fleet is in the full form
 */
public record RouteReport(
        BigDecimal load,
        List<BigDecimal> costs,
        List<Stop> stops,
        @Nullable Vehicle vehicle) {
    /**
     * The vehicle that drives a route.
     *
     * @param index counted from 0 through the whole fleet
     * @param capacity empty if it has no limit
     * @param worktime null if the instance has no times
     * @param rates the route's sum of each
     * @param travelTime the name of the cost that is its own, if it has one
     */
    public record Vehicle(
            int index,
            String name,
            List<BigDecimal> capacity,
            @Nullable BigDecimal worktime,
            Map<String, BigDecimal> rates,
            @Nullable String travelTime) {}

    /**
     * What a vehicle of the full form does at a call. Each load has a number for each dimension, and shipments count in them.
     *
     * @param kind start, stop, load, reload, break or end
     * @param stop its index among the stops, if it is one
     * @param onBoard the load with which the vehicle leaves, or arrives at its end
     * @param change null unless it is a stop, and there is an earlier plan
     */
    public record Activity(
            String kind,
            @Nullable Integer stop,
            String name,
            List<BigDecimal> delivery,
            List<BigDecimal> pickup,
            List<BigDecimal> onBoard,
            @Nullable Change change) {}

    /**
     * What became of a stop, against an earlier plan.
     *
     * @param status kept, pinned, moved or new
     * @param noted the place whose notes it has, which for a load is that of its delivery
     */
    public record Change(String status, int noted) {}

    /**
     * A stop that is left out.
     *
     * @param stop its index among the stops of the full form, or null
     */
    public record Unserved(int index, @Nullable Integer stop, String name) {}

    /**
     * A call at a place.
     *
     * @param costs those of the road that leads here, which are zeros at the start
     * @param demand null if the instance has no demands
     * @param times null if it has no times
     * @param activity null unless the fleet is in the full form
     */
    public record Stop(
            int index,
            List<BigDecimal> costs,
            @Nullable BigDecimal demand,
            @Nullable Times times,
            @Nullable Activity activity) {
        /** The name of the stop, or else the label of the place. */
        public String name(List<String> labels) {
            return activity == null ? labels.get(index) : activity.name;
        }
    }

    /** When a vehicle arrives, begins its service and leaves, how late it begins, and the stop's window. */
    public record Times(
            BigDecimal arrival,
            BigDecimal begin,
            BigDecimal departure,
            BigDecimal lateness,
            @Nullable BigDecimal earliest,
            @Nullable BigDecimal latest) {}

    /** The route through some places, with the costs of its legs and nothing else. */
    public static RouteReport through(int[] places, List<NamedCosts> costs) {
        List<Stop> stops = IntStream.range(0, places.length)
                .mapToObj(at -> new Stop(
                        places[at],
                        costs.stream()
                                .map(each -> Decimals.value(
                                        at == 0 || places[at - 1] == places[at]
                                                ? 0
                                                : each.table().at(places[at - 1], places[at]),
                                        each.table().decimals()))
                                .toList(),
                        null,
                        null,
                        null))
                .toList();
        List<BigDecimal> sums = IntStream.range(0, costs.size())
                .mapToObj(k -> stops.stream()
                        .map(stop -> stop.costs.get(k))
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .stripTrailingZeros())
                .toList();
        return new RouteReport(BigDecimal.ZERO, sums, stops, null);
    }
}
