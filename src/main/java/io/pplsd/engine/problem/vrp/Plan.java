package io.pplsd.engine.problem.vrp;

import io.pplsd.engine.problem.CandidateSink;
import java.util.Arrays;

/**
 * A plan that is changed one stop at a time, with a log from which the changes are undone. It may leave required stops
 * unplaced, overload vehicles, take missing roads and miss hard windows, and is then not feasible.
 */
final class Plan {

    private static final int NOT_SERVED = 0;
    private static final int NOT_COVERED = -1;

    /** The routes that have stops are the first {@link #routeCount}. */
    final Route[] routes;

    int routeCount;

    /** For each stop, its route if it is served, and its position there. */
    final Route[] routeOf;

    final int[] positionOf;

    /** The required stops that are not served are the first {@link #unplacedCount}. */
    final int[] unplaced;

    int unplacedCount;
    int servedCount;

    private final FleetTables data;
    private final boolean whole;
    private final int[] unplacedIndexOf;
    private final int[] buffer;
    private final long[] offeredScores;
    private int routesCreated;
    private long missedPrizes;

    /** For each change, the stop, and the route and position that it had before. */
    private int[] loggedStops = new int[64];

    private int[] loggedPositions = new int[64];
    private Route[] loggedRoutes = new Route[64];
    private int logSize;

    /** Starts with nothing served. */
    Plan(FleetTables data) {
        this(data, data.stops);
    }

    /** A plan that covers only some stops, as if there were no others. */
    Plan(FleetTables data, int[] stops) {
        this.data = data;
        whole = stops.length == data.stops.length;
        routes = new Route[stops.length + 1];
        routeOf = new Route[data.size];
        positionOf = new int[data.size];
        unplaced = new int[data.size];
        unplacedIndexOf = new int[data.size];
        buffer = new int[2 * data.size];
        offeredScores = new long[data.measures.length];
        Arrays.fill(positionOf, NOT_COVERED);
        Arrays.stream(stops).forEach(this::markUnserved);
    }

    void load(byte[] packed) {
        load(data.codec.unpack(packed));
    }

    void load(int[] solution) {
        while (routeCount > 0) {
            Route route = routes[routeCount - 1];
            detach(route.places[route.size]);
        }
        Route route = emptyRoute();
        for (int place : solution) {
            if (place == data.depot) {
                route = emptyRoute();
            } else {
                attach(place, route, route.size + 1);
            }
        }
        commit();
    }

    /** Packs the routes in the order of their first stops. */
    byte[] pack() {
        int length = 0;
        for (int stop : data.stops) {
            if (positionOf[stop] == 1) {
                Route route = routeOf[stop];
                System.arraycopy(route.places, 0, buffer, length, route.size + 1);
                length += route.size + 1;
            }
        }
        return data.codec.pack(buffer, length);
    }

    boolean serves(int stop) {
        return positionOf[stop] > NOT_SERVED;
    }

    boolean covers(int stop) {
        return positionOf[stop] != NOT_COVERED;
    }

    /** A route with no stops. It joins the plan when one is inserted. */
    Route emptyRoute() {
        if (routesCreated == routeCount) {
            routes[routesCreated++] = new Route(data, routeCount);
        }
        return routes[routeCount];
    }

    void insert(int stop, Route route, int position) {
        log(stop);
        attach(stop, route, position);
    }

    void remove(int stop) {
        log(stop);
        detach(stop);
    }

    /** Removes all of a route's stops. */
    void dissolve(Route route) {
        while (route.size > 0) {
            remove(route.places[route.size]);
        }
    }

    /** Removes stops from a route until it keeps every window: each time the first that is late, or the last if only the return is. */
    void removeLateStops(Route route) {
        while (route.schedule().lateness > 0) {
            int position = 1;
            while (position < route.size && route.schedule().latenessUpTo[position] == 0) {
                position++;
            }
            remove(route.places[position]);
        }
    }

    /** Removes the last stops of overloaded routes. */
    void shedOverload() {
        for (int index = routeCount - 1; index >= 0; index--) {
            for (Route route = routes[index]; route.load > data.capacity; ) {
                remove(route.places[route.size]);
            }
        }
    }

    /** Keeps the changes so far. */
    void commit() {
        logSize = 0;
    }

