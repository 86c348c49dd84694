package io.pplsd.engine.problem.vrp.route;

import static io.pplsd.engine.problem.vrp.data.Slots.EXCEEDED;
import static io.pplsd.engine.problem.vrp.data.Slots.MISSING_ROADS;
import static io.pplsd.engine.problem.vrp.data.Slots.OVERLOAD;
import static io.pplsd.engine.problem.vrp.data.Slots.STOPS;
import static java.util.Objects.requireNonNull;

import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.Slots;
import io.pplsd.engine.problem.vrp.data.VehicleClass;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One vehicle's stops and reloads, at positions 1 to {@link #size}, between its start and its end. Its sums follow every change. Its times and
 * loads are computed again when they are first needed after one. Only a {@link Plan} changes it.
 */
public final class Route {
    private static final int INITIAL_CAPACITY = 16;

    public final VehicleClass vehicle;
    public int size;
    public int[] nodes = new int[INITIAL_CAPACITY];
    public int[] sites = new int[INITIAL_CAPACITY];

    /** For each table, the cost from each position to the next. A vehicle that is not used has a leg of 0. */
    public long[][] legs;

    /** Its totals. The times, and the overload unless {@link Slots#deliveriesOnly}, may be those before the last changes. */
    public long[] sums;

    /** Its index among the plan's routes that have stops, or -1. */
    public int index = -1;

    /** Whether the plan has saved it since the last commit. */
    boolean saved;

    private final FleetTables data;
    private Details details;

    /** What is computed on demand. */
    private static final class Details {
        final Schedule schedule;
        final LoadProfile loads;
        final PrefixSums prefixSums = new PrefixSums();

        @Nullable
        BreakSchedule breaks;

        /** The nodes with their breaks, if it is unchanged since those were given. */
        int @Nullable [] given;

        long restTime;
        boolean complete;
        boolean summed;

        Details(FleetTables data) {
            schedule = new Schedule(data.nodes, data.hardWindows);
            loads = new LoadProfile(data);
        }
    }

    Route(FleetTables data, VehicleClass vehicle) {
        this.data = data;
        this.vehicle = vehicle;
        legs = new long[data.slots.tables][INITIAL_CAPACITY];
        sums = new long[data.slots.width];
        details = new Details(data);
        assign(new int[0]);
    }

    /** Its totals, all up to date. */
    public long[] totals() {
        if (!details.complete) {
            complete();
        }
        return sums;
    }

    /** Its times without its breaks, if the instance is timed. */
    public Schedule schedule() {
        totals();
        return details.schedule;
    }

    /** Its loads, unless the instance has deliveries only. */
    public LoadProfile loads() {
        totals();
        return details.loads;
    }

    public boolean mayAddTrip() {
        return size > 0 && size - sums[STOPS] + 1 < vehicle.trips;
    }

    public Itinerary itinerary() {
        return new Itinerary(
                vehicle.vehicles[0], hasBreaks() ? breakSchedule().nodes() : Arrays.copyOfRange(nodes, 1, size + 1));
    }

    /** The {@link Slots#FIRST_LOAD} of the nodes from one position up to another, which is not included. */
    public long firstLoad(int from, int to) {
        long[] loads = prefixSums().firstLoads;
        return loads[to - 1] - loads[from - 1];
    }

    /** The time of the breaks that it took when its times were last computed. */
    public long restTime() {
        return details.restTime;
    }

    PrefixSums prefixSums() {
        if (!details.summed) {
            details.prefixSums.update(data, this);
            details.summed = true;
        }
        return details.prefixSums;
    }

    /** Takes the nodes of an itinerary. Breaks among them keep their positions until the next change. */
    void assign(int[] itinerary) {
        reserve(itinerary.length);
        Arrays.fill(sums, 0);
        size = 0;
        nodes[0] = vehicle.start;
        for (int node : itinerary) {
            if (node < vehicle.firstBreak) {
                nodes[++size] = node;
                vehicle.account(sums, node, 1);
            }
        }
        nodes[size + 1] = vehicle.end;
        for (int at = 0; at <= size + 1; at++) {
            sites[at] = data.nodes.sites[nodes[at]];
        }
        for (int table = 0; table < legs.length; table++) {
            for (int at = 0; at <= size; at++) {
                setLeg(
                        table,
                        at,
                        size == 0 && !vehicle.underway ? 0 : vehicle.tables[table].between(sites[at], sites[at + 1]));
            }
        }
        changed();
        details.given = itinerary.length > size ? itinerary : null;
    }

