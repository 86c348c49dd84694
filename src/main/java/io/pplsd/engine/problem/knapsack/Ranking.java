package io.pplsd.engine.problem.knapsack;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Sorts indices by keys without boxing them. */
final class Ranking {

    /** The low bits of a key make room for its index. */
    private static final long INDEX_MASK = (1 << 20) - 1;

    private Ranking() {}

    /** The indices in the order of their keys, which must not be negative. Keys that agree in nine digits keep their order. */
    static int[] ascending(int[] indices, IntToDoubleFunction key) {
        long[] keyed = new long[indices.length];
        for (int i = 0; i < keyed.length; i++) {
            keyed[i] = (Double.doubleToRawLongBits(key.applyAsDouble(indices[i])) & ~INDEX_MASK) | i;
        }
        Arrays.sort(keyed);
        int[] sorted = new int[keyed.length];
        Arrays.setAll(sorted, i -> indices[(int) (keyed[i] & INDEX_MASK)]);
        return sorted;
    }
}
