package io.pplsd.model.input;

/** Thrown for input that cannot be read, is invalid or exceeds a limit. The message starts with the location. */
public final class InputException extends IllegalArgumentException {

    private static final long serialVersionUID = 2L;

    private final boolean malformedRequest;
    private final Fault fault;
    private final Location location;
    private final Message reason;

    InputException(boolean malformedRequest, Fault fault, Location location, Message reason) {
        super(reason.at(location).english());
        this.malformedRequest = malformedRequest;
        this.fault = fault;
        this.location = location;
        this.reason = reason;
    }

    /** The same error with a further sentence. */
    public InputException withAdvice(String template, Object... values) {
        return new InputException(malformedRequest, fault, location, reason.then(Message.of(template, values)));
    }

    /** Whether the request itself is wrong, and not the content that it carries. The HTTP statuses differ. */
    public boolean isMalformedRequest() {
        return malformedRequest;
    }

    public Fault fault() {
        return fault;
    }

    public Location location() {
        return location;
    }

    /** The message without the location. */
    public Message reason() {
        return reason;
    }
}
