package io.pplsd.format.read.understand.list;

import io.pplsd.format.read.decode.SheetLine;
import io.pplsd.format.read.understand.column.ListColumn;
import io.pplsd.format.read.understand.column.ListTable;
import io.pplsd.model.input.Message;
import io.pplsd.model.input.Word;
import io.pplsd.model.input.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Removes the rows that are about a list and not of it: totals, averages, the sums of groups, and bounds. A name alone
 * does not tell, as in "Total station", so every figure of a total must agree with the rows that it sums.
 */
final class SummaryRows {

    /** How far a named total may be from the sum of figures that are shown rounded. */
    private static final double ROUNDING = 0.005;

    private static final double EXACT = 1e-9;

    /** @param figures NaN for a cell that has none */
    private record Row(SheetLine line, String label, Words words, double[] figures) {}

    private final ListTable table;
    private final List<Row> rows = new ArrayList<>();
    private final int columns;

    /** @param names the columns that could name the rows, the best first */
    SummaryRows(ListTable table, List<ListColumn> names, List<ToDoubleFunction<SheetLine>> amounts) {
        this.table = table;
        columns = amounts.size();
        for (SheetLine line : table.rows()) {
            String text =
                    names.stream().map(column -> line.text(column.index())).collect(Collectors.joining(" "));
            rows.add(new Row(
                    line,
                    names.isEmpty() ? line.firstText() : line.text(names.get(0).index()),
                    Words.of(names.isEmpty() || text.isBlank() ? line.firstText() : text),
                    amounts.stream()
                            .mapToDouble(amount -> amount.applyAsDouble(line))
                            .toArray()));
        }
    }

    /** @param incomplete whether a row lacks what a stop of this list must have */
    void removeFromStops(Predicate<SheetLine> incomplete) {
        remove(
                rows.stream()
                        .filter(row -> row.words.has(Word.TOTAL, Word.MEAN) && incomplete.test(row.line))
                        .toList(),
                "a total");
        remove(totals(rows, false), "a total");
    }

    void removeFromItems() {
        remove(
                rows.stream()
                        .filter(row -> Word.TOTAL.is(row.label)
                                && Arrays.stream(row.figures).allMatch(Double::isNaN))
                        .toList(),
                "a total");
        remove(totals(rows, true), "a total");
        for (int pass = 0; pass < 2; pass++) {
            remove(bounds(), "a bound, which belongs in {@limit}");
            List<Row> headings = groupSums();
            remove(headings, "the sum of a group");
            Collections.reverse(rows);
        }
        rows.stream()
                .filter(row -> Stream.of(Word.TOTAL, Word.MEAN, Word.BOUND).anyMatch(word -> word.is(row.label)))
                .forEach(row -> table.context()
                        .count(
                                "doubtful-rows",
                                table.context().location().atLine(row.line.number()),
                                row.label,
                                "row",
                                Message.of("kept among the items, though named like a total or a bound"),
                                " A total must agree with every column."));
    }

    private void remove(List<Row> found, String what) {
        Set<Object> gone = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Row row : found) {
            gone.add(row.line);
            table.context().skipRow(row.line.number(), row.line.firstText(), what);
        }
        rows.removeIf(row -> gone.contains(row.line));
        table.rows().removeIf(gone::contains);
    }

    /** The rows that sum all rows above them or those since the last such row, or a first row that sums all others. */
    private List<Row> totals(List<Row> all, boolean unnamedToo) {
        List<Row> totals = new ArrayList<>();
        Sums overall = new Sums();
        Sums group = new Sums();
        for (Row row : all) {
            boolean named = row.words.has(Word.TOTAL, Word.MEAN);
            boolean candidate = named || (unnamedToo && row.label.isEmpty() && overall.count > 1);
            if (candidate && (group.agreesWith(row, named) || overall.agreesWith(row, named))) {
                totals.add(row);
                group = new Sums();
            } else if (named && row.equals(all.get(0)) && new Sums(all.subList(1, all.size())).agreesWith(row, true)) {
                totals.add(row);
            } else {
                overall.add(row);
                group.add(row);
            }
        }
        return totals;
    }

    /** The rows that each sum those up to the next, if such groups make up the whole list. One group alone could be chance. */
    private List<Row> groupSums() {
        List<Row> headings = new ArrayList<>();
        int largeGroups = 0;
        for (int at = 0; at < rows.size(); ) {
            Row heading = rows.get(at++);
            Sums group = new Sums();
            while (at < rows.size() && !group.agreesWith(heading, false)) {
                group.add(rows.get(at++));
            }
            if (!group.agreesWith(heading, false)
                    || Arrays.stream(heading.figures).anyMatch(Double::isNaN)) {
                return List.of();
            }
            headings.add(heading);
            largeGroups += group.count > 1 ? 1 : 0;
        }
        return largeGroups >= (columns > 1 ? 2 : 3) ? headings : List.of();
    }

    /** The last rows, if they have no name or that of a bound, and something sets them apart from the items. */
    private List<Row> bounds() {
        int first = rows.size();
        while (first > 0
                && (rows.get(first - 1).label.isEmpty()
                        || Words.of(rows.get(first - 1).label).areOnly(Word.BOUND, Word.TOTAL, Word.DATE))) {
            first--;
        }
        if (2 * first < rows.size() || first == rows.size()) {
            return List.of();
        }
        boolean afterGap = Math.abs(rows.get(first).line.number()
                                - rows.get(first - 1).line.number())
                        > 1
                && rows.get(first).line.origin() == null;
        List<Row> last = rows.subList(first, rows.size());
        return last.stream()
                .filter(row -> {
                    boolean incomplete = Arrays.stream(row.figures).anyMatch(Double::isNaN);
                    return row.words.has(Word.BOUND)
                            ? afterGap || incomplete || row.label.isEmpty() || last.size() > 1
                            : afterGap && incomplete;
                })
                .toList();
    }

    private final class Sums {
        final double[] sums = new double[columns];
        int count;

        Sums() {}

        Sums(List<Row> summed) {
            summed.forEach(this::add);
        }

        void add(Row row) {
            count++;
            Arrays.setAll(sums, k -> sums[k] + (Double.isNaN(row.figures[k]) ? 0 : row.figures[k]));
        }

        /** A named total may have rounded figures, and the mean in some columns. */
        boolean agreesWith(Row row, boolean named) {
            boolean any = false;
            for (int k = 0; k < columns && count > 0; k++) {
                double figure = row.figures[k];
                if (!Double.isNaN(figure) && figure != 0) {
                    boolean isSum = Math.abs(figure - sums[k]) <= (named ? ROUNDING : EXACT) * Math.abs(figure);
                    boolean isMean = named && Math.abs(figure - sums[k] / count) <= (figure % 1 == 0 ? 0.5 : 0.05);
                    if (!isSum && !isMean) {
                        return false;
                    }
                    any |= isSum || row.words.has(Word.MEAN);
                }
            }
            return any;
        }
    }
}
