package io.pplsd.engine.problem.vrp;

import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.vrp.data.Fleet;
import io.pplsd.engine.problem.vrp.data.RoadCosts;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Lower bounds on a cost between places. Costs need not keep the triangle inequality, so the way through other stops may be shorter than the
 * road. Each search of those takes a pass over all pairs of places, and only so many are made.
 */
final class ShortestWays {
    static final long UNREACHABLE = Long.MAX_VALUE;

    private static final long MAX_PAIRS = 500_000_000;

    private record Search(Costs costs, boolean withService, int origin, boolean outward) {}

    private final RoadCosts roads;
    private final Map<Search, long[]> searches = new HashMap<>();

    /** For each place, the shortest service there, or {@link #UNREACHABLE} if no route can pass through it. */
    private final long[] services;

    ShortestWays(Fleet fleet) {
        roads = fleet.roads();
        services = new long[roads.places()];
        Arrays.fill(services, UNREACHABLE);
        fleet.stops().forEach(stop -> services[stop.place()] = Math.min(services[stop.place()], stop.service()));
        fleet.types().stream()
                .filter(type -> type.hold().trips() > 1)
                .forEach(type -> services[type.ends().start()] = 0);
    }

    long direct(Costs costs, int from, int to) {
        return from == to ? 0 : roads.exists(from, to) ? costs.at(from, to) : UNREACHABLE;
    }

    /**
     * The least cost from one place to another, or 0 if the searches are used up.
     *
     * @param withService whether the cost is a time, to which the stops on the way add their services
     * @param outward whether the search begins at {@code from}, which should be the place that more questions share
     */
    long least(Costs costs, boolean withService, int from, int to, boolean outward) {
        Search search = new Search(costs, withService, outward ? from : to, outward);
        if (!searches.containsKey(search)
                && searches.size() >= 2
                && (long) searches.size() * services.length * services.length > MAX_PAIRS) {
            return 0;
        }
        return searches.computeIfAbsent(search, this::dijkstra)[outward ? to : from];
    }

    private long[] dijkstra(Search search) {
        long[] least = new long[services.length];
        Arrays.fill(least, UNREACHABLE);
        least[search.origin] = 0;
        boolean[] settled = new boolean[least.length];
        for (int nearest = search.origin; nearest >= 0; ) {
            int via = nearest;
            settled[via] = true;
            boolean passes = via == search.origin || services[via] != UNREACHABLE;
            long departure = least[via] + (via != search.origin && passes && search.withService ? services[via] : 0);
            nearest = -1;
            for (int place = 0; place < least.length; place++) {
                long leg = settled[place] || !passes
                        ? UNREACHABLE
                        : direct(search.costs, search.outward ? via : place, search.outward ? place : via);
                if (leg != UNREACHABLE) {
                    least[place] = Math.min(least[place], departure + leg);
                }
                if (!settled[place] && least[place] < (nearest < 0 ? UNREACHABLE : least[nearest])) {
                    nearest = place;
                }
            }
        }
        return least;
    }
}
