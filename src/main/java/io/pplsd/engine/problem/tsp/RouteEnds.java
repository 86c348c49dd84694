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

    /** The length of the cycle that stands for a route. An open route passes through one dummy node. */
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
