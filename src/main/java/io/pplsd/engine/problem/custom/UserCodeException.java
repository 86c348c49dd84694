package io.pplsd.engine.problem.custom;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Thrown when a user's function throws or returns something unusable. The message shows the solution. */
public final class UserCodeException extends IllegalStateException {

    private static final long serialVersionUID = 1L;

    public UserCodeException(String what, int[] solution, @Nullable Throwable cause) {
        super(what + " for the solution " + Arrays.toString(solution) + (cause == null ? "." : ": " + cause), cause);
    }
}
