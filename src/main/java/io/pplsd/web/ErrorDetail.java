package io.pplsd.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Message;
import io.pplsd.model.input.Names;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One item of a problem's {@code errors}. */
@Schema(description = "One place where the request is wrong.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ErrorDetail(
        @Schema(description = "The parameter, or the path of the JSON field.", example = "stop.seconds") @Nullable
        String field,

        @Schema(description = "The name of the uploaded file.", example = "durations.csv") @Nullable
        String file,

        @Schema(description = "The line in the file or body, from 1.") @Nullable
        Integer line,

        @Schema(description = "The column in that line, from 1.") @Nullable
        Integer column,

        @Schema(description = "What is wrong there.") String message,

        @Schema(
                description = "For an instance that is refused: the kind of fault, for programs to match on.",
                example = "bad-value")
        @Nullable
        String code,

        @Schema(description = TEMPLATE) @Nullable String template,
        @Schema(description = VALUES) @Nullable Map<String, String> values) {

    static final String TEMPLATE =
            "For what is said about an upload: the whole message, with `{name}` in place of each value and `{@name}` in place of each upload field.";
    static final String VALUES =
            "The values that the template names. `place` is the file and the position in it, or the upload field.";

    public static ErrorDetail inField(String field, String message) {
        return inBody(field, null, null, message);
    }

    public static ErrorDetail inBody(String field, @Nullable Integer line, @Nullable Integer column, String message) {
        return new ErrorDetail(field, null, line, column, message, null, null, null);
    }

    public static ErrorDetail of(InputException failure) {
        Location place = failure.location();
        Message whole = failure.reason().at(place);
        return new ErrorDetail(
                place.field(),
                place.file(),
                place.line(),
                place.column(),
                failure.reason().english(),
                Names.of(failure.fault()),
                whole.template(),
                whole.values());
    }

    /** Returns the message, prefixed with the field's name unless it already contains it. */
    public String sentence() {
        if (field == null
                || Pattern.compile("(?<!\\w)" + Pattern.quote(field) + "(?!\\w)")
                        .matcher(message)
                        .find()) {
            return message;
        }
        return field + ": " + message;
    }
}
