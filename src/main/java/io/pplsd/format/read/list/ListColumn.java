package io.pplsd.format.read.list;

import io.pplsd.format.read.Cell;
import io.pplsd.format.read.ClockTime;
import io.pplsd.format.read.NumberParser;
import io.pplsd.format.read.SheetLine;
import io.pplsd.model.input.Names;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A list's column.
 *
 * @param header empty if it has none
 * @param sample its cells in the first rows
 */
record ListColumn(int index, String header, List<String> sample) {

    private static final Pattern PRECISE = Pattern.compile(".*[.,]\\d{3,}");

    private static final Pattern MEASUREMENT = Pattern.compile("\\d[\\d.,]*+\\h?\\p{L}{1,3}[23²³]?");
    private static final int MAX_CHANCE_RUN = 4;

    /** The columns that have a header or a cell. */
    static List<ListColumn> of(List<String> headers, List<SheetLine> rows) {
        int width = Math.max(
                headers.size(), rows.stream().mapToInt(SheetLine::width).max().orElse(0));
        return IntStream.range(0, width)
                .mapToObj(index -> new ListColumn(
                        index,
                        index < headers.size() ? Names.onOneLine(headers.get(index)) : "",
                        rows.stream().map(row -> row.text(index)).toList()))
                .filter(column -> !column.header.isEmpty() || !column.isBlank())
                .toList();
    }

    static List<String> titles(List<ListColumn> columns) {
        return columns.stream().map(ListColumn::title).toList();
    }

    /** What to call it in a message. */
    String title() {
        return header.isEmpty() ? "no. " + (index + 1) : header;
    }

    boolean isBlank() {
        return sample.stream().allMatch(String::isEmpty);
    }

    /** Whether it has numbers, times or missing roads, and more of them than other text. */
    boolean isNumeric() {
        return count(Cell::isValue) > count(cell -> cell == Cell.TEXT);
    }

    boolean isText() {
        return count(cell -> cell == Cell.TEXT) > count(Cell::isValue);
    }

    boolean isWhole() {
        return sample.stream().allMatch(text -> text.matches("\\d{1,18}(\\.0)?"));
    }

    /** Whether it only numbers the rows, as the index does that pandas and R write. */
    boolean isIndex() {
        return sample.size() > 1 && isWhole() && Names.areNumbering(sample);
    }

    /** As {@link #isIndex}, unless it may be a few quantities that count up by chance. */
    boolean numbersRows() {
        return isIndex()
                && (index == 0
                        || header.isEmpty()
                        || sample.size() > MAX_CHANCE_RUN
                        || HeaderWords.isDescriptive(header));
    }

    /** Whether all its cells are numbers with a short unit, such as "12 kg". */
    boolean holdsMeasurements() {
        return !isBlank()
                && sample.stream()
                        .allMatch(text ->
                                text.isEmpty() || MEASUREMENT.matcher(text).matches());
    }

    boolean hasRepeats() {
        return Names.firstRepeat(sample) >= 0;
    }

    boolean holdsClockTimes() {
        return !isBlank() && sample.stream().allMatch(text -> text.isEmpty() || Cell.isNumber(ClockTime.parse(text)));
    }

    boolean holdsPoints() {
        return 2 * sample.stream().filter(PointParser::isPair).count() > sample.size();
    }

    /** Whether all its numbers are within a bound, and most are as precise as degrees usually are. */
    boolean looksLikeDegrees(int bound) {
        return sample.stream().allMatch(text -> Math.abs(PointParser.degrees(text, "NSEW")) <= bound)
                && 2
                                * sample.stream()
                                        .filter(text -> PRECISE.matcher(text).matches())
                                        .count()
                        > sample.size();
    }

    boolean sharesCellsWith(ListColumn other) {
        return sample.stream().anyMatch(text -> !text.isEmpty() && other.sample.contains(text));
    }

    private long count(LongPredicate condition) {
        return sample.stream()
                .mapToLong(NumberParser::roughCell)
                .filter(condition)
                .count();
    }
}
