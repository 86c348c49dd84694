package io.pplsd.engine.indicator;

import java.util.Arrays;

/** Sorts the indices of points, which the JDK cannot do without boxing them. */
final class RadixSort {

    private static final int DIGIT_BITS = 11;
    private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

    private RadixSort() {}

    /** Returns the indices of all points, in descending order of one objective. */
    static int[] descending(double[] points, int objectives, int objective) {
        int[] indices = new int[points.length / objectives];
        Arrays.setAll(indices, index -> index);
        return descending(points, objectives, objective, indices);
    }

    /** Returns the given indices in descending order of one objective. The sort is stable. */
    static int[] descending(double[] points, int objectives, int objective, int[] indices) {
        long[] keys = new long[points.length / objectives];
        long varying = 0;
        for (int index = 0; index < keys.length; index++) {
            keys[index] = key(points[index * objectives + objective]);
            varying |= keys[index] ^ keys[0];
        }
        int[] from = indices.clone();
        int[] to = new int[indices.length];
        // Skip the low bits that all keys share. For integer values these are zero, which saves half of the passes.
        for (int shift = Long.numberOfTrailingZeros(varying); shift < Long.SIZE; shift += DIGIT_BITS) {
            int[] starts = new int[DIGIT_MASK + 2];
            for (int index : indices) {
                starts[digit(keys[index], shift) + 1]++;
            }
            for (int digit = 0; digit < DIGIT_MASK; digit++) {
                starts[digit + 1] += starts[digit];
            }
            for (int index : from) {
                to[starts[digit(keys[index], shift)]++] = index;
            }
            int[] spare = from;
            from = to;
            to = spare;
        }
        return from;
    }

    /** Returns a key whose unsigned order is the reverse of the values' order. */
    private static long key(double value) {
        long bits = Double.doubleToRawLongBits(value + 0.0); // Adding zero turns -0.0 into 0.0.
        return bits < 0 ? bits : bits ^ Long.MAX_VALUE;
    }

    private static int digit(long key, int shift) {
        return (int) (key >>> shift) & DIGIT_MASK;
    }
}
