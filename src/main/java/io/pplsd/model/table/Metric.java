package io.pplsd.model.table;

import io.pplsd.model.input.Names;

/** How coordinates become distances. All but the first two are TSPLIB weight types, and give whole numbers. */
public enum Metric {
    /** Straight lines in two or three dimensions. */
    EUCLIDEAN(2),
    /** Metres along the earth, between points given as latitude and longitude in degrees. */
    HAVERSINE(2),
    EUC_2D(2),
    EUC_3D(3),
    CEIL_2D(2),
    MAN_2D(2),
    MAN_3D(3),
    MAX_2D(2),
    MAX_3D(3),
    ATT(2),
    /** Kilometres along the earth, between points given as degrees.minutes. */
    GEO(2),
    /** Metres along the earth, between points given in degrees, as in the World TSP instances. */
    GEOM(2),
    XRAY1(3),
    XRAY2(3);

    private final int dimensions;

    Metric(int dimensions) {
        this.dimensions = dimensions;
    }

    /** The name in JSON. */
    public String id() {
        return Names.of(this);
    }

    /** The usual number of coordinates of a point. */
    public int dimensions() {
        return dimensions;
    }

    public boolean accepts(int coordinates) {
        return coordinates == dimensions || (this == EUCLIDEAN && coordinates == 3);
    }

    /** Whether the metric's definition rounds distances to integers. */
    public boolean isIntegral() {
        return this != EUCLIDEAN && this != HAVERSINE;
    }

    boolean roundsUp() {
        return this == CEIL_2D || this == ATT || this == GEO || this == GEOM;
    }

    /** Whether points are latitudes and longitudes. */
    public boolean spherical() {
        return this == HAVERSINE || this == GEO || this == GEOM;
    }
}
