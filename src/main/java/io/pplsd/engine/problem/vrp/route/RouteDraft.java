package io.pplsd.engine.problem.vrp.route;

import static io.pplsd.engine.problem.vrp.data.Slots.EXCEEDED;
import static io.pplsd.engine.problem.vrp.data.Slots.FINISH;
import static io.pplsd.engine.problem.vrp.data.Slots.FIRST_LOAD;
import static io.pplsd.engine.problem.vrp.data.Slots.LATENESS;
import static io.pplsd.engine.problem.vrp.data.Slots.MISSING_ROADS;
import static io.pplsd.engine.problem.vrp.data.Slots.OVERLOAD;
import static io.pplsd.engine.problem.vrp.data.Slots.SERVICE;
import static io.pplsd.engine.problem.vrp.data.Slots.STOPS;
import static io.pplsd.engine.problem.vrp.data.Slots.VEHICLE;
import static io.pplsd.engine.problem.vrp.data.Slots.WORKTIME;

import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.LegCosts;
import io.pplsd.engine.problem.vrp.data.Nodes;
import io.pplsd.engine.problem.vrp.data.Slots;
import io.pplsd.engine.problem.vrp.data.VehicleClass;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A route that a move would make: the head of an existing route, whose vehicle it has, then some segments and nodes, and then a tail. Its
 * sums take constant time, except for segments of another class of vehicle. They give lower bounds on its other totals, which settle most
 * moves. Its loads and times then take a walk over the nodes between the head and the tail.
 */
public final class RouteDraft {
    private static final int MAX_SEGMENTS = 4;

    public final long[] totals;

    private final FleetTables data;
    private final Slots slots;
    private final TimeSegment times;
    private final Schedule wholeSchedule;
    private final BreakSchedule breaks;

    /** Each segment is a range of an array of nodes, which is reversed if its first index is the greater. */
    private final int[][] sources = new int[MAX_SEGMENTS][];

    private final int[] firsts = new int[MAX_SEGMENTS];
    private final int[] lasts = new int[MAX_SEGMENTS];
    private final int[] singles = new int[MAX_SEGMENTS];
    private int segments;

    /** The nodes of the segments, or -1 of them until they are needed. */
    private int[] middle = {};

    private int middleCount;

    /** The whole route and its travel times, for the few uses that need them. */
    private int[] sequence = {};

    private long[] travel = {};
    private final BitSet onBoard = new BitSet();

    private Route head;
    private Route tail;
    private VehicleClass vehicle;
    private int headEnd;
    private int tailStart;
    private int lastSite;
    private boolean allowed;

    public RouteDraft(FleetTables data) {
        this.data = data;
        slots = data.slots;
        totals = new long[slots.width];
        times = new TimeSegment(data.nodes, data.hardWindows);
        wholeSchedule = new Schedule(data.nodes, data.hardWindows);
        breaks = new BreakSchedule(data);
        reserve(1);
        vehicle = data.classes[0];
        head = new Route(data, vehicle);
        tail = head;
    }

    /**
     * Becomes a route with one more stop, which its vehicle may serve. This needs no prefix sums. The bounds on the times are those of the
     * route, and so hold only under the triangle inequality.
     */
    public void insert(Route route, int stop, int position) {
        begin(route, position - 1);
        tail = route;
        tailStart = position;
        middle[0] = stop;
        middleCount = 1;
        System.arraycopy(route.sums, 0, totals, 0, totals.length);
        vehicle.account(totals, stop, 1);
        int site = data.nodes.sites[stop];
        addDetour(0, site);
        for (int table = 1; table < slots.tables; table++) {
            addDetour(table, site);
        }
        if (slots.durations) {
            totals[WORKTIME] = Math.max(totals[WORKTIME], work() + route.restTime());
        }
        vehicle.derive(totals);
    }

    /** Begins as a route does, up to and including a position. */
    public RouteDraft head(Route route, int last) {
        begin(route, last);
        System.arraycopy(route.prefixSums().forwards[last], 0, totals, 0, totals.length);
        lastSite = route.sites[last];
        return this;
    }

    /** Adds the nodes from one position of a route to another, which are none if {@code from > to}. */
    public RouteDraft segment(Route route, int from, int to, boolean reversed) {
        if (from > to) {
            return this;
        }
        int first = reversed ? to : from;
        int last = reversed ? from : to;
        if (route.vehicle == vehicle) {
            long[][] prefix = reversed ? route.prefixSums().backwards : route.prefixSums().forwards;
            driveTo(route.sites[first]);
            vehicle.account(totals, route.nodes[from], 1);
            add(prefix[to], prefix[from]);
            lastSite = route.sites[last];
        } else {
            for (int at = first, left = to - from; left >= 0; at += reversed ? -1 : 1, left--) {
                visit(own(route.nodes[at]));
            }
        }
        return append(route.nodes, first, last);
    }

