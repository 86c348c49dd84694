package io.pplsd.format.read.list;

import static java.util.Objects.requireNonNullElse;

import io.pplsd.format.read.Cell;
import io.pplsd.format.read.ClockTime;
import io.pplsd.format.read.NumberParser;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.SheetLine;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the windows and service times of one list as minutes, however people write them. */
final class TimeCells {

    /** A window in one cell, as in "8:00 - 12:00". */
    private static final Pattern RANGE =
            Pattern.compile("(?i)(\\d[^-–—]{0,30}?)\\h*+(?:[-–—]|to|bis)\\h*+(\\d[^-–—]{0,30})");

    private static final Pattern DATED = Pattern.compile("(\\d{1,4}[-./]\\d{1,2}[-./]\\d{1,4})[T,\\h]++(\\d.*)");

    /** "9am", "9h30", "9.30 Uhr" and the like. */
    private static final Pattern SPOKEN =
            Pattern.compile("(?i)(\\d{1,2})(?:h(\\d\\d)|(?:[:.](\\d\\d))?\\h?(?:uhr|([ap]\\.?m\\.?)))");

    private static final Pattern WITH_UNIT = Pattern.compile("(\\d[\\d.,]{0,20})\\h?(\\p{L}{1,10})\\.?");
    private static final Pattern AFTERNOON = Pattern.compile("(?i).*p\\.?m\\.?");

    /** A quarter of an hour with no colon, as in 1330. */
    private static final Pattern COLONLESS = Pattern.compile("(?:1?\\d|2[0-4])(?:00|15|30|45)|2359");

    private static final BigDecimal HOURS_PER_DAY = BigDecimal.valueOf(24);
    private static final BigDecimal SECONDS_PER_MINUTE = BigDecimal.valueOf(60);
    private static final int DECIMALS = 8;

    private final NumberParser style;
    private String date = "";
    private boolean hasClockWindow;

    /** The first end of a window that is a number above zero with no unit, and the greatest such number. */
    private @Nullable Location firstBare;

    private BigDecimal greatestBare = BigDecimal.ZERO;
    private boolean allBareLikeClockTimes = true;

    TimeCells(NumberParser style) {
        this.style = style;
    }

    /** A cell's minutes, or nothing if it is no time. Of a window in one cell, it is the end that the role asks for. */
    Optional<BigDecimal> minutes(ColumnRole role, ListColumn column, SheetLine line, Location location) {
        String text = line.text(column.index());
        boolean isWindow = role != ColumnRole.SERVICE;
        if (isWindow) {
            text = endOfWindow(withoutDate(text, location), role == ColumnRole.EARLIEST);
        }
        long clock = clockTime(text);
        if (Cell.isNumber(clock)) {
            hasClockWindow |= isWindow;
            return Optional.of(Cell.decimal(clock));
        }
        Matcher withUnit = WITH_UNIT.matcher(text);
        boolean hasUnit =
                withUnit.matches() && UnitOfTime.spelt(withUnit.group(2)).isPresent();
        long cell = style.cell(hasUnit ? withUnit.group(1) : text, line.typed().get(column.index()));
        if (!Cell.isNumber(cell)) {
            return Optional.empty();
        }
        Optional<UnitOfTime> unit =
                hasUnit ? UnitOfTime.spelt(withUnit.group(2)) : UnitOfTime.endingOf(column.header());
        BigDecimal number = Cell.decimal(cell);
        if (isWindow && unit.isEmpty() && number.signum() > 0) {
            noteBareNumber(text, number, location);
        }
        return Optional.of(number.multiply(
                        BigDecimal.valueOf(unit.orElse(UnitOfTime.MINUTES).seconds()))
                .divide(SECONDS_PER_MINUTE, Math.max(DECIMALS, number.scale()), RoundingMode.HALF_EVEN));
    }

    /** Call this after the last row. Numbers with no unit are minutes, but may have been meant as hours or as clock times. */
    void checkBareNumbers(ReadContext context) {
        if (firstBare != null && hasClockWindow) {
            throw firstBare.invalid(
                    "this is a plain number, but other windows are clock times. Write them all as h:mm.");
        }
        if (firstBare != null && (allBareLikeClockTimes || greatestBare.compareTo(HOURS_PER_DAY) <= 0)) {
            context.warn(
                    "doubtful-times",
                    firstBare,
                    "the windows were taken as minutes after midnight. If they are times of day, write them as h:mm.");
        }
    }

    private void noteBareNumber(String text, BigDecimal number, Location location) {
        if (text.matches("0\\d{3}")) {
            throw location.invalid(Names.quote(text) + " seems to be a clock time. Write it as " + text.charAt(1) + ":"
                    + text.substring(2) + ".");
        }
        firstBare = requireNonNullElse(firstBare, location);
        greatestBare = greatestBare.max(number);
        allBareLikeClockTimes &= COLONLESS.matcher(text).matches();
    }

    private String withoutDate(String text, Location location) {
        Matcher dated = DATED.matcher(text);
        if (!dated.matches()) {
            return text;
        }
        if (!date.isEmpty() && !date.equals(dated.group(1))) {
            throw location.invalid("this is on " + dated.group(1) + ", but an earlier window is on " + date
                    + ". Leave the dates out, and write a time on the next day as 25:00, say.");
        }
        date = dated.group(1);
        return dated.group(2);
    }

    /** In "1:00 - 3:00 pm" the start is in the afternoon too, but not in "9 - 3 pm". */
    private static String endOfWindow(String text, boolean start) {
        Matcher range = RANGE.matcher(text);
        if (!range.matches()) {
            return text;
        }
        String first = range.group(1);
        String last = range.group(2);
        long end = clockTime(last);
        if (!start || !Cell.isNumber(end)) {
            return start ? first : last;
        }
        return Stream.of(AFTERNOON.matcher(last).matches() ? first + " pm" : first, first, first + ":00")
                .filter(reading ->
                        Cell.isNumber(clockTime(reading)) && Cell.magnitude(clockTime(reading)) <= Cell.magnitude(end))
                .findFirst()
                .orElse(first);
    }

    private static long clockTime(String text) {
        Matcher spoken = SPOKEN.matcher(text);
        return ClockTime.parse(
                spoken.matches()
                        ? spoken.group(1) + ":"
                                + requireNonNullElse(spoken.group(2), requireNonNullElse(spoken.group(3), "00"))
                                + requireNonNullElse(spoken.group(4), "")
                        : text);
    }
}
