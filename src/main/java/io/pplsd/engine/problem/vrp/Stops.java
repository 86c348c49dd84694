package io.pplsd.engine.problem.vrp;

import io.pplsd.engine.problem.Objective;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * What each place asks for. The depot's demand and prize are zero.
 *
 * @param names a place's name, ready for a message
 * @param demands the user's values times ten to the power {@code loadDecimals}
 * @param prizes what leaving each stop out costs, or {@link #REQUIRED}
 */
public record Stops(IntFunction<String> names, long[] demands, int loadDecimals, long[] prizes) {

    /** The prize of a stop that must be served. */
    public static final long REQUIRED = -1;

    private static final int MAX_NAMED = 10;

    boolean isRequired(int place) {
        return prizes[place] == REQUIRED;
    }

    String formatLoad(long load) {
        return Objective.format(load, loadDecimals);
    }

    /** The first few names, for a message. */
    String list(int[] places) {
        return Arrays.stream(places).limit(MAX_NAMED).mapToObj(names).collect(Collectors.joining(", "))
                + (places.length > MAX_NAMED ? " and " + (places.length - MAX_NAMED) + " more" : "");
    }
}