    /** Adds a stop, or the vehicle's reload. */
    public RouteDraft node(int node) {
        visit(node);
        singles[segments] = node;
        return append(singles, segments, segments);
    }

    /** Adds a request's one or two stops, with a reload before them or not. */
    public RouteDraft request(int request, boolean reloads) {
        if (reloads) {
            node(vehicle.reload);
        }
        node(request);
        return data.nodes.partners[request] == Nodes.NONE ? this : node(data.nodes.partners[request]);
    }

    /**
     * Ends with a route's nodes from a position on, and the vehicle's own end. Returns false if the sums already show that the route is not
     * feasible.
     */
    public boolean tail(Route route, int first) {
        if (route.vehicle != vehicle) {
            return segment(route, first, route.size, false).tail(head, head.size + 1);
        }
        tail = route;
        tailStart = first;
        driveTo(route.sites[first]);
        vehicle.account(totals, route.nodes[first], 1);
        add(route.sums, route.prefixSums().forwards[first]);
        if (slots.timed) {
            Schedule schedule = head.schedule();
            totals[LATENESS] = schedule.latenessUpTo[headEnd];
            totals[FINISH] = schedule.departures[headEnd] - data.opening;
            totals[WORKTIME] = slots.durations ? work() : 0;
        }
        vehicle.derive(totals);
        return allowed && (totals[MISSING_ROADS] | totals[OVERLOAD] | totals[EXCEEDED]) == 0;
    }

    /** Makes the overload exact, and returns it. */
    public long computeOverload() {
        if (!slots.deliveriesOnly) {
            int count = middleCount();
            totals[OVERLOAD] = head.loads().overloadOf(vehicle, headEnd, middle, count, tail.loads(), tailStart);
        }
        return totals[OVERLOAD];
    }

    /** Makes the times exact, with all that follows from them. Returns false instead if the lateness is above a limit, or a break does not fit. */
    public boolean computeTimes(long maxLateness) {
        if (!slots.timed || totals[VEHICLE] == 0) {
            return true;
        }
        head.schedule().copyHead(headEnd, times);
        int site = head.sites[headEnd];
        for (int at = 0, count = middleCount(); at < count; at++) {
            int next = data.nodes.sites[middle[at]];
            times.visit(middle[at], vehicle.travel.into(next, site));
            if (times.lateness > maxLateness) {
                return false;
            }
            site = next;
        }
        if (!tail.schedule()
                .appendTail(times, vehicle.travel.between(site, tail.sites[tailStart]), tailStart, maxLateness)) {
            return false;
        }
        if (hasBreaks() || (slots.durations && data.nodes.severalWindows)) {
            scheduleWhole().writeTo(totals, data.opening);
        } else {
            times.writeTo(totals, data.opening);
        }
        vehicle.derive(totals);
        return totals[LATENESS] <= maxLateness && (!hasBreaks() || breaks.holds);
    }

    /** Makes all totals exact if the route keeps its loads, roads, limits and hard windows, and returns whether it does. */
    public boolean isFeasible() {
        return totals[MISSING_ROADS] == 0
                && computeOverload() == 0
                && computeTimes(data.hardWindows ? 0 : Long.MAX_VALUE)
                && totals[EXCEEDED] == 0;
    }

    /** Whether the vehicle may serve the stops, has so many trips, none of which is empty, and unloads each shipment on the trip that loads it. */
    public boolean isWellFormed() {
        if (!allowed || !(data.reloads || data.shipments)) {
            return allowed;
        }
        Nodes nodes = data.nodes;
        int end = writeSequence();
        int trips = 0;
        onBoard.clear();
        for (int at = 1; at <= end && end > 1; at++) {
            int node = sequence[at];
            if (!nodes.isStop(node)
                    && (!nodes.isStop(sequence[at - 1]) || !onBoard.isEmpty() || ++trips > vehicle.trips)) {
                return false;
            }
            if (nodes.shipped[node] != 0) {
                if (nodes.shipped[node] < 0 && !onBoard.get(nodes.partners[node])) {
                    return false;
                }
                onBoard.flip(nodes.requestOf(node));
            }
        }
        return true;
    }

