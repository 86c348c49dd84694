package io.pplsd.engine.archive;

import java.util.Arrays;
import java.util.Comparator;

/** Selects the non-dominated points of a set by sorting them and sweeping once. */
public final class NonDominatedFilter {

    /** Stands in for every point in the index: the sweep asks only whether a point is covered, not by which member. */
    private final Member placeholder = new Member(new long[0], new byte[0], 0, 0);

    private final long[] scores;
    private final int objectives;

    private NonDominatedFilter(long[] scores, int objectives) {
        this.scores = scores;
        this.objectives = objectives;
    }

    /**
     * The positions of the points that no other dominates, in descending lexicographic order of their scores.
     *
     * @param scores a flat array, point by point
     * @param preference orders the positions of equal points, of which only the first is kept
     */
    public static int[] select(long[] scores, int objectives, Comparator<Integer> preference) {
        NonDominatedFilter points = new NonDominatedFilter(scores, objectives);
        return points.sweep(points.sorted(preference));
    }

    /** Returns the scores of the points at the given positions as a flat array, point by point. */
    public static long[] gather(long[] scores, int objectives, int[] positions) {
        long[] gathered = new long[positions.length * objectives];
        for (int i = 0; i < positions.length; i++) {
            System.arraycopy(scores, positions[i] * objectives, gathered, i * objectives, objectives);
        }
        return gathered;
    }

    /**
     * Returns the positions in descending lexicographic order. For speed it sorts long keys that pack the first score's
     * leading bits with the position, and uses a comparator only for ties.
     */
    private int[] sorted(Comparator<Integer> preference) {
        int count = scores.length / objectives;
        long high = Long.MIN_VALUE;
        long low = Long.MAX_VALUE;
        for (int i = 0; i < count; i++) {
            high = Math.max(high, scores[i * objectives]);
            low = Math.min(low, scores[i * objectives]);
        }
        int shift = Math.max(0, 33 - Long.numberOfLeadingZeros(high - low));
        long[] keys = new long[count];
        for (int i = 0; i < count; i++) {
            keys[i] = ((high - scores[i * objectives]) >> shift << 32) | i;
        }
        Arrays.sort(keys);
        int[] order = new int[count];
        Arrays.setAll(order, i -> (int) keys[i]);
        Comparator<Integer> descending = this::compareDescending;
        Comparator<Integer> fullOrder = descending.thenComparing(preference);
        for (int begin = 0, end = 1; begin < count; begin = end++) {
            while (end < count && keys[end] >> 32 == keys[begin] >> 32) {
                end++;
            }
            if (end - begin > 1) {
                sortRange(order, begin, end, fullOrder);
            }
        }
        return order;
    }

    private static void sortRange(int[] order, int begin, int end, Comparator<Integer> comparator) {
        Integer[] range = new Integer[end - begin];
        Arrays.setAll(range, i -> order[begin + i]);
        Arrays.sort(range, comparator);
        for (int i = 0; i < range.length; i++) {
            order[begin + i] = range[i];
        }
    }

    private int compareDescending(int first, int second) {
        return Arrays.compare(
                scores,
                second * objectives,
                (second + 1) * objectives,
                scores,
                first * objectives,
                (first + 1) * objectives);
    }

    /**
     * Keeps the points that no earlier point covers. In sorted order only an earlier point can cover a later one, and
     * its first score is never lower, so the index omits the first objective.
     */
    private int[] sweep(int[] order) {
        long[] rest = new long[Math.max(2, objectives - 1)];
        DominanceIndex seen = DominanceIndex.of(rest.length);
        int kept = 0;
        for (int position : order) {
            System.arraycopy(scores, position * objectives + 1, rest, 0, objectives - 1);
            if (seen.findCovering(rest) == null) {
                seen.removeCoveredBy(rest);
                seen.insert(rest, placeholder);
                order[kept++] = position;
            }
        }
        return Arrays.copyOf(order, kept);
    }
}
