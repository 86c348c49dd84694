package io.pplsd.engine.problem.vrp.data;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** Each stop's nearest other stops. A list is built on first use. Two lanes may both build it, with the same result. */
public final class StopNeighbours {
    public static final int MAX_COUNT = 100;

    private final Nodes nodes;
    private final LegCosts[] tables;
    private final int timeTable;

    /** For each table, one over its unit. */
    private final double[] weights;

    private final AtomicReferenceArray<int[]> inSpace;
    private final AtomicReferenceArray<int[]> inSpaceAndTime;

    public StopNeighbours(FleetTables data, double[] tableUnits) {
        nodes = data.nodes;
        tables = data.classes[0].tables;
        timeTable = data.slots.timeTable;
        weights = Arrays.stream(tableUnits).map(unit -> 1 / unit).toArray();
        inSpace = new AtomicReferenceArray<>(nodes.stops);
        inSpaceAndTime = new AtomicReferenceArray<>(nodes.stops);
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
            nearest = find(stop, inTime);
            lists.set(stop, nearest);
        }
        return nearest;
    }

    /** The least waiting or lateness when one stop follows another. */
    private double misfit(int from, int to) {
        double gap = (double) nodes.service[from] + tables[timeTable].between(nodes.places[from], nodes.places[to]);
        return Math.max(0, nodes.earliest[to] - gap - nodes.latest[from])
                + Math.max(0, nodes.earliest[from] + gap - nodes.latest[to]);
    }

    private int[] find(int stop, boolean inTime) {
        int[] nearest = new int[Math.min(MAX_COUNT, nodes.stops - 1)];
        double[] distances = new double[nearest.length];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        int place = nodes.places[stop];
        // Starting after the stop itself makes stops that tie, as many at one place do, list different neighbours.
        for (int step = 1; step < nodes.stops; step++) {
            int other = stop + step - (stop + step < nodes.stops ? 0 : nodes.stops);
            int at = nearest.length - 1;
            double distance = 0;
            for (int table = 0; table < tables.length; table++) {
                distance += weights[table] * tables[table].cheaperWay(place, nodes.places[other]);
            }
            if (inTime && distance < distances[at]) {
                distance += weights[timeTable] * Math.min(misfit(stop, other), misfit(other, stop));
            }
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
