package io.pplsd.engine.problem.vrp.search;

import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.VehicleClass;
import java.util.List;
import java.util.SplittableRandom;

/** The orders in which removed stops are inserted again. */
enum InsertionOrder {
    RANDOM,
    LARGEST_DEMAND,
    FARTHEST,
    NEAREST,
    EARLIEST_DEADLINE,
    HIGHEST_PRIZE;

    /** Each order as often as it should be drawn. */
    private static final List<InsertionOrder> DRAWS = List.of(
            RANDOM,
            RANDOM,
            RANDOM,
            RANDOM,
            LARGEST_DEMAND,
            LARGEST_DEMAND,
            LARGEST_DEMAND,
            LARGEST_DEMAND,
            FARTHEST,
            FARTHEST,
            NEAREST,
            EARLIEST_DEADLINE,
            HIGHEST_PRIZE);

    private static final int MAX_DEPOTS = 8;

    static InsertionOrder draw(SplittableRandom random) {
        return DRAWS.get(random.nextInt(DRAWS.size()));
    }

    /** Shuffles the first {@code count} requests, and then sorts them by insertion, which suits a few. */
    void arrange(int[] stops, int count, FleetTables data, SplittableRandom random) {
        for (int i = 1; i < count; i++) {
            int other = random.nextInt(i + 1);
            int stop = stops[i];
            stops[i] = stops[other];
            stops[other] = stop;
        }
        for (int i = 1; i < count && this != RANDOM; i++) {
            int stop = stops[i];
            long key = key(stop, data);
            int at = i;
            for (; at > 0 && key(stops[at - 1], data) > key; at--) {
                stops[at] = stops[at - 1];
            }
            stops[at] = stop;
        }
    }

    long key(int request, FleetTables data) {
        return switch (this) {
            case RANDOM -> 0;
            case LARGEST_DEMAND -> -data.bulk(request);
            case FARTHEST -> -fromDepot(request, data);
            case NEAREST -> fromDepot(request, data);
            case EARLIEST_DEADLINE -> data.nodes.latest[request];
            case HIGHEST_PRIZE -> data.nodes.isRequired(request) ? Long.MIN_VALUE : -data.nodes.prizeOf(request);
        };
    }

    /** The cost from the nearest start among the first few classes. */
    private static long fromDepot(int stop, FleetTables data) {
        long least = Long.MAX_VALUE;
        for (int index = 0; index < Math.min(MAX_DEPOTS, data.classes.length); index++) {
            VehicleClass vehicle = data.classes[index];
            least = Math.min(least, vehicle.tables[0].between(data.nodes.sites[vehicle.start], data.nodes.sites[stop]));
        }
        return least;
    }
}
