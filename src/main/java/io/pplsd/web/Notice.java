package io.pplsd.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.pplsd.model.input.Warning;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A resource's warning, or the error that it failed with. */
@Schema(description = "A warning, or the cause of a failure.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Notice(
        @Schema(description = "A stable name for programs to match on.")
        String code,

        @Schema(description = "What happened and what to do about it, for people.")
        String message,

        @Schema(description = ErrorDetail.TEMPLATE) @Nullable
        String template,

        @Schema(description = ErrorDetail.VALUES) @Nullable Map<String, String> values) {

    public Notice(String code, String message) {
        this(code, message, null, null);
    }

    public static Notice of(Warning warning) {
        return new Notice(
                warning.code(),
                warning.message(),
                warning.text().template(),
                warning.text().values());
    }
}
