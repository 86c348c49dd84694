package io.pplsd.format.read.understand.matrix;

import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.understand.costs.Diagonal;
import io.pplsd.model.table.Row;
import java.util.List;

/**
 * A non-blank row, without its trailing blank cells.
 *
 * @param first the column of the first non-blank cell, which may be a label
 * @param filled the number of non-blank cells
 * @param values the number of cells that are numbers or missing roads
 * @param textCells the number of text cells after the first non-blank cell
 * @param texts the original text of all cells, for a row near the top that may be a header; for other rows, only of the
 *     first non-blank cell and the first text cell after it
 */
record SheetRow(int line, Row cells, int first, int filled, int values, int textCells, List<String> texts) {

    /** The diagonal that starts at the given column of the first row. */
    static Diagonal diagonal(List<SheetRow> rows, int column) {
        return Diagonal.of(rows.size(), i -> rows.get(i).cell(column + i));
    }

    int length() {
        return cells.length();
    }

    long cell(int column) {
        return column >= 0 && column < length() ? cells.get(column) : Cell.BLANK;
    }

    /** The cell's original text, or an approximation if that was not kept. */
    String text(int column) {
        if (column < first || column >= length()) {
            return "";
        }
        if (texts.size() == length()) {
            return texts.get(column);
        }
        if (column == first) {
            return texts.get(0);
        }
        return cell(column) == Cell.TEXT ? texts.get(1) : Cell.format(cell(column));
    }

    boolean startsWithText() {
        return cell(first) == Cell.TEXT;
    }

    /** The column of the first text cell after column {@code first}, or {@code first} if there is none. */
    int firstTextColumn() {
        for (int column = first + 1; column < length(); column++) {
            if (cell(column) == Cell.TEXT) {
                return column;
            }
        }
        return first;
    }

    /** The last column that is neither blank nor a placeholder, or -1. */
    int lastOccupied() {
        int column = length() - 1;
        while (column >= 0 && Cell.isPlaceholder(cell(column))) {
            column--;
        }
        return column;
    }

    /**
     * The first column at or after {@code from} that is neither blank nor a placeholder, or {@code Integer.MAX_VALUE}.
     */
    int firstOccupied(int from) {
        for (int column = from; column < length(); column++) {
            if (!Cell.isPlaceholder(cell(column))) {
                return column;
            }
        }
        return Integer.MAX_VALUE;
    }
}
