package io.pplsd.engine.problem.vrp.search;

import static io.pplsd.engine.problem.vrp.data.Slots.STOPS;

import io.pplsd.engine.problem.vrp.route.Plan;
import io.pplsd.engine.problem.vrp.route.Route;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Divides a plan's routes into groups of neighbouring ones, with about equal numbers of stops. */
final class RouteGroups {

    /** Two routes are linked once for each stop of one that is among so many nearest to a stop of the other. */
    private static final int NEIGHBOURS = 12;

    private final SearchTables tables;
    private final Plan plan;
    private final SplittableRandom random;
    private final boolean[] taken;

    /** For each route, its links to the group that is growing. The candidates are the routes with any. */
    private final int[] links;

    private final List<Route> candidates = new ArrayList<>();

    RouteGroups(SearchTables tables, Plan plan, SplittableRandom random) {
        this.tables = tables;
        this.plan = plan;
        this.random = random;
        taken = new boolean[plan.garage.count];
        links = new int[taken.length];
    }

    /** Returns at most {@code count} groups, of which none is empty. The first grows from a random route, and each other from one beside the last. */
    List<List<Route>> split(int count) {
        List<List<Route>> groups = new ArrayList<>();
        for (int stops = 0; stops < plan.servedCount; ) {
            Route route = next();
            if ((long) stops * count >= (long) groups.size() * plan.servedCount) {
                groups.add(new ArrayList<>());
                candidates.clear();
                Arrays.fill(links, 0);
            }
            groups.get(groups.size() - 1).add(route);
            take(route);
            stops += (int) route.sums[STOPS];
        }
        return groups;
    }

    /** The candidate with the most links, after a random factor on each, or else a random route. */
    private Route next() {
        Route best = null;
        double most = 0;
        for (Route candidate : candidates) {
            double weight = links[candidate.index] * random.nextDouble(0.25, 1);
            if (weight > most) {
                best = candidate;
                most = weight;
            }
        }
        if (best != null) {
            candidates.remove(best);
            return best;
        }
        int index = random.nextInt(taken.length);
        while (taken[index]) {
            index = (index + 1) % taken.length;
        }
        return plan.garage.routes[index];
    }

    private void take(Route route) {
        taken[route.index] = true;
        for (int position = 1; position <= route.size; position++) {
            int node = route.nodes[position];
            int[] neighbours = tables.data.nodes.isStop(node) ? tables.neighbours.of(node) : new int[0];
            for (int rank = 0; rank < Math.min(NEIGHBOURS, neighbours.length); rank++) {
                Route other = plan.routeOf[neighbours[rank]];
                if (plan.serves(neighbours[rank]) && !taken[other.index] && links[other.index]++ == 0) {
                    candidates.add(other);
                }
            }
        }
    }
}
