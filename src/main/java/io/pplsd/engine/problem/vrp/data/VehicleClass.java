package io.pplsd.engine.problem.vrp.data;

import static io.pplsd.engine.problem.vrp.data.Slots.EXCEEDED;
import static io.pplsd.engine.problem.vrp.data.Slots.FIRST_LOAD;
import static io.pplsd.engine.problem.vrp.data.Slots.LATE;
import static io.pplsd.engine.problem.vrp.data.Slots.LATENESS;
import static io.pplsd.engine.problem.vrp.data.Slots.MISSED;
import static io.pplsd.engine.problem.vrp.data.Slots.MOVED;
import static io.pplsd.engine.problem.vrp.data.Slots.OVERLOAD;
import static io.pplsd.engine.problem.vrp.data.Slots.SERVICE;
import static io.pplsd.engine.problem.vrp.data.Slots.STOPS;
import static io.pplsd.engine.problem.vrp.data.Slots.VEHICLE;
import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Vehicles that can take each other's place in any plan: they are alike, and no stop names one of them without the others. */
public final class VehicleClass {
    public final int index;
    public final VehicleType type;

    /** Their numbers in the fleet. */
    public final int[] vehicles;

    /** Its nodes. Its breaks follow its first one. */
    public final int start;

    public final int end;
    public final int reload;
    public final int firstBreak;

    public final int breaks;
    public final int trips;
    public final boolean underway;
    public final long[] capacity;

    /** Whether there is a stop that it may not serve, or that it moves. */
    public final boolean isRestricted;

    /** The most that {@link Slots#FIRST_LOAD} may be. */
    public final long firstCapacity;

    /** As in {@link Slots#firstTable}. */
    public final LegCosts[] tables;

    public final LegCosts travel;

    private final Slots slots;
    private final Nodes nodes;
    private final long[] loadWeights;
    private final long[] firstLoads;
    private final BitSet forbidden = new BitSet();
    private final BitSet unusual = new BitSet();
    private final int[] limitedSlots;
    private final long[] limits;

    /** For each rate that has a slot, the coefficient of each other slot, and the slots whose coefficient is not zero. */
    private final double[][] rates;

    private final int[][] chargedSlots;

    /** Takes tables whose nodes, slots and load weights are set. */
    VehicleClass(FleetTables data, int index, int typeIndex, int[] vehicles, LegCosts[] tables) {
        this.index = index;
        this.vehicles = vehicles;
        this.tables = tables;
        type = data.fleet.types().get(typeIndex);
        slots = data.slots;
        nodes = data.nodes;
        loadWeights = data.loadWeights;
        travel = tables[slots.timeTable];
        start = nodes.starts[typeIndex];
        end = start + Nodes.END;
        reload = start + Nodes.RELOAD;
        firstBreak = start + Nodes.FIRST_BREAK;
        breaks = type.hours().breaks().size();
        trips = type.hold().trips();
        underway = type.ends().underway();
        capacity = type.hold().capacity().stream().mapToLong(each -> each).toArray();

        firstCapacity = capacity.length > 0 ? capacity[0] : 0;
        firstLoads = data.firstLoads;

        List<RouteSum> limited = List.copyOf(type.limits().keySet());
        limitedSlots = limited.stream().mapToInt(slots::of).toArray();
        limits = limited.stream()
                .mapToLong(sum -> requireNonNull(type.limits().get(sum)))
                .toArray();
        rates = slots.rates.stream().map(this::coefficients).toArray(double[][]::new);
        chargedSlots = Arrays.stream(rates)
                .map(rate -> IntStream.range(0, rate.length)
                        .filter(slot -> rate[slot] != 0)
                        .toArray())
                .toArray(int[][]::new);
        for (int stop : data.assigned) {
            Stop.Assignment assignment = data.fleet.stops().get(stop).assignment();
            forbidden.set(stop, !assignment.allows(vehicles[0], type));
            unusual.set(stop, assignment.usual() != null && !assignment.usual().contain(vehicles[0]));
        }
        isRestricted = !forbidden.isEmpty() || !unusual.isEmpty();
    }

    /** Whether its skills and the stop's pin allow it. */
    public boolean mayServe(int stop) {
        return !forbidden.get(stop);
    }

    public boolean mayServeRequest(int request) {
        return mayServe(request) && (nodes.partners[request] == Nodes.NONE || mayServe(nodes.partners[request]));
    }

    /** Whether a stop counts as moved if one of these serves it. */
    public boolean moves(int stop) {
        return unusual.get(stop);
    }

    /** Adds a node to the sums of a route's totals, or with the sign -1 takes it out. Its legs are not included. */
    public void account(long[] totals, int node, int sign) {
        totals[STOPS] += nodes.isStop(node) ? sign : 0;
        totals[FIRST_LOAD] += sign * firstLoads[node];
        for (int dimension = 1; dimension < slots.loads; dimension++) {
            totals[FIRST_LOAD + dimension] += sign * nodes.deliveries[dimension][node];
        }
        if (slots.rareSums) {
            totals[MISSED] -= sign * nodes.prizes[node];
            totals[MOVED] += moves(node) ? sign : 0;
            totals[SERVICE] += sign * nodes.service[node];
        }
    }

    /** The weighted excess of a load over the capacity. */
    public long overload(int dimension, long load) {
        return Math.max(0, load - capacity[dimension]) * loadWeights[dimension];
    }

    /** The overload of a route's totals with one more node. It is only a lower bound unless {@link Slots#deliveriesOnly}. */
    public long overloadWith(long[] totals, int node) {
        long first = totals[FIRST_LOAD] + firstLoads[node];
        long overload = first > firstCapacity ? overload(0, first) : 0;
        for (int dimension = 1; dimension < slots.loads; dimension++) {
            overload += overload(dimension, totals[FIRST_LOAD + dimension] + nodes.deliveries[dimension][node]);
        }
        return overload;
    }

    /** Sets the totals that follow from the sums and the times. */
    public void derive(long[] totals) {
        if (totals[STOPS] == 0 && !underway) {
            Arrays.fill(totals, 0);
            return;
        }
        totals[VEHICLE] = 1;
        totals[LATE] = Long.signum(totals[LATENESS]);
        if (slots.deliveriesOnly) {
            totals[OVERLOAD] = overloadWith(totals, end);
        }
        totals[EXCEEDED] = 0;
        if (limits.length + rates.length > 0) {
            deriveLimitsAndRates(totals);
        }
    }

    private void deriveLimitsAndRates(long[] totals) {
        for (int k = 0; k < limits.length; k++) {
            totals[EXCEEDED] += totals[limitedSlots[k]] > limits[k] ? 1 : 0;
        }
        for (int rate = 0; rate < rates.length; rate++) {
            double sum = 0;
            for (int slot : chargedSlots[rate]) {
                sum += rates[rate][slot] * totals[slot];
            }
            totals[slots.firstRate + rate] = Math.round(sum);
        }
    }

    /** What a unit in one slot adds to another, which may be a rate. */
    public double coefficient(int slot, int of) {
        return slot >= slots.firstRate ? rates[slot - slots.firstRate][of] : slot == of ? 1 : 0;
    }

    private double[] coefficients(RouteSum rate) {
        double[] bySlot = new double[slots.firstRate];
        type.rates().get(rate.index()).forEach((sum, coefficient) -> bySlot[slots.of(sum)] = coefficient);
        return bySlot;
    }
}
