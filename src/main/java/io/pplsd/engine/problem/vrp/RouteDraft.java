package io.pplsd.engine.problem.vrp;

/**
 * A route that a move would make, as a head, up to three segments and a tail of existing routes. Its load and costs take
 * constant time. Its times take a walk over the segments between the head and the tail.
 */
final class RouteDraft {

    private static final int MAX_SEGMENTS = 3;

    final long[] sums;
    int size;
    long duration;
    long lateness;

    private final FleetTables data;

    /** Each segment is a range of an array of places, which is reversed if its first index is the greater. */
    private final int[][] segmentPlaces = new int[MAX_SEGMENTS][];

    private final int[] firsts = new int[MAX_SEGMENTS];
    private final int[] lasts = new int[MAX_SEGMENTS];
    private final int[] singleStop = new int[1];
    private int segments;
    private Route head;
    private Route tail;
    private int headEnd;
    private int tailStart;
    private int lastPlace;
    private long load;
    private int missingRoads;

    RouteDraft(FleetTables data) {
        this.data = data;
        sums = new long[data.tables.length];
        head = new Route(data, 0);
        tail = head;
    }

    /** Begins as a route does, up to and including a position. */
    RouteDraft head(Route route, int last) {
        PrefixSums prefix = route.prefixSums();
        for (int table = 0; table < sums.length; table++) {
            sums[table] = prefix.forwards[table][last];
        }
        head = route;
        headEnd = last;
        lastPlace = route.places[last];
        size = last;
        load = prefix.loads[last];
        segments = 0;
        missingRoads = 0;
        return this;
    }

    /** Adds the stops from one position of a route to another, which are none if {@code from > to}. */
    RouteDraft segment(Route route, int from, int to, boolean reversed) {
        if (from > to) {
            return this;
        }
        PrefixSums prefix = route.prefixSums();
        long[][] costs = reversed ? prefix.backwards : prefix.forwards;
        for (int table = 0; table < sums.length; table++) {
            sums[table] += costs[table][to] - costs[table][from];
        }
        load += prefix.loads[to] - prefix.loads[from - 1];
        missingRoads += reversed ? prefix.oneWayRoads[to] - prefix.oneWayRoads[from] : 0;
        return append(route.places, reversed ? to : from, reversed ? from : to);
    }

    /** Adds a stop that is on no route. */
    RouteDraft stop(int stop) {
        singleStop[0] = stop;
        load += data.demands[stop];
        return append(singleStop, 0, 0);
    }

    /** Ends as a route does, from a position. Returns whether the load and the roads are feasible. */
    boolean tail(Route route, int first) {
        PrefixSums prefix = route.prefixSums();
        driveTo(route.places[first]);
        for (int table = 0; table < sums.length; table++) {
            sums[table] += route.sums[table] - prefix.forwards[table][first];
        }
        tail = route;
        tailStart = first;
        size += route.size + 1 - first;
        load += route.load - prefix.loads[first - 1];
        return load <= data.capacity && missingRoads == 0;
    }

    /** Sets the duration and the lateness to lower bounds: those of the head. */
    void boundTimes() {
        Schedule schedule = head.schedule();
        duration = schedule.departures[headEnd] - schedule.departures[0];
        lateness = schedule.latenessUpTo[headEnd];
    }

    /** Computes the duration and the lateness, and returns whether the route keeps its hard windows. */
    boolean computeTimes() {
        LegCosts travel = data.tables[data.timeTable];
        long clock = head.schedule().departures[headEnd];
        int previous = head.places[headEnd];
        lateness = head.schedule().latenessUpTo[headEnd];
        for (int segment = 0; segment < segments; segment++) {
            int step = firsts[segment] <= lasts[segment] ? 1 : -1;
            for (int at = firsts[segment]; at != lasts[segment] + step; at += step) {
                int place = segmentPlaces[segment][at];
                clock = Math.max(clock + travel.between(previous, place), data.earliest[place]);
                lateness += Math.max(0, clock - data.latest[place]);
                if (data.hardWindows && lateness > 0) {
                    return false;
                }
                clock += data.serviceTimes[place];
                previous = place;
            }
        }
        Schedule rest = tail.schedule();
        long arrival = clock + travel.between(previous, tail.places[tailStart]);
        duration = rest.durationFrom(tailStart, arrival);
        if (data.hardWindows) {
            return rest.allows(tailStart, arrival);
        }
        lateness += rest.lateness
                - rest.latenessUpTo[tailStart - 1]
                + rest.addedLateness(tailStart, arrival, Long.MAX_VALUE);
        return true;
    }

    /** Writes the depot and the stops, unless there are none, and returns the next free index. */
    int writeTo(int[] solution, int from) {
        if (size == 0) {
            return from;
        }
        System.arraycopy(head.places, 0, solution, from, headEnd + 1);
        int length = from + headEnd + 1;
        for (int segment = 0; segment < segments; segment++) {
            int step = firsts[segment] <= lasts[segment] ? 1 : -1;
            for (int at = firsts[segment]; at != lasts[segment] + step; at += step) {
                solution[length++] = segmentPlaces[segment][at];
            }
        }
        System.arraycopy(tail.places, tailStart, solution, length, tail.size + 1 - tailStart);
        return from + size + 1;
    }

    private RouteDraft append(int[] places, int first, int last) {
        driveTo(places[first]);
        segmentPlaces[segments] = places;
        firsts[segments] = first;
        lasts[segments++] = last;
        lastPlace = places[last];
        size += 1 + Math.abs(last - first);
        return this;
    }

    private void driveTo(int place) {
        for (int table = 0; table < sums.length; table++) {
            sums[table] += data.tables[table].between(lastPlace, place);
        }
        missingRoads += data.missing(lastPlace, place);
    }
}
