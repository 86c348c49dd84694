package io.pplsd.engine.problem.vrp.route;

import static io.pplsd.engine.problem.vrp.data.Slots.EXCEEDED;
import static io.pplsd.engine.problem.vrp.data.Slots.LATE;
import static io.pplsd.engine.problem.vrp.data.Slots.LATENESS;
import static io.pplsd.engine.problem.vrp.data.Slots.MISSING_ROADS;
import static io.pplsd.engine.problem.vrp.data.Slots.OVERLOAD;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.Nodes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * A plan whose changes can be undone. It may leave required stops unplaced, overload vehicles, exceed their limits, take missing roads and miss
 * hard windows, and is then not feasible. Those who change it keep to the vehicles' numbers, skills and trips, and keep shipments together.
 */
public final class Plan {
    private static final int NOT_SERVED = 0;
    private static final int NOT_COVERED = -1;
    private static final int[] NO_NODES = {};

    public final Garage garage;
    public final PlanTotals totals;

    /** For each stop, its route if it is served, and its position there. */
    public final Route[] routeOf;

    public final int[] positionOf;

    /** The required requests that are not served are the first {@link #unplacedCount}. */
    public final int[] unplaced;

    public int unplacedCount;

    /** How many stops are served. */
    public int servedCount;

    private final FleetTables data;
    private final Nodes nodes;
    private final boolean whole;
    private final int[] unplacedIndexOf;
    private final long[] offeredScores;

    /** Since the last commit, each stop that became served, and the complement of each that ceased to be. */
    private int[] log = new int[64];

    private int logSize;

    /** Starts with nothing served. */
    public Plan(FleetTables data) {
        this(
                data,
                data.stops,
                Arrays.stream(data.classes)
                        .mapToInt(each -> each.vehicles.length)
                        .toArray());
    }

    /** A plan that covers only some stops, and has so many vehicles of each class, as if there were no others. */
    public Plan(FleetTables data, int[] stops, int[] vehicles) {
        this.data = data;
        nodes = data.nodes;
        whole = stops.length == nodes.stops && Arrays.stream(vehicles).sum() == data.classOf.length;
        garage = new Garage(data, vehicles, stops.length);
        totals = new PlanTotals(
                data,
                garage,
                Arrays.stream(stops).mapToLong(stop -> nodes.prizes[stop]).sum());
        routeOf = new Route[nodes.stops];
        positionOf = new int[nodes.stops];
        unplaced = new int[stops.length];
        unplacedIndexOf = new int[nodes.stops];
        offeredScores = new long[data.measures.length];
        Arrays.fill(positionOf, NOT_COVERED);
        Arrays.stream(stops).forEach(this::markUnserved);
        servedCount = 0;
    }

    public void load(byte[] packed) {
        load(PlanNotation.read(data, data.codec.unpack(packed)));
    }

    public void load(List<Itinerary> itineraries) {
        while (garage.count > 0) {
            dissolve(garage.routes[garage.count - 1]);
            commit();
        }
        for (Itinerary itinerary : itineraries) {
            assign(garage.emptyRoute(data.classOf[itinerary.vehicle()]), itinerary.nodes());
            commit();
        }
    }

    public List<Itinerary> itineraries() {
        List<Itinerary> itineraries = new ArrayList<>(garage.count);
        for (int index = 0; index < garage.count; index++) {
            itineraries.add(garage.routes[index].itinerary());
        }
        return itineraries;
    }

    public byte[] pack() {
        return data.codec.pack(PlanNotation.write(data, itineraries()));
    }

    public boolean serves(int stop) {
        return positionOf[stop] > NOT_SERVED;
    }

    public boolean covers(int stop) {
        return positionOf[stop] != NOT_COVERED;
    }

    /** Inserts an unserved stop, or the reload of the route's vehicle. */
    public void insert(int node, Route route, int position) {
        totals.save(route);
        route.insert(node, position);
        if (nodes.isStop(node)) {
            log(node);
            markServed(node);
        }
        reindex(route, position);
    }

    /** Removes a stop, with its partner if it has one. */
    public void remove(int stop) {
        remove(routeOf[stop], positionOf[stop]);
        int partner = nodes.partners[stop];
        if (partner != Nodes.NONE && serves(partner)) {
            remove(routeOf[partner], positionOf[partner]);
        }
    }

