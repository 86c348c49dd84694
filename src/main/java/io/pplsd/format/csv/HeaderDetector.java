package io.pplsd.format.csv;

import io.pplsd.format.csv.CsvFormat.Header;
import io.pplsd.format.read.Cell;
import io.pplsd.format.read.ReadContext;
import io.pplsd.model.CostKind;
import io.pplsd.model.input.Names;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Tells whether a table has names in its first row, its first column, both or neither. Text is plain to see. Numbers
 * count as names only on good evidence, because a matrix that has lost a row or a column has the same shape.
 */
final class HeaderDetector {

    private static final Pattern NOT_A_NAME = Pattern.compile("|-\\d+|-?\\d*[.,]\\d*[1-9]\\d*");

    /** So short a run of 1, 2, 3 is as likely to be costs. */
    private static final int SHORT_RUN = 3;

    private final List<CsvRow> table;
    private final boolean roads;
    private final ReadContext context;
    private final int margin;
    private final boolean row;
    private final boolean column;

    HeaderDetector(List<CsvRow> table, CostKind kind, ReadContext context) {
        this.table = table;
        this.context = context;
        roads = kind == CostKind.ROADS;
        margin = table.stream().mapToInt(CsvRow::first).min().orElseThrow();
        Header given = context.options().get(CsvFormat.HEADER);
        row = given == null ? detectRow() : given == Header.ROW || given == Header.BOTH || given == Header.TRUE;
        if (body().isEmpty()) {
            throw context.location()
                    .atLine(table.get(0).line())
                    .invalid("the file has a header, but no rows of costs below it.");
        }
        if (given == null || given == Header.TRUE) {
            column = detectColumn();
        } else {
            column = given == Header.COLUMN || given == Header.BOTH || (given == Header.FALSE && hasTextLabels(body()));
        }
        if (given == null && !row && !column) {
            warnOfLoneRun();
        }
    }

    /** A numbered table that has lost its first row or column of costs is square again, with a sound diagonal. */
    private void warnOfLoneRun() {
        boolean across = isRun(texts(table.get(0), margin));
        if (table.size() > SHORT_RUN && across != isRun(firstColumn(table))) {
            String line = across ? "row" : "column";
            warnOfNumbers("the first " + line + " counts up as names do, but was read as costs", line);
        }
    }

    /** The rows below the header. */
    List<CsvRow> body() {
        return row ? table.subList(1, table.size()) : table;
    }

    /** The column in which the costs start. */
    int start() {
        return column ? margin + 1 : margin;
    }

    /** Empty without a first column of names. */
    List<String> rowNames() {
        return column ? firstColumn(body()) : List.of();
    }

    /** Empty without a header row. */
    List<String> columnNames() {
        return row ? texts(table.get(0), firstName()) : List.of();
    }

    /** The column of the header's first name. R leaves out the corner, so that its header starts one cell early. */
    int firstName() {
        CsvRow header = table.get(0);
        boolean noCorner = header.first() == margin
                && header.length() - margin == body().size()
                && header.length() != width(body()) + margin;
        return column && !noCorner ? margin + 1 : margin;
    }

    private boolean detectRow() {
        CsvRow top = table.get(0);
        if (top.words() > top.values() && table.size() > 1) {
            return true;
        }
        int size = table.size() - 1;
        int cells = top.length() - margin;
        if (size == 0 || (cells != size && cells != size + 1)) {
            return false;
        }
        List<String> names = texts(top, top.length() - size);
        if (!couldBeNames(names) || !isNumericHeader(names, cells > size)) {
            return false;
        }
        warnOfNumbers("the first row, which holds numbers, was taken as a header of names", "none");
        return true;
    }

