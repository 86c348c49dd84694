package io.pplsd.format.read.understand.matrix;

import static io.pplsd.model.input.Fault.NO_COSTS;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.ReadFields;
import io.pplsd.format.read.ReadFields.Header;
import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.understand.costs.Diagonal;
import io.pplsd.model.CostKind;
import io.pplsd.model.input.Names;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Detects whether a table has names in its first row, its first column, both or neither. Text names are easy to detect.
 * Numbers count as names only on strong evidence, because a matrix with a missing row or column has the same shape.
 */
final class HeaderDetector {

    private static final Pattern NOT_A_NAME = Pattern.compile("|-\\d+|-?\\d*[.,]\\d*[1-9]\\d*");

    /** A sequence 1, 2, 3, ... of at most this length is as likely to be costs as to be names. */
    private static final int MAX_AMBIGUOUS_LENGTH = 3;

    private final List<SheetRow> table;
    private final boolean roads;
    private final ReadContext context;
    private final int leftMargin;
    private final boolean hasHeaderRow;
    private final boolean hasLabelColumn;

    HeaderDetector(List<SheetRow> table, CostKind kind, ReadContext context) {
        this.table = table;
        this.context = context;
        roads = kind == CostKind.ROADS;
        leftMargin = table.stream().mapToInt(SheetRow::first).min().orElseThrow();
        Header given = context.options().get(ReadFields.HEADER);
        hasHeaderRow =
                given == null ? detectHeaderRow() : given == Header.ROW || given == Header.BOTH || given == Header.TRUE;
        if (body().isEmpty()) {
            throw context.location()
                    .atLine(table.get(0).line())
                    .invalid(NO_COSTS, "the file has a header, but no rows of costs below it.");
        }
        if (given == null || given == Header.TRUE) {
            hasLabelColumn = detectLabelColumn();
        } else {
            hasLabelColumn =
                    given == Header.COLUMN || given == Header.BOTH || (given == Header.FALSE && hasTextLabels(body()));
        }
        if (given == null && !hasHeaderRow && !hasLabelColumn) {
            warnOfOneSidedNumbering();
        }
    }

    /**
     * Warns if only one of the first row and first column counts 1, 2, 3, ... A numbered table that lacks its first row
     * or column of costs looks like that: it is square and has a valid diagonal.
     */
    private void warnOfOneSidedNumbering() {
        boolean rowIsNumbering = isNumbering(texts(table.get(0), leftMargin));
        if (table.size() > MAX_AMBIGUOUS_LENGTH && rowIsNumbering != isNumbering(firstColumn(table))) {
            String line = rowIsNumbering ? "row" : "column";
            warnOfGuess("the first " + line + " counts up as names do, but was read as costs", line);
        }
    }

    /** The rows below the header. */
    List<SheetRow> body() {
        return hasHeaderRow ? table.subList(1, table.size()) : table;
    }

    /** The column in which the costs start. */
    int firstCostColumn() {
        return hasLabelColumn ? leftMargin + 1 : leftMargin;
    }

    /** The names in the first column, or an empty list if it holds costs. */
    List<String> rowNames() {
        return hasLabelColumn ? firstColumn(body()) : List.of();
    }

    /** The names in the header row, or an empty list if there is no header. */
    List<String> columnNames() {
        return hasHeaderRow ? texts(table.get(0), firstNameColumn()) : List.of();
    }

    /** The column of the header's first name. R omits the corner cell, so its header starts one column early. */
    int firstNameColumn() {
        SheetRow header = table.get(0);
        boolean noCorner = header.first() == leftMargin
                && header.length() - leftMargin == body().size()
                && header.length() != width(body()) + leftMargin;
        return hasLabelColumn && !noCorner ? leftMargin + 1 : leftMargin;
    }

    private boolean detectHeaderRow() {
        SheetRow top = table.get(0);
        if (top.textCells() > top.values() && table.size() > 1) {
            return true;
        }
        int size = table.size() - 1;
        int cells = top.length() - leftMargin;
        if (size == 0 || (cells != size && cells != size + 1)) {
            return false;
        }
        List<String> names = texts(top, top.length() - size);
        if (!couldBeNames(names) || !isNumericHeader(names, cells > size)) {
            return false;
        }
        warnOfGuess("the first row, which holds numbers, was taken as a header of names", "none");
        return true;
    }

