package io.pplsd.engine.problem.vrp.data;

import java.util.Arrays;

/** Orders stops so that neighbours are mostly close in the order, from their costs alone. */
public record BisectionOrder(Nodes nodes, LegCosts costs, Runnable cancellationCheck) {
    /** The stops in an order that begins near a node. */
    public int[] of(int[] stops, int first) {
        int[] order = stops.clone();
        sort(order, 0, order.length, first);
        return order;
    }

    /** Sorts a range along the line from the node before it to the farthest of its stops, and then each half likewise. */
    private void sort(int[] stops, int from, int to, int previous) {
        if (to - from < 2) {
            return;
        }
        cancellationCheck.run();
        double[] distances = new double[to - from];
        int farthest = 0;
        for (int i = 0; i < distances.length; i++) {
            distances[i] = distance(previous, stops[from + i]);
            farthest = distances[i] > distances[farthest] ? i : farthest;
        }
        // Each entry has its key in the upper half, as an int that sorts as the float does, and its stop in the lower.
        long[] entries = new long[distances.length];
        for (int i = 0; i < entries.length; i++) {
            int bits = Float.floatToIntBits((float) (distances[i] - distance(stops[from + i], stops[from + farthest])));
            entries[i] = ((long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE) | stops[from + i];
        }
        Arrays.sort(entries);
        for (int i = 0; i < entries.length; i++) {
            stops[from + i] = (int) entries[i];
        }
        int middle = (from + to) / 2;
        sort(stops, from, middle, previous);
        sort(stops, middle, to, stops[middle - 1]);
    }

    private double distance(int from, int to) {
        return (double) costs.between(nodes.places[from], nodes.places[to]);
    }
}
