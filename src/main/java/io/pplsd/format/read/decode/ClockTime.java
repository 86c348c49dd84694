package io.pplsd.format.read.decode;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads clock times and durations, written h:mm or h:mm:ss and perhaps with am or pm, as minutes. */
public final class ClockTime {

    /** pandas writes a number of days before a duration. */
    private static final Pattern TIME = Pattern.compile(
            "(?:(\\d{1,6}) days?,? )?(\\d{1,6}):([0-5]\\d|\\d(?=:)|0)(?::([0-5]?\\d(?:[.,]\\d{1,30})?))?(?:\\h?([AaPp])\\.?[Mm]\\.?)?");

    private static final BigDecimal SECONDS_PER_MINUTE = BigDecimal.valueOf(60);
    private static final int DECIMALS = 8;

    private ClockTime() {}

    /** Returns the minutes as a {@link Cell}, or {@link Cell#TEXT} if the text is no time. */
    public static long parse(String text) {
        return seconds(text)
                .map(seconds -> Cell.parseNumber(
                        seconds.divide(SECONDS_PER_MINUTE, DECIMALS, RoundingMode.HALF_EVEN)
                                .toPlainString(),
                        '.'))
                .orElse(Cell.TEXT);
    }

    /** The seconds of a time, to the nearest millisecond. Further digits are an artefact of storing times as fractions of a day. */
    public static Optional<BigDecimal> seconds(String text) {
        Matcher time = TIME.matcher(text);
        if (!time.matches() || (time.group(5) != null && Long.parseLong(time.group(2)) > 12)) {
            return Optional.empty();
        }
        long hour = Long.parseLong(time.group(2));
        String half = time.group(5);
        long hours = 24 * Long.parseLong(requireNonNullElse(time.group(1), "0"))
                + (half == null ? hour : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0));
        BigDecimal seconds =
                new BigDecimal(requireNonNullElse(time.group(4), "0").replace(',', '.'));
        return Optional.of(seconds.setScale(3, RoundingMode.HALF_EVEN)
                .add(BigDecimal.valueOf(60 * (60 * hours + Long.parseLong(time.group(3))))));
    }
}
