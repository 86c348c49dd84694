package io.pplsd.engine.problem.vrp.search;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.LegCosts;
import io.pplsd.engine.problem.vrp.data.StopNeighbours;
import io.pplsd.engine.problem.vrp.route.Plan;
import io.pplsd.engine.problem.vrp.route.Route;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Gives a few nodes each other's successors, so that no segment is reversed: Or-opt of any length and depth, within routes and between them
 * (after Kanellakis and Papadimitriou, 1980). All new legs but the last lead to one of a node's cheapest successors. Where costs are very
 * asymmetric, removing and inserting stops leaves a costly leg at each gap, and these moves find what that cannot.
 */
final class SuccessorExchange {
    private static final int MAX_LEGS = 5;
    private static final int SAMPLED_STOPS = 50;

    /** How many candidates are tried in the time of one evaluation. */
    private static final int TRIES_PER_WORK = 2;

    private final SearchTables tables;
    private final FleetTables data;
    private final Plan plan;
    private final PenalizedCost cost;
    private final SplittableRandom random;

    /** The legs that are cut, each after a position of a route. The node before each cut goes on to the node after the next one. */
    private final Route[] routes = new Route[MAX_LEGS];

    private final int[] positions = new int[MAX_LEGS];
    private final int[][] joined = new int[MAX_LEGS][];
    private final int[] buffer;

    private int table;
    private double threshold;

    /** What the threshold allows in the table. */
    private long allowance;

    private long tries;
    private long copied;

    SuccessorExchange(SearchTables tables, Plan plan, PenalizedCost cost, SplittableRandom random) {
        this.tables = tables;
        this.plan = plan;
        this.cost = cost;
        this.random = random;
        data = tables.data;
        buffer = new int[data.stops.length];
    }

    /** Whether most cheap legs of some table cost much more the other way, and routes have no trips or shipments that a cut could break. */
    static boolean suits(FleetTables data, StopNeighbours neighbours) {
        return !data.reloads
                && !data.shipments
                && IntStream.range(0, data.slots.tables).anyMatch(table -> isVeryAsymmetric(data, neighbours, table));
    }

    private static boolean isVeryAsymmetric(FleetTables data, StopNeighbours neighbours, int table) {
        LegCosts costs = data.classes[0].tables[table];
        int[] sites = data.nodes.sites;
        int votes = 0;
        for (int stop = 0;
                stop < data.stops.length && !costs.symmetric;
                stop += 1 + data.stops.length / SAMPLED_STOPS) {
            for (int next : neighbours.successors(stop, table)) {
                long there = costs.between(sites[stop], sites[next]);
                votes += costs.between(sites[next], sites[stop]) - there > Math.abs(there) / 2 ? 1 : -1;
            }
        }
        return votes > 0;
    }

    /** Makes and commits the first exchange that cuts a leg beside a stop and costs less than a threshold, if it finds one. */
    void around(int stop, double threshold, CandidateSink sink) {
        if (plan.serves(stop)) {
            this.threshold = threshold;
            table = cost.leadingTable;
            routes[0] = plan.routeOf[stop];
            positions[0] = plan.positionOf[stop] - random.nextInt(2);
            allowance = (long) Math.min(
                    Long.MAX_VALUE / 4.0, threshold / cost.slope(routes[0].vehicle, data.slots.firstTable + table));
            if (extend(1, routes[0].legs[table][positions[0]])) {
                plan.offerTo(sink);
                plan.commit();
            }
        }
        sink.evaluated(tries / TRIES_PER_WORK);
        sink.worked(1 + copied / TRIES_PER_WORK);
        tries = 0;
        copied = 0;
    }

    /** Tries each next cut after so many, given what the cut legs cost above the new ones so far. */
    private boolean extend(int cuts, long gain) {
        Route from = routes[cuts - 1];
        int site = from.sites[positions[cuts - 1]];
        LegCosts costs = from.vehicle.tables[table];
        int[] successors = tables.neighbours.successors(from.nodes[positions[cuts - 1]], table);
        for (int rank = -1; rank < successors.length; rank++, tries++) {
            if (rank >= 0 && !plan.serves(successors[rank])) {
                continue;
            }
            // The end of some route is a successor too.
            Route route =
                    rank < 0 ? plan.garage.routes[random.nextInt(plan.garage.count)] : plan.routeOf[successors[rank]];
            int position = rank < 0 ? route.size : plan.positionOf[successors[rank]] - 1;
            long left = gain - costs.between(site, route.sites[position + 1]);
            if (left + allowance <= 0 && rank >= 0) {
                return false;
            }
            if (left + allowance > 0 && !isCut(route, position, cuts)) {
                routes[cuts] = route;
                positions[cuts] = position;
                left += route.legs[table][position];
                boolean closes =
                        left + allowance > costs.between(route.sites[position], routes[0].sites[positions[0] + 1]);
                if ((closes && apply(cuts + 1)) || (cuts + 1 < MAX_LEGS && extend(cuts + 1, left))) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isCut(Route route, int position, int cuts) {
        for (int cut = 0; cut < cuts; cut++) {
            if (positions[cut] == position && routes[cut].equals(route)) {
                return true;
            }
        }
        return false;
    }

    /** Makes the exchange if it leaves no stops in a cycle of their own, and is accepted. */
    private boolean apply(int cuts) {
        for (boolean copies : new boolean[] {false, true}) {
            int lost = 0;
            for (int cut = 0; cut < cuts; cut++) {
                if (nextCut(routes[cut], 0, cuts) == cut) {
                    int length = follow(routes[cut], cuts, copies);
                    if (length < 0) {
                        return false;
                    }
                    lost += routes[cut].size - length;
                    joined[cut] = copies ? Arrays.copyOf(buffer, length) : buffer;
                }
            }
            if (lost > 0) {
                return false;
            }
        }
        for (int cut = 0; cut < cuts; cut++) {
            if (nextCut(routes[cut], 0, cuts) == cut) {
                plan.assign(routes[cut], joined[cut]);
                copied += joined[cut].length;
            }
        }
        boolean accepted = cost.ofChanges(plan) < threshold;
        if (!accepted) {
            plan.undo();
        }
        return accepted;
    }

    /** The number of stops that a route would have, or -1 if its vehicle may not take them. With {@code copies} they are put in the buffer. */
    private int follow(Route owner, int cuts, boolean copies) {
        int length = 0;
        long load = 0;
        Route route = owner;
        for (int from = 1, cut = nextCut(owner, 0, cuts); ; cut = nextCut(route, from, cuts), tries++) {
            int to = cut < 0 ? route.size : positions[cut];
            load += owner.vehicle.firstCapacity == Long.MAX_VALUE ? 0 : route.firstLoad(from, to + 1);
            for (int at = from; copies && at <= to; at++) {
                buffer[length + at - from] = route.nodes[at];
                if (!owner.vehicle.mayServe(route.nodes[at])) {
                    return -1;
                }
            }
            length += to + 1 - from;
            if (cut < 0) {
                return load <= owner.vehicle.firstCapacity || cost.overload.soft ? length : -1;
            }
            route = routes[(cut + 1) % cuts];
            from = positions[(cut + 1) % cuts] + 1;
        }
    }

    /** The first cut of a route at a position or after it, or -1. */
    private int nextCut(Route route, int position, int cuts) {
        int next = -1;
        for (int cut = 0; cut < cuts; cut++) {
            if (routes[cut].equals(route)
                    && positions[cut] >= position
                    && (next < 0 || positions[cut] < positions[next])) {
                next = cut;
            }
        }
        return next;
    }
}
