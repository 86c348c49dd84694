package io.pplsd.format.read.understand.column;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.MissingCells;
import io.pplsd.format.read.decode.NumberParser;
import io.pplsd.format.read.decode.SheetLine;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Message;
import java.util.List;
import java.util.stream.Stream;

/**
 * A list of stops or items with all its rows, as its reader sees it.
 *
 * @param header the header's line, or the first row's
 * @param rows the columns' cells are views of these, so a row that is removed is gone from all
 * @param separator what separates the cells, which is evidence of the decimal mark
 */
public record ListTable(
        Location header,
        List<SheetLine> rows,
        ColumnRoles roles,
        ColumnUsage usage,
        char separator,
        ReadContext context) {

    public Location location(SheetLine row, ListColumn column) {
        return row.location(context.location(), column.index());
    }

    /**
     * The number format of a column.
     *
     * @param others the columns of numbers beside it, whose cells decide if its own do not
     */
    NumberParser numbers(ListColumn column, List<ListColumn> others) {
        NumberParser parser = new NumberParser(separator, context);
        parser.detect(
                written(column).toList(),
                () -> others.stream().flatMap(this::written).toList(),
                column.mostly(AmountColumn::hasCurrency),
                header.line() == null ? header : header.at(header.line(), column.index() + 1));
        return parser;
    }

    /** Throws the error about a cell, unless its column's role is uncertain: then the cell is taken as empty, with a warning. */
    void reject(InputException error, SheetLine row, ListColumn column) {
        if (roles.isCertain(column)) {
            throw error;
        }
        skipCell(row, column);
    }

    /** Whether a cell holds nothing, or a placeholder such as "-". A spreadsheet's "#N/A" is a failed look-up, and is warned of. */
    boolean isEmpty(SheetLine row, ListColumn column) {
        String text = row.text(column.index());
        long word = Cell.parseWord(text);
        if (text.equalsIgnoreCase("#N/A")) {
            skipCell(row, column);
        }
        return Cell.isPlaceholder(word)
                || word == Cell.MISSING
                || (MissingCells.of(context).contains(text) && !ListColumn.isFigure(text));
    }

    private void skipCell(SheetLine row, ListColumn column) {
        Message what = Message.of("taken as empty under {column}", column.title());
        context.count("skipped-cells", location(row, column), row.text(column.index()), "cell", what, "");
    }

    private Stream<String> written(ListColumn column) {
        return rows.stream()
                .filter(row -> !row.typed().get(column.index()))
                .map(row -> AmountColumn.plain(row.text(column.index())));
    }
}
