package io.pplsd.engine.problem.tsp;

import java.util.Arrays;

/** For each node, the few others that are most worth joining it to. They are offered one by one, and then sealed. */
final class NeighbourLists {

    final int width;

    /** By node, then cheapest first. */
    final int[] nodes;

    final double[] costs;

    /** Each entry's place in its list by merit, so that a search can keep to the best few. */
    final byte[] ranks;

    private double[] demerits;

    NeighbourLists(int size, int width) {
        this.width = width;
        nodes = new int[size * width];
        costs = new double[nodes.length];
        ranks = new byte[nodes.length];
        demerits = new double[nodes.length];
        Arrays.fill(demerits, Double.POSITIVE_INFINITY);
    }

    /** Keeps the entry if its demerit is among the node's lowest. */
    void offer(int from, int to, double cost, double demerit) {
        int first = from * width;
        int at = first + width - 1;
        if (demerit >= demerits[at]) {
            return;
        }
        for (; at > first && demerits[at - 1] > demerit; at--) {
            demerits[at] = demerits[at - 1];
            moveUp(at);
        }
        demerits[at] = demerit;
        nodes[at] = to;
        costs[at] = cost;
    }

    /** Puts each list in order of cost, so that a search can stop at the first entry that is too dear. */
    void seal() {
        demerits = new double[0];
        for (int entry = 0; entry < nodes.length; entry++) {
            int node = nodes[entry];
            double cost = costs[entry];
            int rank = entry % width;
            int at = entry;
            for (; at > entry - rank && costs[at - 1] > cost; at--) {
                moveUp(at);
            }
            nodes[at] = node;
            costs[at] = cost;
            ranks[at] = (byte) rank;
        }
    }

    private void moveUp(int to) {
        nodes[to] = nodes[to - 1];
        costs[to] = costs[to - 1];
        ranks[to] = ranks[to - 1];
    }
}
