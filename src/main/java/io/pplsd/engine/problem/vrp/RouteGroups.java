package io.pplsd.engine.problem.vrp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Divides a plan's routes into groups of neighbouring ones, with about equal numbers of stops. */
final class RouteGroups {

    /** Two routes are linked once for each stop of one that is among so many nearest to a stop of the other. */
    private static final int NEIGHBOURS = 12;

    private final FleetTables data;
    private final Plan plan;
    private final SplittableRandom random;
    private final boolean[] taken;

    /** For each route, its links to the group that is growing. The candidates are the routes with any. */
    private final int[] links;

    private final List<Route> candidates = new ArrayList<>();

    RouteGroups(FleetTables data, Plan plan, SplittableRandom random) {
        this.data = data;
        this.plan = plan;
        this.random = random;
        taken = new boolean[plan.routeCount];
        links = new int[plan.routeCount];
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
            stops += route.size;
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
        return plan.routes[index];
    }

    private void take(Route route) {
        taken[route.index] = true;
        for (int position = 1; position <= route.size; position++) {
            int[] neighbours = data.neighbours(route.places[position]);
            for (int rank = 0; rank < Math.min(NEIGHBOURS, neighbours.length); rank++) {
                Route other = plan.routeOf[neighbours[rank]];
                if (plan.serves(neighbours[rank]) && !taken[other.index] && links[other.index]++ == 0) {
                    candidates.add(other);
                }
            }
        }
    }
}