    /** Removes one stop or reload. If a trip is then empty, its reload goes too. */
    public void remove(Route route, int position) {
        totals.save(route);
        if (nodes.isStop(route.nodes[position])) {
            log(~route.nodes[position]);
            markUnserved(route.nodes[position]);
        }
        route.remove(position);
        int first = position;
        if (route.size > 0 && !nodes.isStop(route.nodes[position - 1]) && !nodes.isStop(route.nodes[position])) {
            first = Math.min(position, route.size);
            route.remove(first);
        }
        reindex(route, first);
    }

    /** Gives a route the nodes of an itinerary. A route that has any of those stops must be assigned others next. */
    public void assign(Route route, int[] itinerary) {
        totals.save(route);
        for (int position = 1; position <= route.size; position++) {
            int node = route.nodes[position];
            if (nodes.isStop(node) && route.equals(routeOf[node])) {
                log(~node);
                markUnserved(node);
            }
        }
        for (int node : itinerary) {
            if (nodes.isStop(node) && !serves(node)) {
                log(node);
                markServed(node);
            }
        }
        route.assign(itinerary);
        reindex(route, 1);
    }

    /** Removes all of a route's stops. */
    public void dissolve(Route route) {
        assign(route, NO_NODES);
    }

    /** Removes stops from a route until one of its totals is zero: each time the first that is late if that is the fault, or else the last. */
    public void shed(Route route, int slot) {
        while (route.size > 0 && route.totals()[slot] > 0) {
            remove(route.nodes[
                    slot == LATENESS ? Math.min(route.size, route.schedule().firstLatePosition()) : route.size]);
        }
    }

    /** The same for every route. */
    public void shed(int slot) {
        for (int index = garage.count - 1; index >= 0; index--) {
            shed(garage.routes[index], slot);
        }
    }

    /** Passes on each request that was removed since the last commit and is still not served. It may pass one on twice. */
    public void forEachRemoved(IntConsumer action) {
        for (int i = 0; i < logSize; i++) {
            if (log[i] < 0 && !serves(~log[i])) {
                action.accept(nodes.requestOf(~log[i]));
            }
        }
    }

    /** Keeps the changes so far. */
    public void commit() {
        totals.commit();
        logSize = 0;
    }

    /** Takes back the changes since the last commit. */
    public void undo() {
        while (logSize > 0) {
            int entry = log[--logSize];
            if (entry < 0) {
                markServed(~entry);
            } else {
                markUnserved(entry);
            }
        }
        totals.undo(route -> reindex(route, 1));
    }

    /** The number of missing roads that it takes, of limits that it exceeds, and of routes that miss a hard window. */
    public long faults(boolean hardWindows) {
        return totals.sum(MISSING_ROADS) + totals.sum(EXCEEDED) + (hardWindows ? totals.sum(LATE) : 0);
    }

    public boolean isFeasible() {
        return unplacedCount == 0 && totals.sum(OVERLOAD) == 0 && faults(data.hardWindows) == 0;
    }

    /** Counts an evaluation, and offers the plan if it is feasible and covers all stops and vehicles. */
    public void offerTo(CandidateSink sink) {
        sink.evaluated(1);
        if (whole && isFeasible()) {
            score(offeredScores);
            if (sink.wants(offeredScores)) {
                sink.take(offeredScores, pack());
                sink.worked(nodes.stops / 8);
            }
        }
    }

    public void score(long[] scores) {
        for (int k = 0; k < scores.length; k++) {
            scores[k] = -totals.value(k);
        }
    }

    private void markServed(int stop) {
        servedCount++;
        if (nodes.isRequired(stop) && nodes.shipped[stop] >= 0) {
            int last = unplaced[--unplacedCount];
            unplaced[unplacedIndexOf[stop]] = last;
            unplacedIndexOf[last] = unplacedIndexOf[stop];
        }
    }

    private void markUnserved(int stop) {
        servedCount--;
        positionOf[stop] = NOT_SERVED;
        if (nodes.isRequired(stop) && nodes.shipped[stop] >= 0) {
            unplacedIndexOf[stop] = unplacedCount;
            unplaced[unplacedCount++] = stop;
        }
    }

    private void reindex(Route route, int from) {
        int[] sequence = route.nodes;
        for (int position = from; position <= route.size; position++) {
            int node = sequence[position];
            if (nodes.isStop(node)) {
                positionOf[node] = position;
                // Storing a reference costs more than comparing it.
                if (routeOf[node] != route) {
                    routeOf[node] = route;
                }
            }
        }
        garage.update(route);
    }

    private void log(int entry) {
        if (logSize == log.length) {
            log = Arrays.copyOf(log, 2 * logSize);
        }
        log[logSize++] = entry;
    }
}
