package io.pplsd.engine.problem.vrp;

import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.Objective;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;

/**
 * Travel times, service times and time windows, all as the user's values times ten to the power {@code decimals}. The
 * depot's service time is zero, and its window is its opening hours.
 *
 * @param latest when each service must have begun, or {@link #NO_DEADLINE}
 * @param minutes whether times are known to be in minutes, so that messages can show them as clock times
 */
public record Timetable(
        Costs travel, long[] serviceTimes, long[] earliest, long[] latest, int decimals, boolean minutes) {

    /** Later than any arrival, and small enough to add to. */
    public static final long NO_DEADLINE = 1L << 61;

    boolean hasDeadlines() {
        return Arrays.stream(latest).anyMatch(end -> end < NO_DEADLINE);
    }

    /** A time of day for a message. A clock time is rounded up to a second, so that a late arrival never looks punctual. */
    String format(long time) {
        if (!minutes || time < 0) {
            return Objective.format(time, decimals);
        }
        long seconds = BigDecimal.valueOf(time, decimals)
                .multiply(BigDecimal.valueOf(60))
                .setScale(3, RoundingMode.HALF_UP)
                .setScale(0, RoundingMode.CEILING)
                .longValue();
        return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60)
                .replaceFirst(":00$", "");
    }
}