    private boolean isNumericHeader(List<String> names, boolean hasCorner) {
        List<SheetRow> rest = table.subList(1, table.size());
        long corner = table.get(0).cell(leftMargin);
        if (hasTextLabels(rest)) {
            return corner == Cell.BLANK
                    || Names.match(names, firstColumn(rest)).isPresent()
                    || (isNumbering(names)
                            && !(roads
                                    && SheetRow.diagonal(table, leftMargin + 1).isCostFree()));
        }
        if (!hasCorner && width(rest) <= names.size()) {
            return width(rest) == names.size()
                    && areNames(names, SheetRow.diagonal(rest, leftMargin), SheetRow.diagonal(table, leftMargin));
        }
        List<String> labels = firstColumn(rest);
        boolean bothNumbered = isNumbering(names) && isNumbering(labels);
        if (!bothNumbered && Names.match(names, labels).isEmpty()) {
            return false;
        }
        // The first row also equals the first column in a symmetric matrix without names, but there the corner is a
        // diagonal cell.
        boolean cornerOnDiagonal = Cell.isValue(corner)
                || (Cell.isPlaceholder(corner) && Cell.isPlaceholder(rest.get(0).cell(leftMargin + 1)));
        boolean unlikeCosts = names.size() > MAX_AMBIGUOUS_LENGTH
                ? bothNumbered || isAsymmetric(rest)
                : bothNumbered && names.contains("0");
        if (!hasCorner || !cornerOnDiagonal || (unlikeCosts && Cell.isPlaceholder(corner))) {
            return true;
        }
        if (bothNumbered || unlikeCosts || (names.size() > MAX_AMBIGUOUS_LENGTH && isAscending(table.get(0)))) {
            warnOfGuess("the first row and column were read as costs, though they could be names", "both");
        }
        return false;
    }

    private boolean detectLabelColumn() {
        List<SheetRow> body = body();
        List<String> labels = firstColumn(body);
        if (hasTextLabels(body) || (hasHeaderRow && table.get(0).first() > leftMargin)) {
            return true;
        }
        int corner = width(body) > body.size() && table.get(0).length() - leftMargin == body.size() ? 0 : 1;
        if (hasHeaderRow
                && Names.match(labels, texts(table.get(0), leftMargin + corner)).isPresent()) {
            return true;
        }

        if (width(body) != body.size() + 1
                || !couldBeNames(labels)
                || !areNames(labels, SheetRow.diagonal(body, leftMargin + 1), SheetRow.diagonal(body, leftMargin))) {
            return false;
        }
        warnOfGuess("the first column, which holds numbers, was taken as names", hasHeaderRow ? "row" : "none");
        return true;
    }

    /**
     * Whether a row or column of numbers holds names: either removing it reveals a cost-free diagonal, or it counts 1,
     * 2, 3, ... and the table has no cost-free diagonal as it stands.
     */
    private boolean areNames(List<String> names, Diagonal without, Diagonal with) {
        return (roads && without.isCostFree()) || (isNumbering(names) && !(roads && with.isCostFree()));
    }

    private static boolean couldBeNames(List<String> names) {
        return Names.firstRepeat(names) < 0
                && names.stream().noneMatch(name -> NOT_A_NAME.matcher(name).matches());
    }

    private static boolean isNumbering(List<String> names) {
        return names.size() > 1 && Names.areNumbering(names);
    }

    /**
     * Whether the table is asymmetric without its first row and column, judged by the next row and column. If so, an
     * equal first row and column suggest names.
     */
    private boolean isAsymmetric(List<SheetRow> rest) {
        return IntStream.range(1, rest.size())
                .anyMatch(
                        i -> rest.get(0).cell(leftMargin + 1 + i) != rest.get(i).cell(leftMargin + 1));
    }

    private boolean isAscending(SheetRow top) {
        return IntStream.range(leftMargin + 2, top.length())
                .allMatch(i -> Cell.isNumber(top.cell(i))
                        && Cell.isNumber(top.cell(i - 1))
                        && Cell.magnitude(top.cell(i)) > Cell.magnitude(top.cell(i - 1)));
    }

    private boolean hasTextLabels(List<SheetRow> rows) {
        return 2
                        * rows.stream()
                                .filter(each -> each.cell(leftMargin) == Cell.TEXT)
                                .count()
                > rows.size();
    }

    private int width(List<SheetRow> rows) {
        return rows.stream().mapToInt(SheetRow::length).max().orElse(leftMargin) - leftMargin;
    }

    private List<String> firstColumn(List<SheetRow> rows) {
        return rows.stream().map(each -> each.text(leftMargin)).toList();
    }

    /** The header's cells from a column on, without the "# " that NumPy writes before a header. */
    private static List<String> texts(SheetRow header, int from) {
        return IntStream.range(from, header.length())
                .mapToObj(i -> i == 0 ? header.text(i).replaceFirst("^# +", "") : header.text(i))
                .toList();
    }

    private void warnOfGuess(String what, String alternative) {
        context.warn(
                "header-guessed",
                context.location().atLine(table.get(0).line()),
                "{=guess}. If that is wrong, set {@header} to {=header}.",
                what,
                alternative);
    }
}
