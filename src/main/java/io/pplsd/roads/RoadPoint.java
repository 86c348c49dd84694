package io.pplsd.roads;

import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.Graph;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.DistanceCalcEarth;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;

/**
 * A point on a road between two junctions.
 *
 * @param edge in the direction in which it is stored
 * @param share how far along it the point is, from 0 to 1
 */
record RoadPoint(EdgeIteratorState edge, double share) {
    /** @param weight what the profile minimises, which is infinite against a one-way street */
    record Stretch(double weight, long leg) {}

    static RoadPoint of(Snap snap, Graph graph) {
        EdgeIteratorState found = snap.getClosestEdge();
        double share = snap.getSnappedPosition() != Snap.Position.TOWER
                ? shareOfLine(snap)
                : snap.getClosestNode() == found.getBaseNode() ? 0 : 1;
        return new RoadPoint(
                graph.getEdgeIteratorState(found.getEdge(), Integer.MIN_VALUE),
                found.get(EdgeIteratorState.REVERSE_STATE) ? 1 - share : share);
    }

    private static double shareOfLine(Snap snap) {
        PointList line = snap.getClosestEdge().fetchWayGeometry(FetchMode.ALL);
        int last = snap.getWayIndex();
        double before = DistanceCalcEarth.DIST_EARTH.calcDistance(line.copy(0, last + 1))
                + DistanceCalcEarth.DIST_EARTH.calcDist(
                        line.getLat(last), line.getLon(last), snap.getSnappedPoint().lat, snap.getSnappedPoint().lon);
        return before == 0 ? 0 : Math.min(1, before / DistanceCalcEarth.DIST_EARTH.calcDistance(line));
    }

    /** The drive along this road from one share of it to another. */
    Stretch stretch(double from, double to, Weighting weighting) {
        double part = Math.abs(to - from);
        double weight = part == 0 ? 0 : part * weighting.calcEdgeWeight(edge, to < from);
        return new Stretch(
                weight,
                part == 0 || Double.isInfinite(weight)
                        ? 0
                        : Leg.of(part * edge.getDistance(), part * (double) weighting.calcEdgeMillis(edge, to < from)));
    }
}
