package io.pplsd.engine.problem.vrp.data;

import java.util.Arrays;
import java.util.function.LongBinaryOperator;

/** Orders points, such as stops or places, so that neighbours are mostly close in the order. It needs only the costs between them. */
public record BisectionOrder(LongBinaryOperator cost, Runnable cancellationCheck) {
    /** For nodes. */
    public BisectionOrder(Nodes nodes, LegCosts costs, Runnable cancellationCheck) {
        this((from, to) -> costs.between(nodes.sites[(int) from], nodes.sites[(int) to]), cancellationCheck);
    }

    /** Some points in an order that begins near another. */
    public int[] of(int[] points, int first) {
        int[] order = points.clone();
        sort(order, 0, order.length, first);
        return order;
    }

    /** Sorts a range along the line from the point before it to the farthest of its points, and then each half likewise. */
    private void sort(int[] points, int from, int to, int previous) {
        if (to - from < 2) {
            return;
        }
        cancellationCheck.run();
        double[] distances = new double[to - from];
        int farthest = 0;
        for (int i = 0; i < distances.length; i++) {
            distances[i] = distance(previous, points[from + i]);
            farthest = distances[i] > distances[farthest] ? i : farthest;
        }
        // Each entry has its key in the upper half, as an int that sorts as the float does, and its point in the lower.
        long[] entries = new long[distances.length];
        for (int i = 0; i < entries.length; i++) {
            int bits =
                    Float.floatToIntBits((float) (distances[i] - distance(points[from + i], points[from + farthest])));
            entries[i] = ((long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE) | points[from + i];
        }
        Arrays.sort(entries);
        for (int i = 0; i < entries.length; i++) {
            points[from + i] = (int) entries[i];
        }
        int middle = (from + to) / 2;
        sort(points, from, middle, previous);
        sort(points, middle, to, points[middle - 1]);
    }

    private double distance(int from, int to) {
        return (double) cost.applyAsLong(from, to);
    }
}
