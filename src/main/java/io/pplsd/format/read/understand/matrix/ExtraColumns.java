package io.pplsd.format.read.understand.matrix;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.MissingCells;
import io.pplsd.format.read.decode.SheetLine;
import io.pplsd.format.read.understand.column.ListColumn;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.Word;
import io.pplsd.model.input.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The columns of a sheet that are neither a matrix's costs nor its names: an index or an address before the costs, and
 * remarks after them.
 *
 * @param firstLine the number of the table's first line, above which nothing is removed
 * @param label the column of names
 * @param start the first column of costs, or 0 if no column before them is removed
 * @param end the column after the last of the costs
 */
record ExtraColumns(int firstLine, int label, int start, int end) {

    private static final ExtraColumns NONE = new ExtraColumns(Integer.MAX_VALUE, 0, 0, 0);

    /** The most columns on either side of the costs. */
    private static final int MAX_EXTRA = 8;

    static ExtraColumns detect(List<SheetLine> top, ReadContext context) {
        int[] values = top.stream().mapToInt(SheetLine::values).toArray();
        int most = Arrays.stream(values).max().orElse(0);
        List<SheetLine> rows = IntStream.range(0, top.size())
                .filter(i -> values[i] > 0
                        && (2 * values[i] > most || values[i] > 1 || top.get(i).filled() > 2))
                .mapToObj(top::get)
                .toList();
        if (rows.size() < 2) {
            return NONE;
        }
        int above = top.indexOf(rows.get(0)) - 1;
        SheetLine header = above >= 0 && top.get(above).filled() > 1 ? top.get(above) : new SheetLine(0, List.of(), 0);
        // A header of numbers is among the rows, and is found only by its matching a column.
        return new Detector(rows.get(0), rows.subList(1, rows.size()), context)
                .byMatchingNames()
                .or(() -> new Detector(header, rows, context).byMatchingNames())
                .or(() -> new Detector(header, rows, context).byText())
                .orElse(NONE);
    }

    /** The line with its name just before its costs and nothing else. The costs stay in their columns, for messages. */
    SheetLine remove(SheetLine line) {
        if (line.number() < firstLine || line.filled() == 1) {
            return line;
        }
        List<String> texts = new ArrayList<>(line.texts().subList(0, Math.min(end, line.width())));
        for (int column = 0; column < Math.min(start, texts.size()); column++) {
            texts.set(column, column == start - 1 ? line.text(label) : "");
        }
        while (!texts.isEmpty() && texts.get(texts.size() - 1).isEmpty()) {
            texts.remove(texts.size() - 1);
        }
        return texts.isEmpty() ? line : line.with(texts);
    }

    private static final class Detector {

        private final SheetLine header;
        private final List<SheetLine> rows;
        private final ReadContext context;
        private final int margin;
        private final int width;

        Detector(SheetLine header, List<SheetLine> rows, ReadContext context) {
            this.header = header;
            this.rows = rows;
            this.context = context;
            width = Math.max(
                    header.width(),
                    rows.stream().mapToInt(SheetLine::width).max().orElse(0));
            margin = IntStream.range(0, width)
                    .filter(column ->
                            rows.stream().anyMatch(row -> !row.text(column).isEmpty()))
                    .findFirst()
                    .orElse(0);
        }

        /** Finds a column whose cells the header repeats above the costs, with other columns before those. */
        Optional<ExtraColumns> byMatchingNames() {
            for (int start = margin + 2; rows.size() > 1 && start <= margin + MAX_EXTRA; start++) {
                for (int label = start - 1; label >= margin; label--) {
                    if (headerRepeats(label, start)
                            && rows.get(0).width() > start
                            && hasOnlyDescriptions(label + 1, start)) {
                        return result(label, start);
                    }
                }
            }
            return Optional.empty();
        }

