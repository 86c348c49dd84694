package io.pplsd.format.read.understand.costs;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.Cell;
import io.pplsd.model.input.Location;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Cells that may be the diagonal of a matrix of road costs. A true diagonal holds no costs, so finding it shows where
 * the matrix starts.
 */
public record Diagonal(long[] cells) {

    /**
     * A diagonal that repeats one number at least this large, such as 9999, is a "big M" that forbids self-loops, and
     * not costs.
     */
    private static final int MIN_BIG_M = 999;

    public static Diagonal of(int length, IntToLongFunction cells) {
        return new Diagonal(IntStream.range(0, length).mapToLong(cells).toArray());
    }

    /** Warns of costs, which suggest that the rows and the columns are different places. */
    public void warnOfCosts(ReadContext context, Location location) {
        if (cells.length > 1 && !isCostFree()) {
            context.warn(
                    "diagonal-ignored",
                    location,
                    "the diagonal holds costs, which no tour pays. Check that the rows and columns are the same places in the same order. If this is a quadratic function, say so in {@problem}.");
        }
    }

    /** Whether no cell looks like the cost of a road. */
    public boolean isCostFree() {
        return costCount() == 0;
    }

    /** Whether at most half of the cells look like costs. */
    public boolean isMostlyCostFree() {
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
