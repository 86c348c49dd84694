package io.pplsd.model.road;

import io.pplsd.model.table.Matrix;
import java.util.List;

/** A map of roads. A point is a latitude and a longitude. Any number of threads may use it. */
public interface RoadMap {
    /** The credit that OpenStreetMap's licence asks for wherever its data is shown, and the licence's address. */
    String OWNERS = "OpenStreetMap contributors";

    String LICENCE = "https://www.openstreetmap.org/copyright";
    String CREDIT = "© " + OWNERS + ", " + LICENCE;

    /** The length and the time of the best way between each two points. Both are missing where there is none. */
    record Travel(Matrix metres, Matrix minutes) {}

    /** The box that holds all roads, in degrees. */
    record Area(double south, double west, double north, double east) {}

    Area area();

    /** How far a point is from the nearest road that a profile may use. It may be infinite from 10 km on. */
    double metresToRoad(double[] point, RoadProfile profile);

    /** Each point must be near a road. The way from the point to that road is not counted. */
    Travel travel(List<double[]> points, RoadProfile profile);

    /** The points of the best way from one point's road to another's, or none if there is no way. */
    List<double[]> path(double[] from, double[] to, RoadProfile profile);
}
