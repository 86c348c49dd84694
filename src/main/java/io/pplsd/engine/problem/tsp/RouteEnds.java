package io.pplsd.engine.problem.tsp;

import org.jspecify.annotations.Nullable;

/**
 * Whether a tour returns to its first city and, if it does not, where it must start and end.
 *
 * @param start null for any city
 * @param end null for any city
 */
public record RouteEnds(
        boolean closed, @Nullable Integer start, @Nullable Integer end) {

    public static final RouteEnds CLOSED = new RouteEnds(true, null, null);
}
