package io.pplsd.engine.problem;

import java.math.BigDecimal;

/**
 * An objective, and the conversion between the user's values and the engine's <em>scores</em>. A score is an integer
 * to maximise: the value times 10<sup>decimals</sup>, negated if the objective is minimised.
 *
 * @param decimals the number of decimal places kept; negative if costs are so large that they are rounded to tens or
 *     more
 */
public record Objective(String name, Sense sense, int decimals) {

    /** The exact value of a score, with no trailing zeros after the point. */
    public BigDecimal exactValue(long score) {
        BigDecimal value = BigDecimal.valueOf(sense.sign() * score, decimals);
        if (decimals > 0) {
            value = value.stripTrailingZeros();
        }
        return value.scale() < 0 ? value.setScale(0) : value;
    }

    /** Writes a number that is held as a whole multiple of ten to the power {@code -decimals}. */
    public static String format(long scaled, int decimals) {
        return BigDecimal.valueOf(scaled, decimals).stripTrailingZeros().toPlainString();
    }

    /** The value of a score, to the nearest double. */
    public double value(double score) {
        return shift(sense.sign() * score, -decimals) + 0.0; // Adding zero turns -0.0 into 0.0.
    }

    /** Converts a value to a score, without rounding it to an integer. */
    public double score(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(sense.sign() * value)
                        .scaleByPowerOfTen(decimals)
                        .doubleValue()
                : sense.sign() * value;
    }

    // A negative power of ten has no exact double, so divide by the positive one.
    private static double shift(double number, int places) {
        return places >= 0 ? number * Math.pow(10, places) : number / Math.pow(10, -places);
    }
}
