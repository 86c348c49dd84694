package io.pplsd.engine.problem.tsp;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Constructs a rough tour in O(n log n) cost look-ups, so that a large search has an early result. It bisects the
 * nodes recursively by which of two distant nodes they are nearer to, like a space-filling curve but without
 * coordinates, and orders each small group by the nearest-neighbour heuristic.
 */
final class TourConstruction {

    private static final int MAX_GROUP_SIZE = 128;

    private final EdgeCosts edgeCosts;
    private final double[] weights;
    private final int[] cycle;
    private final double[] costDifferences;

    private TourConstruction(EdgeCosts edgeCosts, double[] weights) {
        this.edgeCosts = edgeCosts;
        this.weights = weights;
        cycle = IntStream.range(0, edgeCosts.nodes).toArray();
        costDifferences = new double[edgeCosts.nodes];
    }

    static int[] of(EdgeCosts edgeCosts, double[] weights) {
        TourConstruction construction = new TourConstruction(edgeCosts, weights);
        construction.order(1, edgeCosts.nodes);
        return construction.cycle;
    }

    /** Orders the positions from {@code begin} up to {@code end} as a path that continues from the node before them. */
    private void order(int begin, int end) {
        if (end - begin <= MAX_GROUP_SIZE) {
            for (int position = begin; position < end; position++) {
                swap(position, extreme(cycle[position - 1], position, end, -1));
            }
            return;
        }
        int far = cycle[extreme(cycle[begin - 1], begin, end, 1)];
        int near = cycle[extreme(far, begin, end, 1)];
        for (int position = begin; position < end; position++) {
            costDifferences[position] = edgeCosts.weightedCost(near, cycle[position], weights)
                    - edgeCosts.weightedCost(far, cycle[position], weights);
        }
        double[] sorted = Arrays.copyOfRange(costDifferences, begin, end);
        Arrays.sort(sorted);
        for (int position = begin, boundary = begin; position < end; position++) {
            if (costDifferences[position] < sorted[sorted.length / 2]) {
                swap(position, boundary++);
            }
        }
        order(begin, (begin + end) / 2);
        order((begin + end) / 2, end);
    }

    /**
     * Returns the position in a range whose node is farthest from {@code from} if {@code sign} is 1, or nearest if
     * it is -1.
     */
    private int extreme(int from, int begin, int end, int sign) {
        int extreme = begin;
        double best = Double.NEGATIVE_INFINITY;
        for (int position = begin; position < end; position++) {
            double cost = sign * edgeCosts.weightedCost(from, cycle[position], weights);
            if (cost > best) {
                best = cost;
                extreme = position;
            }
        }
        return extreme;
    }

    private void swap(int first, int second) {
        int node = cycle[first];
        cycle[first] = cycle[second];
        cycle[second] = node;
    }
}
