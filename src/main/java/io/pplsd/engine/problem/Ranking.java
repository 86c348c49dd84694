package io.pplsd.engine.problem;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Sorts indices by keys without boxing them. */
public final class Ranking {

    /** The low bits of a key make room for its index. */
    private static final long INDEX_MASK = (1 << 24) - 1;

    private Ranking() {}

    /** The indices from 0 up to {@code count}, in the order of their keys. */
    public static int[] ascending(int count, IntToDoubleFunction key) {
        return ascending(IntStream.range(0, count).toArray(), key);
    }

    /** The indices in the order of their keys. Keys that agree in eight digits keep their order. */
    public static int[] ascending(int[] indices, IntToDoubleFunction key) {
        long[] keyed = new long[indices.length];
        for (int i = 0; i < keyed.length; i++) {
            long bits = Double.doubleToRawLongBits(key.applyAsDouble(indices[i]));
            // Negative numbers have their other bits inverted, so that the longs are in the order of the keys.
            keyed[i] = ((bits ^ ((bits >> 63) >>> 1)) & ~INDEX_MASK) | i;
        }
        Arrays.sort(keyed);
        int[] sorted = new int[keyed.length];
        Arrays.setAll(sorted, i -> indices[(int) (keyed[i] & INDEX_MASK)]);
        return sorted;
    }
}
