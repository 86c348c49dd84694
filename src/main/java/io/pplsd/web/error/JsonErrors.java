package io.pplsd.web.error;

import io.pplsd.web.ApiException;
import io.pplsd.web.ApiNames;
import io.pplsd.web.ErrorDetail;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.springframework.http.HttpStatus;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.databind.exc.InvalidFormatException;
import tools.jackson.databind.exc.InvalidNullException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.exc.ValueInstantiationException;

/** Translates Jackson's exceptions for a request body into API errors. */
final class JsonErrors {

    /** Matches the advice for programmers at the end of Jackson's messages, which is of no use to a client. */
    private static final Pattern ADVICE =
            Pattern.compile("(?s)(: enable `|, from `| \\((for|start marker|not recognized|bound as)).*");

    private JsonErrors() {}

    static ApiException explain(CauseChain causes) {
        return causes.first(JacksonException.class)
                .map(JsonErrors::explain)
                .orElseGet(() -> new ApiException(HttpStatus.BAD_REQUEST, "The body is missing. Send a JSON object."));
    }

    private static ApiException explain(JacksonException failure) {
        String field = path(failure);
        if (failure instanceof UnrecognizedPropertyException unknown) {
            List<String> known = Objects.requireNonNullElse(unknown.getKnownPropertyIds(), List.of()).stream()
                    .map(String::valueOf)
                    .sorted()
                    .toList();
            return ApiException.badRequest(
                    field, field + " is not a known field. " + ApiNames.suggest(unknown.getPropertyName(), known));
        }
        if (failure instanceof InvalidNullException) {
            return ApiException.badRequest(field, field + " must not be null.");
        }
        if (failure instanceof InvalidFormatException wrong) {
            return ApiException.badRequest(
                    field,
                    TypeDescriptions.mismatchMessage(field, String.valueOf(wrong.getValue()), wrong.getTargetType()));
        }
        if (failure instanceof InputCoercionException wrong) {
            return ApiException.badRequest(
                    field, field + " must be " + TypeDescriptions.describe(wrong.getTargetType()) + ".");
        }
        if (failure instanceof MismatchedInputException wrong
                && !wrong.getOriginalMessage().startsWith("Trailing token")) {
            return ApiException.badRequest(
                    field, field + " must be " + TypeDescriptions.describe(wrong.getTargetType()) + ".");
        }
        if (failure instanceof ValueInstantiationException) {
            return ApiException.badRequest(
                    field,
                    failure.getCause() instanceof IllegalArgumentException refusal
                            ? String.valueOf(refusal.getMessage())
                            : field + " lacks a required field.");
        }
        return malformed(failure);
    }

    private static ApiException malformed(JacksonException failure) {
        String cause = failure instanceof UnexpectedEndOfInputException
                ? "it ends too soon"
                : failure instanceof MismatchedInputException
                        ? "more follows the first value"
                        : ADVICE.matcher(String.valueOf(failure.getOriginalMessage()))
                                .replaceFirst("");
        TokenStreamLocation at = failure.getLocation();
        if (at == null || at.getLineNr() < 1) {
            return ApiException.badRequest("body", "The body is not valid JSON: " + cause + ".");
        }
        String detail = "The body is not valid JSON at line %s, column %s: %s."
                .formatted(at.getLineNr(), at.getColumnNr(), cause);
        return new ApiException(
                HttpStatus.BAD_REQUEST,
                detail,
                List.of(ErrorDetail.inBody("body", at.getLineNr(), at.getColumnNr(), detail)));
    }

    /** Returns the failing field's path, such as {@code variants[1].stop.seconds}, or {@code body} for the root. */
    private static String path(JacksonException failure) {
        StringBuilder path = new StringBuilder();
        for (JacksonException.Reference step : failure.getPath()) {
            if (step.getPropertyName() != null) {
                path.append(path.isEmpty() ? "" : ".").append(ApiNames.shorten(step.getPropertyName()));
            } else if (step.getIndex() >= 0) {
                path.append('[').append(step.getIndex()).append(']');
            }
        }
        return path.isEmpty() ? "body" : path.toString();
    }
}
