package io.pplsd.engine.problem.tsp;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.ResumableTask;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The edges that are worth trying along one direction. They are ranked by alpha-nearness (Helsgaun, 2000): how much
 * dearer the minimum spanning tree gets if it must hold the edge. Unlike the nearest neighbours, those join clusters,
 * and they need no geometry. One worker builds them; after that they are only read.
 */
final class CandidateEdges {

    private static final int WIDTH = 8;
    private static final int SMALL_WIDTH = 12;
    private static final int SMALL = 300;

    /** A little of an edge's own cost in its demerit orders the ties, such as all the tree's edges. */
    private static final double COST_SHARE = 0.1;

    final double[] weights;

    /** Edges to use in whichever direction they fall. */
    NeighbourLists eitherWay = new NeighbourLists(0, 0);

    /** On asymmetric roads, the cheapest ways out of each node. */
    NeighbourLists outgoing = eitherWay;

    /** The typical difference in cost between a node's good edges: the scale on which losses are judged. */
    double unit;

    private final EdgeCosts edgeCosts;

    CandidateEdges(EdgeCosts edgeCosts, double[] weights) {
        this.edgeCosts = edgeCosts;
        this.weights = weights;
    }

    ResumableTask build(CandidateSink sink) {
        int width = Math.min(edgeCosts.nodes - 1, edgeCosts.nodes <= SMALL ? SMALL_WIDTH : WIDTH);
        eitherWay = new NeighbourLists(edgeCosts.nodes, width);
        outgoing = new NeighbourLists(edgeCosts.symmetric ? 0 : edgeCosts.nodes, width);
        return new SpanningTree(sink);
    }

    private double measureUnit() {
        int width = eitherWay.width;
        double[] spans = IntStream.range(0, edgeCosts.nodes)
                .mapToDouble(node ->
                        eitherWay.costs[node * width + Math.min(width, WIDTH) - 1] - eitherWay.costs[node * width])
                .filter(span -> span > 0)
                .sorted()
                .toArray();
        return spans.length == 0 ? Arrays.stream(weights).sum() : spans[spans.length / 2];
    }

    /**
     * Prim's algorithm, a node a step. The dearest edge on the tree's path between two nodes is the dearest that was
     * attached between them in Prim's order, so the same pass gives every alpha.
     */
    private final class SpanningTree implements ResumableTask {
        private final CandidateSink sink;

        /** The nodes in the tree, in the order in which they joined, and then the others. */
        private final int[] order = IntStream.range(0, edgeCosts.nodes).toArray();

        /** In the same order: the cost of the edge that attached each node, or that would. */
        private final double[] attachments = new double[edgeCosts.nodes];

        private final double[] row = new double[edgeCosts.nodes];
        private int joined;

        SpanningTree(CandidateSink sink) {
            this.sink = sink;
            Arrays.fill(attachments, Double.POSITIVE_INFINITY);
        }

        @Override
        public boolean step() {
            int node = order[joined];
            readRow(node);
            double bottleneck = attachments[joined];
            for (int i = joined - 1; i >= 0; i--) {
                double cost = row[order[i]];
                double demerit = cost - (1 - COST_SHARE) * bottleneck;
                eitherWay.offer(node, order[i], cost, demerit);
                eitherWay.offer(order[i], node, cost, demerit);
                if (attachments[i] > bottleneck) {
                    bottleneck = attachments[i];
                }
            }
            sink.worked(edgeCosts.nodes / 2);
            if (++joined < edgeCosts.nodes) {
                attachNearest();
                return true;
            }
            eitherWay.seal();
            outgoing.seal();
            unit = measureUnit();
            return false;
        }

        private void readRow(int node) {
            for (int other = 0; other < row.length; other++) {
                row[other] = edgeCosts.cheaperWay(node, other, weights);
                if (!edgeCosts.symmetric && other != node) {
                    double cost = edgeCosts.weightedCost(node, other, weights);
                    outgoing.offer(node, other, cost, cost);
                }
            }
        }

        private void attachNearest() {
            int nearest = joined;
            for (int i = joined; i < order.length; i++) {
                if (row[order[i]] < attachments[i]) {
                    attachments[i] = row[order[i]];
                }
                if (attachments[i] < attachments[nearest]) {
                    nearest = i;
                }
            }
            int node = order[nearest];
            double cost = attachments[nearest];
            order[nearest] = order[joined];
            attachments[nearest] = attachments[joined];
            order[joined] = node;
            attachments[joined] = cost;
        }
    }
}
