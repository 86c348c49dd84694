package io.pplsd.format.read.understand.column;

import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.NumberParser;
import io.pplsd.format.read.decode.SheetLine;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.Word;
import io.pplsd.model.input.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A list's column, which is judged by its header's words and by the cells of all the rows that it is given. */
public final class ListColumn {

    private static final Pattern PRECISE = Pattern.compile(".*[.,]\\d{3,}");
    private static final Pattern WHOLE = Pattern.compile("\\d{1,18}(\\.0)?");
    private static final int MAX_CHANCE_RUN = 4;

    private final int index;
    private final String header;
    private final String unit;
    private final Words words;
    private final List<SheetLine> rows;

    /**
     * @param header empty if it has none
     * @param unit what a row of units has below the header, or an empty string
     */
    public ListColumn(int index, String header, String unit, List<SheetLine> rows) {
        this(
                index,
                Names.tidy(Names.onOneLine(header), Names.MAX_LENGTH).strip(),
                unit,
                rows,
                UnaryOperator.identity());
    }

    private ListColumn(int index, String header, String unit, List<SheetLine> rows, UnaryOperator<Words> reading) {
        this.index = index;
        this.header = header;
        this.rows = rows;
        words = reading.apply(Words.of(header));
        this.unit = unit.isEmpty() ? words.unit() : unit;
    }

    /** The same column, with other meanings for its header's words. */
    public ListColumn readAs(UnaryOperator<Words> reading) {
        return new ListColumn(index, header, unit, rows, reading);
    }

    /** Its header and its unit as one text with no brackets, so that the unit's words count like the others. */
    public String fullHeader() {
        return (header + (header.toLowerCase(Locale.ROOT).contains(unit.toLowerCase(Locale.ROOT)) ? "" : " " + unit))
                .replaceAll("[()\\[\\]]", " ");
    }

    /** Whether most cells are times of day or durations with a colon or a unit, and not plain numbers. */
    public boolean holdsClockTimes() {
        return mostly(WrittenTime::isClockTime);
    }

    /** Whether most cells are times, plain or not. */
    public boolean holdsTimes() {
        return mostly(text -> WrittenTime.parse(text).isPresent());
    }

    /** Whether most cells have both ends of a window. */
    public boolean holdsSpans() {
        return mostly(text -> WrittenTime.isSpan(text, true));
    }

    /** Whether every cell that holds anything is a yes or a no. */
    public boolean holdsFlags() {
        return !isBlank() && filled().allMatch(text -> Word.YES.is(text) || Word.NO.is(text) || text.equals("-"));
    }

    /** Its cells as names: on one line, and no longer than a name may be. */
    public List<String> names() {
        return cells().stream()
                .map(cell -> Names.tidy(Names.onOneLine(cell), Names.MAX_LENGTH).strip())
                .toList();
    }

    public static List<String> titles(List<ListColumn> columns) {
        return columns.stream().map(ListColumn::title).toList();
    }

    /** Whether a cell is an amount, a time or a point. */
    public static boolean isFigure(String text) {
        return text.chars().anyMatch(Character::isDigit)
                && (Cell.isValue(NumberParser.roughCell(AmountColumn.plain(text)))
                        || WrittenTime.window(text).isPresent()
                        || PointParser.isPair(text));
    }

    public int index() {
        return index;
    }

    public String header() {
        return header;
    }

    /** The unit that stands in or below the header, or an empty string. */
    public String unit() {
        return unit;
    }

    public Words words() {
        return words;
    }

    /** What to call it in a message. */
    public String title() {
        return header.isEmpty() ? "no. " + (index + 1) : header;
    }

    public List<String> cells() {
        return rows.stream().map(row -> row.text(index)).toList();
    }

    /** The cells that are not empty. */
    public Stream<String> filled() {
        return rows.stream().map(row -> row.text(index)).filter(text -> !text.isEmpty());
    }

    public boolean isBlank() {
        return filled().findAny().isEmpty();
    }

    /** Whether most cells that are neither empty nor a placeholder such as "n/a" meet a condition. */
    public boolean mostly(Predicate<String> condition) {
        Map<String, Integer> votes = new HashMap<>();
        return filled().mapToInt(cell -> votes.computeIfAbsent(
                                cell,
                                text -> Cell.isPlaceholder(Cell.parseWord(text)) ? 0 : condition.test(text) ? 1 : -1))
                        .sum()
                > 0;
    }

    /** Whether it has numbers, times or missing roads, and more of them than other text. */
    public boolean isNumeric() {
        return mostly(text -> Cell.isValue(NumberParser.roughCell(text)));
    }

    /** As {@link #isNumeric}, where the numbers may have a currency or a unit. */
    public boolean holdsAmounts() {
        return mostly(text -> Cell.isValue(NumberParser.roughCell(AmountColumn.plain(text))));
    }

    public boolean isText() {
        return mostly(text -> NumberParser.roughCell(text) == Cell.TEXT);
    }

    public boolean isWhole() {
        return rows.stream().allMatch(row -> WHOLE.matcher(row.text(index)).matches());
    }

    /** Whether it only numbers the rows, as the index does that pandas and R write. */
    public boolean isIndex() {
        return rows.size() > 1 && isWhole() && Names.areNumbering(cells());
    }

    /** As {@link #isIndex}, unless it may be a few quantities that count up by chance. */
    public boolean numbersRows() {
        return isIndex() && (index == 0 || header.isEmpty() || rows.size() > MAX_CHANCE_RUN || mayIdentify());
    }

    public boolean hasRepeats() {
        return Names.firstRepeat(cells()) >= 0;
    }

    public boolean holdsPoints() {
        return 2 * filled().filter(PointParser::isPair).count() > rows.size();
    }

    /** Whether all its numbers are within a bound, and most are as precise as degrees usually are. */
    public boolean looksLikeDegrees(int bound) {
        return cells().stream().allMatch(text -> Math.abs(PointParser.degrees(text, "NSEW")) <= bound)
                && mostly(PRECISE.asMatchPredicate());
    }

    /** Whether its header suggests that it identifies or describes its rows, so that its numbers are no quantities. */
    public boolean mayIdentify() {
        return words.has(Word.ID, Word.NAME, Word.ADDRESS, Word.REMARK, Word.DETAIL, Word.REGION)
                || words.areOnly(Word.PLACE)
                || words.areOnly(Word.HEIGHT);
    }

    /** Whether its header is plainly that of an address, a contact, a name or a note, which no plan depends on. */
    public boolean isDescriptive() {
        Word[] descriptive = {Word.ADDRESS, Word.REMARK, Word.DETAIL, Word.NAME, Word.HEIGHT};
        Word[] qualifiers = Stream.concat(
                        Arrays.stream(descriptive),
                        Stream.of(Word.ID, Word.PLACE, Word.PICKUP, Word.DELIVERY, Word.ORDER, Word.ITEM))
                .toArray(Word[]::new);
        return !words.has(Word.DEPOT) && Arrays.stream(descriptive).anyMatch(key -> words.areOnly(key, qualifiers));
    }

    /** Whether the header is any that lists of stops usually have. */
    public boolean isKnown() {
        return header.length() > 1
                && (mayIdentify()
                        || words.areOnly(Word.ORDER)
                        || Arrays.stream(ColumnRole.values()).anyMatch(role -> role.fit(words) != ColumnRole.Fit.NONE));
    }
}