        /** Takes the costs to start after the last column of text, and the names to be the first such column without repeats. */
        Optional<ExtraColumns> byText() {
            int[] texts = IntStream.range(margin, Math.min(width, margin + MAX_EXTRA))
                    .takeWhile(column -> column < end())
                    .filter(this::isText)
                    .toArray();
            if (texts.length == 0 || texts[texts.length - 1] == margin) {
                return result(0, 0);
            }
            IntPredicate named = column ->
                    Names.firstRepeat(cells(column)) < 0 && !cells(column).contains("");
            Set<String> headers = header.texts().stream().map(Names::normalised).collect(Collectors.toSet());
            int label = IntStream.concat(
                            Arrays.stream(texts)
                                    .filter(column -> headers.contains(
                                            Names.normalised(rows.get(0).text(column)))),
                            Arrays.stream(texts))
                    .filter(named)
                    .findFirst()
                    .orElse(texts[0]);
            int start = texts[texts.length - 1] + 1;
            boolean hasCosts = IntStream.range(margin, start)
                    .filter(column -> !isText(column))
                    .anyMatch(column -> Names.firstRepeat(cells(column)) >= 0 && !isDescription(column));
            return hasCosts || cells(start - 1).stream().anyMatch(Cell::hasUnit)
                    ? Optional.empty()
                    : result(label, start);
        }

        private Optional<ExtraColumns> result(int label, int start) {
            int end = end();
            if (start == 0 && end == width) {
                return Optional.empty();
            }
            context.warnOfSkipped(
                    "column",
                    IntStream.concat(IntStream.range(margin, start), IntStream.range(end, width))
                            .filter(column -> (column != label || start == 0) && !Names.areNumbering(cells(column)))
                            .mapToObj(column ->
                                    header.text(column).isEmpty() ? "no. " + (column + 1) : header.text(column))
                            .toList(),
                    "");
            return Optional.of(new ExtraColumns(
                    header.width() > 0 ? header.number() : rows.get(0).number(),
                    label,
                    start,
                    end == width ? Integer.MAX_VALUE : end));
        }

        /** The column after the last that is not remarks. An empty column may belong to a triangle, unless its header says otherwise. */
        private int end() {
            int end = width;
            for (int column = width - 1;
                    column > Math.max(margin + 1, width - 1 - MAX_EXTRA) && count(column, Cell::isValue) == 0;
                    column--) {
                boolean headedAsRemarks = Words.of(header.text(column)).has(Word.REMARK);
                boolean remarks = count(column, cell -> cell == Cell.TEXT) > 0 || headedAsRemarks;
                if (cells(column).stream()
                                .anyMatch(text -> Cell.hasUnit(text)
                                        || MissingCells.of(context).contains(text))
                        && !headedAsRemarks) {
                    break;
                }
                end = remarks ? column : end;
            }
            return end;
        }

        /** A symmetric matrix's first row repeats a column too, but has a name in its corner and no text above that column. */
        private boolean headerRepeats(int label, int start) {
            boolean isHeader =
                    header.roughCell(label) == Cell.TEXT || header.text(margin).isEmpty();
            return isHeader
                    && !Cell.isValue(header.roughCell(label))
                    && Names.firstRepeat(cells(label)) < 0
                    && IntStream.range(0, rows.size()).allMatch(i -> {
                        String name = Names.normalised(rows.get(i).text(label));
                        return !name.isEmpty() && name.equals(Names.normalised(header.text(start + i)));
                    });
        }

        /** Whether some columns cannot be costs. Otherwise a matrix that lacks its first row would be read without its first column. */
        private boolean hasOnlyDescriptions(int from, int to) {
            return IntStream.range(from, to).allMatch(column -> isText(column) || isDescription(column));
        }

        private boolean isDescription(int column) {
            return new ListColumn(column, header.text(column), "", rows).isKnown();
        }

        private boolean isText(int column) {
            return 2 * count(column, cell -> cell == Cell.TEXT) > rows.size();
        }

        private long count(int column, LongPredicate condition) {
            return rows.stream()
                    .filter(row -> !MissingCells.of(context).contains(row.text(column)))
                    .mapToLong(row -> row.roughCell(column))
                    .filter(condition)
                    .count();
        }

        private List<String> cells(int column) {
            return rows.stream().map(row -> row.text(column)).toList();
        }
    }
}
