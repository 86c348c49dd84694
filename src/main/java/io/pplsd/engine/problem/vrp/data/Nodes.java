package io.pplsd.engine.problem.vrp.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that a route can visit, as flat arrays. The stops come first. Then each vehicle type has its start, its end, its reload and its
 * breaks. A <em>request</em> is a stop that is in no shipment, or a shipment, which goes by its first stop.
 */
public final class Nodes {
    public static final int NONE = -1;

    /** The nodes of a type, counted from its start. */
    static final int END = 1;

    static final int RELOAD = 2;
    static final int FIRST_BREAK = 3;

    public final int stops;

    /** A break and the end of an open route have {@link #NONE}. */
    public final int[] places;

    /**
     * The index of each node's place in the tables of costs, which hold only the places that routes can visit. An open route ends at a site after
     * the last, which costs nothing to reach.
     */
    public final int[] sites;

    public final long[] service;

    /** The opening of the first window, and the close of the last. */
    public final long[] earliest;

    public final long[] latest;
    public final boolean severalWindows;

    /** By dimension and node. A shipment is a pickup at its first stop, and a negative pickup at its second. */
    public final long[][] deliveries;

    public final long[][] pickups;

    /** Zero for a stop that has none. */
    public final long[] prizes;

    /** For each stop, the other one of its shipment, or {@link #NONE}. */
    public final int[] partners;

    /** For each node, 1 if a shipment is loaded there, -1 if one is unloaded, and otherwise 0. */
    public final int[] shipped;

    /** For each type, its start. */
    final int[] starts;

    private final boolean[] required;

    /** Null for a node with only one. */
    private final TimeWindow[] @Nullable [] windows;

    /** Takes the place of each site. */
    Nodes(Fleet fleet, int[] sitePlaces) {
        stops = fleet.stops().size();
        starts = new int[fleet.types().size()];
        int count = stops;
        for (int type = 0; type < starts.length; type++) {
            starts[type] = count;
            count += FIRST_BREAK + fleet.types().get(type).hours().breaks().size();
        }
        places = new int[count];
        service = new long[count];
        earliest = new long[count];
        latest = new long[count];
        deliveries = new long[fleet.dimensions()][count];
        pickups = new long[fleet.dimensions()][count];
        prizes = new long[count];
        shipped = new int[count];
        partners = new int[stops];
        required = new boolean[stops];
        severalWindows = fleet.stops().stream().anyMatch(stop -> stop.windows().size() > 1);
        windows = new TimeWindow[count][];
        for (int stop = 0; stop < stops; stop++) {
            add(stop, fleet.stops().get(stop));
        }
        fleet.shipments().forEach(this::add);
        for (int type = 0; type < starts.length; type++) {
            add(starts[type], fleet.types().get(type));
        }
        int[] siteOf = new int[fleet.roads().places()];
        IntStream.range(0, sitePlaces.length).forEach(site -> siteOf[sitePlaces[site]] = site);
        sites = Arrays.stream(places)
                .map(place -> place == NONE ? sitePlaces.length : siteOf[place])
                .toArray();
    }

    public boolean isStop(int node) {
        return node < stops;
    }

    /** Whether a stop must be served, for its own sake or for its partner's. */
    public boolean isRequired(int stop) {
        return required[stop];
    }

    public int requestOf(int stop) {
        return shipped[stop] < 0 ? partners[stop] : stop;
    }

    /** The prizes of a request's stops. */
    public long prizeOf(int request) {
        return prizes[request] + (partners[request] == NONE ? 0 : prizes[partners[request]]);
    }

    /** The window in which a service begins after an arrival: the first that has not closed, or else the last. */
    public TimeWindow windowAt(int node, long arrival) {
        TimeWindow[] all = windows[node];
        if (all == null) {
            return new TimeWindow(earliest[node], latest[node]);
        }
        int index = 0;
        while (index < all.length - 1 && all[index].closes() < arrival) {
            index++;
        }
        return all[index];
    }

    /** When a service begins after an arrival. */
    public long begin(int node, long arrival) {
        return Math.max(arrival, severalWindows ? windowAt(node, arrival).opens() : earliest[node]);
    }

    /** The latest time within a node's windows that is not after {@code limit}, or else their opening. */
    public long latestBegin(int node, long limit) {
        TimeWindow[] all = severalWindows ? windows[node] : null;
        long closes = latest[node];
        for (int index = all == null ? 0 : all.length - 1;
                all != null && index > 0 && all[index].opens() > limit;
                index--) {
            closes = all[index - 1].closes();
        }
        return Math.max(earliest[node], Math.min(limit, closes));
    }

    private void add(int node, Stop stop) {
        List<TimeWindow> open = stop.windows();
        set(
                node,
                stop.place(),
                stop.service(),
                new TimeWindow(open.get(0).opens(), open.get(open.size() - 1).closes()));
        if (open.size() > 1) {
            windows[node] = open.toArray(TimeWindow[]::new);
        }
        for (int dimension = 0; dimension < deliveries.length; dimension++) {
            deliveries[dimension][node] = stop.delivery()[dimension];
            pickups[dimension][node] = stop.pickup()[dimension];
        }
        required[node] = stop.prize() == Stop.REQUIRED;
        prizes[node] = Math.max(0, stop.prize());
        partners[node] = NONE;
    }

    private void add(Shipment shipment) {
        int from = shipment.from();
        int to = shipment.to();
        partners[from] = to;
        partners[to] = from;
        shipped[from] = 1;
        shipped[to] = -1;
        required[from] |= required[to];
        required[to] = required[from];
        for (int dimension = 0; dimension < pickups.length; dimension++) {
            pickups[dimension][from] += shipment.amount()[dimension];
            pickups[dimension][to] -= shipment.amount()[dimension];
        }
    }

    private void add(int start, VehicleType type) {
        TimeWindow shift = type.hours().shift();
        set(start, type.ends().start(), 0, shift);
        set(start + END, type.ends().closed() ? type.ends().end() : NONE, 0, shift);
        set(start + RELOAD, type.ends().start(), type.hold().reloadTime(), TimeWindow.ALWAYS);
        int node = start + FIRST_BREAK;
        for (VehicleType.Break rest : type.hours().breaks()) {
            set(node++, NONE, rest.duration(), rest.window());
        }
    }

    private void set(int node, int place, long duration, TimeWindow window) {
        places[node] = place;
        service[node] = duration;
        earliest[node] = window.opens();
        latest[node] = window.closes();
    }
}
