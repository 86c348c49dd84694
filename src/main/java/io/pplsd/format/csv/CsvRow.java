package io.pplsd.format.csv;

import io.pplsd.format.read.Cell;
import io.pplsd.model.table.Row;
import java.util.List;

/**
 * A row of a spreadsheet that is not blank, without its trailing blank cells.
 *
 * @param first the column of the first cell that is not blank, which may be a label
 * @param filled how many cells are not blank
 * @param values how many are numbers or missing roads
 * @param words how many after the first are text
 * @param texts all cells as they were written, for a row near the top that may be a header; for other rows only the
 *     first cell that is not blank and the first text after it
 */
record CsvRow(int line, Row cells, int first, int filled, int values, int words, List<String> texts) {

    int length() {
        return cells.length();
    }

    long cell(int column) {
        return column >= 0 && column < length() ? cells.get(column) : Cell.BLANK;
    }

    /** The cell as it was written, or near enough if that was not kept. */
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
        return cell(column) == Cell.TEXT ? texts.get(1) : Cell.show(cell(column));
    }

    boolean startsWithText() {
        return cell(first) == Cell.TEXT;
    }

    /** The first column of text after the first cell, or else the first cell's. */
    int firstWord() {
        for (int column = first + 1; column < length(); column++) {
            if (cell(column) == Cell.TEXT) {
                return column;
            }
        }
        return first;
    }

    /** The last column that holds more than a filler, or -1. */
    int lastOccupied() {
        int column = length() - 1;
        while (column >= 0 && Cell.isFiller(cell(column))) {
            column--;
        }
        return column;
    }

    /** The first column from this one on that holds more than a filler, or the greatest int. */
    int firstOccupied(int from) {
        for (int column = from; column < length(); column++) {
            if (!Cell.isFiller(cell(column))) {
                return column;
            }
        }
        return Integer.MAX_VALUE;
    }
}
