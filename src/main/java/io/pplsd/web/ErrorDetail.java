package io.pplsd.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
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

        @Schema(description = "What is wrong there.") String message) {

    public static ErrorDetail inField(String field, String message) {
        return new ErrorDetail(field, null, null, null, message);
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
