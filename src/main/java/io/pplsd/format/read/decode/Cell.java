package io.pplsd.format.read.decode;

import static io.pplsd.model.input.Fault.BAD_VALUE;
import static io.pplsd.model.input.Fault.MISSING_VALUE;
import static io.pplsd.model.input.Fault.PAST_LIMIT;

import io.pplsd.engine.problem.Costs;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Location;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * One cell of a matrix, packed into a long. A number is kept as decimal digits, because the matrix's scale is known
 * only after all cells are read, and a double would already have rounded it.
 *
 * <p>From the high bits down: 56 bits of signed digits without trailing zeros, one bit that is set if digits were lost,
 * and seven bits for the biased number of decimals. Those seven are zero if the cell is not a number. Typical numbers
 * fit in an int.
 */
public final class Cell {

    public static final long BLANK = 0;
    public static final long MISSING = Costs.MISSING;
    public static final long TEXT = -1L << 8;
    public static final long TOO_LARGE = -2L << 8;
    public static final long ZERO = number(0, 0, false);

    /**
     * What people write in an unused cell, such as on the diagonal. A placeholder cell stores its index in this list as
     * its digits.
     */
    private static final List<String> PLACEHOLDERS =
            List.of("", "-", "--", "---", "–", "—", "x", "*", ".", "/", "\\", "na", "n/a", "#n/a", "nan", "none");

    private static final Set<String> NO_ROAD = Set.of("null", "inf", "+inf", "infinity", "+infinity", "∞");

    private static final Pattern WITH_UNIT = Pattern.compile(
            "(?i)\\p{Sc}\\h?\\d|\\d[\\d.,]{0,20}+\\h?(\\p{Sc}|%|(k?m|mi|miles?|met(er|re)s?|ft|h|hrs?|hours?|days?|mins?|minutes?|s|secs?|seconds?)(?!\\p{L}))");

    private static final int DIGITS_SHIFT = 8;
    private static final int LOST_BIT = 0x80;
    private static final int DECIMALS_MASK = 0x7F;
    private static final int DECIMALS_BIAS = 64;
    private static final int MAX_DECIMALS = 60;
    private static final int MAX_POWER = 40;
    private static final long MAX_BEFORE_NEXT_DIGIT = (1L << 55) / 10 - 1;
    private static final long[] POWERS_OF_TEN =
            LongStream.iterate(1, power -> 10 * power).limit(19).toArray();
    private static final double[] UNITS = IntStream.rangeClosed(0, DECIMALS_MASK)
            .mapToDouble(biased -> StrictMath.pow(10, DECIMALS_BIAS - biased))
            .toArray();

    private Cell() {}

    /** Parses a number such as {@code -1.5e3}, and returns {@link #TEXT} for anything else. */
    public static long parseNumber(CharSequence text, char decimalMark) {
        int length = text.length();
        boolean negative = length > 0 && (text.charAt(0) == '-' || text.charAt(0) == '−');
        int at = negative || (length > 0 && text.charAt(0) == '+') ? 1 : 0;
        long digits = 0;
        int decimals = 0;
        boolean hasDigit = false;
        boolean inFraction = false;
        boolean lost = false;
        for (; at < length; at++) {
            char c = text.charAt(at);
            if (c >= '0' && c <= '9') {
                hasDigit = true;
                if (digits <= MAX_BEFORE_NEXT_DIGIT) {
                    digits = 10 * digits + (c - '0');
                    decimals += inFraction ? 1 : 0;
                } else {
                    lost |= c != '0';
                    decimals -= inFraction ? 0 : 1;
                }
            } else if (c == decimalMark && !inFraction) {
                inFraction = true;
            } else {
                break;
            }
        }
        int exponent = at == length ? 0 : exponent(text, at);
        return hasDigit && exponent != Integer.MIN_VALUE
                ? number(negative ? -digits : digits, decimals - exponent, lost)
                : TEXT;
    }

    /**
     * Parses the rest of the text as an exponent such as {@code e-3}, or returns {@code Integer.MIN_VALUE} if it is not
     * one.
     */
    private static int exponent(CharSequence text, int from) {
        int at = from + 1;
        if (Character.toLowerCase(text.charAt(from)) != 'e' || at == text.length()) {
            return Integer.MIN_VALUE;
        }
        boolean negative = text.charAt(at) == '-';
        at += (negative || text.charAt(at) == '+') && at + 1 < text.length() ? 1 : 0;
        int exponent = 0;
        for (; at < text.length(); at++) {
            int digit = text.charAt(at) - '0';
            if (digit < 0 || digit > 9) {
                return Integer.MIN_VALUE;
            }
            exponent = Math.min(10 * exponent + digit, 1_000_000);
        }
        return negative ? -exponent : exponent;
    }