    /** Takes back the changes since the last commit. */
    void undo() {
        while (logSize > 0) {
            logSize--;
            if (loggedPositions[logSize] == NOT_SERVED) {
                detach(loggedStops[logSize]);
            } else {
                attach(loggedStops[logSize], loggedRoutes[logSize], loggedPositions[logSize]);
            }
        }
    }

    /** The number of missing roads that it takes, and of routes that miss a hard window. */
    int faults(boolean hardWindows) {
        int faults = 0;
        boolean checksWindows = data.timed && hardWindows;
        for (int index = 0; index < routeCount && (checksWindows || !data.complete); index++) {
            faults += routes[index].missingRoads + (checksWindows && routes[index].schedule().lateness > 0 ? 1 : 0);
        }
        return faults;
    }

    /** The sum of the loads above the capacity. */
    long overload() {
        long overload = 0;
        for (int index = 0; index < routeCount; index++) {
            overload += Math.max(0, routes[index].load - data.capacity);
        }
        return overload;
    }

    boolean isFeasible() {
        return unplacedCount == 0 && overload() == 0 && routeCount <= data.vehicles && faults(data.hardWindows) == 0;
    }

    /** Counts an evaluation, and offers the plan if it is feasible and covers all stops. */
    void offerTo(CandidateSink sink) {
        sink.evaluated(1);
        if (whole && isFeasible()) {
            score(offeredScores);
            if (sink.wants(offeredScores)) {
                sink.take(offeredScores, pack());
                sink.worked(data.size / 8);
            }
        }
    }

    void score(long[] scores) {
        for (int k = 0; k < scores.length; k++) {
            scores[k] = -value(data.measures[k], data.tableOf[k]);
        }
    }

    long value(Measure measure, int table) {
        if (measure == Measure.VEHICLES || measure == Measure.MISSED) {
            return measure == Measure.VEHICLES ? routeCount : missedPrizes;
        }
        long value = measure.isMaximum() && routeCount > 0 ? Long.MIN_VALUE : 0;
        for (int index = 0; index < routeCount; index++) {
            Route route = routes[index];
            if (measure.isMaximum()) {
                value = Math.max(value, route.value(measure, table));
            } else {
                value += measure == Measure.TOTAL ? route.sums[table] : route.schedule().lateness;
            }
        }
        return value;
    }

    private void attach(int stop, Route route, int position) {
        if (route.size == 0) {
            moveTo(route, routeCount++);
        }
        route.insert(stop, position);
        routeOf[stop] = route;
        renumber(route, position);
        servedCount++;
        if (data.isRequired(stop)) {
            int last = unplaced[--unplacedCount];
            unplaced[unplacedIndexOf[stop]] = last;
            unplacedIndexOf[last] = unplacedIndexOf[stop];
        } else {
            missedPrizes -= data.prizes[stop];
        }
    }

    private void detach(int stop) {
        Route route = routeOf[stop];
        route.remove(positionOf[stop]);
        renumber(route, positionOf[stop]);
        if (route.size == 0) {
            moveTo(route, --routeCount);
        }
        servedCount--;
        markUnserved(stop);
    }

    private void markUnserved(int stop) {
        positionOf[stop] = NOT_SERVED;
        if (data.isRequired(stop)) {
            unplacedIndexOf[stop] = unplacedCount;
            unplaced[unplacedCount++] = stop;
        } else {
            missedPrizes += data.prizes[stop];
        }
    }

    private void renumber(Route route, int from) {
        for (int position = from; position <= route.size; position++) {
            positionOf[route.places[position]] = position;
        }
    }

    private void moveTo(Route route, int index) {
        Route displaced = routes[index];
        displaced.index = route.index;
        routes[route.index] = displaced;
        route.index = index;
        routes[index] = route;
    }

    private void log(int stop) {
        if (logSize == loggedStops.length) {
            loggedStops = Arrays.copyOf(loggedStops, 2 * logSize);
            loggedPositions = Arrays.copyOf(loggedPositions, 2 * logSize);
            loggedRoutes = Arrays.copyOf(loggedRoutes, 2 * logSize);
        }
        loggedStops[logSize] = stop;
        loggedPositions[logSize] = positionOf[stop];
        loggedRoutes[logSize++] = routeOf[stop];
    }
}
