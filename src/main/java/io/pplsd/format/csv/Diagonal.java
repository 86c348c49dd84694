package io.pplsd.format.csv;

import io.pplsd.format.read.Cell;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** A run of cells that may be the diagonal of a table of roads. Finding it shows where a table's numbers start. */
record Diagonal(long[] cells) {

    /** A diagonal that is all one number of this size, such as 9999, is there to be avoided. */
    private static final int PROHIBITIVE = 999;

    static Diagonal of(int length, IntToLongFunction cells) {
        return new Diagonal(IntStream.range(0, length).mapToLong(cells).toArray());
    }

    /** The one that starts in a column of the first row. */
    static Diagonal from(List<CsvRow> rows, int column) {
        return of(rows.size(), i -> rows.get(i).cell(column + i));
    }

    /** Whether no cell looks like the cost of a road. */
    boolean isClear() {
        return costs() == 0;
    }

    /** Whether at most half do. */
    boolean isMostlyClear() {
        return 2 * costs() <= cells.length;
    }

    private long costs() {
        boolean prohibitive = cells.length > 1
                && Cell.isNumber(cells[0])
                && Cell.magnitude(cells[0]) >= PROHIBITIVE
                && Arrays.stream(cells).allMatch(cell -> cell == cells[0]);
        return prohibitive
                ? 0
                : Arrays.stream(cells)
                        .filter(cell -> cell == Cell.TEXT || (Cell.isNumber(cell) && cell != Cell.ZERO))
                        .count();
    }
}
