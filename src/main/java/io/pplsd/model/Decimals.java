package io.pplsd.model;

import static io.pplsd.model.input.Fault.PAST_LIMIT;

import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Sense;
import io.pplsd.model.input.Location;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Stream;

/** Scales users' decimal numbers to whole ones, so that sums of them are exact. */
public final class Decimals {

    /** The greatest magnitude of a scaled sum. It leaves room to add a few of them. */
    private static final double MAX_SUM = 0x1p59;

    private static final BigDecimal MAX_MAGNITUDE = new BigDecimal("1e18");

    /** Further digits are rounded off. They are mostly artefacts of binary fractions, as in 0.30000000000000004. */
    private static final int MAX_PLACES = 12;

    private Decimals() {}

    /** A user's number, which may be at most 1e18, rounded to 12 decimal places. */
    public static BigDecimal checked(BigDecimal number, Location location) {
        if (number.abs().compareTo(MAX_MAGNITUDE) > 0) {
            throw location.invalid(PAST_LIMIT, "the number is past the limit of 1e18.");
        }
        boolean vanishes = number.signum() == 0 || (long) number.scale() - number.precision() > MAX_PLACES;
        BigDecimal rounded = vanishes
                ? BigDecimal.ZERO
                : number.setScale(MAX_PLACES, RoundingMode.HALF_EVEN).stripTrailingZeros();
        return rounded.setScale(Math.max(0, rounded.scale()));
    }

    /**
     * By how many units of their last place a sum of some terms may pass its limit. Terms that fill all the places that
     * are kept have been rounded, by up to half a unit each. Without this, three thirds would not fit in one.
     *
     * @param sum the sum of the terms' magnitudes
     */
    public static long roundingAllowance(int places, double sum, long terms) {
        return places > 0 && places == fitting(MAX_PLACES, sum) ? (terms + 1) / 2 : 0;
    }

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
