package io.pplsd.model.input;

import org.jspecify.annotations.Nullable;

/** An instance that cannot be read, is invalid or is past a limit. The message starts with the place. */
public final class InputException extends IllegalArgumentException {

    private static final long serialVersionUID = 1L;

    /** Whose fault it is, which a service answers with different statuses. */
    public enum Kind {
        /** The input is malformed JSON, or has an unknown, missing or out-of-range field. */
        REQUEST,
        /** The input is no valid instance, or is past a limit. */
        CONTENT
    }

    private final Kind kind;
    private final Location location;
    private final String reason;

    InputException(Kind kind, Location location, String reason) {
        super(location.isNowhere() ? reason : location + ": " + reason);
        this.kind = kind;
        this.location = location;
        this.reason = reason;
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

    /** Counted from 1. */
    public @Nullable Integer line() {
        return location.line();
    }

    /** Counted from 1: a cell in a spreadsheet, a character in any other file. */
    public @Nullable Integer column() {
        return location.column();
    }

    /** The message without the place. */
    public String reason() {
        return reason;
    }
}
