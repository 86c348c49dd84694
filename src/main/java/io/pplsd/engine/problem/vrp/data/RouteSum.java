package io.pplsd.engine.problem.vrp.data;

import java.util.Comparator;

/**
 * Something that adds up along one vehicle's route, and that can be measured, limited or charged for.
 *
 * @param index which of the costs or of the rates it is, and otherwise 0
 */
public record RouteSum(Kind kind, int index) implements Comparable<RouteSum> {
    public static final RouteSum WORKTIME = new RouteSum(Kind.WORKTIME, 0);
    public static final RouteSum STOPS = new RouteSum(Kind.STOPS, 0);
    public static final RouteSum VEHICLE = new RouteSum(Kind.VEHICLE, 0);

    /** The constants' names are stored with instances. */
    public enum Kind {
        COST,
        /** A linear function of the other sums, such as money or carbon. Each vehicle type has its own coefficients. */
        RATE,
        /** The time from the latest departure to the end. */
        WORKTIME,
        STOPS,
        /** 1 for a vehicle that is used. */
        VEHICLE
    }

    public static RouteSum cost(int index) {
        return new RouteSum(Kind.COST, index);
    }

    public static RouteSum rate(int index) {
        return new RouteSum(Kind.RATE, index);
    }

    @Override
    public int compareTo(RouteSum other) {
        return Comparator.comparing(RouteSum::kind)
                .thenComparingInt(RouteSum::index)
                .compare(this, other);
    }
}
