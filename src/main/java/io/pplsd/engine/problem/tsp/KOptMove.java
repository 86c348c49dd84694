package io.pplsd.engine.problem.tsp;

import java.util.Arrays;

/**
 * A k-opt move: it cuts k edges of a cycle and joins the loose ends in another way. End {@code 2p} is the node at
 * position p, and end {@code 2p + 1} the node after it, where the edge between them is cut.
 */
final class KOptMove {

    /** Up to so many ends are ranked by counting, which has no branch to mispredict. */
    private static final int MAX_COUNTED = 16;

    /** The new edges: each pair of entries is two ends to join. */
    final int[] joins;

    int cuts;

    /**
     * After {@link #connect}: the old cycle's pieces in their new order, as the ends by which each is entered and left.
     */
    final int[] entries;

    final int[] exits;

    private final int[] ranks;
    private final int[] byRank;
    private final long[] keys;

    KOptMove(int mostCuts) {
        joins = new int[2 * mostCuts];
        entries = new int[mostCuts];
        exits = new int[mostCuts];
        ranks = new int[joins.length];
        byRank = new int[joins.length];
        keys = new long[joins.length];
    }

    /** Whether a piece keeps its direction, which it does if it is entered just after a cut. */
    boolean forwards(int piece) {
        return (entries[piece] & 1) == 1;
    }

    /** Follows the joins, and tells whether they make one cycle. No edge may be cut twice. */
    boolean connect() {
        int ends = 2 * cuts;
        if (ends <= MAX_COUNTED) {
            rankByCounting(ends);
        } else {
            rankBySorting(ends);
        }
        int pieces = 0;
        int entry = 1;
        do {
            int exit = (entry & 1) == 1 ? (entry + 1 == ends ? 0 : entry + 1) : (entry == 0 ? ends : entry) - 1;
            entries[pieces] = joins[byRank[entry]];
            exits[pieces++] = joins[byRank[exit]];
            entry = ranks[byRank[exit] ^ 1];
        } while (entry != 1);
        return pieces == cuts;
    }

    /** Whether the connected cycle runs through any piece backwards. */
    boolean reverses() {
        for (int piece = 0; piece < cuts; piece++) {
            if (!forwards(piece)) {
                return true;
            }
        }
        return false;
    }

    /** Turns the connected cycle round. */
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
