package io.pplsd.format.read.understand.matrix;

import static io.pplsd.model.input.Fault.AMBIGUOUS;
import static io.pplsd.model.input.Fault.BAD_SHAPE;
import static io.pplsd.model.input.Fault.REPEATED_VALUE;
import static io.pplsd.model.input.Fault.UNKNOWN_NAME;

import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.Word;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A table's names, from its header row and its first column, which must agree.
 *
 * @param columns for each label, its column, since a header may list the places in another order than the rows
 */
record MatrixLabels(List<String> labels, int[] columns) {

    static MatrixLabels of(HeaderDetector headers, MatrixLayout layout, int headerLine, Location file) {
        List<SheetRow> body = headers.body();
        IntFunction<Location> inHeader = i -> file.at(headerLine, headers.firstNameColumn() + i + 1);
        IntFunction<Location> inColumn = i -> file.at(body.get(i).line(), headers.firstCostColumn());
        List<String> columnNames = validated(headers.columnNames(), inHeader);
        List<String> rowNames = validated(headers.rowNames(), inColumn);
        int[] identity = IntStream.range(0, layout.size()).toArray();
        if (columnNames.isEmpty() || rowNames.isEmpty()) {
            List<String> only = columnNames.isEmpty() ? rowNames : columnNames;
            if (!only.isEmpty() && only.size() != layout.size()) {
                throw file.atLine(headerLine)
                        .invalid(BAD_SHAPE, "there are {count} names for {size} places.", only.size(), layout.size());
            }
            return new MatrixLabels(only.isEmpty() ? Names.numbers(0, layout.size()) : only, identity);
        }
        List<String> expectedRowNames = columnNames.subList(
                layout.firstRow(), Math.min(columnNames.size(), layout.firstRow() + rowNames.size()));
        int[] columns = Names.match(rowNames, expectedRowNames).orElse(null);
        if (columns != null && layout.shape() == MatrixLayout.Shape.FULL) {
            return new MatrixLabels(rowNames, columns);
        }
        boolean sameOrder =
                columns != null && IntStream.range(0, columns.length).allMatch(i -> columns[i] == i);
        if (sameOrder || (columns == null && (Names.areNumbering(columnNames) || Names.areNumbering(rowNames)))) {
            boolean preferRowNames =
                    rowNames.size() == columnNames.size() && (sameOrder || Names.areNumbering(columnNames));
            return new MatrixLabels(preferRowNames ? rowNames : columnNames, identity);
        }
        if (columns != null) {
            throw inHeader.apply(0)
                    .invalid(BAD_SHAPE, "the rows and columns of a triangle must list the places in the same order.");
        }
        int unmatched = Names.firstUnmatched(rowNames, expectedRowNames);
        throw inColumn.apply(unmatched)
                .invalid(
                        UNKNOWN_NAME,
                        "the row {row} has no column of that name, and the column {column} has no row. Rows and columns must name the same places.",
                        rowNames.get(unmatched),
                        expectedRowNames.get(Names.firstUnmatched(expectedRowNames, rowNames)));
    }

    private static List<String> validated(List<String> texts, IntFunction<Location> locations) {
        List<String> names = IntStream.range(0, texts.size())
                .mapToObj(i -> Names.check(Names.onOneLine(texts.get(i)), locations.apply(i)))
                .toList();
        int repeat = Names.firstRepeat(names);
        if (repeat >= 0) {
            throw locations
                    .apply(repeat)
                    .invalid(
                            REPEATED_VALUE,
                            "the name {name} is given twice. Give each place a name of its own.",
                            names.get(repeat));
        }
        int last = names.size() - 1;
        if (last > 0 && (Word.TOTAL.is(names.get(last)) || Word.MEAN.is(names.get(last)))) {
            throw locations
                    .apply(last)
                    .invalid(
                            AMBIGUOUS,
                            "{name} looks like a summary and not a place. Remove it, or rename the place.",
                            names.get(last));
        }
        return names;
    }
}
