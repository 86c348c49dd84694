package io.pplsd.format.routing;

import io.pplsd.format.read.CoordinateChecks;
import io.pplsd.format.read.Items;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.json.JsonCursor;
import io.pplsd.format.read.json.JsonRecord;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.table.Metric;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The origins or the destinations of a reply. */
final class Waypoints {

    /** Taken as the distance by which a point was moved to a road, if the reply does not give it. */
    private static final double USUAL_SNAP_METRES = 200;

    /** @param point the latitude and longitude, or empty */
    private record Waypoint(String name, double[] point, double snapMetres) {}

    private final List<Waypoint> all = new ArrayList<>();
    private boolean addresses;

    static Waypoints read(JsonCursor json, ReadContext context) {
        Waypoints waypoints = new Waypoints();
        waypoints.readArray(json, context);
        return waypoints;
    }

    /** Older versions of Valhalla wrap the list in another. */
    private void readArray(JsonCursor json, ReadContext context) {
        Location location = json.location();
        json.items(index -> {
            if (json.isArray()) {
                readArray(json, context);
                return;
            }
            context.limits().checkSize(all.size() + 1L, location);
            if (json.isObject() || json.isNull()) {
                all.add(waypoint(JsonRecord.read(json)));
            } else {
                addresses = true;
                all.add(new Waypoint(
                        Names.tidy(json.scalar(), Names.MAX_LENGTH - 10).strip(), new double[0], 0));
            }
        });
    }

    private static Waypoint waypoint(JsonRecord record) {
        if (record.has("location.0") != record.has("location.1") || record.has("location.2")) {
            throw record.location().invalid("a location must be [longitude, latitude].");
        }
        double[] point = record.has("lat", "location.1")
                ? new double[] {number(record, "lat", "location.1"), number(record, "lon", "location.0")}
                : new double[0];
        String[] snap = {"snapped_distance", "distance"};
        return new Waypoint(
                Names.tidy(record.text("name"), Names.MAX_LENGTH / 2).strip(),
                point,
                record.has(snap) ? number(record, snap) : USUAL_SNAP_METRES);
    }

    private static double number(JsonRecord record, String... names) {
        record.parse(record.text(names), names[0]);
        return Double.parseDouble(record.text(names).replace('−', '-'));
    }

    /** The matrix's places. A tour needs the costs among one set of places, so the sources must be the destinations. */
    static Items items(Waypoints sources, Waypoints destinations, int size, Location start, ReadContext context) {
        for (Waypoints each : List.of(sources, destinations)) {
            if (!each.all.isEmpty() && each.all.size() != size) {
                throw start.invalid("the table has " + size + " rows, but lists " + each.all.size() + " places."
                        + MatrixReply.SAME_PLACES);
            }
        }
        for (int i = 0; i < Math.min(sources.all.size(), destinations.all.size()); i++) {
            Waypoint source = sources.all.get(i);
            Waypoint destination = destinations.all.get(i);
            if (!Arrays.equals(source.point, destination.point)
                    || (sources.addresses && !source.name.equals(destination.name))) {
                throw start.invalid(
                        "destination " + i + " is not the same place as origin " + i + "." + MatrixReply.SAME_PLACES);
            }
        }
        return (sources.all.isEmpty() ? destinations : sources).items(size, start, context);
    }

    /** Labels each stop by its address or nearest street. If any is empty or repeated, all are prefixed with the index. */
    private Items items(int size, Location start, ReadContext context) {
        List<String> names = all.stream().map(Waypoint::name).toList();
        boolean distinct = !names.isEmpty() && !names.contains("") && Names.firstRepeat(names) < 0;
        List<String> labels = distinct
                ? names
                : IntStream.range(0, size)
                        .mapToObj(i -> (i + " " + (names.isEmpty() ? "" : names.get(i))).strip())
                        .toList();
        Items items =
                Items.of(context.location(), labels, addresses && distinct ? Items.Kind.ADDRESSES : Items.Kind.NUMBERS);
        double[] values =
                all.stream().flatMapToDouble(each -> Arrays.stream(each.point)).toArray();
        return values.length < 2 * size
                ? items
                : items.withPositions(new Items.Positions(
                        CoordinateChecks.forDisplay(Metric.HAVERSINE, values, 2, start.inField("sources")),
                        all.stream().mapToDouble(Waypoint::snapMetres).toArray()));
    }
}
