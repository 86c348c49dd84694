package io.pplsd.engine.problem.vrp;

/**
 * A route's times, with enough about each of its tails that the effect of arriving there at another time is known in
 * constant time. Only a change in the lateness of soft windows needs a walk, up to where the change is absorbed.
 */
final class Schedule {

    /** The time from the depot's opening until the route is done. */
    long duration;

    long lateness;

    /** For each position, when the vehicle leaves it. */
    long[] departures = {};

    /** For each position, the lateness up to and including it. */
    long[] latenessUpTo = {};

    /** For each position, the latest arrival that adds no lateness there or afterwards (forward time slack; Savelsbergh, 1992). */
    private long[] latestArrivals = {};

    /** For each position, the travel and service from the arrival there to the route's end. */
    private long[] workLeft = {};

    /** For each position, the earliest end that the windows from there on allow. */
    private long[] earliestEnds = {};

    private final FleetTables data;
    private final Route route;

    Schedule(FleetTables data, Route route) {
        this.data = data;
        this.route = route;
    }

    void update() {
        int[] places = route.places;
        long[] travel = route.legs[data.timeTable];
        if (departures.length < places.length) {
            departures = new long[places.length];
            latenessUpTo = new long[places.length];
            latestArrivals = new long[places.length];
            workLeft = new long[places.length];
            earliestEnds = new long[places.length];
        }
        int end = route.size + 1;
        long opening = data.earliest[data.depot];
        long clock = opening;
        long late = 0;
        departures[0] = clock;
        for (int position = 1; position <= end; position++) {
            int place = places[position];
            clock = Math.max(clock + travel[position - 1], data.earliest[place]);
            late += Math.max(0, clock - data.latest[place]);
            clock = data.warped(place, clock);
            latestArrivals[position] = Math.max(clock, data.latest[place]);
            clock += data.serviceTimes[place];
            departures[position] = clock;
            latenessUpTo[position] = late;
        }
        duration = clock - opening;
        lateness = late;
        workLeft[end] = 0;
        earliestEnds[end] = opening;
        for (int position = end - 1; position > 0; position--) {
            int place = places[position];
            long work = data.serviceTimes[place] + travel[position];
            latestArrivals[position] = Math.min(latestArrivals[position], latestArrivals[position + 1] - work);
            workLeft[position] = work + workLeft[position + 1];
            earliestEnds[position] = Math.max(data.earliest[place] + workLeft[position], earliestEnds[position + 1]);
        }
    }

    /** Whether arriving at a position at this time makes nothing later than it is. */
    boolean allows(int position, long arrival) {
        return arrival <= latestArrivals[position];
    }

    /** The first position in a range whose stop could still be reached in time after serving another, even with no travel. */
    int firstOpenPosition(int stop, int first, int last) {
        long ready = data.earliest[stop] + data.serviceTimes[stop];
        int position = first;
        while (position <= last && latestArrivals[position] < ready) {
            position++;
        }
        return position;
    }

    /** The last position in a range before which the vehicle leaves in time for a stop's window, even with no travel. */
    int lastOpenPosition(int stop, int first, int last) {
        int position = last;
        while (position >= first && departures[position - 1] > data.latest[stop]) {
            position--;
        }
        return position;
    }

    /** The route's duration, if it arrives at a position at this time. */
    long durationFrom(int position, long arrival) {
        return Math.max(arrival + workLeft[position], earliestEnds[position]) - departures[0];
    }

    /** The change in lateness from arriving at a position at this time. Once that is above {@code limit}, it may return less than all of it. */
    long addedLateness(int position, long arrival, long limit) {
        long[] travel = route.legs[data.timeTable];
        long added = 0;
        long clock = arrival;
        for (int at = position; at <= route.size + 1; at++) {
            long delay = clock - departures[at - 1] - travel[at - 1];
            if (delay == 0 || (delay > 0 ? added > limit || allows(at, clock) : latenessUpTo[at - 1] == lateness)) {
                break;
            }
            int place = route.places[at];
            clock = Math.max(clock, data.earliest[place]);
            added += Math.max(0, clock - data.latest[place]) - (latenessUpTo[at] - latenessUpTo[at - 1]);
            clock = data.warped(place, clock) + data.serviceTimes[place] + travel[at];
        }
        return added;
    }
}
