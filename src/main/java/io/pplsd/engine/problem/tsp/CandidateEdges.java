package io.pplsd.engine.problem.tsp;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.ResumableTask;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The candidate edges for k-opt moves under one weight vector. They are ranked by alpha-nearness (Helsgaun, 2000):
 * the increase in the cost of the minimum spanning tree if it must contain the edge. Unlike nearest-neighbour lists,
 * they include the edges between clusters, and they need no coordinates. One worker builds them; after that they are
 * read-only.
 */
final class CandidateEdges {

    /** Candidates per node. Instances of up to {@link #MAX_SMALL_NODES} nodes get {@link #SMALL_WIDTH}. */
    private static final int WIDTH = 8;

    private static final int SMALL_WIDTH = 12;
    private static final int MAX_SMALL_NODES = 300;

    /**
     * The weight of an edge's cost, against its alpha value, in the ranking. It breaks ties, such as among the
     * tree's edges, whose alpha is 0.
     */
    private static final double COST_WEIGHT = 0.1;

    final double[] weights;

    /** Candidates that may be traversed in either direction, each with the cost of its cheaper direction. */
    NeighbourLists undirected = new NeighbourLists(0, 0);

    /** The cheapest outgoing edges of each node. Empty if the costs are symmetric. */
    NeighbourLists outgoing = undirected;

    /**
     * The median, over the nodes, of the range of weighted costs among a node's candidates. Slacks and temperatures
     * are multiples of it.
     */
    double unit;

    private final EdgeCosts edgeCosts;

    CandidateEdges(EdgeCosts edgeCosts, double[] weights) {
        this.edgeCosts = edgeCosts;
        this.weights = weights;
    }

    ResumableTask build(CandidateSink sink) {
        int width = Math.min(edgeCosts.nodes - 1, edgeCosts.nodes <= MAX_SMALL_NODES ? SMALL_WIDTH : WIDTH);
        undirected = new NeighbourLists(edgeCosts.nodes, width);
        outgoing = new NeighbourLists(edgeCosts.symmetric ? 0 : edgeCosts.nodes, width);
        return new SpanningTree(sink);
    }

    private double medianCostRange() {
        int width = undirected.width;
        double[] spans = IntStream.range(0, edgeCosts.nodes)
                .mapToDouble(node ->
                        undirected.costs[node * width + Math.min(width, WIDTH) - 1] - undirected.costs[node * width])
                .filter(span -> span > 0)
                .sorted()
                .toArray();
        return spans.length == 0 ? Arrays.stream(weights).sum() : spans[spans.length / 2];
    }

    /**
     * Prim's algorithm, adding one node per step. The most expensive edge on the tree path between two nodes is the
     * most expensive one added between them in Prim's order, so the same pass computes every alpha value.
     */
    private final class SpanningTree implements ResumableTask {
        private final CandidateSink sink;

        /** The nodes of the tree, in the order in which they were added, followed by the remaining nodes. */
        private final int[] order = IntStream.range(0, edgeCosts.nodes).toArray();

        /**
         * Parallel to {@link #order}: the cost of the edge that attached each node to the tree, or of the cheapest
         * that could.
         */
        private final double[] attachmentCosts = new double[edgeCosts.nodes];

        private final double[] row = new double[edgeCosts.nodes];
        private int treeSize;

        SpanningTree(CandidateSink sink) {
            this.sink = sink;
            Arrays.fill(attachmentCosts, Double.POSITIVE_INFINITY);
        }

        @Override
        public boolean step() {
            int node = order[treeSize];
            readRow(node);
            double bottleneck = attachmentCosts[treeSize];
            for (int i = treeSize - 1; i >= 0; i--) {
                double cost = row[order[i]];
                double rankingKey = cost - (1 - COST_WEIGHT) * bottleneck;
                undirected.offer(node, order[i], cost, rankingKey);
                undirected.offer(order[i], node, cost, rankingKey);
                if (attachmentCosts[i] > bottleneck) {
                    bottleneck = attachmentCosts[i];
                }
            }
            sink.worked(edgeCosts.nodes / 2);
            if (++treeSize < edgeCosts.nodes) {
                attachNearest();
                return true;
            }
            undirected.seal();
            outgoing.seal();
            unit = medianCostRange();
            return false;
        }

        private void readRow(int node) {
            for (int other = 0; other < row.length; other++) {
                row[other] = edgeCosts.undirectedCost(node, other, weights);
                if (!edgeCosts.symmetric && other != node) {
                    double cost = edgeCosts.weightedCost(node, other, weights);
                    outgoing.offer(node, other, cost, cost);
                }
            }
        }

        private void attachNearest() {
            int nearest = treeSize;
            for (int i = treeSize; i < order.length; i++) {
                if (row[order[i]] < attachmentCosts[i]) {
                    attachmentCosts[i] = row[order[i]];
                }
                if (attachmentCosts[i] < attachmentCosts[nearest]) {
                    nearest = i;
                }
            }
            int node = order[nearest];
            double cost = attachmentCosts[nearest];
            order[nearest] = order[treeSize];
            attachmentCosts[nearest] = attachmentCosts[treeSize];
            order[treeSize] = node;
            attachmentCosts[treeSize] = cost;
        }
    }
}
