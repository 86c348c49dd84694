package io.pplsd.format.read.matrix;

import io.pplsd.format.read.Cell;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Cells that may be the diagonal of a matrix of road costs. A true diagonal holds no costs, so finding it shows where
 * the matrix starts.
 */
record Diagonal(long[] cells) {

    /**
     * A diagonal that repeats one number at least this large, such as 9999, is a "big M" that forbids self-loops, and
     * not costs.
     */
    private static final int MIN_BIG_M = 999;

    static Diagonal of(int length, IntToLongFunction cells) {
        return new Diagonal(IntStream.range(0, length).mapToLong(cells).toArray());
    }

    /** The diagonal that starts at the given column of the first row. */
    static Diagonal from(List<SheetRow> rows, int column) {
        return of(rows.size(), i -> rows.get(i).cell(column + i));
    }

    /** Whether no cell looks like the cost of a road. */
    boolean isCostFree() {
        return costCount() == 0;
    }

    /** Whether at most half of the cells look like costs. */
    boolean isMostlyCostFree() {
        return 2 * costCount() <= cells.length;
    }

    private long costCount() {
        boolean bigM = cells.length > 1
                && Cell.isNumber(cells[0])
                && Cell.magnitude(cells[0]) >= MIN_BIG_M
                && Arrays.stream(cells).allMatch(cell -> cell == cells[0]);
        return bigM
                ? 0
                : Arrays.stream(cells)
                        .filter(cell -> cell == Cell.TEXT || (Cell.isNumber(cell) && cell != Cell.ZERO))
                        .count();
    }
}