    /** Puts a node at a position, and moves the later ones back. */
    void insert(int node, int position) {
        reserve(size + 1);

        System.arraycopy(nodes, position, nodes, position + 1, size + 2 - position);
        System.arraycopy(sites, position, sites, position + 1, size + 2 - position);
        nodes[position] = node;
        sites[position] = data.nodes.sites[node];
        insertLegs(0, position);
        for (int table = 1; table < legs.length; table++) {
            insertLegs(table, position);
        }
        size++;
        vehicle.account(sums, node, 1);
        changed();
    }

    void remove(int position) {
        vehicle.account(sums, nodes[position], -1);
        System.arraycopy(nodes, position + 1, nodes, position, size + 1 - position);
        System.arraycopy(sites, position + 1, sites, position, size + 1 - position);
        size--;
        removeLegs(0, position);
        for (int table = 1; table < legs.length; table++) {
            removeLegs(table, position);
        }
        changed();
    }

    /** Hands all that it has computed to a spare route, and goes on with a copy of its nodes and sums. */
    void saveTo(Route spare) {
        totals();
        spare.reserve(size);
        spare.size = size;
        System.arraycopy(nodes, 0, spare.nodes, 0, size + 2);
        System.arraycopy(sites, 0, spare.sites, 0, size + 2);
        System.arraycopy(sums, 0, spare.sums, 0, sums.length);
        for (int table = 0; table < legs.length; table++) {
            System.arraycopy(legs[table], 0, spare.legs[table], 0, size + 1);
        }
        swap(spare);
        details.given = null;
        details.complete = false;
        details.summed = false;
    }

    /** Exchanges all but the vehicle and the index with another route. */
    void swap(Route other) {
        int ownSize = size;
        int[] ownNodes = nodes;
        int[] ownSites = sites;
        long[][] ownLegs = legs;
        long[] ownSums = sums;
        Details ownDetails = details;
        size = other.size;
        nodes = other.nodes;
        sites = other.sites;
        legs = other.legs;
        sums = other.sums;
        details = other.details;
        other.size = ownSize;
        other.nodes = ownNodes;
        other.sites = ownSites;
        other.legs = ownLegs;
        other.sums = ownSums;
        other.details = ownDetails;
    }

    private boolean hasBreaks() {
        return vehicle.breaks > 0 && size > 0;
    }

    private BreakSchedule breakSchedule() {
        totals();
        return requireNonNull(details.breaks);
    }

    private void complete() {
        if (!data.slots.deliveriesOnly) {
            sums[OVERLOAD] = details.loads.update(vehicle, nodes, size + 1);
        }
        if (data.slots.timed) {
            Schedule schedule = details.schedule;
            schedule.update(nodes, legs[data.slots.timeTable], size + 1);
            if (hasBreaks()) {
                BreakSchedule breaks = details.breaks == null ? new BreakSchedule(data) : details.breaks;
                details.breaks = breaks;
                schedule = breaks.place(vehicle, schedule, details.given);
            }
            schedule.writeTo(sums, data.opening);
            details.restTime = schedule.whole.work - details.schedule.whole.work;
        }
        vehicle.derive(sums);
        details.complete = true;
        sums[EXCEEDED] += hasBreaks() && !breakSchedule().holds ? 1 : 0;
    }

    private void changed() {
        vehicle.derive(sums);
        details.given = null;
        details.complete = data.slots.deliveriesOnly && !data.slots.timed;
        details.summed = false;
    }

    private void insertLegs(int table, int position) {
        dropLeg(table, position - 1);
        System.arraycopy(legs[table], position, legs[table], position + 1, size + 1 - position);
        setLeg(table, position - 1, vehicle.tables[table].into(sites[position], sites[position - 1]));
        setLeg(table, position, vehicle.tables[table].between(sites[position], sites[position + 1]));
    }

    private void removeLegs(int table, int position) {
        dropLeg(table, position - 1);
        dropLeg(table, position);
        System.arraycopy(legs[table], position + 1, legs[table], position, size + 1 - position);
        setLeg(
                table,
                position - 1,
                size == 0 && !vehicle.underway
                        ? 0
                        : vehicle.tables[table].between(sites[position - 1], sites[position]));
    }

    private void setLeg(int table, int position, long cost) {
        legs[table][position] = cost;
        account(table, cost, 1);
    }

    private void dropLeg(int table, int position) {
        account(table, legs[table][position], -1);
    }

    private void account(int table, long cost, long sign) {
        sums[data.slots.firstTable + table] += sign * cost;
        if (table == 0 && data.slots.rareSums) {
            sums[MISSING_ROADS] += sign * vehicle.tables[0].missing(cost);
        }
    }

    private void reserve(int count) {
        if (count + 2 > nodes.length) {
            int length = Math.max(count + 2, 2 * nodes.length);
            nodes = Arrays.copyOf(nodes, length);
            sites = Arrays.copyOf(sites, length);
            Arrays.setAll(legs, table -> Arrays.copyOf(legs[table], length));
        }
    }
}
