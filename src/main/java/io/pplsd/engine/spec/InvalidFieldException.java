package io.pplsd.engine.spec;

/** A value that the user gave is out of range. Each front end shows the field under its own name for it. */
public final class InvalidFieldException extends IllegalArgumentException {

    private static final long serialVersionUID = 1L;

    private final String field;
    private final String reason;

    public InvalidFieldException(String field, String reason) {
        super(field + ": " + reason);
        this.field = field;
        this.reason = reason;
    }

    /** The field's name in the HTTP API, such as {@code maxFrontSize}. */
    public String field() {
        return field;
    }

    /** The message without the field. */
    public String reason() {
        return reason;
    }
}
