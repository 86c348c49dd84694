package io.pplsd.model.table;

import io.pplsd.engine.problem.Costs;
import java.util.function.IntToLongFunction;

/** An immutable array of longs, stored as ints to halve the memory when all values fit, as nearly all costs do. */
public final class Row {

    private static final int NARROW_MISSING = Integer.MIN_VALUE;
    private static final int[] NO_INTS = {};
    private static final long[] NO_LONGS = {};
    private static final int OVERHEAD_BYTES = 40;

    private final int[] narrow;
    private final long[] wide;

    private Row(int[] narrow, long[] wide) {
        this.narrow = narrow;
        this.wide = wide;
    }

    /** Builds a row, calling {@code values} once for each index, in order. */
    public static Row of(int length, IntToLongFunction values) {
        int[] narrow = new int[length];
        for (int i = 0; i < length; i++) {
            long value = values.applyAsLong(i);
            if (value == Costs.MISSING) {
                narrow[i] = NARROW_MISSING;
            } else if (Math.abs(value) <= Integer.MAX_VALUE) {
                narrow[i] = (int) value;
            } else {
                return widened(narrow, i, value, values);
            }
        }
        return new Row(narrow, NO_LONGS);
    }

    private static Row widened(int[] narrow, int filled, long next, IntToLongFunction rest) {
        long[] wide = new long[narrow.length];
        for (int i = 0; i < filled; i++) {
            wide[i] = widen(narrow[i]);
        }
        wide[filled] = next;
        for (int i = filled + 1; i < wide.length; i++) {
            wide[i] = rest.applyAsLong(i);
        }
        return new Row(NO_INTS, wide);
    }

    private static long widen(int value) {
        return value == NARROW_MISSING ? Costs.MISSING : value;
    }

    public long get(int index) {
        return index < narrow.length ? widen(narrow[index]) : wide[index];
    }

    public int length() {
        return narrow.length + wide.length;
    }

    public long bytes() {
        return OVERHEAD_BYTES + (long) Integer.BYTES * narrow.length + (long) Long.BYTES * wide.length;
    }
}
