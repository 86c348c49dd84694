package io.pplsd.format.read.understand.column;

import io.pplsd.format.read.decode.ClockTime;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a plain number in a window is. */
public enum ClockUnit {
    MINUTES("minutes after midnight"),
    SECONDS("seconds after midnight"),
    HOURS("hours of the day"),
    /** 830 and 8.30 are both half past eight. */
    HHMM("hours and minutes"),
    UNIX("Unix times, in UTC"),
    /** As a spreadsheet stores times: 0.375 is nine o'clock, and any whole part is a date. */
    DAYS("a spreadsheet's fractions of a day");

    static final int SECONDS_PER_DAY = 86_400;

    private static final Pattern COLONLESS = Pattern.compile("(\\d{1,2})(\\d\\d)(?:\\.0+)?");
    private static final Pattern QUARTER_HOUR = Pattern.compile("(?:[01]?\\d|2[0-4])(?:00|15|30|45|59)(?:\\.0+)?");

    /** The Unix times of the years 2001 to 5000 in seconds. A greater one is in milliseconds. */
    private static final double MIN_UNIX = 1e9;

    private static final double MAX_UNIX = 1e11;

    /** A spreadsheet's numbers for the days from 2009 to 2064. */
    private static final double MIN_SERIAL = 40_000;

    private static final double MAX_SERIAL = 60_000;

    final String meaning;

    ClockUnit(String meaning) {
        this.meaning = meaning;
    }

    /**
     * The likeliest unit of a list's plain numbers, of which there is at least one, and all above zero.
     *
     * @param timesOfDay whether they stand beside clock times or are written as spans, such as 9-12
     * @param unitKnown whether the travel time's unit is known. If it is not, the numbers may simply be in that unit.
     */
    static ClockUnit guess(List<WrittenTime> numbers, boolean timesOfDay, boolean unitKnown) {
        double[] values = numbers.stream()
                .mapToDouble(time -> time.value().doubleValue())
                .sorted()
                .toArray();
        double median = values[values.length / 2];
        double greatest = values[values.length - 1];
        boolean fractions = Arrays.stream(values).anyMatch(value -> value % 1 != 0);
        if (values[0] >= MIN_UNIX && values[0] < greatest) {
            return UNIX;
        }
        boolean wholeMinutesOfDays = fractions
                && Arrays.stream(values).allMatch(value -> Math.abs(Math.IEEEremainder(value * 24 * 60, 1)) < 0.1);
        if (wholeMinutesOfDays
                && ((median < 1 && greatest < 2 && (unitKnown || timesOfDay))
                        || (values[0] > MIN_SERIAL && greatest < MAX_SERIAL))) {
            return DAYS;
        }
        if (greatest <= 30 && (timesOfDay || (median >= 6 && greatest <= 24 && unitKnown))) {
            return looksDotted(numbers) ? HHMM : HOURS;
        }
        if (numbers.stream().anyMatch(time -> time.text().matches("0\\d{3}"))
                || ((unitKnown || timesOfDay) && looksColonless(numbers))) {
            return HHMM;
        }
        return unitKnown && median > 2 * 24 * 60 && greatest <= 2 * SECONDS_PER_DAY ? SECONDS : MINUTES;
    }

    /** Whether the fractions are those of 8.30 and 9.45, and not only those of 8.5 and 9.25. */
    static boolean looksDotted(List<WrittenTime> numbers) {
        double[] hundredths = numbers.stream()
                .mapToDouble(time ->
                        time.value().remainder(BigDecimal.ONE).movePointRight(2).doubleValue())
                .toArray();
        return Arrays.stream(hundredths).allMatch(part -> part < 60 && part % 5 == 0)
                && Arrays.stream(hundredths).anyMatch(part -> part % 25 != 0);
    }

    /** Whether they are quarter hours such as 830 and 1400. As minutes, quarter hours would be multiples of 15. */
    static boolean looksColonless(List<WrittenTime> numbers) {
        return numbers.stream()
                        .allMatch(time -> QUARTER_HOUR.matcher(time.text()).matches())
                && numbers.stream().anyMatch(time -> time.value().intValue() % 15 != 0);
    }

    /** Whether a number counts from a date, and not from the plan's first midnight. */
    boolean isDated(BigDecimal number) {
        return number.doubleValue() >= (this == UNIX ? MIN_UNIX : this == DAYS ? MIN_SERIAL : Double.POSITIVE_INFINITY);
    }

    /** A number's seconds, or nothing if it is no time in this unit. */
    Optional<BigDecimal> seconds(WrittenTime time) {
        BigDecimal number = time.value();
        Matcher colonless = COLONLESS.matcher(time.text());
        return switch (this) {
            case MINUTES -> Optional.of(number.multiply(BigDecimal.valueOf(60)));
            case SECONDS -> Optional.of(number);
            case HOURS -> Optional.of(number.multiply(BigDecimal.valueOf(3600)));
            case UNIX -> Optional.of(number.movePointLeft(number.doubleValue() > MAX_UNIX ? 3 : 0));
            case DAYS ->
                Optional.of(number.multiply(BigDecimal.valueOf(24 * 60))
                        .setScale(0, RoundingMode.HALF_EVEN)
                        .multiply(BigDecimal.valueOf(60)));
            case HHMM ->
                ClockTime.seconds(
                        colonless.matches()
                                ? colonless.group(1) + ":" + colonless.group(2)
                                : number.setScale(2, RoundingMode.HALF_EVEN)
                                        .toPlainString()
                                        .replace('.', ':'));
        };
    }
}
