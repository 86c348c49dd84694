package io.pplsd.engine.problem.vrp;

import java.util.Arrays;

/** Sums along a route from the depot, from which the load and costs of any of its segments follow in constant time. */
final class PrefixSums {

    /** For each table and position, the cost of the legs before it, in their own direction and against it. */
    final long[][] forwards;

    final long[][] backwards;

    /** For each position, the demand up to and including it. */
    long[] loads = {};

    /** For each position, how many of the legs before it have no road in the other direction. */
    int[] oneWayRoads = {};

    private final FleetTables data;
    private final Route route;

    PrefixSums(FleetTables data, Route route) {
        this.data = data;
        this.route = route;
        forwards = new long[data.tables.length][0];
        backwards = new long[data.tables.length][0];
    }

    void update() {
        int[] places = route.places;
        if (loads.length < places.length) {
            loads = new long[places.length];
            oneWayRoads = new int[places.length];
            Arrays.setAll(forwards, table -> new long[places.length]);
            Arrays.setAll(backwards, table -> new long[places.length]);
        }
        for (int at = 0; at <= route.size; at++) {
            loads[at + 1] = loads[at] + data.demands[places[at + 1]];
            oneWayRoads[at + 1] = oneWayRoads[at] + data.missing(places[at + 1], places[at]);
            for (int table = 0; table < forwards.length; table++) {
                forwards[table][at + 1] = forwards[table][at] + route.legs[table][at];
                backwards[table][at + 1] = backwards[table][at] + data.tables[table].into(places[at], places[at + 1]);
            }
        }
    }
}
