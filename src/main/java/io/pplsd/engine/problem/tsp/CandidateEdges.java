package io.pplsd.engine.problem.tsp;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.ResumableTask;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The candidate edges for k-opt moves under one weight vector: the alpha-nearest after a subgradient ascent (Helsgaun,
 * 2000). They need no coordinates. One worker builds them; after that they are read-only.
 */
final class CandidateEdges {

    /** Candidates per node. Instances of up to {@link #MAX_SMALL_NODES} nodes get {@link #SMALL_WIDTH}. */
    private static final int WIDTH = 8;

    private static final int SMALL_WIDTH = 12;
    private static final int MAX_SMALL_NODES = 300;

    final double[] weights;

    /** Candidates that may be traversed in either direction, each with the cost of its cheaper direction. */
    NeighbourLists undirected = new NeighbourLists(0, 0);

    /** The outgoing edges with the least reduced cost in the assignment problem. Empty if the costs are symmetric. */
    NeighbourLists outgoing = undirected;

    /** The median, over the nodes, of the range of weighted costs among a node's candidates. Slacks and temperatures are multiples of it. */
    double unit;

    private final EdgeCosts edgeCosts;

    CandidateEdges(EdgeCosts edgeCosts, double[] weights) {
        this.edgeCosts = edgeCosts;
        this.weights = weights;
    }

    ResumableTask build(SparseGraph graph, int ascentSteps, CandidateSink sink) {
        int width = Math.min(edgeCosts.nodes - 1, edgeCosts.nodes <= MAX_SMALL_NODES ? SMALL_WIDTH : WIDTH);
        OneTree tree = oneTree(graph);
        double[] none = new double[edgeCosts.nodes];
        tree.build(none);
        NeighbourLists first = tree.alphaNearest(none, Math.min(width, WIDTH)).seal(none);
        unit = medianCostRange(first);
        sink.worked(graph.targets().length);
        // The ascent builds many trees, so it runs on the few edges that are likely to be in one.
        SparseGraph likely = SparseGraph.of(edgeCosts.nodes, List.<int[][]>of(first.rowsWith(tree.parents)));
        SubgradientAscent ascent = new SubgradientAscent(oneTree(likely), unit, ascentSteps, sink);
        return ascent.andFinally(() -> {
            tree.build(ascent.best);
            undirected = tree.alphaNearest(ascent.best, width).seal(ascent.best);
            if (!edgeCosts.symmetric) {
                outgoing = cheapestOutgoing(graph, width, sink);
            }
            sink.worked(graph.targets().length / 2);
        });
    }

    private OneTree oneTree(SparseGraph graph) {
        return new OneTree(graph, graph.costs((from, to) -> edgeCosts.undirectedCost(from, to, weights)));
    }

    private NeighbourLists cheapestOutgoing(SparseGraph graph, int width, CandidateSink sink) {
        double[] costs = graph.costs((from, to) -> edgeCosts.weightedCost(from, to, weights));
        double[] prices = AssignmentPrices.of(graph, costs, unit, sink);
        NeighbourLists lists = new NeighbourLists(edgeCosts.nodes, width);
        for (int from = 0; from < edgeCosts.nodes; from++) {
            for (int at = graph.starts()[from]; at < graph.starts()[from + 1]; at++) {
                double reduced = costs[at] + prices[graph.targets()[at]];
                lists.offer(from, graph.targets()[at], reduced, reduced);
            }
        }
        return lists.seal(prices);
    }

    private double medianCostRange(NeighbourLists lists) {
        double[] spans = IntStream.range(0, edgeCosts.nodes)
                .mapToDouble(node -> lists.costs[(node + 1) * lists.width - 1] - lists.costs[node * lists.width])
                .filter(span -> span > 0)
                .sorted()
                .toArray();
        if (spans.length == 0) {
            return Arrays.stream(weights).sum();
        }
        // Where most nodes have few roads, most ranges end at a missing one.
        return Math.min(spans[spans.length / 2], edgeCosts.roadCostBound(weights));
    }
}
