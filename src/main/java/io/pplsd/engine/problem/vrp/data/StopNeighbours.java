package io.pplsd.engine.problem.vrp.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Each stop's nearest other stops. A list is built on first use. Two lanes may both build it, with the same result. */
public final class StopNeighbours {
    public static final int MAX_COUNT = 100;

    /** With more stops, a stop's neighbours are sought only among those that are within so many of it in one of a few {@link BisectionOrder}s. */
    private static final int MAX_EXACT_STOPS = 4000;

    private static final int REACH = 160;
    private static final int ORDERS = 5;

    private static final int SUCCESSORS = 6;

    private final FleetTables data;
    private final Nodes nodes;
    private final LegCosts[] tables;

    /** For each table, one over its unit. */
    private final double[] weights;

    /** The orders, if there are any, and each stop's index in them. */
    private final int[][] orders;

    private final int[][] indices;

    private final AtomicReferenceArray<int[]> inSpace;
    private final AtomicReferenceArray<int[]> inSpaceAndTime;
    private final AtomicReferenceArray<int[]> successors;

    public StopNeighbours(FleetTables data, double[] tableUnits) {
        this.data = data;
        nodes = data.nodes;
        tables = data.classes[0].tables;
        weights = Arrays.stream(tableUnits).map(unit -> 1 / unit).toArray();
        BisectionOrder bisection = new BisectionOrder(nodes, tables[0], () -> {});
        orders = IntStream.range(0, nodes.stops > MAX_EXACT_STOPS ? ORDERS : 0)
                .mapToObj(k -> bisection.of(data.stops, k * nodes.stops / ORDERS))
                .toArray(int[][]::new);
        indices = new int[orders.length][nodes.stops];
        for (int k = 0; k < orders.length; k++) {
            for (int index = 0; index < nodes.stops; index++) {
                indices[k][orders[k][index]] = index;
            }
        }
        inSpace = new AtomicReferenceArray<>(nodes.stops);
        inSpaceAndTime = new AtomicReferenceArray<>(nodes.stops);
        successors = new AtomicReferenceArray<>(nodes.sites.length * tables.length);
    }

    /** The nearest first, by all costs together. */
    public int[] of(int stop) {
        return of(stop, false);
    }

    /** With {@code inTime}, the waiting and the lateness that their windows force between two stops count too. */
    public int[] of(int stop, boolean inTime) {
        AtomicReferenceArray<int[]> lists = inTime ? inSpaceAndTime : inSpace;
        int[] nearest = lists.get(stop);
        if (nearest == null) {
            nearest = nearest(
                    candidates(stop),
                    MAX_COUNT,
                    other -> distance(stop, other)
                            + (inTime
                                    ? weights[data.slots.timeTable] * Math.min(misfit(stop, other), misfit(other, stop))
                                    : 0));
            lists.set(stop, nearest);
        }
        return nearest;
    }

    /** The few stops that are cheapest to reach from a stop or a start in one table, the cheapest first. */
    public int[] successors(int node, int table) {
        int[] nearest = successors.get(node * tables.length + table);
        if (nearest == null) {
            nearest = nearest(
                    Arrays.stream(data.stops).filter(other -> other != node).toArray(), SUCCESSORS, other ->
                            (double) tables[table].between(nodes.sites[node], nodes.sites[other]));
            successors.set(node * tables.length + table, nearest);
        }
        return nearest;
    }

    private int[] candidates(int stop) {
        if (orders.length == 0) {
            // Starting after the stop itself makes stops that tie, as many at one place do, list different neighbours.
            int[] others = new int[nodes.stops - 1];
            System.arraycopy(data.stops, stop + 1, others, 0, others.length - stop);
            System.arraycopy(data.stops, 0, others, others.length - stop, stop);
            return others;
        }
        BitSet near = new BitSet(nodes.stops);
        for (int k = 0; k < orders.length; k++) {
            for (int index = Math.max(0, indices[k][stop] - REACH);
                    index <= Math.min(nodes.stops - 1, indices[k][stop] + REACH);
                    index++) {
                near.set(orders[k][index]);
            }
        }
        near.clear(stop);
        return near.stream().toArray();
    }

    private double distance(int stop, int other) {
        double distance = 0;
        for (int table = 0; table < tables.length; table++) {
            distance += weights[table] * tables[table].cheaperWay(nodes.sites[stop], nodes.sites[other]);
        }
        return distance;
    }

    /** The least waiting or lateness when one stop follows another. */
    private double misfit(int from, int to) {
        double gap =
                (double) nodes.service[from] + tables[data.slots.timeTable].between(nodes.sites[from], nodes.sites[to]);
        return Math.max(0, nodes.earliest[to] - gap - nodes.latest[from])
                + Math.max(0, nodes.earliest[from] + gap - nodes.latest[to]);
    }

    private static int[] nearest(int[] candidates, int count, IntToDoubleFunction distanceTo) {
        int[] nearest = new int[Math.min(count, candidates.length)];
        double[] distances = new double[nearest.length];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        for (int other : candidates) {
            double distance = distanceTo.applyAsDouble(other);
            int at = nearest.length - 1;
            if (distance < distances[at]) {
                for (; at > 0 && distances[at - 1] > distance; at--) {
                    distances[at] = distances[at - 1];
                    nearest[at] = nearest[at - 1];
                }
                distances[at] = distance;
                nearest[at] = other;
            }
        }
        return nearest;
    }
}
