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

    final double[] costs;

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

    /** Sorts each list by cost, so that a search can stop at the first entry that is too expensive. */
    void seal() {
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
    }

    private void shiftRight(int to) {
        nodes[to] = nodes[to - 1];
        costs[to] = costs[to - 1];
        ranks[to] = ranks[to - 1];
    }
}
