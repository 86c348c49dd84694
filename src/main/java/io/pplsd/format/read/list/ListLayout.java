package io.pplsd.format.read.list;

import static java.util.Objects.requireNonNullElse;

import io.pplsd.format.read.FileContent;
import io.pplsd.format.read.LineSource;
import io.pplsd.format.read.NumberParser;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.SheetLine;
import io.pplsd.format.read.SheetPreview;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Where a list's rows are in its sheet, and what its columns mean. */
public final class ListLayout {

    private final SheetPreview.Kind kind;
    private final ColumnRoles roles;
    private final List<SheetLine> top;
    private final int firstRow;
    private final boolean hasHeader;
    private String guess = "";

    /** @param firstRow the index in {@code top} of the first row of data */
    ListLayout(SheetPreview.Kind kind, ColumnRoles roles, List<SheetLine> top, int firstRow) {
        this.kind = kind;
        this.roles = roles;
        this.top = top;
        this.firstRow = firstRow;
        hasHeader = roles.columns().stream().anyMatch(column -> !column.header().isEmpty());
    }

    /** Records a reading of the columns that the user should check. */
    ListLayout guessed(String what) {
        guess = what;
        return this;
    }

    /** Reads the list, whose lines after the sample are {@code rest}. */
    public FileContent read(LineSource rest, NumberParser style, ReadContext context) {
        context.previews().add(roles.preview(kind, top.subList(firstRow, top.size()), context.location()));
        if (!guess.isEmpty()) {
            context.warn(
                    "header-guessed",
                    start(context),
                    guess + ". If that is wrong, name the columns by their numbers in the upload field \"column\".");
        }
        top.subList(0, hasHeader ? firstRow - 1 : firstRow).stream()
                .filter(line -> line.values() > 0)
                .findFirst()
                .ifPresent(title -> warnOfSkipped(title, "a title", context));
        LineSource rows = rest.after(top.subList(firstRow, top.size()));
        return switch (kind) {
            case STOPS -> new StopListReader(this, style, context).read(rows);
            case ITEMS -> new ItemListReader(this, style, context).read(rows);
            case ROADS -> new RoadListReader(this, style, context).read(rows);
            case MATRIX, UNKNOWN -> throw new IllegalStateException("A " + kind + " sheet has no list's layout");
        };
    }

    ColumnRoles roles() {
        return roles;
    }

    /** The header's line, or the first row's. */
    Location start(ReadContext context) {
        return context.location()
                .atLine(top.get(hasHeader ? firstRow - 1 : firstRow).number());
    }

    /** Has the decimal mark detected from the first cells of some columns. */
    void detectDecimalMark(List<ListColumn> columns, NumberParser style, ReadContext context) {
        detectDecimalMark(columns, text -> text, style, context);
    }

    /** The same, from the numbers that {@code plain} finds in the cells. */
    void detectDecimalMark(
            List<ListColumn> columns, UnaryOperator<String> plain, NumberParser style, ReadContext context) {
        style.detect(
                top.subList(firstRow, top.size()).stream()
                        .flatMap(row -> row.untyped(columns.stream().mapToInt(ListColumn::index)).stream())
                        .map(plain)
                        .toList(),
                context.location());
    }

    /**
     * Passes on each row of data, without comments, repeated headers and the notes below the list.
     *
     * @param isComplete whether a line with only one cell is a whole row, and not a note
     */
    void forEachRow(
            LineSource lines, Predicate<SheetLine> isComplete, ReadContext context, Consumer<SheetLine> action) {
        int width = roles.headerWidth();
        SheetLine note = null;
        for (SheetLine line = lines.next(); line != null; line = lines.next()) {
            String first = line.firstText();
            if ((hasHeader && line.texts().equals(top.get(firstRow - 1).texts()))
                    || (first.startsWith("#") && line.values() == 0 && !isComplete.test(line))) {
                continue;
            }
            if (Names.isTotal(first)) {
                warnOfSkipped(line, "a total", context);
                continue;
            }
            if ((first.equals("END") && line.values() == 0) || (line.filled() == 1 && !isComplete.test(line))) {
                note = requireNonNullElse(note, line);
                continue;
            }
            if (note != null) {
                throw context.location()
                        .atLine(note.number())
                        .invalid(
                                "the row that starts with " + Names.quote(note.firstText())
                                        + " is in the middle of the list, but is not a whole row of it. Complete it, or remove it.");
            }
            // A workbook's cells cannot shift as those of text do.
            if (line.width() > width && line.typed().isEmpty()) {
                throw line.location(context.location(), width)
                        .invalid(
                                "the row has more cells than the header. Put quotes around any cell that holds the separator, and give each column a header.");
            }
            action.accept(line);
        }
        if (note != null) {
            warnOfSkipped(note, "a note", context);
        }
    }

    static void warnOfSkipped(SheetLine line, String what, ReadContext context) {
        context.warn(
                "skipped-lines",
                context.location().atLine(line.number()),
                "the row that starts with " + Names.quote(line.firstText()) + " was skipped as " + what + ".");
    }
}
