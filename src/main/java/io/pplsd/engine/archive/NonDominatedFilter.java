package io.pplsd.engine.archive;

import java.util.Arrays;
import java.util.Comparator;

/** Picks the non-dominated points out of many, in one sorted sweep. */
public final class NonDominatedFilter {

    /** The sweep asks only whether some point covers another, not which. */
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
     * @param scores each point's scores, side by side
     * @param preference orders the positions of equal points, of which only the first stays
     */
    public static int[] select(long[] scores, int objectives, Comparator<Integer> preference) {
        NonDominatedFilter points = new NonDominatedFilter(scores, objectives);
        return points.sweep(points.sorted(preference));
    }

    /** The scores of the points at some positions, side by side. */
    public static long[] gather(long[] scores, int objectives, int[] positions) {
        long[] gathered = new long[positions.length * objectives];
        for (int i = 0; i < positions.length; i++) {
            System.arraycopy(scores, positions[i] * objectives, gathered, i * objectives, objectives);
        }
        return gathered;
    }

    /** Sorts primitive keys, each the first score's leading bits and a position, and then only the ties as objects. */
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
        Comparator<Integer> whole = descending.thenComparing(preference);
        for (int begin = 0, end = 1; begin < count; begin = end++) {
            while (end < count && keys[end] >> 32 == keys[begin] >> 32) {
                end++;
            }
            if (end - begin > 1) {
                sortRange(order, begin, end, whole);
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

    /** Only an earlier point can cover a later one, and its first score is no lower, so that one can be left out. */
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
