package io.pplsd.model;

import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Sense;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Stream;

/** Scales users' decimal numbers to whole ones, so that sums of them are exact. */
public final class Decimals {

    /** The greatest magnitude of a scaled sum. It leaves room to add a few of them. */
    private static final double MAX_SUM = 0x1p59;

    private Decimals() {}

    /** The fewest decimal places that keep all numbers exact. */
    public static int needed(Stream<BigDecimal> numbers) {
        return numbers.mapToInt(number -> number.stripTrailingZeros().scale()).reduce(0, Math::max);
    }

    /** As many of the wanted decimal places as let a sum of this magnitude fit a long. */
    public static int fitting(int wanted, double sum) {
        int places = wanted;
        while (sum * StrictMath.pow(10, places) > MAX_SUM) {
            places--;
        }
        return places;
    }

    /** A number times ten to the power {@code places}, rounded, and held within {@code ±bound}. */
    public static long scaled(BigDecimal number, int places, RoundingMode rounding, long bound) {
        return number.scaleByPowerOfTen(places)
                .setScale(0, rounding)
                .min(BigDecimal.valueOf(bound))
                .max(BigDecimal.valueOf(-bound))
                .longValue();
    }

    /** The same for a number that is known to fit. */
    public static long scaled(BigDecimal number, int places) {
        return scaled(number, places, RoundingMode.HALF_UP, Long.MAX_VALUE);
    }

    /** The exact value of a scaled number, with no trailing zeros after the point. */
    public static BigDecimal value(long scaled, int places) {
        return new Objective("", Sense.MAX, places).exactValue(scaled);
    }
}
