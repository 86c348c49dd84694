package io.pplsd.model.input;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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
                    default -> throw location.malformed(Names.quote(text) + " is neither true nor false.");
                })
                .withChoices("true", "false");
    }

    /** A field for a number above zero. */
    public static UploadField<BigDecimal> positive(String name, String description) {
        return of(name, description, (text, location) -> {
            BigDecimal number = text.strip().matches("\\d{1,19}(\\.\\d{0,30})?")
                    ? new JsonValue(location, new BigDecimal(text.strip())).number()
                    : BigDecimal.ZERO;
            if (number.signum() == 0) {
                throw location.malformed(Names.quote(text) + " is not a plain number above 0.");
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
