package io.pplsd.engine.problem.vrp;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The ruin of SISR (Christiaens and Vanden Berghe, 2020): removes a few strings of consecutive stops near one stop. It also
 * collects unserved stops from there, to be inserted with them.
 */
final class StringRemoval {

    private static final int MEAN_REMOVED = 8;
    private static final int MAX_STRING = 8;

    /** A split string keeps stops in its middle. Their number grows with this probability for each. */
    private static final double KEEP_MORE = 0.9;

    private static final int MAX_UNSERVED = 10;

    /** The stops to insert are the first {@link #count}. */
    final int[] stops;

    int count;

    private final FleetTables data;
    private final Plan plan;
    private final SplittableRandom random;
    private final boolean[] collected;
    private final List<Route> ruined = new ArrayList<>();

    StringRemoval(FleetTables data, Plan plan, SplittableRandom random) {
        this.data = data;
        this.plan = plan;
        this.random = random;
        stops = new int[data.size];
        collected = new boolean[data.size];
    }

    void ruin(int seed, boolean inTime) {
        count = 0;
        for (int i = 0, first = random.nextInt(plan.unplacedCount + 1);
                i < Math.min(MAX_UNSERVED, plan.unplacedCount);
                i++) {
            collect(plan.unplaced[(first + i) % plan.unplacedCount]);
        }
        int maxLength = Math.max(1, Math.min(MAX_STRING, plan.servedCount / Math.max(1, plan.routeCount)));
        int strings = 1 + (int) (random.nextDouble() * (4.0 * MEAN_REMOVED / (1 + maxLength) - 1));
        int unserved = random.nextInt(MAX_UNSERVED + 1);
        int[] neighbours = data.neighbours(seed, inTime);
        ruined.clear();
        for (int rank = -1; rank < neighbours.length && ruined.size() < strings; rank++) {
            int stop = rank < 0 ? seed : neighbours[rank];
            if (plan.serves(stop)) {
                Route route = plan.routeOf[stop];
                // A long route may pass the same place twice.
                if (route.size > 2 * MAX_STRING || !ruined.contains(route)) {
                    ruined.add(route);
                    removeString(route, plan.positionOf[stop], 1 + random.nextInt(Math.min(route.size, maxLength)));
                }
            } else if (plan.covers(stop) && !collected[stop] && unserved-- >= 0) {
                collect(stop);
            }
        }
        for (int i = 0; i < count; i++) {
            collected[stops[i]] = false;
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
        int firstKept = kept == 0 ? first : first + random.nextInt(1, length);
        for (int at = first + span - 1; at >= first; at--) {
            if (at < firstKept || at >= firstKept + kept) {
                collect(route.places[at]);
                plan.remove(route.places[at]);
            }
        }
    }

    private void collect(int stop) {
        collected[stop] = true;
        stops[count++] = stop;
    }
}
