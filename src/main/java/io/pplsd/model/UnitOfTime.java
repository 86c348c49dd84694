package io.pplsd.model;

/** The unit of an instance's times. The constants' names are stored with instances. */
public enum UnitOfTime {
    SECONDS(1),
    MINUTES(60),
    HOURS(3600);

    private final int seconds;

    UnitOfTime(int seconds) {
        this.seconds = seconds;
    }

    public int seconds() {
        return seconds;
    }
}
