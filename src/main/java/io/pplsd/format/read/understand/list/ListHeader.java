package io.pplsd.format.read.understand.list;

import static java.util.Objects.requireNonNull;

import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.SheetLine;
import io.pplsd.format.read.understand.column.ListColumn;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.Word;
import io.pplsd.model.input.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A list's header, which may have a second line of units or of subheadings.
 *
 * @param line its index among the sheet's first lines; that of the first row if the list has no header
 * @param firstRow the index of the first row of data
 */
record ListHeader(int line, int firstRow, List<String> texts, List<String> units) {

    static ListHeader none(int firstRow) {
        return new ListHeader(firstRow, firstRow, List.of(), List.of());
    }

    static ListHeader at(int line, List<SheetLine> top) {
        SheetLine upper = top.get(line);
        if (line + 2 >= top.size() || !continues(upper, top.get(line + 1), top.subList(line + 2, top.size()))) {
            return new ListHeader(line, line + 1, aligned(upper, sample(top.subList(line + 1, top.size()))), List.of());
        }
        SheetLine lower = top.get(line + 1);
        List<String> texts = new ArrayList<>();
        List<String> units = new ArrayList<>();
        String group = "";
        for (int column = 0; column < Math.max(upper.width(), lower.width()); column++) {
            String below = lower.text(column).equals(upper.text(column)) ? "" : lower.text(column);
            // A heading over several columns stands in the first of them only.
            boolean isSubheading = !below.isEmpty()
                    && (upper.text(column).isEmpty()
                            || (upper.text(column + 1).isEmpty()
                                    && !lower.text(column + 1).isEmpty())
                            || Word.START.is(below)
                            || Word.END.is(below));
            group = upper.text(column).isEmpty() && isSubheading ? group : upper.text(column);
            texts.add(isSubheading ? (group + " " + below).strip() : group);
            units.add(
                    isSubheading || Cell.isPlaceholder(Cell.parseWord(below))
                            ? ""
                            : Names.tidy(below.replaceAll("^[(\\[]|[)\\]]$", ""), Names.MAX_LENGTH));
        }
        return new ListHeader(line, line + 2, texts, units);
    }

    /** The rows from which a layout is judged: all but those that have one cell where most have more. */
    static List<SheetLine> sample(List<SheetLine> rows) {
        List<SheetLine> wide = rows.stream().filter(line -> line.filled() > 1).toList();
        return 2 * wide.size() >= rows.size() ? wide : rows;
    }

    boolean exists() {
        return firstRow > line;
    }

    /** The columns that have a header or a cell. */
    List<ListColumn> columns(List<SheetLine> rows) {
        int width = rows.stream().mapToInt(SheetLine::width).reduce(texts.size(), Math::max);
        return IntStream.range(0, width)
                .mapToObj(index -> new ListColumn(
                        index,
                        index < texts.size() ? texts.get(index) : "",
                        index < units.size() ? units.get(index) : "",
                        rows))
                .filter(column -> !column.header().isEmpty() || !column.isBlank())
                .toList();
    }

    /** Whether a line has words above figures, and nothing that could name a row. */
    private static boolean continues(SheetLine upper, SheetLine lower, List<SheetLine> rows) {
        // A line that heads every column needs none above it, which is then a title.
        if (lower.texts().stream().anyMatch(ListColumn::isFigure)
                || (upper.filled() < lower.filled()
                        && lower.filled() >= rows.get(0).filled())) {
            return false;
        }
        Map<Boolean, List<Integer>> byFigures = IntStream.range(0, lower.width())
                .boxed()
                .filter(column -> !Cell.isPlaceholder(Cell.parseWord(lower.text(column)))
                        && !lower.text(column).equals(upper.text(column)))
                .collect(Collectors.partitioningBy(
                        column -> new ListColumn(column, "", "", rows).mostly(ListColumn::isFigure)));
        boolean onlyPlaceholders =
                lower.texts().stream().allMatch(text -> text.isEmpty() || Cell.isPlaceholder(Cell.parseWord(text)));
        return (onlyPlaceholders || !requireNonNull(byFigures.get(true)).isEmpty())
                && requireNonNull(byFigures.get(false)).stream()
                        .map(lower::text)
                        .allMatch(text -> text.startsWith("[") || Word.UNIT.is(text));
    }

    /** The header's cells, each above its column. NumPy puts "#" before them, and R leaves out the header of its index. */
    private static List<String> aligned(SheetLine header, List<SheetLine> rows) {
        List<String> texts = new ArrayList<>(header.texts());
        if (texts.get(0).equals("#") && rows.stream().allMatch(row -> row.width() < header.width())) {
            texts.remove(0);
        } else if (!rows.isEmpty()
                && rows.stream().allMatch(row -> row.width() == header.width() + 1)
                && !texts.get(0).isEmpty()
                && !Words.of(texts.get(0)).has(Word.ID)
                && Names.areNumbering(rows.stream().map(row -> row.text(0)).toList())) {
            texts.add(0, "");
        }
        return texts;
    }
}
