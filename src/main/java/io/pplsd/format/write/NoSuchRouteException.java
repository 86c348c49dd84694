package io.pplsd.format.write;

/** Thrown when one vehicle's part of a solution is asked for, and it has none. */
public final class NoSuchRouteException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    NoSuchRouteException(String message) {
        super(message);
    }
}