    /** Its stops and reloads. */
    public int[] nodes() {
        int end = writeSequence();
        return Arrays.copyOfRange(sequence, 1, end);
    }

    /** Its nodes with the breaks. The times must have been computed. */
    public Itinerary itinerary() {
        return new Itinerary(vehicle.vehicles[0], hasBreaks() ? breaks.nodes() : nodes());
    }

    private boolean hasBreaks() {
        return vehicle.breaks > 0 && totals[STOPS] > 0;
    }

    private long work() {
        return totals[slots.firstTable + slots.timeTable] + totals[SERVICE];
    }

    private void begin(Route route, int last) {
        head = route;
        vehicle = route.vehicle;
        headEnd = last;
        segments = 0;
        middleCount = -1;
        allowed = true;
    }

    private void addDetour(int table, int site) {
        LegCosts costs = vehicle.tables[table];
        long in = costs.into(site, head.sites[headEnd]);
        long out = costs.between(site, head.sites[tailStart]);
        long replaced = head.legs[table][headEnd];
        totals[slots.firstTable + table] += in + out - replaced;
        if (table == 0 && slots.rareSums) {
            totals[MISSING_ROADS] += costs.missing(in) + costs.missing(out) - costs.missing(replaced);
        }
    }

    private void add(long[] upTo, long[] before) {
        totals[STOPS] += upTo[STOPS] - before[STOPS];
        totals[FIRST_LOAD] += upTo[FIRST_LOAD] - before[FIRST_LOAD];
        totals[slots.firstTable] += upTo[slots.firstTable] - before[slots.firstTable];
        for (int slot : slots.otherSums) {
            totals[slot] += upTo[slot] - before[slot];
        }
    }

    private void visit(int node) {
        driveTo(data.nodes.sites[node]);
        vehicle.account(totals, node, 1);
        allowed &= vehicle.mayServe(node);
    }

    private void driveTo(int site) {
        long cost = vehicle.tables[0].between(lastSite, site);
        totals[slots.firstTable] += cost;
        if (slots.rareSums) {
            totals[MISSING_ROADS] += vehicle.tables[0].missing(cost);
        }
        for (int table = 1; table < slots.tables; table++) {
            totals[slots.firstTable + table] += vehicle.tables[table].between(lastSite, site);
        }
        lastSite = site;
    }

    /** Another vehicle's reload becomes this one's. */
    private int own(int node) {
        return data.nodes.isStop(node) ? node : vehicle.reload;
    }

    private RouteDraft append(int[] nodes, int first, int last) {
        sources[segments] = nodes;
        firsts[segments] = first;
        lasts[segments++] = last;
        return this;
    }

    private int middleCount() {
        if (middleCount < 0) {
            int count = 0;
            for (int segment = 0; segment < segments; segment++) {
                int step = firsts[segment] <= lasts[segment] ? 1 : -1;
                reserve(count + 1 + Math.abs(lasts[segment] - firsts[segment]));
                for (int at = firsts[segment]; at != lasts[segment] + step; at += step) {
                    middle[count++] = own(sources[segment][at]);
                }
            }
            middleCount = count;
        }
        return middleCount;
    }

    /** Writes the whole route, and returns the position of its end. */
    private int writeSequence() {
        int count = middleCount();
        int end = headEnd + count + tail.size + 2 - tailStart;
        reserve(end + 1);
        System.arraycopy(head.nodes, 0, sequence, 0, headEnd + 1);
        System.arraycopy(middle, 0, sequence, headEnd + 1, count);
        System.arraycopy(tail.nodes, tailStart, sequence, headEnd + 1 + count, tail.size + 2 - tailStart);
        return end;
    }

    private void reserve(int length) {
        if (middle.length < length) {
            middle = Arrays.copyOf(middle, 2 * length);
            sequence = new int[middle.length];
            travel = new long[middle.length];
        }
    }

    private Schedule scheduleWhole() {
        int end = writeSequence();
        int joined = headEnd + middleCount + 1;
        System.arraycopy(head.legs[slots.timeTable], 0, travel, 0, headEnd);
        for (int at = headEnd; at < joined; at++) {
            travel[at] = vehicle.travel.between(data.nodes.sites[sequence[at]], data.nodes.sites[sequence[at + 1]]);
        }
        System.arraycopy(tail.legs[slots.timeTable], tailStart, travel, joined, end - joined);
        wholeSchedule.update(sequence, travel, end);
        return hasBreaks() ? breaks.place(vehicle, wholeSchedule, null) : wholeSchedule;
    }
}
