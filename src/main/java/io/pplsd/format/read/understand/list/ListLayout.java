package io.pplsd.format.read.understand.list;

import static io.pplsd.model.input.Fault.UNKNOWN_COLUMNS;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.Reading;
import io.pplsd.format.read.decode.LineSource;
import io.pplsd.format.read.decode.SheetLine;
import io.pplsd.format.read.understand.Source;
import io.pplsd.format.read.understand.column.ColumnRole;
import io.pplsd.format.read.understand.column.ColumnRoles;
import io.pplsd.format.read.understand.column.ColumnUsage;
import io.pplsd.format.read.understand.column.ListColumn;
import io.pplsd.format.read.understand.column.ListTable;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Message;
import java.util.List;
import java.util.Map;

/**
 * Where a list is in its sheet, and what it is a list of.
 *
 * @param top the sheet's first lines
 * @param assumed the roles that columns have by their indices, whatever their headers
 * @param guess a reading that the user should check
 */
public record ListLayout(
        Reading.Kind kind, List<SheetLine> top, ListHeader header, Map<ColumnRole, Integer> assumed, Message guess) {

    ListLayout(Reading.Kind kind, List<SheetLine> top, ListHeader header) {
        this(kind, top, header, Map.of(), Message.NONE);
    }

    /**
     * Reads the list, whose lines after the first are {@code rest}.
     *
     * @param separator what separates the cells, which is evidence of the decimal mark
     */
    public Source read(LineSource rest, char separator, ReadContext context) {
        List<SheetLine> firstRows = top.subList(header.firstRow(), top.size());
        List<ListColumn> columns = header.columns(ListHeader.sample(firstRows));
        ColumnUsage usage = new ColumnUsage(kind, columns, firstRows, context);
        Location start = context.location().atLine(top.get(header.line()).number());
        if (kind == Reading.Kind.UNKNOWN) {
            throw start.invalid(
                    UNKNOWN_COLUMNS,
                    "this seems to be a list, with the columns {columns}, but it is not clear which of them are coordinates, or the ends of roads. Name them in {@column}, by header or by number from 1: latitude and longitude, x and y, or from and to, as in x=1. A matrix must be square, and a list of items needs {@limit}.",
                    ListColumn.titles(columns));
        }
        if (!guess.equals(Message.NONE)) {
            context.warn(
                    "header-guessed",
                    start,
                    "{guess} If that is wrong, name the columns in {@column}. A list of items needs {@limit} and an objective.",
                    guess);
        }
        top.subList(0, header.line()).forEach(title -> context.skipRow(title.number(), title.firstText(), "a title"));
        ListTable sample =
                new ListTable(start, firstRows, new ColumnRoles(columns, assumed, context), usage, separator, context);
        if (kind == Reading.Kind.ROADS) {
            return new RoadListReader(sample).read(new ListRows(this, sample, rest.after(firstRows)));
        }
        List<SheetLine> rows = new ListRows(this, sample, ListRows.load(firstRows, rest, context)).all();
        List<ListColumn> all = header.columns(rows);
        ListTable table = new ListTable(start, rows, new ColumnRoles(all, assumed, context), usage, separator, context);
        usage.setColumns(all, table.roles().columns());
        return kind == Reading.Kind.ITEMS ? new ItemListReader(table).read() : new ListSource(table);
    }
}
