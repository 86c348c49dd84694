package io.pplsd.engine.indicator;

import java.util.BitSet;

/** The union of rectangles that share their lower left corner, with its area. Coordinates are {@link SideRanks}. */
final class RectangleUnion {

    private final double[] widths;
    private final double[] heights;

    /** A step of no height to the right of all others. Step 0 is its counterpart, of no width. */
    private final int last;

    private final int[] heightAt;
    private final int[] leftOf;

    /** A bit for each step, and above those a bit for each word in use: a search tree that allocates nothing. */
    private final long[] steps;

    private final BitSet wordsInUse = new BitSet();
    private double area;

    RectangleUnion(SideRanks x, SideRanks y) {
        widths = x.lengths();
        heights = y.lengths();
        last = widths.length;
        heightAt = new int[last + 1];
        leftOf = new int[last + 1];
        steps = new long[last / Long.SIZE + 1];
        heightAt[0] = Integer.MAX_VALUE;
        mark(last);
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
        for (int step = leftOf[last]; step != 0; step = leftOf[step]) {
            unmark(step);
        }
        leftOf[last] = 0;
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
