package io.pplsd.model;

import io.pplsd.engine.problem.Sense;

/** What the cells of a cost table mean. File readers depend on this and not on a particular problem. */
public enum CostKind {
    /** The cost of going from one place to another. The diagonal has no meaning, and a road may be missing. */
    ROADS(Sense.MIN),
    /** The coefficients of a quadratic function. Every cell counts, and one that is not given is zero. */
    COEFFICIENTS(Sense.MAX),
    /** No tables at all: each item has one value in each objective and each constraint. */
    ITEM_VALUES(Sense.MAX);

    private final Sense defaultSense;

    CostKind(Sense defaultSense) {
        this.defaultSense = defaultSense;
    }

    public Sense defaultSense() {
        return defaultSense;
    }
}
