package io.pplsd.engine.problem.tsp;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A rough tour in n log n look-ups, for the first moments of a large search. It halves the nodes again and again by
 * which of two far-apart ones they are nearer to, much as a space-filling curve would but with no need for coordinates,
 * and goes through each small group from nearest to nearest.
 */
final class TourConstruction {

    private static final int LARGEST_GROUP = 128;

    private final EdgeCosts edgeCosts;
    private final double[] weights;
    private final int[] cycle;
    private final double[] leanings;

    private TourConstruction(EdgeCosts edgeCosts, double[] weights) {
        this.edgeCosts = edgeCosts;
        this.weights = weights;
        cycle = IntStream.range(0, edgeCosts.nodes).toArray();
        leanings = new double[edgeCosts.nodes];
    }

    static int[] of(EdgeCosts edgeCosts, double[] weights) {
        TourConstruction construct = new TourConstruction(edgeCosts, weights);
        construct.order(1, edgeCosts.nodes);
        return construct.cycle;
    }

    /** Orders a stretch of the cycle so that it goes on from the node before it. */
    private void order(int begin, int end) {
        if (end - begin <= LARGEST_GROUP) {
            for (int position = begin; position < end; position++) {
                swap(position, extreme(cycle[position - 1], position, end, -1));
            }
            return;
        }
        int far = cycle[extreme(cycle[begin - 1], begin, end, 1)];
        int near = cycle[extreme(far, begin, end, 1)];
        for (int position = begin; position < end; position++) {
            leanings[position] = edgeCosts.weightedCost(near, cycle[position], weights)
                    - edgeCosts.weightedCost(far, cycle[position], weights);
        }
        double[] sorted = Arrays.copyOfRange(leanings, begin, end);
        Arrays.sort(sorted);
        for (int position = begin, border = begin; position < end; position++) {
            if (leanings[position] < sorted[sorted.length / 2]) {
                swap(position, border++);
            }
        }
        order(begin, (begin + end) / 2);
        order((begin + end) / 2, end);
    }

    /** The position in a stretch that is the dearest to reach from a node or, with a negative sign, the cheapest. */
    private int extreme(int from, int begin, int end, int sign) {
        int extreme = begin;
        double record = Double.NEGATIVE_INFINITY;
        for (int position = begin; position < end; position++) {
            double cost = sign * edgeCosts.weightedCost(from, cycle[position], weights);
            if (cost > record) {
                record = cost;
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
