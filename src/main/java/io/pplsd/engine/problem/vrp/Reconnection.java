package io.pplsd.engine.problem.vrp;

import java.util.SplittableRandom;

/**
 * Makes two nearby stops adjacent, by exchanging the tails of their routes or reversing the segment between them. It
 * precedes some ruins, because removing and inserting a few stops cannot move long segments.
 */
final class Reconnection {

    private static final int NEIGHBOURS = 10;
    private static final int MAX_MOVED = 120;

    private final FleetTables data;
    private final Plan plan;
    private final SplittableRandom random;
    private final int[] moved = new int[MAX_MOVED];

    Reconnection(FleetTables data, Plan plan, SplittableRandom random) {
        this.data = data;
        this.plan = plan;
        this.random = random;
    }

    /**
     * Reconnects the plan after a stop, unless that would overload a vehicle. Returns how many stops it moved.
     *
     * @param maySplit whether the rest of the stop's route may become a new one
     */
    int after(int stop, boolean maySplit, boolean inTime) {
        int[] neighbours = data.neighbours(stop, inTime);
        int rank = random.nextInt(Math.min(NEIGHBOURS, neighbours.length) + 1);
        if (!plan.serves(stop) || (rank == 0 ? !maySplit : !plan.serves(neighbours[rank - 1]))) {
            return 0;
        }
        Route route = plan.routeOf[stop];
        int position = plan.positionOf[stop];
        Route other = rank == 0 ? plan.emptyRoute() : plan.routeOf[neighbours[rank - 1]];
        int otherPosition = rank == 0 ? 1 : plan.positionOf[neighbours[rank - 1]];
        return route == other
                ? reverse(route, Math.min(position, otherPosition) + 1, Math.max(position, otherPosition))
                : exchangeTails(route, position + 1, other, otherPosition);
    }

    private int reverse(Route route, int from, int to) {
        int count = to - from + 1;
        if (count > MAX_MOVED) {
            return 0;
        }
        take(route, from, count, 0);
        for (int i = 0; i < count; i++) {
            plan.insert(moved[count - 1 - i], route, from + i);
        }
        return count;
    }

    private int exchangeTails(Route route, int from, Route other, int otherFrom) {
        int count = route.size + 1 - from;
        int otherCount = other.size + 1 - otherFrom;
        if (count + otherCount > MAX_MOVED) {
            return 0;
        }
        long shift = loadFrom(route, from) - loadFrom(other, otherFrom);
        if (other.load + shift > data.capacity || route.load - shift > data.capacity) {
            return 0;
        }
        take(route, from, count, 0);
        take(other, otherFrom, otherCount, count);
        for (int i = 0; i < count + otherCount; i++) {
            Route taker = i < count ? other : route;
            plan.insert(moved[i], taker, taker.size + 1);
        }
        return count + otherCount;
    }

    private void take(Route route, int from, int count, int offset) {
        System.arraycopy(route.places, from, moved, offset, count);
        for (int i = count - 1; i >= 0; i--) {
            plan.remove(moved[offset + i]);
        }
    }

    private long loadFrom(Route route, int from) {
        long load = 0;
        for (int position = from; position <= route.size; position++) {
            load += data.demands[route.places[position]];
        }
        return load;
    }
}
