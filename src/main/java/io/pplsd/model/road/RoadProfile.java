package io.pplsd.model.road;

/** The kinds of vehicle that have roads and speeds of their own. The constants' names are stored with instances. */
public enum RoadProfile {
    CAR,
    TRUCK,
    BIKE
}
