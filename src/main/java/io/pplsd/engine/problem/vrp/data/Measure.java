package io.pplsd.engine.problem.vrp.data;

/** What an objective of a fleet measures. The constants' names are stored with instances. */
public enum Measure {
    /** The sum of a {@link RouteSum} over all vehicles. */
    TOTAL,
    /** The greatest {@link RouteSum} of one vehicle. */
    LONGEST,
    /** The time from the earliest start of a shift until the last vehicle is done. */
    MAKESPAN,
    /** The sum of the times by which services begin after their windows, and routes end after their shifts. */
    LATENESS,
    /** The number of vehicles that are used. */
    VEHICLES,
    /** The sum of the prizes of the stops that are left out. */
    MISSED,
    /** The number of stops that another vehicle serves than their usual one. */
    MOVED;

    public boolean hasSum() {
        return this == TOTAL || this == LONGEST;
    }

    /** Whether it is a maximum over the vehicles, and not a sum. */
    public boolean isMaximum() {
        return this == LONGEST || this == MAKESPAN;
    }
}
