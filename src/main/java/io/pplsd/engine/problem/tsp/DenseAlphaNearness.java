package io.pplsd.engine.problem.tsp;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.ResumableTask;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds each node's alpha-nearest neighbours in one objective, and a spanning tree, among all edges. It is Prim's
 * algorithm, adding one node per step. The most expensive edge on the tree path between two nodes is the most expensive
 * one added between them in Prim's order, so the same pass computes every alpha value.
 */
final class DenseAlphaNearness implements ResumableTask {

    private static final int WIDTH = 8;

    private final EdgeCosts edgeCosts;
    private final int objective;
    private final int[][] result;
    private final CandidateSink sink;
    private final NeighbourLists nearest;

    /** The nodes of the tree, in the order in which they were added, followed by the remaining nodes. */
    private final int[] order;

    /** Parallel to {@link #order}: the cost of the edge that attached each node to the tree, or of the cheapest that could. */
    private final double[] attachmentCosts;

    private final int[] parents;
    private int treeSize;

    /** @param result receives each node's neighbours */
    DenseAlphaNearness(EdgeCosts edgeCosts, int objective, int[][] result, CandidateSink sink) {
        this.edgeCosts = edgeCosts;
        this.objective = objective;
        this.result = result;
        this.sink = sink;
        nearest = new NeighbourLists(edgeCosts.nodes, WIDTH);
        order = IntStream.range(0, edgeCosts.nodes).toArray();
        attachmentCosts = new double[edgeCosts.nodes];
        parents = new int[edgeCosts.nodes];
        Arrays.fill(attachmentCosts, Double.POSITIVE_INFINITY);
    }

    @Override
    public boolean step() {
        int node = order[treeSize];
        double bottleneck = attachmentCosts[treeSize];
        for (int i = treeSize - 1; i >= 0; i--) {
            double rankingKey = OneTree.rankingKey(cost(node, order[i]), bottleneck);
            nearest.offer(node, order[i], 0, rankingKey);
            nearest.offer(order[i], node, 0, rankingKey);
            if (attachmentCosts[i] > bottleneck) {
                bottleneck = attachmentCosts[i];
            }
        }
        sink.worked(edgeCosts.nodes / 2);
        if (++treeSize < edgeCosts.nodes) {
            attachNearest(node);
            return true;
        }
        System.arraycopy(nearest.rowsWith(parents), 0, result, 0, result.length);
        return false;
    }

    private double cost(int from, int to) {
        long forwards = edgeCosts.cost(from, to, objective);
        return (double) (edgeCosts.symmetric ? forwards : Math.min(forwards, edgeCosts.cost(to, from, objective)));
    }

    private void attachNearest(int last) {
        int best = treeSize;
        for (int i = treeSize; i < order.length; i++) {
            double cost = cost(last, order[i]);
            if (cost < attachmentCosts[i]) {
                attachmentCosts[i] = cost;
                parents[order[i]] = last;
            }
            if (attachmentCosts[i] < attachmentCosts[best]) {
                best = i;
            }
        }
        int node = order[best];
        double cost = attachmentCosts[best];
        order[best] = order[treeSize];
        attachmentCosts[best] = attachmentCosts[treeSize];
        order[treeSize] = node;
        attachmentCosts[treeSize] = cost;
    }
}
