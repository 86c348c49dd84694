package io.pplsd.format.csv;

import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A table's names, from its header row and its first column, which must agree.
 *
 * @param columns for each label, its column, since a header may list the places in another order than the rows
 */
record MatrixLabels(List<String> labels, int[] columns) {

    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?|sum|summe|average|mean");
    private static final Pattern LINE_BREAK = Pattern.compile("\\h*+\\n\\s*+");

    static MatrixLabels of(HeaderDetector headers, MatrixLayout grid, int headerLine, Location file) {
        List<CsvRow> body = headers.body();
        IntFunction<Location> inHeader = i -> file.at(headerLine, headers.firstName() + i + 1);
        IntFunction<Location> inColumn = i -> file.at(body.get(i).line(), headers.start());
        List<String> across = checked(headers.columnNames(), inHeader);
        List<String> down = checked(headers.rowNames(), inColumn);
        int[] inOrder = IntStream.range(0, grid.size()).toArray();
        if (across.isEmpty() || down.isEmpty()) {
            List<String> only = across.isEmpty() ? down : across;
            if (!only.isEmpty() && only.size() != grid.size()) {
                throw file.atLine(headerLine)
                        .invalid("there are " + only.size() + " names for " + grid.size() + " places.");
            }
            return new MatrixLabels(only.isEmpty() ? Names.numbers(0, grid.size()) : only, inOrder);
        }
        List<String> ofTheRows =
                across.subList(grid.firstRow(), Math.min(across.size(), grid.firstRow() + down.size()));
        int[] columns = Names.match(down, ofTheRows).orElse(null);
        if (columns != null && grid.shape() == MatrixLayout.Shape.FULL) {
            return new MatrixLabels(down, columns);
        }
        boolean sameOrder =
                columns != null && IntStream.range(0, columns.length).allMatch(i -> columns[i] == i);
        if (sameOrder || (columns == null && (Names.areNumbering(across) || Names.areNumbering(down)))) {
            boolean rowsSayMore = down.size() == across.size() && (sameOrder || Names.areNumbering(across));
            return new MatrixLabels(rowsSayMore ? down : across, inOrder);
        }
        if (columns != null) {
            throw inHeader.apply(0)
                    .invalid("the rows and columns of a triangle must list the places in the same order.");
        }
        int stranger = Names.firstStranger(down, ofTheRows);
        throw inColumn.apply(stranger)
                .invalid("the row " + Names.quote(down.get(stranger)) + " has no column of that name, and the column "
                        + Names.quote(ofTheRows.get(Names.firstStranger(ofTheRows, down)))
                        + " has no row. Rows and columns must name the same places.");
    }

    private static List<String> checked(List<String> texts, IntFunction<Location> places) {
        List<String> names = IntStream.range(0, texts.size())
                .mapToObj(i -> Names.check(LINE_BREAK.matcher(texts.get(i)).replaceAll(" "), places.apply(i)))
                .toList();
        int repeat = Names.firstRepeat(names);
        if (repeat >= 0) {
            throw places.apply(repeat)
                    .invalid("the name " + Names.quote(names.get(repeat))
                            + " is given twice. Give each place a name of its own.");
        }
        int last = names.size() - 1;
        if (last > 0 && TOTAL.matcher(names.get(last)).matches()) {
            throw places.apply(last)
                    .invalid(Names.quote(names.get(last))
                            + " looks like a summary and not a place. Remove it, or rename the place.");
        }
        return names;
    }
}
