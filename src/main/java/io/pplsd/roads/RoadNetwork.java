package io.pplsd.roads;

import static java.util.Objects.requireNonNull;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.routing.util.DefaultSnapFilter;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.Parameters;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.BBox;
import io.pplsd.model.input.Names;
import io.pplsd.model.road.RoadMap;
import io.pplsd.model.road.RoadProfile;
import io.pplsd.model.table.Matrix;
import io.pplsd.model.table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;

/** A prepared map. */
final class RoadNetwork implements RoadMap {
    private final Hopper hopper;

    /** Matrices take turns, a search at a time. Together they use one core, and a small one does not wait for a large one to end. */
    private final Semaphore turn = new Semaphore(1, true);

    RoadNetwork(Hopper hopper) {
        this.hopper = hopper;
    }

    @Override
    public Area area() {
        BBox box = hopper.getBaseGraph().getBounds();
        return new Area(box.minLat, box.minLon, box.maxLat, box.maxLon);
    }

    @Override
    public double metresToRoad(double[] point, RoadProfile profile) {
        Snap snap = snap(point, profile);
        return snap.isValid() ? snap.getQueryDistance() : Double.POSITIVE_INFINITY;
    }

    @Override
    public Travel travel(List<double[]> points, RoadProfile profile) {
        RoutingCHGraph graph = graph(profile);
        ManyToMany search = new ManyToMany(graph);
        List<RoadPoint> ends = new ArrayList<>();
        for (double[] point : points) {
            inTurn(() -> {
                ends.add(RoadPoint.of(snap(point, profile), graph.getBaseGraph()));
                search.addTarget(ends.get(ends.size() - 1));
            });
        }
        Row[] metres = new Row[ends.size()];
        Row[] minutes = new Row[ends.size()];
        IntStream.range(0, ends.size())
                .forEach(from -> inTurn(() -> {
                    long[] legs = search.from(ends.get(from));
                    metres[from] = Row.of(legs.length, to -> Leg.metres(legs[to]));
                    minutes[from] = Row.of(legs.length, to -> Leg.minutes(legs[to]));
                }));
        return new Travel(new Matrix(metres, 0), new Matrix(minutes, Leg.MINUTE_DECIMALS));
    }

    @Override
    public List<double[]> path(double[] from, double[] to, RoadProfile profile) {
        GHResponse response = hopper.route(new GHRequest(from[0], from[1], to[0], to[1])
                .setProfile(Names.of(profile))
                .putHint(Parameters.Routing.INSTRUCTIONS, false));
        PointList points =
                response.hasErrors() ? PointList.EMPTY : response.getBest().getPoints();
        return IntStream.range(0, points.size())
                .mapToObj(at -> new double[] {points.getLat(at), points.getLon(at)})
                .toList();
    }

    /** Small networks that are cut off from the rest, such as a yard behind a gate, are passed over. */
    private Snap snap(double[] point, RoadProfile profile) {
        return hopper.getLocationIndex()
                .findClosest(
                        point[0],
                        point[1],
                        new DefaultSnapFilter(
                                graph(profile).getWeighting(),
                                hopper.getEncodingManager().getBooleanEncodedValue(Subnetwork.key(Names.of(profile)))));
    }

    private RoutingCHGraph graph(RoadProfile profile) {
        return requireNonNull(hopper.getCHGraphs().get(Names.of(profile)));
    }

    private void inTurn(Runnable search) {
        turn.acquireUninterruptibly();
        try {
            search.run();
        } finally {
            turn.release();
        }
    }
}
