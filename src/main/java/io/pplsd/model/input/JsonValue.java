package io.pplsd.model.input;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A parsed JSON value with its location. A reader passes it on unchanged, for a problem to interpret.
 *
 * @param value a string, {@link BigDecimal}, boolean, list of fields or map of fields; a map has no null members
 */
public record JsonValue(Location location, @Nullable Object value) {

    private static final BigDecimal MAX_MAGNITUDE = new BigDecimal("1e18");

    /** Further digits are rounded off. They are mostly artefacts of binary fractions, as in 0.30000000000000004. */
    private static final int MAX_DECIMALS = 12;

    public boolean isNull() {
        return value == null;
    }

    public String text() {
        if (value instanceof String text) {
            return text;
        }
        throw wrongType("a string");
    }

    /** A number of at most 1e18, rounded to 12 decimal places. */
    public BigDecimal number() {
        if (!(value instanceof BigDecimal number)) {
            throw wrongType("a number");
        }
        if (number.abs().compareTo(MAX_MAGNITUDE) > 0) {
            throw location.invalid("the number is past the limit of 1e18.");
        }
        boolean vanishes = number.signum() == 0 || (long) number.scale() - number.precision() > MAX_DECIMALS;
        BigDecimal rounded = vanishes
                ? BigDecimal.ZERO
                : number.setScale(MAX_DECIMALS, RoundingMode.HALF_EVEN).stripTrailingZeros();
        return rounded.setScale(Math.max(0, rounded.scale()));
    }

    @SuppressWarnings("unchecked")
    public List<JsonValue> items() {
        if (value instanceof List) {
            return (List<JsonValue>) value;
        }
        throw wrongType("an array");
    }

    /** The items of an array that must have so many. */
    public List<JsonValue> items(int count) {
        if (items().size() != count) {
            throw location.invalid("this has " + items().size() + " items, but needs " + count + ".");
        }
        return items();
    }

    public boolean flag() {
        if (value instanceof Boolean flag) {
            return flag;
        }
        throw wrongType("true or false");
    }

    public long wholeNumber() {
        try {
            if (value instanceof BigDecimal number) {
                return number.longValueExact();
            }
        } catch (ArithmeticException notWhole) {
            throw wrongType("a whole number");
        }
        throw wrongType("a whole number");
    }

    /** The members of an object. Throws if one has a name that is not in {@code known}. */
    public Map<String, JsonValue> members(List<String> known) {
        Map<String, JsonValue> members = members();
        members.forEach((name, member) -> {
            if (!known.contains(name)) {
                throw member.location.unknownField(name, known);
            }
        });
        return members;
    }

    /** Whether the value equals a default. For an object, only the members that are present are compared. */
    public boolean isDefault(@Nullable Object defaultValue) {
        if (value instanceof Map && defaultValue instanceof Map<?, ?> defaults) {
            return members().entrySet().stream()
                    .allMatch(member -> member.getValue().isDefault(defaults.get(member.getKey())));
        }
        return Objects.equals(value, defaultValue);
    }

    @SuppressWarnings("unchecked")
    private Map<String, JsonValue> members() {
        if (value instanceof Map) {
            return (Map<String, JsonValue>) value;
        }
        throw wrongType("an object");
    }

    private InputException wrongType(String expected) {
        String found = value instanceof Map
                ? "an object"
                : value instanceof List
                        ? "an array"
                        : value instanceof String text
                                ? "the string " + Names.quote(text)
                                : Names.tidy(String.valueOf(value), 40);
        return location.malformed("this must be " + expected + ", not " + found + ".");
    }
}
