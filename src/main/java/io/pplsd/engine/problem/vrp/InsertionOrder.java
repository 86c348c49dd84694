package io.pplsd.engine.problem.vrp;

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

    static InsertionOrder draw(SplittableRandom random) {
        return DRAWS.get(random.nextInt(DRAWS.size()));
    }

    /** Shuffles the first {@code count} stops, and then sorts them by insertion, which suits a few. */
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

    long key(int stop, FleetTables data) {
        return switch (this) {
            case RANDOM -> 0;
            case LARGEST_DEMAND -> -data.demands[stop];
            case FARTHEST -> -data.tables[0].between(data.depot, stop);
            case NEAREST -> data.tables[0].between(data.depot, stop);
            case EARLIEST_DEADLINE -> data.latest[stop];
            case HIGHEST_PRIZE -> data.isRequired(stop) ? Long.MIN_VALUE : -data.prizes[stop];
        };
    }
}
