package io.pplsd.engine.problem.vrp.route;

import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.Nodes;
import io.pplsd.engine.problem.vrp.data.VehicleClass;
import java.util.Arrays;
import java.util.stream.Stream;

/** The loads of a route that has pickups or reloads, with the {@link LoadSegment} of each head and each tail of its trips. */
public final class LoadProfile {
    private final Nodes nodes;
    private final int dimensions;
    private final LoadSegment joined = new LoadSegment();

    /** By dimension and position: its trip up to and including it, and from it on. Both are empty at a start, a reload or an end. */
    private final LoadSegment[][] heads;

    private final LoadSegment[][] tails;

    /** For each position, the overload of the trips that have ended there or before. */
    private long[] overloadUpTo = {};

    /** For each position, the overload of the trips that begin there or afterwards. */
    private long[] overloadFrom = {};

    /** For each position, the shipments that are on board after it. */
    private int[] shipments = {};

    LoadProfile(FleetTables data) {
        nodes = data.nodes;
        dimensions = nodes.deliveries.length;
        heads = new LoadSegment[dimensions][0];
        tails = new LoadSegment[dimensions][0];
    }

    /** Takes a route's nodes, and returns its overload. */
    long update(VehicleClass vehicle, int[] sequence, int end) {
        if (shipments.length <= end) {
            overloadUpTo = new long[sequence.length];
            overloadFrom = new long[sequence.length];
            shipments = new int[sequence.length];
            Arrays.setAll(heads, dimension -> segments(sequence.length));
            Arrays.setAll(tails, dimension -> segments(sequence.length));
        }
        for (int position = 1; position <= end; position++) {
            int node = sequence[position];
            shipments[position] = shipments[position - 1] + nodes.shipped[node];
            overloadUpTo[position] = overloadUpTo[position - 1];
            for (int dimension = 0; dimension < dimensions; dimension++) {
                LoadSegment head = heads[dimension][position];
                head.set(heads[dimension][position - 1]);
                overloadUpTo[position] += visit(head, node, dimension, vehicle);
            }
        }
        long overload = overloadUpTo[end];
        overloadFrom[end] = 0;
        for (int position = end; position > 0; position--) {
            int node = sequence[position];
            overloadFrom[position] =
                    nodes.isStop(node) ? overloadFrom[position + 1] : overload - overloadUpTo[position];
            for (int dimension = 0; dimension < dimensions; dimension++) {
                LoadSegment tail = tails[dimension][position];
                tail.clear();
                if (nodes.isStop(node)) {
                    visit(tail, node, dimension, vehicle);
                    tail.append(tails[dimension][position + 1]);
                }
            }
        }
        return overload;
    }

    /** Whether a shipment is on board after a position, so that no trip can end there. */
    public boolean carriesShipment(int position) {
        return shipments[position] > 0;
    }

    /** Whether a stop before a position leaves its trip within the capacity. */
    public boolean fits(VehicleClass vehicle, int stop, int position) {
        for (int dimension = 0; dimension < dimensions; dimension++) {
            joined.set(heads[dimension][position - 1]);
            joined.appendStop(nodes.deliveries[dimension][stop], nodes.pickups[dimension][stop]);
            joined.append(tails[dimension][position]);
            if (joined.peak > vehicle.capacity[dimension]) {
                return false;
            }
        }
        return true;
    }

    /** The overload of this route's head, then the first {@code count} of some nodes, and then a route's tail. */
    long overloadOf(VehicleClass vehicle, int headEnd, int[] middle, int count, LoadProfile other, int tailStart) {
        long overload = overloadUpTo[headEnd] + other.overloadFrom[tailStart];
        for (int dimension = 0; dimension < dimensions; dimension++) {
            joined.set(heads[dimension][headEnd]);
            for (int at = 0; at < count; at++) {
                overload += visit(joined, middle[at], dimension, vehicle);
            }
            joined.append(other.tails[dimension][tailStart]);
            overload += vehicle.overload(dimension, joined.peak);
        }
        return overload;
    }

    /** Extends a trip by a stop. Any other node ends it, and its overload is then returned. */
    private long visit(LoadSegment trip, int node, int dimension, VehicleClass vehicle) {
        if (nodes.isStop(node)) {
            trip.appendStop(nodes.deliveries[dimension][node], nodes.pickups[dimension][node]);
            return 0;
        }
        long overload = vehicle.overload(dimension, trip.peak);
        trip.clear();
        return overload;
    }

    private static LoadSegment[] segments(int count) {
        return Stream.generate(LoadSegment::new).limit(count).toArray(LoadSegment[]::new);
    }
}
