package io.pplsd.engine.problem.tsp;

import java.util.Arrays;

/**
 * A k-opt move: it removes (<em>cuts</em>) k edges of a cycle and reconnects the resulting segments in another way.
 * The edge from position p has two endpoints: {@code 2p} is the node at position p, and {@code 2p + 1} is the next
 * node.
 */
final class KOptMove {

    /**
     * The most endpoints that are ranked by counting the smaller ones, which has no branch to mispredict. More are
     * sorted.
     */
    private static final int MAX_RANKED_BY_COUNTING = 32;

    /** The added edges: entries 2i and 2i + 1 are the endpoints of edge i. */
    final int[] joins;

    /** The number of removed edges, k. */
    int cuts;

    /**
     * Set by {@link #orderSegments}: for each segment, in the order of the new cycle, the endpoint at which it is entered.
     * {@link #exits} has the endpoint at which it is left.
     */
    final int[] entries;

    final int[] exits;

    private final int[] ranks;
    private final int[] byRank;
    private final long[] keys;

    KOptMove(int maxCuts) {
        joins = new int[2 * maxCuts];
        entries = new int[maxCuts];
        exits = new int[maxCuts];
        ranks = new int[joins.length];
        byRank = new int[joins.length];
        keys = new long[joins.length];
    }

    /** Returns whether a segment keeps its orientation, which it does if it is entered just after a cut. */
    boolean forwards(int segment) {
        return (entries[segment] & 1) == 1;
    }

    /**
     * Orders the segments by following the added edges, and returns whether they form a single cycle. No edge may be
     * cut twice.
     */
    boolean orderSegments() {
        int ends = 2 * cuts;
        if (ends <= MAX_RANKED_BY_COUNTING) {
            rankByCounting(ends);
        } else {
            rankBySorting(ends);
        }
        int segments = 0;
        int entry = 1;
        do {
            int exit = (entry & 1) == 1 ? (entry + 1 == ends ? 0 : entry + 1) : (entry == 0 ? ends : entry) - 1;
            entries[segments] = joins[byRank[entry]];
            exits[segments++] = joins[byRank[exit]];
            entry = ranks[byRank[exit] ^ 1];
        } while (entry != 1);
        return segments == cuts;
    }

    /** Returns whether the new cycle reverses any segment. Call {@link #orderSegments} first. */
    boolean reverses() {
        for (int segment = 0; segment < cuts; segment++) {
            if (!forwards(segment)) {
                return true;
            }
        }
        return false;
    }

    /** Reverses the orientation of the whole new cycle. Call {@link #orderSegments} first. */
    KOptMove mirror() {
        for (int low = 0, high = cuts - 1; low <= high; low++, high--) {
            int entry = entries[low];
            int exit = exits[low];
            entries[low] = exits[high];
            exits[low] = entries[high];
            entries[high] = exit;
            exits[high] = entry;
        }
        return this;
    }

    private void rankByCounting(int ends) {
        for (int i = 0; i < ends; i++) {
            int end = joins[i];
            int rank = 0;
            for (int j = 0; j < ends; j++) {
                rank += (joins[j] - end) >>> 31;
            }
            ranks[i] = rank;
            byRank[rank] = i;
        }
    }

    private void rankBySorting(int ends) {
        for (int i = 0; i < ends; i++) {
            keys[i] = (long) joins[i] << Integer.SIZE | i;
        }
        Arrays.sort(keys, 0, ends);
        for (int rank = 0; rank < ends; rank++) {
            byRank[rank] = (int) keys[rank];
            ranks[byRank[rank]] = rank;
        }
    }
}