    /** Classifies text that is not a number as a placeholder, {@link #MISSING} or {@link #TEXT}. */
    public static long parseWord(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        int placeholder = PLACEHOLDERS.indexOf(word);
        if (placeholder >= 0) {
            return (long) placeholder << DIGITS_SHIFT;
        }
        return NO_ROAD.contains(word) ? MISSING : TEXT;
    }

    private static long number(long allDigits, int allDecimals, boolean lost) {
        long digits = allDigits;
        int decimals = digits == 0 ? 0 : allDecimals;
        while (digits != 0 && digits % 10 == 0) {
            digits /= 10;
            decimals--;
        }
        if (decimals > MAX_DECIMALS) {
            return number(0, 0, true);
        }
        if (decimals < -20 && Math.abs(digits) * Math.pow(10, -decimals) >= Math.pow(10, MAX_POWER)) {
            return TOO_LARGE;
        }
        return (digits << DIGITS_SHIFT) | (lost ? LOST_BIT : 0) | (decimals + DECIMALS_BIAS);
    }

    public static boolean isNumber(long cell) {
        return (cell & DECIMALS_MASK) != 0;
    }

    /** Whether the cell is a number, even one that is too large, or marks a missing road. */
    public static boolean isValue(long cell) {
        return isNumber(cell) || cell == MISSING || cell == TOO_LARGE;
    }

    /** Whether the cell is blank or holds a placeholder such as "-" or "n/a". */
    public static boolean isPlaceholder(long cell) {
        return cell >= 0 && !isNumber(cell);
    }

    public static boolean isWhole(long cell) {
        return isNumber(cell) && isExact(cell, 0);
    }

    /** The fewest decimals that represent a number exactly: 2 for 1.25, and -2 for 300. */
    public static int decimals(long number) {
        return (int) (number & DECIMALS_MASK) - DECIMALS_BIAS;
    }

    public static double magnitude(long number) {
        return Math.abs(number >> DIGITS_SHIFT) * UNITS[(int) (number & DECIMALS_MASK)];
    }

    public static boolean isExact(long number, int decimals) {
        return number == ZERO || ((number & LOST_BIT) == 0 && decimals(number) <= decimals);
    }

    /** Returns number × 10^decimals, rounded to the nearest long. The caller must ensure that it fits. */
    public static long scaled(long number, int decimals) {
        long digits = number >> DIGITS_SHIFT;
        int shift = decimals - decimals(number);
        if (digits == 0 || shift <= -POWERS_OF_TEN.length) {
            return 0;
        }
        if (shift >= 0) {
            return digits * POWERS_OF_TEN[shift];
        }
        return (digits + Long.signum(digits) * (POWERS_OF_TEN[-shift] / 2)) / POWERS_OF_TEN[-shift];
    }

    public static BigDecimal decimal(long number) {
        BigDecimal value = BigDecimal.valueOf(number >> DIGITS_SHIFT, decimals(number));
        return value.scale() < 0 ? value.setScale(0) : value;
    }

    /** The cell as text for a message. The spelling may differ from the file's. */
    public static String format(long cell) {
        if (isNumber(cell)) {
            return decimal(cell).toPlainString();
        }
        return isPlaceholder(cell) ? PLACEHOLDERS.get((int) (cell >> DIGITS_SHIFT)) : "null";
    }

    /** The error for a cell that is not a valid cost, with a hint on what to write instead. */
    public static InputException notACost(long cell, String text, boolean roads, Location location) {
        if (cell == TOO_LARGE) {
            return location.invalid(PAST_LIMIT, "the number is past the limit of 1e{power}.", MAX_POWER)
                    .withAdvice(roads ? " Write a cost, or \"null\" where there is no road." : "");
        }
        InputException error = cell == BLANK
                ? location.invalid(MISSING_VALUE, "the cell is empty.")
                : location.invalid(BAD_VALUE, "{text} is not a number.", text);
        if (hasUnit(text)) {
            return error.withAdvice(
                    " Write plain numbers in one unit, without its name, and durations as minutes or h:mm.");
        }
        return roads && !isFormula(text)
                ? error.withAdvice(
                        " Write a cost. If it means no road, write \"null\", or set {@missing} to {missing}.",
                        cell == BLANK ? "empty" : text)
                : error.withAdvice(isFormula(text) ? "" : " Write a number, 0 included.");
    }

    /** Whether a cell holds a formula in place of its value. */
    public static boolean isFormula(String text) {
        return text.startsWith("=");
    }

    /** Whether text is a number with a unit, such as "12 km", "1 hour 5 mins" or "$4". */
    public static boolean hasUnit(String text) {
        return WITH_UNIT.matcher(text).lookingAt();
    }
}
