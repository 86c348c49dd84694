package io.pplsd.engine.problem.tsp;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.ResumableTask;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The sparse graph from which every direction chooses its candidate edges, so that the whole cost matrix is read only
 * once for all of them. It has each node's nearest neighbours in a few directions, and its alpha-nearest in each
 * objective, which join the clusters. Its parts can be built in parallel.
 */
final class CandidateGraph {

    private static final int MAX_COMPLETE_NODES = 200;

    /** Asymmetric costs often have many ties, among which nearest neighbours are an arbitrary choice. */
    private static final int MAX_COMPLETE_ASYMMETRIC_NODES = 500;

    private static final int NEAREST = 10;
    private static final int ROW_PARTS = 32;

    private final EdgeCosts edgeCosts;
    private final List<double[]> pivots;
    private final boolean complete;

    /** For each objective and then for the pivots, each node's neighbours. */
    private final int[][][] lists;

    private @Nullable SparseGraph graph;

    CandidateGraph(EdgeCosts edgeCosts, List<double[]> directions) {
        this.edgeCosts = edgeCosts;

        complete = edgeCosts.nodes <= (edgeCosts.symmetric ? MAX_COMPLETE_NODES : MAX_COMPLETE_ASYMMETRIC_NODES);
        pivots = complete ? List.of() : spread(directions, 4 * edgeCosts.objectives + 3);
        lists = new int[edgeCosts.objectives + 1][edgeCosts.nodes][];
    }

    int parts() {
        return complete ? 0 : edgeCosts.objectives + ROW_PARTS;
    }

    ResumableTask build(int part, CandidateSink sink) {
        return part < edgeCosts.objectives
                ? new DenseAlphaNearness(edgeCosts, part, lists[part], sink)
                : new RowScan(part - edgeCosts.objectives, sink);
    }

    /** The graph. All parts must have been built. */
    synchronized SparseGraph graph() {
        if (graph == null) {
            int nodes = edgeCosts.nodes;
            graph = SparseGraph.of(
                    nodes,
                    complete
                            ? List.<int[][]>of(IntStream.range(0, nodes)
                                    .mapToObj(node -> IntStream.range(0, node).toArray())
                                    .toArray(int[][]::new))
                            : List.of(lists));
        }
        return graph;
    }

    /** Chooses directions that are far apart in the logarithms of their weights, since neighbours change fastest near a single objective. */
    private static List<double[]> spread(List<double[]> directions, int count) {
        List<double[]> chosen = new ArrayList<>();
        double[] distances = new double[directions.size()];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        for (int farthest = 0; chosen.size() < Math.min(count, directions.size()); ) {
            double[] pivot = directions.get(farthest);
            chosen.add(pivot);
            for (int i = 0; i < distances.length; i++) {
                double[] other = directions.get(i);
                DoubleSummaryStatistics logs = IntStream.range(0, pivot.length)
                        .mapToDouble(k -> StrictMath.log(other[k] / pivot[k]))
                        .summaryStatistics();
                distances[i] = Math.min(distances[i], logs.getMax() - logs.getMin());
            }
            farthest = IntStream.range(0, distances.length)
                    .reduce((a, b) -> distances[b] > distances[a] ? b : a)
                    .orElseThrow();
        }
        return chosen;
    }

    /** Finds the nearest neighbours of one part of the nodes, a node in each step. */
    private final class RowScan implements ResumableTask {

        private final CandidateSink sink;
        private final double[][] costs = new double[edgeCosts.objectives][edgeCosts.nodes];
        private final double[] sums = new double[edgeCosts.nodes];
        private int node;

        RowScan(int part, CandidateSink sink) {
            this.sink = sink;
            node = part;
        }

        @Override
        public boolean step() {
            NeighbourLists nearest = new NeighbourLists(pivots.size() * (edgeCosts.symmetric ? 1 : 2), NEAREST);
            scan(true, nearest, 0);
            if (!edgeCosts.symmetric) {
                scan(false, nearest, pivots.size());
            }
            lists[edgeCosts.objectives][node] = nearest.nodes;
            sink.worked((long) edgeCosts.nodes * edgeCosts.objectives / 2);
            node += ROW_PARTS;
            return node < edgeCosts.nodes;
        }

        private void scan(boolean outgoing, NeighbourLists nearest, int firstList) {
            for (int k = 0; k < costs.length; k++) {
                for (int other = 0; other < sums.length; other++) {
                    costs[k][other] =
                            (double) (outgoing ? edgeCosts.cost(node, other, k) : edgeCosts.cost(other, node, k));
                }
            }
            for (int pivot = 0; pivot < pivots.size(); pivot++) {
                Arrays.fill(sums, 0);
                for (int k = 0; k < costs.length; k++) {
                    addScaled(costs[k], pivots.get(pivot)[k], sums);
                }
                // Starting after the node itself spreads ties over all nodes.
                nearest.offerRange(firstList + pivot, sums, node + 1, sums.length);
                nearest.offerRange(firstList + pivot, sums, 0, node);
            }
        }

        private static void addScaled(double[] values, double factor, double[] sums) {
            for (int i = 0; i < sums.length; i++) {
                sums[i] += factor * values[i];
            }
        }
    }
}
