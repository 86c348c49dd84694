package io.pplsd.engine.indicator;

import java.util.BitSet;

/**
 * The union of rectangles that share their lower left corner, with its area. It is stored as a staircase, with one step
 * for each non-dominated rectangle. Coordinates are {@link SideRanks}.
 */
final class RectangleUnion {

    private final double[] widths;
    private final double[] heights;

    /** The sentinel step of zero height to the right of all others. Step 0 is the left sentinel, of zero width. */
    private final int rightSentinel;

    private final int[] heightAt;
    private final int[] leftOf;

    /**
     * A bit for each x rank that has a step. With {@link #wordsInUse} it forms a two-level bit set, for successor
     * queries that allocate nothing.
     */
    private final long[] steps;

    private final BitSet wordsInUse = new BitSet();
    private double area;

    RectangleUnion(SideRanks x, SideRanks y) {
        widths = x.lengths();
        heights = y.lengths();
        rightSentinel = widths.length;
        heightAt = new int[rightSentinel + 1];
        leftOf = new int[rightSentinel + 1];
        steps = new long[rightSentinel / Long.SIZE + 1];
        heightAt[0] = Integer.MAX_VALUE;
        mark(rightSentinel);
    }

    double area() {
        return area;
    }

    void add(int x, int y) {
        int right = firstStepFrom(x);
        if (heightAt[right] >= y) {
            return;
        }
        int left = leftOf[right];
        area += (widths[x] - widths[left]) * (heights[y] - heights[heightAt[right]]);
        while (heightAt[left] <= y) {
            area += (widths[left] - widths[leftOf[left]]) * (heights[y] - heights[heightAt[left]]);
            unmark(left);
            left = leftOf[left];
        }
        if (right != x) {
            leftOf[right] = x;
            mark(x);
        }
        leftOf[x] = left;
        heightAt[x] = y;
    }

    void clear() {
        for (int step = leftOf[rightSentinel]; step != 0; step = leftOf[step]) {
            unmark(step);
        }
        leftOf[rightSentinel] = 0;
        area = 0;
    }

    private int firstStepFrom(int x) {
        int word = x >>> 6;
        long bits = steps[word] & (-1L << x);
        if (bits == 0) {
            word = wordsInUse.nextSetBit(word + 1);
            bits = steps[word];
        }
        return word * Long.SIZE + Long.numberOfTrailingZeros(bits);
    }

    private void mark(int x) {
        steps[x >>> 6] |= 1L << x;
        wordsInUse.set(x >>> 6);
    }

    private void unmark(int x) {
        steps[x >>> 6] &= ~(1L << x);
        if (steps[x >>> 6] == 0) {
            wordsInUse.clear(x >>> 6);
        }
    }
}