    private boolean isNumericHeader(List<String> names, boolean hasCorner) {
        List<CsvRow> rest = table.subList(1, table.size());
        long corner = table.get(0).cell(margin);
        if (hasTextLabels(rest)) {
            return corner == Cell.BLANK
                    || Names.match(names, firstColumn(rest)).isPresent()
                    || (isRun(names)
                            && !(roads && Diagonal.from(table, margin + 1).isClear()));
        }
        if (!hasCorner && width(rest) <= names.size()) {
            return width(rest) == names.size()
                    && areNames(names, Diagonal.from(rest, margin), Diagonal.from(table, margin));
        }
        List<String> labels = firstColumn(rest);
        boolean bothRuns = isRun(names) && isRun(labels);
        if (!bothRuns && Names.match(names, labels).isEmpty()) {
            return false;
        }
        // A symmetric matrix also repeats its first row as its first column, but has its diagonal in the corner.
        boolean cornerOnDiagonal = Cell.isValue(corner)
                || (Cell.isFiller(corner) && Cell.isFiller(rest.get(0).cell(margin + 1)));
        boolean unlikeCosts =
                names.size() > SHORT_RUN ? bothRuns || isAsymmetric(rest) : bothRuns && names.contains("0");
        if (!hasCorner || !cornerOnDiagonal || (unlikeCosts && Cell.isFiller(corner))) {
            return true;
        }
        if (bothRuns || unlikeCosts || (names.size() > SHORT_RUN && isAscending(table.get(0)))) {
            warnOfNumbers("the first row and column were read as costs, though they could be names", "both");
        }
        return false;
    }

    private boolean detectColumn() {
        List<CsvRow> body = body();
        List<String> labels = firstColumn(body);
        if (hasTextLabels(body) || (row && table.get(0).first() > margin)) {
            return true;
        }
        int corner = width(body) > body.size() && table.get(0).length() - margin == body.size() ? 0 : 1;
        if (row && Names.match(labels, texts(table.get(0), margin + corner)).isPresent()) {
            return true;
        }

        if (width(body) != body.size() + 1
                || !couldBeNames(labels)
                || !areNames(labels, Diagonal.from(body, margin + 1), Diagonal.from(body, margin))) {
            return false;
        }
        warnOfNumbers("the first column, which holds numbers, was taken as names", row ? "row" : "none");
        return true;
    }

    /** Numbers are names if setting them aside uncovers a diagonal, or if they count up and hide none. */
    private boolean areNames(List<String> names, Diagonal without, Diagonal with) {
        return (roads && without.isClear()) || (isRun(names) && !(roads && with.isClear()));
    }

    private static boolean couldBeNames(List<String> names) {
        return Names.firstRepeat(names) < 0
                && names.stream().noneMatch(name -> NOT_A_NAME.matcher(name).matches());
    }

    private static boolean isRun(List<String> names) {
        return names.size() > 1 && Names.areNumbering(names);
    }

    /** Whether the costs differ by direction, as those of the first row and column do not. */
    private boolean isAsymmetric(List<CsvRow> rest) {
        return IntStream.range(1, rest.size())
                .anyMatch(i -> rest.get(0).cell(margin + 1 + i) != rest.get(i).cell(margin + 1));
    }

    private boolean isAscending(CsvRow top) {
        return IntStream.range(margin + 2, top.length())
                .allMatch(i -> Cell.isNumber(top.cell(i))
                        && Cell.isNumber(top.cell(i - 1))
                        && Cell.magnitude(top.cell(i)) > Cell.magnitude(top.cell(i - 1)));
    }

    private boolean hasTextLabels(List<CsvRow> rows) {
        return 2 * rows.stream().filter(each -> each.cell(margin) == Cell.TEXT).count() > rows.size();
    }

    private int width(List<CsvRow> rows) {
        return rows.stream().mapToInt(CsvRow::length).max().orElse(margin) - margin;
    }

    private List<String> firstColumn(List<CsvRow> rows) {
        return rows.stream().map(each -> each.text(margin)).toList();
    }

    /** NumPy writes a header as a comment. */
    private static List<String> texts(CsvRow header, int from) {
        return IntStream.range(from, header.length())
                .mapToObj(i -> i == 0 ? header.text(i).replaceFirst("^# +", "") : header.text(i))
                .toList();
    }

    private void warnOfNumbers(String what, String otherwise) {
        context.warn(
                "header-guessed",
                context.location().atLine(table.get(0).line()),
                what + ". If that is wrong, set the upload field \"header\" to " + otherwise + ".");
    }
}
