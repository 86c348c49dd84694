package io.pplsd.engine.problem.vrp.route;

import static io.pplsd.engine.problem.vrp.data.Slots.FIRST_LOAD;
import static io.pplsd.engine.problem.vrp.data.Slots.MISSING_ROADS;

import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.LegCosts;
import io.pplsd.engine.problem.vrp.data.Slots;

/** The sums of a route's totals from its start, from which those of any of its segments follow in constant time. */
final class PrefixSums {
    /** For each position, the totals of the nodes up to and including it, and of the legs between them. */
    long[][] forwards = {};

    /** The same with each leg driven the other way. */
    long[][] backwards = {};

    /** The first load of those totals, which settles most moves between full routes. */
    long[] firstLoads = {};

    void update(FleetTables data, Route route) {
        Slots slots = data.slots;
        LegCosts[] tables = route.vehicle.tables;
        if (forwards.length < route.size + 2) {
            forwards = new long[route.nodes.length][slots.width];
            backwards = new long[route.nodes.length][slots.width];
            firstLoads = new long[route.nodes.length];
        }
        for (int at = 1; at <= route.size + 1; at++) {
            long[] ahead = forwards[at];
            long[] back = backwards[at];
            System.arraycopy(forwards[at - 1], 0, ahead, 0, slots.width);
            route.vehicle.account(ahead, route.nodes[at], 1);
            firstLoads[at] = ahead[FIRST_LOAD];
            System.arraycopy(ahead, 0, back, 0, slots.width);
            for (int table = 0, slot = slots.firstTable; table < tables.length; table++, slot++) {
                long reversed = tables[table].into(route.sites[at - 1], route.sites[at]);
                ahead[slot] += route.legs[table][at - 1];
                back[slot] = backwards[at - 1][slot] + reversed;
                if (table == 0) {
                    ahead[MISSING_ROADS] += tables[0].missing(route.legs[0][at - 1]);
                    back[MISSING_ROADS] = backwards[at - 1][MISSING_ROADS] + tables[0].missing(reversed);
                }
            }
        }
    }
}
