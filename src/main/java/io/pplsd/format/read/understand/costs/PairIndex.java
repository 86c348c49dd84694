package io.pplsd.format.read.understand.costs;

import io.pplsd.format.read.HeapBudget;
import io.pplsd.format.read.ReadContext;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The pairs of a {@link PairList}, sorted by row and column. In one cell, listed pairs come before mirrored ones. */
final class PairIndex {

    private static final long MIRRORED = 1L << 31;

    @FunctionalInterface
    interface RepeatHandler {
        void accept(int earlierPair, int pair);
    }

    /** For each row, its sort keys: the column in the high 32 bits, then {@link #MIRRORED}, then the pair's number. */
    private final long[][] keys;

    private final long count;
    private final HeapBudget.Lease heap;

    PairIndex(int size, int pairs, IntUnaryOperator from, IntUnaryOperator to, boolean mirror, ReadContext context) {
        heap = context.heap();
        count = (mirror ? 2L : 1L) * pairs;
        heap.reserve(Long.BYTES * count, context.location());
        int[] unfilled = new int[size];
        for (int pair = 0; pair < pairs; pair++) {
            unfilled[from.applyAsInt(pair)]++;
            unfilled[to.applyAsInt(pair)] += mirror ? 1 : 0;
        }
        keys = Arrays.stream(unfilled).mapToObj(long[]::new).toArray(long[][]::new);
        for (int pair = 0; pair < pairs; pair++) {
            int row = from.applyAsInt(pair);
            int column = to.applyAsInt(pair);
            keys[row][--unfilled[row]] = ((long) column << Integer.SIZE) | pair;
            if (mirror) {
                keys[column][--unfilled[column]] = ((long) row << Integer.SIZE) | MIRRORED | pair;
            }
        }
        Arrays.stream(keys).forEach(Arrays::sort);
    }

    int size() {
        return keys.length;
    }

    long count() {
        return count;
    }

    int entries(int row) {
        return keys[row].length;
    }

    int column(int row, int entry) {
        return (int) (keys[row][entry] >> Integer.SIZE);
    }

    int pair(int row, int entry) {
        return (int) (keys[row][entry] & (MIRRORED - 1));
    }

    /** The first entry of a cell in its row, or -1. */
    int find(int row, int column) {
        int found = Arrays.binarySearch(keys[row], (long) column << Integer.SIZE);
        int entry = found < 0 ? -found - 1 : found;
        return entry < entries(row) && column(row, entry) == column ? entry : -1;
    }

    /** How many entries off the diagonal have one in the other direction too. */
    long countBothWays() {
        return IntStream.range(0, size())
                .mapToLong(row -> IntStream.range(0, entries(row))
                        .map(entry -> column(row, entry))
                        .filter(column -> column != row && find(/* row= */ column, /* column= */ row) >= 0)
                        .count())
                .sum();
    }

    /** Reports each listed pair whose cell an earlier one has. */
    void forEachRepeat(RepeatHandler handler) {
        for (int row = 0; row < size(); row++) {
            for (int entry = 1; entry < entries(row); entry++) {
                if (column(row, entry) == column(row, entry - 1) && (keys[row][entry] & MIRRORED) == 0) {
                    handler.accept(pair(row, entry - 1), pair(row, entry));
                }
            }
        }
    }

    void discard() {
        Arrays.fill(keys, new long[0]);
        heap.release(Long.BYTES * count);
    }
}
