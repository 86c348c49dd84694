package io.pplsd.format.csv;

import io.pplsd.format.read.Cell;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Lays a square over the rows of a table, which may hold all of it or one triangle, with or without the diagonal. */
final class MatrixLayout {

    enum Shape {
        FULL,
        LOWER,
        UPPER
    }

    private final List<CsvRow> rows;
    private final int start;
    private final Location file;
    private Shape shape = Shape.FULL;
    private int size;

    /** A triangle without its diagonal has nothing to show in its first row, or in its first column. */
    private int absentRows;

    private int absentColumns;

    /** Whether the rows of an upper triangle all start at the left edge. */
    private boolean flushLeft;

    /**
     * @param names how many names the table has, or 0
     * @param roads whether the diagonal is meaningless, and so may be left out
     */
    MatrixLayout(List<CsvRow> rows, int start, int names, boolean roads, Location file) {
        this.rows = rows;
        this.start = start;
        this.file = file;
        size = names > 0 ? names : rows.size();
        if (size > 1) {
            fitTriangle(names > 0, roads);
        }
        if (rows.size() != size && (shape == Shape.FULL || rows.size() != size - 1)) {
            throw file.atLine(rows.get(Math.min(size, rows.size() - 1)).line()).invalid(notSquare(size));
        }
        checkWidths(names > 0);
    }

    private void fitTriangle(boolean named, boolean roads) {
        int height = rows.size();
        Diagonal edge = Diagonal.from(rows, start);
        int firstLength = rows.get(0).length() - start;
        if (allRows(i -> rows.get(i).lastOccupied() <= start + i)) {
            shape = Shape.LOWER;
            absentRows = roads && !edge.isMostlyClear() ? 1 : 0;
        } else if (allRows(i -> rows.get(i).firstOccupied(start) >= start + i) && (height > 1 || named)) {
            shape = Shape.UPPER;
            absentColumns = roads && !edge.isMostlyClear() && firstLength < size + (named ? 0 : 1) ? 1 : 0;
        } else if (firstLength <= height + 1 && allRows(i -> rows.get(i).length() - start == firstLength - i)) {
            shape = Shape.UPPER;
            flushLeft = true;
            absentColumns =
                    roads && !Diagonal.of(height, i -> rows.get(i).cell(start)).isMostlyClear() ? 1 : 0;
        }
        if (!named && shape != Shape.FULL) {
            size = shape == Shape.LOWER ? height + absentRows : Math.max(height, firstLength + absentColumns);
        }
        if (shape == Shape.LOWER && height + absentRows != size) {
            throw file.atLine(rows.get(0).line())
                    .invalid("the triangle has costs for " + (height + absentRows) + " places, but there are " + size
                            + " names. Give each place a row, with 0 on the diagonal.");
        }
    }

    private boolean allRows(IntPredicate condition) {
        return IntStream.range(0, rows.size()).allMatch(condition);
    }

    private void checkWidths(boolean named) {
        for (int i = 0; i < rows.size(); i++) {
            int last = rows.get(i).lastOccupied();
            int limit = column(i + absentRows, size);
            if (last >= limit) {
                throw tooWide(rows.get(i), limit, named);
            }
        }
        int width = rows.stream().mapToInt(CsvRow::length).max().orElse(0) - start;
        if (shape == Shape.FULL && size > 1 && width < size) {
            throw file.atLine(rows.get(rows.size() - 1).line()).invalid(notSquare(width));
        }
        // Any other short row leaves a gap among the costs. The last one only seems to have a blank diagonal.
        int last = size - 1;
        if (shape == Shape.FULL
                && last > 0
                && cell(last, last) == Cell.BLANK
                && IntStream.range(0, last).noneMatch(i -> cell(i, i) == Cell.BLANK)) {
            throw location(last, last)
                    .invalid("the row is a cell shorter than the others. Write all " + size
                            + " costs, the diagonal's too.");
        }
    }

    private InputException tooWide(CsvRow row, int limit, boolean named) {
        Location location = file.at(row.line(), row.firstOccupied(limit) + 1);
        if (rows.size() > 1
                && rows.stream().allMatch(other -> other.length() >= row.length() - 1 && other.length() > limit)) {
            return location.invalid(notSquare(row.length() - start));
        }
        return location.invalid("the row goes on with " + Names.quote(row.text(row.firstOccupied(limit)))
                + ", but the table has only " + size + (named ? " names." : " rows.")
                + " A matrix must be square, and a decimal comma needs another separator.");
    }

    private String notSquare(int width) {
        return "the table has " + rows.size() + " rows of " + width + " costs, but a matrix must be square."
                + " Remove any totals, and if the first row or column holds names, say so in the upload field \"header\"."
                + (width <= 3 && rows.size() > width + 1
                        ? " Lists of points or of roads are not read from CSV; post them as JSON."
                        : "");
    }

    int size() {
        return size;
    }

    Shape shape() {
        return shape;
    }

    /** The index of the table's first row in the square. */
    int firstRow() {
        return absentRows;
    }

    long cell(int row, int column) {
        int index = row - absentRows;
        int at = column(row, column);
        return index < 0 || index >= rows.size() || at < start
                ? Cell.BLANK
                : rows.get(index).cell(at);
    }

    String text(int row, int column) {
        return source(row).text(column(row, column));
    }

    Location location(int row, int column) {
        return file.at(source(row).line(), Math.max(column(row, column), 0) + 1);
    }

    private CsvRow source(int row) {
        return rows.get(Math.max(0, Math.min(row - absentRows, rows.size() - 1)));
    }

    private int column(int row, int column) {
        return start + column - absentColumns - (flushLeft ? row : 0);
    }
}
