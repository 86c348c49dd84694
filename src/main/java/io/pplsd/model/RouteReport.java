package io.pplsd.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One route of a solution, in the user's units.
 *
 * @param costs the route's sum of each of the instance's costs
 * @param stops from its start to its end, which on a round trip is the start again
 */
public record RouteReport(BigDecimal load, List<BigDecimal> costs, List<Stop> stops) {

    /**
     * A call at a place.
     *
     * @param costs those of the road that leads here, which are zeros at the start
     * @param demand null if the instance has no demands
     * @param times null if it has no times
     */
    public record Stop(
            int index,
            List<BigDecimal> costs,
            @Nullable BigDecimal demand,
            @Nullable Times times) {}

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
                        null))
                .toList();
        List<BigDecimal> sums = IntStream.range(0, costs.size())
                .mapToObj(k -> stops.stream()
                        .map(stop -> stop.costs.get(k))
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .stripTrailingZeros())
                .toList();
        return new RouteReport(BigDecimal.ZERO, sums, stops);
    }
}
