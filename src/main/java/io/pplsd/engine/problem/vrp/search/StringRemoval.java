package io.pplsd.engine.problem.vrp.search;

import static io.pplsd.engine.problem.vrp.data.Slots.OVERLOAD;

import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.route.Plan;
import io.pplsd.engine.problem.vrp.route.Route;
import io.pplsd.engine.problem.vrp.route.RouteDraft;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;

/**
 * The ruin of SISR (Christiaens and Vanden Berghe, 2020): removes a few strings of consecutive stops near one stop. It also collects unserved
 * requests from there, to be inserted with them.
 */
final class StringRemoval {
    private static final int MEAN_REMOVED = 8;
    private static final int MAX_STRING = 8;

    /** A split string keeps stops in its middle. Their number grows with this probability for each. */
    private static final double KEEP_MORE = 0.9;

    private static final int MAX_UNSERVED = 10;

    /** The requests to insert are the first {@link #count}. They include all that were removed since the plan's last commit. */
    final int[] requests;

    int count;

    private final SearchTables tables;
    private final FleetTables data;
    private final Plan plan;
    private final SplittableRandom random;
    private final RouteDraft merged;
    private final boolean[] collected;
    private final int[] string = new int[MAX_STRING];
    private final List<Route> ruined = new ArrayList<>();
    private final IntConsumer collect = this::collect;

    StringRemoval(SearchTables tables, Plan plan, SplittableRandom random) {
        this.tables = tables;
        this.plan = plan;
        this.random = random;
        data = tables.data;
        merged = new RouteDraft(data);
        requests = new int[data.stops.length];
        collected = new boolean[data.stops.length];
    }

    void ruin(int seed, boolean inTime) {
        count = 0;
        for (int i = 0, first = random.nextInt(plan.unplacedCount + 1);
                i < Math.min(MAX_UNSERVED, plan.unplacedCount);
                i++) {
            collect(plan.unplaced[(first + i) % plan.unplacedCount]);
        }
        int maxLength = Math.max(1, Math.min(MAX_STRING, plan.servedCount / Math.max(1, plan.garage.count)));
        int strings = 1 + (int) (random.nextDouble() * (4.0 * MEAN_REMOVED / (1 + maxLength) - 1));
        int unserved = random.nextInt(MAX_UNSERVED + 1);
        int[] neighbours = tables.neighbours.of(seed, inTime);
        ruined.clear();
        for (int rank = -1; rank < neighbours.length && ruined.size() < strings; rank++) {
            int stop = rank < 0 ? seed : neighbours[rank];
            if (plan.serves(stop)) {
                Route route = plan.routeOf[stop];
                // A long route may pass the same place twice.
                if (route.size > 2 * MAX_STRING || data.reloads || !ruined.contains(route)) {
                    ruined.add(route);
                    removeString(route, plan.positionOf[stop], 1 + random.nextInt(Math.min(route.size, maxLength)));
                }
            } else if (plan.covers(stop) && !collected[data.nodes.requestOf(stop)] && unserved-- >= 0) {
                collect(data.nodes.requestOf(stop));
            }
        }
        plan.forEachRemoved(collect);
        for (int i = 0; i < count; i++) {
            collected[requests[i]] = false;
        }
        for (int i = 0; data.reloads && i < ruined.size() && random.nextBoolean(); i++) {
            mergeTrips(ruined.get(i));
        }
    }

    /** Removes a string of stops that includes a position. Half of the time, some stops in its middle stay. */
    private void removeString(Route route, int position, int length) {
        int kept = 0;
        if (length > 1 && length < route.size && random.nextBoolean()) {
            do {
                kept++;
            } while (length + kept < route.size && random.nextDouble() < KEEP_MORE);
        }
        int span = length + kept;
        int first = random.nextInt(Math.max(1, position - span + 1), Math.min(position, route.size - span + 1) + 1);
        int firstKept = kept == 0 ? length : random.nextInt(1, length);
        for (int i = 0; i < length; i++) {
            string[i] = route.nodes[first + i + (i < firstKept ? 0 : kept)];
        }
        for (int i = length - 1; i >= 0; i--) {
            if (data.nodes.isStop(string[i]) && plan.serves(string[i])) {
                collect(data.nodes.requestOf(string[i]));
                plan.remove(string[i]);
            }
        }
    }

    /** Removes the reloads that the loads no longer need. */
    private void mergeTrips(Route route) {
        for (int position = route.size; position > 1; position--) {
            if (!data.nodes.isStop(route.nodes[position])) {
                merged.head(route, position - 1).tail(route, position + 1);
                if (merged.computeOverload() <= route.totals()[OVERLOAD]) {
                    plan.remove(route, position);
                }
            }
        }
    }

    private void collect(int request) {
        if (!collected[request]) {
            collected[request] = true;
            requests[count++] = request;
        }
    }
}
