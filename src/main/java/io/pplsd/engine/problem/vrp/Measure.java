package io.pplsd.engine.problem.vrp;

/** What an objective of a fleet measures. The constants' names are stored with instances. */
public enum Measure {
    /** The sum of a cost over all routes. */
    TOTAL,
    /** The greatest sum of a cost on one route. */
    LONGEST,
    /** The time from the depot's opening until the last vehicle is done. */
    MAKESPAN,
    /** The sum of the times by which services and returns begin after their windows' ends. */
    LATENESS,
    /** The number of routes. */
    VEHICLES,
    /** The sum of the prizes of the stops that are left out. */
    MISSED;

    public boolean hasCost() {
        return this == TOTAL || this == LONGEST;
    }

    public boolean isTime() {
        return this == MAKESPAN || this == LATENESS;
    }

    /** Whether it is a maximum over the routes, and not a sum. */
    boolean isMaximum() {
        return this == LONGEST || this == MAKESPAN;
    }
}
