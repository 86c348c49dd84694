package io.pplsd.format.read.understand.column;

import static io.pplsd.model.input.Fault.BAD_VALUE;
import static java.util.Objects.requireNonNull;

import io.pplsd.format.read.ReadContext;
import io.pplsd.model.Decimals;
import io.pplsd.model.SharedFields;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.VehicleRow;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.UploadField;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the upload fields that hold a fleet's times. They are written as a list's are. */
public final class TimeFields {
    private TimeFields() {}

    /** The content of those that are given. */
    public static List<FileContent> read(ReadContext context) {
        List<FileContent> contents = new ArrayList<>();
        given(SharedFields.SHIFT, context, (text, location) -> Windows.span(text, location, context))
                .ifPresent(hours -> contents.add(new FileContent.Shift(
                        SharedFields.SHIFT.location(), requireNonNull(hours.opens()), requireNonNull(hours.closes()))));
        Stream.of(SharedFields.BREAK, SharedFields.MAX_WORKTIME, SharedFields.NOW)
                .filter(context.options()::has)
                .findFirst()
                .ifPresent(first -> contents.add(new FileContent.DayRules(
                        first.location(),
                        given(SharedFields.BREAK, context, (text, location) -> breaks(text, location, context))
                                .orElse(List.of()),
                        given(SharedFields.MAX_WORKTIME, context, TimeFields::duration)
                                .orElse(null),
                        given(SharedFields.NOW, context, (text, location) -> Windows.timeOfDay(text, location, context))
                                .orElse(null))));
        return contents;
    }

    private static <T> Optional<T> given(UploadField<String> field, ReadContext context, UploadField.Parser<T> parser) {
        return Optional.ofNullable(context.options().get(field)).map(text -> parser.parse(text, field.location()));
    }

    private static List<VehicleRow.Rest> breaks(String text, Location location, ReadContext context) {
        return Arrays.stream(text.split(",", -1))
                .map(each -> {
                    String[] parts = each.split("@", -1);
                    if (parts.length != 2) {
                        throw location.malformed(
                                BAD_VALUE, "{text} is not a break's minutes and window, such as 30@12:00-13:30.", each);
                    }
                    return new VehicleRow.Rest(
                            Windows.span(parts[1].strip(), location, context), duration(parts[0].strip(), location));
                })
                .sorted(Comparator.comparing(
                        rest -> requireNonNull(rest.window().opens())))
                .toList();
    }

    private static BigDecimal duration(String text, Location location) {
        WrittenTime time = WrittenTime.parse(text)
                .filter(each -> each.date().isEmpty() && each.value().signum() > 0)
                .orElseThrow(() ->
                        location.malformed(BAD_VALUE, "{text} is not a length of time. Write minutes, or h:mm.", text));
        return Decimals.checked(
                time.plain() ? time.value() : Windows.minutes(time.value(), RoundingMode.FLOOR), location);
    }
}
