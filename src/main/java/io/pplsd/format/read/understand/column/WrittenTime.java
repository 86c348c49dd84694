package io.pplsd.format.read.understand.column;

import static java.util.Objects.requireNonNullElse;

import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.ClockTime;
import io.pplsd.format.read.decode.NumberParser;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.input.Word;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A time of day or a duration, as people and programs write it.
 *
 * @param value seconds, or else a plain number whose unit the whole column must tell
 * @param date as it was written, or an empty string
 * @param offset its time zone's, in seconds
 */
record WrittenTime(
        String text,
        BigDecimal value,
        boolean plain,
        String date,
        @Nullable Integer offset) {

    /** A window in one cell. An end that is not given is null, and a single time is both ends. */
    record Span(@Nullable WrittenTime start, @Nullable WrittenTime end) {}

    private static final int MAX_LENGTH = 80;
    private static final String DATE = Stream.of("-", "\\.", "/")
            .map("\\d{4}%1$s\\d\\d?%1$s\\d\\d?|\\d\\d?%1$s\\d\\d?%1$s(?:\\d{4}|\\d\\d)"::formatted)
            .collect(Collectors.joining("|"));
    private static final Pattern DATE_ALONE = Pattern.compile(DATE);
    private static final Pattern DATED = Pattern.compile("(" + DATE + ")[T,\\h]++(\\d.*)");

    /** A minus begins an offset only after a date, and after a T or seconds. Otherwise it separates the ends of a window. */
    private static final Pattern ZONED = Pattern.compile(
            "(.*?\\d)\\h?(?:Z|UTC|GMT|(\\+|(?<=(?:T\\d\\d|\\d\\h\\d\\d:\\d\\d):[\\d:.]{2,15}\\h?)-)(0\\d|1[0-4]):?([0-5]\\d)?)");

    /** "9am", "9h30", "9.30 Uhr" and the like. */
    private static final Pattern SPOKEN = Pattern.compile(
            "(?i)(\\d{1,2})(?:\\h?[hu]\\h?(\\d\\d)|(?:[:.](\\d\\d))?\\h?(?:uhr|uur|h|([ap]\\.?m\\.?)))");

    private static final Pattern QUANTITY =
            Pattern.compile("\\G(?:PT)?\\h*+(\\d{1,9}(?:[.,]\\d{1,9})?)\\h?(\\p{L}{1,10})\\.?");
    private static final Pattern SEPARATOR = Pattern.compile("(?i)[-–—/]|\\h(?:to|until|bis|à|a|tot|do)\\h");
    private static final Pattern ONE_END = Pattern.compile("(\\p{L}++|[<>≤≥]=?)\\h*+(\\d.*)");
    private static final Pattern DECIMAL_HOURS = Pattern.compile("(?i)\\d+\\.\\d+\\h?h");
    private static final Pattern AFTERNOON = Pattern.compile("(?i).*p\\.?m\\.?");

    static Optional<WrittenTime> parse(String text) {
        if (text.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        long number = text.indexOf(':') < 0 ? NumberParser.roughCell(text) : Cell.TEXT;
        if (Cell.isNumber(number)) {
            return Optional.of(new WrittenTime(text, Cell.decimal(number), true, "", null));
        }
        Matcher zoned = ZONED.matcher(text);
        Integer offset = !zoned.matches()
                ? null
                : zoned.group(2) == null
                        ? (Integer) 0
                        : (Integer) ((zoned.group(2).equals("-") ? -60 : 60)
                                * (60 * Integer.parseInt(zoned.group(3))
                                        + Integer.parseInt(requireNonNullElse(zoned.group(4), "0"))));
        String local = offset == null ? text : zoned.group(1);
        Matcher dated = DATED.matcher(local);
        String date = dated.matches() ? dated.group(1) : "";
        return seconds(date.isEmpty() ? local : dated.group(2))
                .map(seconds -> new WrittenTime(text, seconds, false, date, offset));
    }

    /** Reads a cell of a window's column: a time, "9:00-12:00", "before 12:00" or "any". */
    static Optional<Span> window(String text) {
        Optional<WrittenTime> single = parse(text);
        if (single.isPresent() || text.length() > MAX_LENGTH) {
            return single.map(time -> new Span(time, time));
        }
        for (Matcher separator = SEPARATOR.matcher(text); separator.find() && !isDate(text); ) {
            Optional<Span> span = span(
                    text.substring(0, separator.start()).strip(),
                    text.substring(separator.end()).strip());
            if (span.isPresent()) {
                return span;
            }
        }
        Matcher oneEnd = ONE_END.matcher(text);
        if (oneEnd.matches()) {
            boolean isEnd = Word.END.is(oneEnd.group(1)) || oneEnd.group(1).matches("[<≤]=?");
            boolean isStart = Word.START.is(oneEnd.group(1)) || oneEnd.group(1).matches("[>≥]=?");
            return parse(oneEnd.group(2))
                    .filter(time -> isEnd || isStart)
                    .map(time -> isEnd ? new Span(null, time) : new Span(time, null));
        }
        return Word.ANY.is(text) ? Optional.of(new Span(null, null)) : Optional.empty();
    }

    static boolean isDate(String text) {
        return DATE_ALONE.matcher(text).matches();
    }

    static boolean isClockTime(String text) {
        return parse(text).filter(time -> !time.plain).isPresent();
    }

    /** Whether a cell holds both ends of a window. Plain numbers, as in 9-12, may also be sizes or house numbers. */
    static boolean isSpan(String text, boolean allowPlain) {
        return SEPARATOR.matcher(text).find()
                && window(text)
                        .filter(span -> span.start != null
                                && span.end != null
                                && !span.start.equals(span.end)
                                && (allowPlain || !span.end.plain))
                        .isPresent();
    }

    /** In "1 - 3 pm" the start is in the afternoon too, but not in "9 - 3 pm". */
    private static Optional<Span> span(String first, String last) {
        return parse(first)
                .flatMap(start -> parse(last).map(end -> {
                    Stream<String> readings = end.plain
                            ? Stream.of()
                            : Stream.of(
                                    AFTERNOON.matcher(last).matches() ? first + " pm" : first,
                                    first,
                                    first + ":00",
                                    first + " Uhr");
                    WrittenTime opening = readings.flatMap(reading -> parse(reading).stream())
                            .filter(time -> !time.plain && time.value.compareTo(end.value) <= 0)
                            .findFirst()
                            .orElse(start);
                    return new Span(
                            opening,
                            end.date.isEmpty() && !end.plain
                                    ? new WrittenTime(last, end.value, false, start.date, end.offset)
                                    : end);
                }));
    }

    private static Optional<BigDecimal> seconds(String text) {
        Matcher spoken = SPOKEN.matcher(text);
        if (spoken.matches() && !DECIMAL_HOURS.matcher(text).matches()) {
            return ClockTime.seconds(spoken.group(1) + ":"
                    + requireNonNullElse(spoken.group(2), requireNonNullElse(spoken.group(3), "00"))
                    + requireNonNullElse(spoken.group(4), ""));
        }
        return ClockTime.seconds(text).or(() -> quantities(text));
    }

    /** Sums "1 h 30 min", or ISO 8601's "PT1H30M". */
    private static Optional<BigDecimal> quantities(String text) {
        BigDecimal seconds = BigDecimal.ZERO;
        int end = 0;
        for (Matcher part = QUANTITY.matcher(text); part.find(); end = part.end()) {
            Optional<UnitOfTime> unit = UnitOfTime.spelt(part.group(2).equalsIgnoreCase("m") ? "min" : part.group(2));
            if (unit.isEmpty()) {
                return Optional.empty();
            }
            seconds = seconds.add(new BigDecimal(part.group(1).replace(',', '.'))
                    .multiply(BigDecimal.valueOf(unit.get().seconds())));
        }
        return end > 0 && end == text.length() ? Optional.of(seconds) : Optional.empty();
    }
}
