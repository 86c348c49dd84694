package io.pplsd.engine.indicator;

import java.util.Arrays;

/** Extracts the non-dominated points from a flat array of maximised points, stored point by point. */
public final class ReferenceFront {

    private ReferenceFront() {}

    /** Returns the non-dominated points, without duplicates, in descending lexicographic order. */
    public static double[] among(double[] points, int objectives) {
        if (points.length == 0) {
            return points;
        }
        int[] order = RadixSort.descending(points, objectives, objectives - 1);
        for (int k = objectives - 2; k >= 0; k--) {
            order = RadixSort.descending(points, objectives, k, order);
        }
        KdTree tree = new KdTree(points.clone(), objectives);
        double[] candidate = new double[objectives];
        KdTree.MonotoneFunction dominance = (others, at) -> dominates(others, at, candidate) ? 1 : 0;
        double[] front = new double[points.length];
        int length = 0;
        for (int point : order) {
            Arrays.setAll(candidate, k -> points[point * objectives + k] + 0.0);
            boolean repeated =
                    length > 0 && Arrays.equals(front, length - objectives, length, candidate, 0, objectives);
            if (!repeated && tree.maximum(dominance, 0) == 0) {
                System.arraycopy(candidate, 0, front, length, objectives);
                length += objectives;
            }
        }
        return Arrays.copyOf(front, length);
    }

    private static boolean dominates(double[] points, int at, double[] other) {
        boolean better = false;
        for (int k = 0; k < other.length; k++) {
            if (points[at + k] < other[k]) {
                return false;
            }
            better |= points[at + k] > other[k];
        }
        return better;
    }
}
