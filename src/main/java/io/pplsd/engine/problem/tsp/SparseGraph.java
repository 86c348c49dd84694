package io.pplsd.engine.problem.tsp;

import java.util.Arrays;
import java.util.List;

/** An undirected graph in compressed rows: node i's neighbours are {@code targets[starts[i]]} up to {@code starts[i + 1]}. */
record SparseGraph(int[] starts, int[] targets) {

    /** The graph with every edge that any of the lists has. Each has a row of neighbours for each node. */
    static SparseGraph of(int nodes, List<int[][]> lists) {
        int[] degrees = new int[nodes];
        forEachEdge(lists, (from, to) -> degrees[from]++);
        int[][] rows = Arrays.stream(degrees).mapToObj(int[]::new).toArray(int[][]::new);
        forEachEdge(lists, (from, to) -> rows[from][--degrees[from]] = to);
        int[] starts = new int[nodes + 1];
        int[] targets = new int[Arrays.stream(rows).mapToInt(row -> row.length).sum()];
        int[] lastSeenFrom = new int[nodes];
        Arrays.fill(lastSeenFrom, -1);
        for (int from = 0, at = 0; from < nodes; starts[++from] = at) {
            for (int to : rows[from]) {
                if (lastSeenFrom[to] != from && to != from) {
                    lastSeenFrom[to] = from;
                    targets[at++] = to;
                }
            }
        }
        return new SparseGraph(starts, Arrays.copyOf(targets, starts[nodes]));
    }

    int nodes() {
        return starts.length - 1;
    }

    /** A cost for each entry of {@link #targets}. */
    double[] costs(EdgeCost cost) {
        double[] costs = new double[targets.length];
        for (int from = 0; from < nodes(); from++) {
            for (int at = starts[from]; at < starts[from + 1]; at++) {
                costs[at] = cost.between(from, targets[at]);
            }
        }
        return costs;
    }

    private static void forEachEdge(List<int[][]> lists, EdgeVisitor visitor) {
        for (int[][] list : lists) {
            for (int from = 0; from < list.length; from++) {
                for (int to : list[from]) {
                    visitor.visit(from, to);
                    visitor.visit(to, from);
                }
            }
        }
    }

    @FunctionalInterface
    interface EdgeCost {
        double between(int from, int to);
    }

    @FunctionalInterface
    private interface EdgeVisitor {
        void visit(int from, int to);
    }
}
