package io.pplsd.engine.problem.tsp;

import org.jspecify.annotations.Nullable;

/**
 * Whether a tour returns to its first city and, if it does not, where it must start and end.
 *
 * @param start the required first city, or null for any
 * @param end the required last city, or null for any
 */
public record RouteEnds(
        boolean closed, @Nullable Integer start, @Nullable Integer end) {

    public static final RouteEnds CLOSED = new RouteEnds(true, null, null);

    /** The number of nodes in the cycle that represents a route. An open route adds one dummy node. */
    int nodes(int cities) {
        return closed ? cities : cities + 1;
    }

    boolean mayStartAt(int city) {
        return start == null || start == city;
    }

    boolean mayEndAt(int city) {
        return end == null || end == city;
    }
}
