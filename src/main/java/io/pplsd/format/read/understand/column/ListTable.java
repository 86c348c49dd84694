package io.pplsd.format.read.understand.column;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.Reading;
import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.MissingCells;
import io.pplsd.format.read.decode.NumberParser;
import io.pplsd.format.read.decode.SheetLine;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Message;
import io.pplsd.model.input.Word;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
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

    public Reading.Kind kind() {
        return usage.kind();
    }

    /**
     * The same rows with only some columns, whose roles are found anew.
     *
     * @param fixed the roles that some of them have whatever their headers
     */
    public ListTable with(List<ListColumn> columns, Map<ColumnRole, List<ListColumn>> fixed) {
        return new ListTable(header, rows, new ColumnRoles(roles, columns, fixed), usage, separator, context);
    }

    /** The columns that hold something, and have no role yet: neither by a claim, nor from the user. */
    public Stream<ListColumn> free() {
        return roles.columns().stream()
                .filter(column -> !column.isBlank() && !usage.isClaimed(column) && !roles.isGiven(column));
    }

    /** The columns to which the user gave a role, or else the free ones that suit it. */
    public List<ListColumn> givenOr(ColumnRole role, Predicate<ListColumn> suits) {
        return roles.isGiven(role) ? roles.given(role) : free().filter(suits).toList();
    }

    /** Warns that a column has a role by a header or by cells that could mean something else. */
    public void warnOfGuess(ListColumn column, String role) {
        context.warn(
                "header-guessed",
                header,
                "{column} was taken as the {=role}. If that is wrong, give it another role, or the role ignore, in {@column}.",
                column.title(),
                role);
    }

    /** Whether a cell that does not suit its column is an error. A vehicle with a figure left out would have no limit, so all of theirs are. */
    boolean isCertain(ListColumn column) {
        return kind() == Reading.Kind.VEHICLES || roles.isCertain(column);
    }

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
        if (isCertain(column)) {
            throw error;
        }
        skipCell(row, column);
    }

    /** Whether a cell holds nothing, or a placeholder such as "-". A spreadsheet's "#N/A" is a failed look-up, and is warned of. */
    public boolean isEmpty(SheetLine row, ListColumn column) {
        String text = row.text(column.index());
        long word = Cell.parseWord(text);
        if (text.equalsIgnoreCase("#N/A")) {
            skipCell(row, column);
        }
        return Cell.isPlaceholder(word)
                || word == Cell.MISSING
                || (kind() == Reading.Kind.VEHICLES && Word.ANY.is(text))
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
