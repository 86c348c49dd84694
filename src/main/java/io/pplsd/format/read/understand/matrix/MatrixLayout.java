package io.pplsd.format.read.understand.matrix;

import static io.pplsd.model.input.Fault.BAD_SHAPE;

import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.understand.costs.Diagonal;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Location;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Maps the cells of a square matrix to the rows of a sheet, which may hold the full matrix or one triangle, with or
 * without the diagonal.
 */
final class MatrixLayout {

    enum Shape {
        FULL,
        LOWER,
        UPPER
    }

    private static final String NOT_SQUARE =
            "the table has {rows} rows of {columns} costs, but a matrix must be square. Remove any totals, and if the first row or column holds names, say so in {@header}.";

    private final List<SheetRow> rows;
    private final int firstCostColumn;
    private final Location file;
    private Shape shape = Shape.FULL;
    private int size;

    /**
     * 1 if the file omits the matrix's first row, as a lower triangle without its diagonal does, and otherwise 0.
     * {@code absentColumns} is the same for the first column of an upper triangle.
     */
    private int absentRows;

    private int absentColumns;

    /** Whether the rows of an upper triangle all start at the left edge. */
    private boolean leftAligned;

    /**
     * @param nameCount the number of names in the table, or 0
     * @param roads whether these are road costs, whose diagonal is unused and may be left out
     */
    MatrixLayout(List<SheetRow> rows, int firstCostColumn, int nameCount, boolean roads, Location file) {
        this.rows = rows;
        this.firstCostColumn = firstCostColumn;
        this.file = file;
        size = nameCount > 0 ? nameCount : rows.size();
        if (size > 1) {
            detectTriangle(nameCount > 0, roads);
        }
        if (rows.size() != size && (shape == Shape.FULL || rows.size() != size - 1)) {
            throw file.atLine(rows.get(Math.min(size, rows.size() - 1)).line())
                    .invalid(BAD_SHAPE, NOT_SQUARE, rows.size(), size);
        }
        checkWidths(nameCount > 0);
    }

    private void detectTriangle(boolean named, boolean roads) {
        int height = rows.size();
        Diagonal diagonal = SheetRow.diagonal(rows, firstCostColumn);
        int firstLength = rows.get(0).length() - firstCostColumn;
        if (allRows(i -> rows.get(i).lastOccupied() <= firstCostColumn + i)) {
            shape = Shape.LOWER;
            absentRows = roads && !diagonal.isMostlyCostFree() ? 1 : 0;
        } else if (allRows(i -> rows.get(i).firstOccupied(firstCostColumn) >= firstCostColumn + i)
                && (height > 1 || named)) {
            shape = Shape.UPPER;
            absentColumns = roads && !diagonal.isMostlyCostFree() && firstLength < size + (named ? 0 : 1) ? 1 : 0;
        } else if (firstLength <= height + 1
                && allRows(i -> rows.get(i).length() - firstCostColumn == firstLength - i)) {
            shape = Shape.UPPER;
            leftAligned = true;
            absentColumns = roads
                            && !Diagonal.of(height, i -> rows.get(i).cell(firstCostColumn))
                                    .isMostlyCostFree()
                    ? 1
                    : 0;
        }
        if (!named && shape != Shape.FULL) {
            size = shape == Shape.LOWER ? height + absentRows : Math.max(height, firstLength + absentColumns);
        }
        if (shape == Shape.LOWER && height + absentRows != size) {
            throw file.atLine(rows.get(0).line())
                    .invalid(
                            BAD_SHAPE,
                            "the triangle has costs for {count} places, but there are {size} names. Give each place a row, with 0 on the diagonal.",
                            height + absentRows,
                            size);
        }
    }

    private boolean allRows(IntPredicate condition) {
        return IntStream.range(0, rows.size()).allMatch(condition);
    }

    private void checkWidths(boolean named) {
        for (int i = 0; i < rows.size(); i++) {
            int last = rows.get(i).lastOccupied();
            int limit = sheetColumn(i + absentRows, size);
            if (last >= limit) {
                throw tooWide(rows.get(i), limit, named);
            }
        }
        int width = rows.stream().mapToInt(SheetRow::length).max().orElse(0) - firstCostColumn;
        if (shape == Shape.FULL && size > 1 && width < size) {
            throw file.atLine(rows.get(rows.size() - 1).line()).invalid(BAD_SHAPE, NOT_SQUARE, rows.size(), width);
        }
        // A missing cell in any other row leaves a blank cost, which is reported later. In the last row it would pass
        // as a blank diagonal.
        int last = size - 1;
        if (shape == Shape.FULL
                && last > 0
                && cell(last, last) == Cell.BLANK
                && IntStream.range(0, last).noneMatch(i -> cell(i, i) == Cell.BLANK)) {
            throw location(last, last)
                    .invalid(
                            BAD_SHAPE,
                            "the row is a cell shorter than the others. Write all {size} costs, the diagonal's too.",
                            size);
        }
    }

    private InputException tooWide(SheetRow row, int limit, boolean named) {
        Location location = file.at(row.line(), row.firstOccupied(limit) + 1);
        if (rows.size() > 1
                && rows.stream().allMatch(other -> other.length() >= row.length() - 1 && other.length() > limit)) {
            return location.invalid(BAD_SHAPE, NOT_SQUARE, rows.size(), row.length() - firstCostColumn);
        }
        return location.invalid(
                BAD_SHAPE,
                "the row goes on with {text}, but the table has only {size}{=what} A matrix must be square, and a decimal comma needs another separator.",
                row.text(row.firstOccupied(limit)),
                size,
                named ? " names." : " rows.");
    }

    int size() {
        return size;
    }

    Shape shape() {
        return shape;
    }

    /** The matrix row that the table's first row holds. */
    int firstRow() {
        return absentRows;
    }

    long cell(int row, int column) {
        int index = row - absentRows;
        int at = sheetColumn(row, column);
        return index < 0 || index >= rows.size() || at < firstCostColumn
                ? Cell.BLANK
                : rows.get(index).cell(at);
    }

    String text(int row, int column) {
        return sheetRow(row).text(sheetColumn(row, column));
    }

    Location location(int row, int column) {
        return file.at(sheetRow(row).line(), Math.max(sheetColumn(row, column), 0) + 1);
    }

    private SheetRow sheetRow(int row) {
        return rows.get(Math.max(0, Math.min(row - absentRows, rows.size() - 1)));
    }

    private int sheetColumn(int row, int column) {
        return firstCostColumn + column - absentColumns - (leftAligned ? row : 0);
    }
}
