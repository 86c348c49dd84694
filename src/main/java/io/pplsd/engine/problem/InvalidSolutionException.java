package io.pplsd.engine.problem;

/** Thrown for an array that is not a valid solution of the problem. The message tells the user where and why. */
public final class InvalidSolutionException extends IllegalArgumentException {

    private static final long serialVersionUID = 1L;

    public InvalidSolutionException(String message) {
        super(message);
    }
}
