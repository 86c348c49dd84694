package io.pplsd.engine.problem.tsp;

import java.util.Arrays;

/**
 * For each node, a fixed number of candidate neighbours. Build the lists with {@link #offer}, and then call
 * {@link #seal}.
 */
final class NeighbourLists {

    final int width;

    /**
     * The neighbours, {@link #width} for each node. After {@link #seal}, each node's are in order of increasing
     * cost.
     */
    final int[] nodes;

    /** Each edge's cost plus the potential of its target. */
    final double[] costs;

    /** A penalty or price for each node, which changes the cost of every tour alike. */
    double[] potentials = new double[0];

    /** Each entry's rank in its list by ranking key, 0 for the best, so that a search can limit its breadth. */
    final byte[] ranks;

    private double[] rankingKeys;

    NeighbourLists(int size, int width) {
        this.width = width;
        nodes = new int[size * width];
        costs = new double[nodes.length];
        ranks = new byte[nodes.length];
        rankingKeys = new double[nodes.length];
        Arrays.fill(rankingKeys, Double.POSITIVE_INFINITY);
    }

    /** Keeps the edge if its ranking key is among the {@link #width} lowest offered for {@code from}. */
    void offer(int from, int to, double cost, double rankingKey) {
        int first = from * width;
        int at = first + width - 1;
        if (rankingKey >= rankingKeys[at]) {
            return;
        }
        for (; at > first && rankingKeys[at - 1] > rankingKey; at--) {
            rankingKeys[at] = rankingKeys[at - 1];
            shiftRight(at);
        }
        rankingKeys[at] = rankingKey;
        nodes[at] = to;
        costs[at] = cost;
    }

    /** Offers the nodes from {@code begin} up to {@code end}, ranked by their costs. */
    void offerRange(int from, double[] rowCosts, int begin, int end) {
        int last = (from + 1) * width - 1;
        double limit = rankingKeys[last];
        for (int to = begin; to < end; to++) {
            if (rowCosts[to] < limit) {
                offer(from, to, rowCosts[to], rowCosts[to]);
                limit = rankingKeys[last];
            }
        }
    }

    /** Sorts each list by cost, so that a search can stop at the first entry that is too expensive. */
    NeighbourLists seal(double[] potentials) {
        this.potentials = potentials;
        rankingKeys = new double[0];
        for (int entry = 0; entry < nodes.length; entry++) {
            int node = nodes[entry];
            double cost = costs[entry];
            int rank = entry % width;
            int at = entry;
            for (; at > entry - rank && costs[at - 1] > cost; at--) {
                shiftRight(at);
            }
            nodes[at] = node;
            costs[at] = cost;
            ranks[at] = (byte) rank;
        }
        return this;
    }

    /** Each node's neighbours, and one more. */
    int[][] rowsWith(int[] extra) {
        int[][] rows = new int[extra.length][width + 1];
        for (int node = 0; node < rows.length; node++) {
            System.arraycopy(nodes, node * width, rows[node], 0, width);
            rows[node][width] = extra[node];
        }
        return rows;
    }

    private void shiftRight(int to) {
        nodes[to] = nodes[to - 1];
        costs[to] = costs[to - 1];
        ranks[to] = ranks[to - 1];
    }
}
