package io.pplsd.model;

import io.pplsd.engine.problem.Sense;
import java.util.Locale;

/** The problems that an instance can pose. */
public enum ProblemType {
    TSP(Sense.MIN),
    UBQP(Sense.MAX);

    private final Sense defaultSense;

    ProblemType(Sense defaultSense) {
        this.defaultSense = defaultSense;
    }

    public Sense defaultSense() {
        return defaultSense;
    }

    /** The name in JSON. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
