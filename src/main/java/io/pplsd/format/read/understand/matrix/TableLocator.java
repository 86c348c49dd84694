package io.pplsd.format.read.understand.matrix;

import static io.pplsd.model.input.Fault.BAD_VALUE;
import static io.pplsd.model.input.Fault.MISSING_VALUE;
import static io.pplsd.model.input.Fault.UNKNOWN_FORMAT;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.NumberParser;
import io.pplsd.format.read.decode.SheetLine;
import io.pplsd.format.read.understand.costs.Diagonal;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Location;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the matrix in a sheet that may have title rows above it and notes below it. */
final class TableLocator {

    private final List<SheetRow> rows;
    private final ReadContext context;
    private final int maxValues;
    private final int width;
    private int end;

    private TableLocator(List<SheetRow> rows, ReadContext context) {
        this.rows = rows;
        this.context = context;
        maxValues = rows.stream().mapToInt(SheetRow::values).max().orElse(0);
        width = rows.stream()
                .filter(row -> row.values() > 0)
                .mapToInt(SheetRow::length)
                .max()
                .orElse(0);
        end = rows.size();
    }

    /** The table's rows, its header included. */
    static List<SheetRow> table(List<SheetRow> rows, ReadContext context) {
        return new TableLocator(rows, context).table();
    }

    private List<SheetRow> table() {
        refuseTextInPlaceOfNumbers();
        while (rows.get(end - 1).values() == 0) {
            end--;
        }
        int top = 0;
        while (top < end - 1 && isTitle(top)) {
            top++;
        }
        if (top >= SheetLine.SAMPLE_SIZE) {
            throw notAMatrix(rows.get(0));
        }
        if (endsWithLoneLabel(top)) {
            end++;
        }
        warnOfSkipped(rows.subList(0, top), "a title");
        warnOfSkipped(rows.subList(end, rows.size()), "a note");
        return rows.subList(top, end);
    }

    /**
     * Rejects a file with no numbers, or with text among the costs in most rows, such as "12 km". Those rows must not
     * be skipped as titles.
     */
    private void refuseTextInPlaceOfNumbers() {
        if (rows.isEmpty()) {
            throw context.location().invalid(MISSING_VALUE, "the file has only empty cells.");
        }
        List<SheetRow> withValues =
                rows.stream().filter(row -> row.values() > 0).toList();
        List<SheetRow> withText =
                withValues.stream().filter(row -> row.textCells() > 0).toList();
        if (withValues.isEmpty() && rows.size() == 1) {
            throw context.location()
                    .atLine(rows.get(0).line())
                    .invalid(
                            UNKNOWN_FORMAT,
                            "the file has one row of text and no numbers, so it is only a header, or is not in a known format.");
        }
        if (withValues.isEmpty()) {
            throw notAMatrix(rows.get(Math.min(1, rows.size() - 1)));
        }
        if (withText.size() > 1 && 2 * withText.size() > withValues.size()) {
            throw notAMatrix(withText.get(0));
        }
    }

    private InputException notAMatrix(SheetRow row) {
        int column = row.firstTextColumn();
        Location location = context.location().at(row.line(), column + 1);
        if (Cell.isNumber(NumberParser.roughCell(row.text(column)))) {
            return location.invalid(
                    BAD_VALUE,
                    "{text} is not a number with the decimal mark of the other costs. Write them alike, or give {@decimal}.",
                    row.text(column));
        }
        if (Cell.hasUnit(row.text(column))) {
            return Cell.notACost(Cell.TEXT, row.text(column), true, location);
        }
        return location.invalid(
                UNKNOWN_FORMAT,
                "{text} is not a number, and the file is not in a known format. A sheet is read as a matrix of costs, a list of stops with coordinates, or a list of roads. If the text means no road, name it in {@missing}.",
                row.text(column));
    }

    private boolean isTitle(int index) {
        SheetRow row = rows.get(index);
        if (isHeader(index)) {
            return isHeader(index + 1);
        }
        if (startsLowerTriangle(index)) {
            return false;
        }
        if (row.textCells() == 0 && !row.startsWithText()) {
            // A row with one non-zero number is a year, or the matrix size that some programs write first.
            return row.filled() == 1 && row.cell(row.first()) != Cell.ZERO && maxValues > 1;
        }
        return row.values() == 0 || (2 * row.values() <= maxValues && 2 * row.filled() <= width + 1 - row.first());
    }

    /**
     * Whether a row is a header of names: mostly text, and about as wide as the rows of numbers. The width may differ
     * more if the next row is on the very next line.
     */
    private boolean isHeader(int index) {
        SheetRow row = rows.get(index);
        if (row.textCells() <= row.values() || index + 1 >= end) {
            return false;
        }
        // A corner cell and a blank diagonal each make the header one cell wider than the values; numeric row labels,
        // one narrower.
        int extraCells = row.filled() - maxValues;
        boolean fits = (extraCells >= 0 && extraCells <= 2)
                || (extraCells == -1 && (row.length() == width || row.filled() > 2));
        boolean adjacent = rows.get(index + 1).line() == row.line() + 1;
        return fits || (adjacent && row.filled() > 2 && 2 * row.filled() > maxValues);
    }

    /**
     * Whether a lower triangle starts at this row. Its first rows are as short as titles, and the very first may be
     * only a label, as in "A / B,5 / C,6,7".
     */
    private boolean startsLowerTriangle(int index) {
        SheetRow row = rows.get(index);
        boolean growing = IntStream.range(index, end).allMatch(i -> rows.get(i).values() == row.values() + i - index);
        if (!growing || row.startsWithText() != rows.get(index + 1).startsWithText()) {
            return false;
        }
        return row.values() > 0
                || !Diagonal.of(end - index - 1, i -> lastCell(index + 1 + i)).isCostFree();
    }

    /**
     * Whether the first apparent note is really the last row of an upper triangle without a diagonal, like C in "A,,5,6
     * / B,,,7 / C".
     */
    private boolean endsWithLoneLabel(int top) {
        SheetRow last = rows.get(end - 1);
        if (end == rows.size() || rows.get(end).textCells() > 0 || last.values() != 1 || !last.startsWithText()) {
            return false;
        }
        int first = isHeader(top) ? top + 1 : top;
        return IntStream.range(first, end).allMatch(i -> rows.get(i).values() == end - i)
                && !Diagonal.of(end - first, i -> firstValue(first + i)).isCostFree();
    }

    private long lastCell(int index) {
        SheetRow row = rows.get(index);
        return row.cell(row.lastOccupied());
    }

    private long firstValue(int index) {
        SheetRow row = rows.get(index);
        return row.cell(row.firstOccupied(row.first() + 1));
    }

    private void warnOfSkipped(List<SheetRow> skipped, String kind) {
        skipped.forEach(row -> context.skipRow(row.line(), row.text(row.first()), kind));
    }
}
