package io.pplsd.web;

import io.pplsd.engine.spec.InvalidFieldException;
import java.util.List;
import org.springframework.http.HttpStatus;

/**
 * An error that the client can act on. The message becomes the problem's {@code detail}, so it should state the value,
 * the rule and a likely fix. If it does not mention its field, the field's name is prepended.
 */
public final class ApiException extends RuntimeException {

    private final HttpStatus status;
    private final transient List<ErrorDetail> errors;

    public ApiException(HttpStatus status, String detail, List<ErrorDetail> errors) {
        // No stack trace: this is an expected reply, not a bug.
        super(detail, null, false, false);
        this.status = status;
        this.errors = List.copyOf(errors);
    }

    public ApiException(HttpStatus status, String detail) {
        this(status, detail, List.of());
    }

    /** 400: a field or parameter is unknown, missing or out of range. */
    public static ApiException badRequest(String field, String message) {
        return inField(HttpStatus.BAD_REQUEST, field, message);
    }

    public static ApiException badRequest(InvalidFieldException invalid) {
        return badRequest(invalid.field(), invalid.reason());
    }

    /** 404: the path names an id that no resource of this kind, such as "job", has. */
    public static ApiException notFound(String kind, String id) {
        return new ApiException(
                HttpStatus.NOT_FOUND, "There is no " + kind + " with the id " + ApiNames.quote(id) + ".");
    }

    /** 409: the request clashes with what is stored. */
    public static ApiException conflict(String message) {
        return new ApiException(HttpStatus.CONFLICT, message);
    }

    /** 422: a field is well formed, but its content cannot be used. */
    public static ApiException unprocessable(String field, String message) {
        return inField(HttpStatus.UNPROCESSABLE_CONTENT, field, message);
    }

    /** 429, with {@code Retry-After}. */
    public static ApiException queueFull(String message) {
        return new ApiException(HttpStatus.TOO_MANY_REQUESTS, message);
    }

    private static ApiException inField(HttpStatus status, String field, String message) {
        ErrorDetail error = ErrorDetail.inField(field, message);
        return new ApiException(status, error.sentence(), List.of(error));
    }

    public HttpStatus status() {
        return status;
    }

    public List<ErrorDetail> errors() {
        return errors;
    }
}
