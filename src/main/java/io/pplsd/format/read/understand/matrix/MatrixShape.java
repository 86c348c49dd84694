package io.pplsd.format.read.understand.matrix;

import io.pplsd.format.read.decode.SheetLine;
import io.pplsd.format.read.understand.costs.Diagonal;
import java.util.List;
import java.util.stream.IntStream;

/** Recognises the shape of a matrix of road costs, so that places named X and Y, or From and To, do not make it a list. */
public final class MatrixShape {

    /** The most rows of numbers above a matrix: its size, and a numbered header. */
    private static final int MAX_ROWS_ABOVE = 2;

    private static final int MAX_COLUMNS_BEFORE = 2;

    private MatrixShape() {}

    /** Whether a sheet's first lines hold a triangle, or a square with a diagonal that has no costs. */
    public static boolean isIn(List<SheetLine> top) {
        List<SheetLine> rows = top.stream().filter(line -> line.values() > 0).toList();
        boolean whole = top.size() < SheetLine.SAMPLE_SIZE;
        return IntStream.rangeClosed(0, Math.min(MAX_ROWS_ABOVE, rows.size() - 2))
                .mapToObj(skipped -> rows.subList(skipped, rows.size()))
                .anyMatch(body -> isTriangle(body) || isSquare(body, whole));
    }

    private static boolean isTriangle(List<SheetLine> rows) {
        int[] values = rows.stream().mapToInt(SheetLine::values).toArray();
        int step = values[1] - values[0];
        return Math.abs(step) == 1
                && (values.length > 3 || Math.min(values[0], values[values.length - 1]) == 1)
                && IntStream.range(0, values.length).allMatch(i -> values[i] == values[0] + step * i);
    }

    private static boolean isSquare(List<SheetLine> rows, boolean whole) {
        int width = rows.stream().mapToInt(SheetLine::width).max().orElseThrow();
        int margin = IntStream.range(0, width)
                .filter(column ->
                        rows.stream().anyMatch(row -> !row.text(column).isEmpty()))
                .findFirst()
                .orElseThrow();
        return IntStream.rangeClosed(margin, margin + MAX_COLUMNS_BEFORE).anyMatch(start -> {
            int columns = width - start;
            boolean square = whole ? Math.abs(rows.size() - columns) <= 1 : columns >= rows.size();
            return square
                    && columns > 1
                    && Diagonal.of(
                                    Math.min(rows.size(), columns),
                                    i -> rows.get(i).roughCell(start + i))
                            .isCostFree();
        });
    }
}
