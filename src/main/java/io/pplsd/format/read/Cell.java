package io.pplsd.format.read;

import io.pplsd.engine.problem.Costs;
import io.pplsd.model.input.Names;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * What one place in a matrix holds, packed into a long. A number is kept as its decimal digits, because how to scale a
 * matrix is known only at its end, and a double would already have rounded it.
 *
 * <p>From the top: 56 bits of signed digits, with no trailing zeros; one bit for digits that were lost; and seven for
 * the number of decimals, which are all zero in a cell that is no number. Everyday numbers fit an int.
 */
public final class Cell {

    public static final long BLANK = 0;
    public static final long MISSING = Costs.MISSING;
    public static final long TEXT = -1L << 8;
    public static final long TOO_LARGE = -2L << 8;
    public static final long ZERO = number(0, 0, false);

    /** What people write in a place that has no meaning, such as a diagonal. A cell's digits index this list. */
    private static final List<String> FILLERS =
            List.of("", "-", "--", "---", "–", "—", "x", "*", ".", "/", "\\", "na", "n/a", "#n/a", "nan", "none");

    private static final Set<String> NO_ROAD = Set.of("null", "inf", "+inf", "infinity", "+infinity", "∞");

    private static final int DIGITS_SHIFT = 8;
    private static final int LOST_BIT = 0x80;
    private static final int DECIMALS_MASK = 0x7F;
    private static final int DECIMALS_BIAS = 64;
    private static final int MAX_DECIMALS = 60;
    private static final int MAX_POWER = 40;
    private static final long ROOM_FOR_A_DIGIT = (1L << 55) / 10 - 1;
    private static final long[] POWERS =
            LongStream.iterate(1, power -> 10 * power).limit(19).toArray();
    private static final double[] UNITS = IntStream.rangeClosed(0, DECIMALS_MASK)
            .mapToDouble(biased -> StrictMath.pow(10, DECIMALS_BIAS - biased))
            .toArray();

    private Cell() {}

    /** Reads a number such as {@code -1.5e3}, and gives {@link #TEXT} for anything else. */
    public static long parseNumber(CharSequence text, char decimalMark) {
        int length = text.length();
        boolean negative = length > 0 && (text.charAt(0) == '-' || text.charAt(0) == '−');
        int at = negative || (length > 0 && text.charAt(0) == '+') ? 1 : 0;
        long digits = 0;
        int decimals = 0;
        boolean any = false;
        boolean fraction = false;
        boolean lost = false;
        for (; at < length; at++) {
            char c = text.charAt(at);
            if (c >= '0' && c <= '9') {
                any = true;
                if (digits <= ROOM_FOR_A_DIGIT) {
                    digits = 10 * digits + (c - '0');
                    decimals += fraction ? 1 : 0;
                } else {
                    lost |= c != '0';
                    decimals -= fraction ? 0 : 1;
                }
            } else if (c == decimalMark && !fraction) {
                fraction = true;
            } else {
                break;
            }
        }
        int exponent = at == length ? 0 : exponent(text, at);
        return any && exponent != Integer.MIN_VALUE
                ? number(negative ? -digits : digits, decimals - exponent, lost)
                : TEXT;
    }

    /** The exponent that takes up the rest of the text, or the least int if something else does. */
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

    /** The cell for a text that is no number. */
    public static long parseWord(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        int filler = FILLERS.indexOf(word);
        if (filler >= 0) {
            return (long) filler << DIGITS_SHIFT;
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

    /** Whether the cell says what a road costs, or that there is none. */
    public static boolean isValue(long cell) {
        return isNumber(cell) || cell == MISSING || cell == TOO_LARGE;
    }

    /** Whether the cell is blank, or as good as blank. */
    public static boolean isFiller(long cell) {
        return cell >= 0 && !isNumber(cell);
    }

    public static boolean isWhole(long cell) {
        return isNumber(cell) && isExact(cell, 0);
    }

    /** The fewest decimals that hold a number, which is negative for a multiple of ten. */
    static int decimals(long number) {
        return (int) (number & DECIMALS_MASK) - DECIMALS_BIAS;
    }

    public static double magnitude(long number) {
        return Math.abs(number >> DIGITS_SHIFT) * UNITS[(int) (number & DECIMALS_MASK)];
    }

    static boolean isExact(long number, int decimals) {
        return number == ZERO || ((number & LOST_BIT) == 0 && decimals(number) <= decimals);
    }

    /** A number times ten to the power of the decimals, to the nearest long. The caller knows that it fits. */
    public static long scaled(long number, int decimals) {
        long digits = number >> DIGITS_SHIFT;
        int shift = decimals - decimals(number);
        if (digits == 0 || shift <= -POWERS.length) {
            return 0;
        }
        if (shift >= 0) {
            return digits * POWERS[shift];
        }
        return (digits + Long.signum(digits) * (POWERS[-shift] / 2)) / POWERS[-shift];
    }

    /** The cell as its user wrote it, near enough for a message. */
    public static String show(long cell) {
        if (isNumber(cell)) {
            return BigDecimal.valueOf(cell >> DIGITS_SHIFT, decimals(cell)).toPlainString();
        }
        return isFiller(cell) ? FILLERS.get((int) (cell >> DIGITS_SHIFT)) : "null";
    }

    /** Why a cell cannot be a cost, and what to write in its place. */
    public static String complaint(long cell, String text, boolean roads) {
        String remedy = roads ? " Write a cost, or \"null\" where there is no road." : " Write a number, 0 included.";
        if (cell == BLANK) {
            return "the cell is empty." + remedy;
        }
        if (cell == TOO_LARGE) {
            return "the number is past the limit of 1e" + MAX_POWER + "." + remedy;
        }
        return Names.quote(text) + " is not a number." + remedy;
    }
}
