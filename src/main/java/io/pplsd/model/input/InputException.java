package io.pplsd.model.input;

import org.jspecify.annotations.Nullable;

/** Thrown for input that cannot be read, is invalid or exceeds a limit. The message starts with the location. */
public final class InputException extends IllegalArgumentException {

    private static final long serialVersionUID = 1L;

    /** Whether the request or its content is wrong. The service maps these to different HTTP statuses. */
    public enum Kind {
        /** The input is malformed JSON, or has an unknown, missing or out-of-range field. */
        REQUEST,
        /** The input is not a valid instance, or exceeds a limit. */
        CONTENT
    }

    private final Kind kind;
    private final Location location;
    private final String reason;

    InputException(Kind kind, Location location, String reason) {
        super(location.isUnknown() ? reason : location + ": " + reason);
        this.kind = kind;
        this.location = location;
        this.reason = reason;
    }

    /** The same error with a further sentence. */
    public InputException withAdvice(String advice) {
        return new InputException(kind, location, reason + advice);
    }

    public Kind kind() {
        return kind;
    }

    public @Nullable String file() {
        return location.file();
    }

    public @Nullable String field() {
        return location.field();
    }

    /** The line, counted from 1. */
    public @Nullable Integer line() {
        return location.line();
    }

    /** The column, counted from 1: in cells for CSV, and in characters for any other file. */
    public @Nullable Integer column() {
        return location.column();
    }

    /** The message without the location. */
    public String reason() {
        return reason;
    }
}
