package io.pplsd.format.read.decode;

import static io.pplsd.model.input.Fault.BAD_SHAPE;
import static io.pplsd.model.input.Fault.BAD_VALUE;

import io.pplsd.model.Decimals;
import io.pplsd.model.input.Located;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A parsed JSON value with its location, kept until the file's other fields tell what it means.
 *
 * @param value a string, {@link BigDecimal}, boolean, list of values or map of values; a map has no null members
 */
public record JsonValue(Location location, @Nullable Object value) {

    public boolean isNull() {
        return value == null;
    }

    /** Whether it is an empty array or string, which generated clients send for a field that is not set. */
    public boolean isEmpty() {
        return List.of().equals(value) || "".equals(value);
    }

    public Located<String> text() {
        return as(String.class, "a string");
    }

    public Located<BigDecimal> number() {
        return as(BigDecimal.class, "a number");
    }

    public Located<Boolean> flag() {
        return as(Boolean.class, "true or false");
    }

    /** An index of one of so many places. */
    public Located<Long> index(int size) {
        return new Located<>((long) index(size, "place"), location);
    }

    /** An index of one of so many things of a kind. */
    public int index(int size, String kind) {
        BigDecimal number =
                Decimals.checked(as(BigDecimal.class, "a whole number").value(), location);
        if (number.scale() > 0 || number.signum() < 0 || number.longValue() >= size) {
            throw location.malformed(
                    BAD_VALUE, "{index} is not the index of a " + kind + ", from 0 to {last}.", number, size - 1);
        }
        return number.intValue();
    }

    @SuppressWarnings("unchecked")
    public List<JsonValue> items() {
        return as(List.class, "an array").value();
    }

    /** The items of an array that must have so many. */
    public List<JsonValue> items(int count) {
        if (items().size() != count) {
            throw location.invalid(BAD_SHAPE, "this has {count} items, but needs {needed}.", items().size(), count);
        }
        return items();
    }

    @SuppressWarnings("unchecked")
    public Map<String, JsonValue> members() {
        return as(Map.class, "an object").value();
    }

    /** Throws if the object has a member whose name is not among these. */
    public JsonValue requireOnly(String... known) {
        members().forEach((name, member) -> {
            if (!List.of(known).contains(name)) {
                throw member.location.unknownField(name, List.of(known));
            }
        });
        return this;
    }

    /** An object's member, unless it is absent or {@linkplain #isEmpty empty}. */
    public Optional<JsonValue> member(String name) {
        return Optional.ofNullable(members().get(name)).filter(member -> !member.isEmpty());
    }

    private <T> Located<T> as(Class<T> type, String expected) {
        if (type.isInstance(value)) {
            return new Located<>(type.cast(value), location);
        }
        String found = value instanceof Map
                ? "an object"
                : value instanceof List
                        ? "an array"
                        : value instanceof String text
                                ? "the string " + Names.quote(text)
                                : Names.tidy(String.valueOf(value), 40);
        throw location.malformed(BAD_VALUE, "this must be {=expected}, not {=found}.", expected, found);
    }
}
