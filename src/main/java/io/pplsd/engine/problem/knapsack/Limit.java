package io.pplsd.engine.problem.knapsack;

import io.pplsd.engine.problem.Objective;
import java.util.Arrays;

/**
 * A linear constraint. Its numbers are the user's times ten to the power {@code decimals}.
 *
 * @param name ready for a message
 * @param min the least sum allowed, or {@code -NONE}
 * @param max the greatest sum allowed, or {@link #NONE}
 */
public record Limit(String name, long[] values, int decimals, long min, long max) {

    /** Beyond every sum, and small enough to add to. */
    public static final long NONE = 1L << 61;

    long lowestSum() {
        return Arrays.stream(values).filter(value -> value < 0).sum();
    }

    long highestSum() {
        return Arrays.stream(values).filter(value -> value > 0).sum();
    }

    /** The mean magnitude of the values that are not zero, or 1. */
    double scale() {
        return Arrays.stream(values)
                .filter(value -> value != 0)
                .map(Math::abs)
                .average()
                .orElse(1);
    }

    /** How far a sum is outside the limits. */
    long excess(long sum) {
        return Math.max(0, Math.max(sum - max, min - sum));
    }

    /** Says how a sum breaks the limit. */
    String describeBreach(long sum) {
        return name + " is " + format(sum) + ", but must be "
                + (min == max
                        ? "exactly " + format(min)
                        : sum > max ? "at most " + format(max) : "at least " + format(min));
    }

    String format(long sum) {
        return Objective.format(sum, decimals);
    }
}
