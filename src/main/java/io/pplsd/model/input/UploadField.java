package io.pplsd.model.input;

import static io.pplsd.model.input.Fault.BAD_VALUE;

import io.pplsd.model.Decimals;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A setting that accompanies the files: a field of the upload form, or an option of the command line.
 *
 * @param choices the values to offer, or none if the value is free text
 * @param defaultValue a value that means the same as leaving the field out, if there is one
 * @param repeated whether it may be given several times, in which case its text has a line for each value
 */
public record UploadField<T>(
        String name,
        String description,
        List<String> choices,
        Parser<T> parser,
        @Nullable T defaultValue,
        boolean repeated) {

    /** Turns a field's text into its value, or throws an {@link InputException} at the location. */
    @FunctionalInterface
    public interface Parser<T> {
        T parse(String text, Location location);
    }

    public static <T> UploadField<T> of(String name, String description, Parser<T> parser) {
        return new UploadField<>(name, description, List.of(), parser, null, false);
    }

    public static UploadField<String> text(String name, String description) {
        return of(name, description, (text, location) -> text.strip());
    }

    public static UploadField<Boolean> flag(String name, String description) {
        return UploadField.<Boolean>of(name, description, (text, location) -> switch (text.strip()
                        .toLowerCase(Locale.ROOT)) {
                    case "true" -> true;
                    case "false" -> false;
                    default -> throw location.malformed(BAD_VALUE, "{text} is neither true nor false.", text);
                })
                .withChoices("true", "false");
    }

    /** A field for a number above zero. */
    public static UploadField<BigDecimal> positive(String name, String description) {
        return of(name, description, (text, location) -> {
            BigDecimal number = text.strip().matches("\\d{1,19}(\\.\\d{0,30})?")
                    ? Decimals.checked(new BigDecimal(text.strip()), location)
                    : BigDecimal.ZERO;
            if (number.signum() == 0) {
                throw location.malformed(BAD_VALUE, "{text} is not a plain number above 0.", text);
            }
            return number;
        });
    }

    public static <T extends Enum<T>> UploadField<T> choice(String name, String description, T[] constants) {
        return UploadField.<T>of(name, description, (text, location) -> Names.choose(constants, text, location))
                .withChoices(Arrays.stream(constants).map(Names::of).toArray(String[]::new));
    }

    /** A field whose items are separated by commas. */
    public static <T> UploadField<List<T>> list(String name, String description, Parser<T> item) {
        return of(
                name,
                description,
                (text, location) -> Arrays.stream(text.split(",", -1))
                        .map(each -> item.parse(each.strip(), location))
                        .toList());
    }

    /** A field that may be given several times. */
    public static <T> UploadField<List<T>> repeated(String name, String description, Parser<T> item) {
        Parser<List<T>> lines = (text, location) -> text.lines()
                .filter(line -> !line.isBlank())
                .map(line -> item.parse(line.strip(), location))
                .toList();
        return new UploadField<>(name, description, List.of(), lines, null, true);
    }

    /** A field that may be given several times, as {@code KEY=VALUE}. The form is shown where a value lacks it. */
    public static <K> UploadField<List<Map.Entry<K, String>>> pairs(
            String name, String form, String description, Parser<K> key) {
        return repeated(name, "`" + form + "`" + description, (text, location) -> {
            String[] parts = text.split("=", 2);
            if (parts.length < 2 || parts[1].isBlank()) {
                throw location.malformed(BAD_VALUE, "{text} is not of the form {=form}.", text, form);
            }
            return Map.entry(key.parse(parts[0].strip(), location), parts[1].strip());
        });
    }

    public UploadField<T> withChoices(String... values) {
        return new UploadField<>(name, description, List.of(values), parser, defaultValue, repeated);
    }

    public UploadField<T> withDefault(T value) {
        return new UploadField<>(name, description, choices, parser, value, repeated);
    }

    public Location location() {
        return Location.ofField(name);
    }
}
