package io.pplsd.engine.problem.tsp;

import java.util.Arrays;

/**
 * A minimum 1-tree of a connected sparse graph under node penalties (Held and Karp, 1970): a spanning tree and a second
 * edge at one leaf. Adding each node's penalty to its edges changes all tours by the same amount, but changes the tree.
 */
final class OneTree {

    /** The weight of an edge's cost, against its alpha value, in the ranking. It breaks ties, such as among the tree's edges. */
    private static final double COST_WEIGHT = 0.1;

    private static final int UNSEEN = -1;
    private static final int IN_TREE = -2;

    final int[] degrees;
    final int[] parents;

    private final SparseGraph graph;
    private final double[] costs;

    /** The penalised cost of the edge that attached each node. */
    private final double[] attachmentCosts;

    private final int[] order;
    private final int[] heap;
    private final int[] heapPositions;

    OneTree(SparseGraph graph, double[] costs) {
        this.graph = graph;
        this.costs = costs;
        int nodes = graph.nodes();
        degrees = new int[nodes];
        parents = new int[nodes];
        attachmentCosts = new double[nodes];
        order = new int[nodes];
        heap = new int[nodes];
        heapPositions = new int[nodes];
    }

    /** Ranks an edge by its alpha value (Helsgaun, 2000): how much dearer it is than the dearest edge on the tree path between its ends. */
    static double rankingKey(double cost, double bottleneck) {
        return cost - (1 - COST_WEIGHT) * bottleneck;
    }

    /** Builds the tree by Prim's algorithm, and returns the lower bound that it gives on the cost of a tour in the graph. */
    double build(double[] penalties) {
        int[] starts = graph.starts();
        int[] targets = graph.targets();
        Arrays.fill(heapPositions, UNSEEN);
        Arrays.fill(attachmentCosts, Double.POSITIVE_INFINITY);
        Arrays.fill(degrees, 0);
        double bound = 0;
        for (int count = 0, size = 0, node = 0; ; ) {
            order[count++] = node;
            heapPositions[node] = IN_TREE;
            bound -= 2 * penalties[node];
            for (int at = starts[node]; at < starts[node + 1]; at++) {
                int other = targets[at];
                double cost = costs[at] + penalties[node] + penalties[other];
                if (cost < attachmentCosts[other] && heapPositions[other] != IN_TREE) {
                    attachmentCosts[other] = cost;
                    parents[other] = node;
                    siftUp(other, heapPositions[other] == UNSEEN ? size++ : heapPositions[other]);
                }
            }
            if (size == 0) {
                return bound + addLeafEdge(penalties);
            }
            node = heap[0];
            siftDown(heap[--size], size);
            bound += attachmentCosts[node];
            degrees[node]++;
            degrees[parents[node]]++;
        }
    }

    /** Each node's alpha-nearest neighbours in the tree that was built last. */
    NeighbourLists alphaNearest(double[] penalties, int width) {
        int nodes = graph.nodes();
        int[] positions = new int[nodes];
        // A sparse table for the maximum of a range of attachment costs, which is the bottleneck between the nodes at
        // its ends.
        double[][] maxima = new double[Integer.SIZE - Integer.numberOfLeadingZeros(nodes)][nodes];
        for (int i = 0; i < nodes; i++) {
            positions[order[i]] = i;
            maxima[0][i] = attachmentCosts[order[i]];
        }
        for (int level = 1; level < maxima.length; level++) {
            for (int i = 0; i + (1 << level) <= nodes; i++) {
                maxima[level][i] = Math.max(maxima[level - 1][i], maxima[level - 1][i + (1 << (level - 1))]);
            }
        }
        NeighbourLists nearest = new NeighbourLists(nodes, width);
        for (int node = 0; node < nodes; node++) {
            for (int at = graph.starts()[node]; at < graph.starts()[node + 1]; at++) {
                int other = graph.targets()[at];
                int low = Math.min(positions[node], positions[other]) + 1;
                int high = Math.max(positions[node], positions[other]) + 1;
                int level = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(high - low);
                double bottleneck = Math.max(maxima[level][low], maxima[level][high - (1 << level)]);
                nearest.offer(
                        node,
                        other,
                        costs[at] + penalties[other],
                        rankingKey(costs[at] + penalties[node] + penalties[other], bottleneck));
            }
        }
        return nearest;
    }

    /** Adds the second edge of the leaf for which that is dearest, and returns its cost. */
    private double addLeafEdge(double[] penalties) {
        int leaf = 0;
        int leafTarget = 0;
        double dearest = Double.NEGATIVE_INFINITY;
        for (int node = 1; node < degrees.length; node++) {
            double cheapest = Double.POSITIVE_INFINITY;
            int target = 0;
            for (int at = graph.starts()[node];
                    degrees[node] == 1 && cheapest > dearest && at < graph.starts()[node + 1];
                    at++) {
                int other = graph.targets()[at];
                double cost = costs[at] + penalties[node] + penalties[other];
                if (cost < cheapest && other != parents[node]) {
                    cheapest = cost;
                    target = other;
                }
            }
            if (cheapest > dearest && cheapest < Double.POSITIVE_INFINITY) {
                dearest = cheapest;
                leaf = node;
                leafTarget = target;
            }
        }
        degrees[leaf]++;
        degrees[leafTarget]++;
        return dearest;
    }

    private void siftUp(int node, int from) {
        int at = from;
        for (; at > 0 && attachmentCosts[heap[(at - 1) / 2]] > attachmentCosts[node]; at = (at - 1) / 2) {
            place(heap[(at - 1) / 2], at);
        }
        place(node, at);
    }

    private void siftDown(int node, int size) {
        int at = 0;
        for (int child = 1; child < size; at = child, child = 2 * at + 1) {
            child += child + 1 < size && attachmentCosts[heap[child + 1]] < attachmentCosts[heap[child]] ? 1 : 0;
            if (attachmentCosts[heap[child]] >= attachmentCosts[node]) {
                break;
            }
            place(heap[child], at);
        }
        place(node, at);
    }

    private void place(int node, int at) {
        heap[at] = node;
        heapPositions[node] = at;
    }
}
