package io.pplsd.engine.problem.vrp;

import io.pplsd.engine.problem.Costs;
import java.math.BigDecimal;

/**
 * Travel times, service times and time windows, all as the user's values times ten to the power {@code decimals}. The
 * depot's service time is zero, and its window is its opening hours.
 *
 * @param latest when each service must have begun, or {@link #NO_DEADLINE}
 */
public record Timetable(Costs travel, long[] serviceTimes, long[] earliest, long[] latest, int decimals) {

    /** Later than any arrival, and small enough to add to. */
    public static final long NO_DEADLINE = 1L << 61;

    String format(long time) {
        return BigDecimal.valueOf(time, decimals).stripTrailingZeros().toPlainString();
    }
}
