package io.pplsd.engine.problem.tsp;

import io.pplsd.engine.problem.CandidateSink;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;

/**
 * Approximate dual prices of the assignment problem, in which each node gets a successor of its own, by Bertsekas's auction.
 * An edge's cost plus its target's price ranks it far better for an asymmetric tour than its cost alone.
 */
final class AssignmentPrices {

    private static final int PHASES = 5;
    private static final double INCREMENT_RATIO = 4;

    /** Ends a phase where the graph has no assignment, or only one that takes a missing road. */
    private static final int MAX_BIDS_PER_NODE = 20;

    private AssignmentPrices() {}

    /** @param unit the typical difference between the costs of a node's best edges */
    static double[] of(SparseGraph graph, double[] costs, double unit, CandidateSink sink) {
        double[] prices = new double[graph.nodes()];
        int[] owners = new int[prices.length];
        double increment = unit / 2;
        for (int phase = 0; phase < PHASES; phase++, increment /= INCREMENT_RATIO) {
            Arrays.fill(owners, -1);
            Deque<Integer> bidders =
                    new ArrayDeque<>(IntStream.range(0, prices.length).boxed().toList());
            for (int bids = 0; !bidders.isEmpty() && bids < MAX_BIDS_PER_NODE * prices.length; bids++) {
                int bidder = bidders.remove();
                int target = bid(bidder, graph, costs, prices, increment, unit);
                sink.worked((graph.starts()[bidder + 1] - graph.starts()[bidder]) / 8);
                if (owners[target] >= 0) {
                    bidders.add(owners[target]);
                }
                owners[target] = bidder;
            }
        }
        return prices;
    }

    /** Raises the price of the bidder's best target until its second best is as good, and returns that target. */
    private static int bid(
            int bidder, SparseGraph graph, double[] costs, double[] prices, double increment, double unit) {
        int target = 0;
        double best = Double.POSITIVE_INFINITY;
        double second = Double.POSITIVE_INFINITY;
        for (int at = graph.starts()[bidder]; at < graph.starts()[bidder + 1]; at++) {
            double cost = costs[at] + prices[graph.targets()[at]];
            if (cost < best) {
                second = best;
                best = cost;
                target = graph.targets()[at];
            } else if (cost < second) {
                second = cost;
            }
        }
        prices[target] += Math.min(second - best, 10 * unit) + increment;
        return target;
    }
}
