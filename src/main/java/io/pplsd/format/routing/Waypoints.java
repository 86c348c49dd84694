package io.pplsd.format.routing;

import static io.pplsd.model.input.Fault.BAD_SHAPE;
import static io.pplsd.model.input.Fault.BAD_VALUE;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.JsonCursor;
import io.pplsd.format.read.decode.JsonRecord;
import io.pplsd.format.read.understand.Items;
import io.pplsd.format.read.understand.costs.CoordinateChecks;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.table.Metric;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The origins or the destinations of a reply. */
final class Waypoints {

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
            throw record.location().invalid(BAD_VALUE, "a location must be [longitude, latitude].");
        }
        double[] point = record.has("lat", "location.1")
                ? new double[] {number(record, "lat", "location.1"), number(record, "lon", "location.0")}
                : new double[0];
        String[] snap = {"snapped_distance", "distance"};
        return new Waypoint(
                Names.tidy(record.text("name"), Names.MAX_LENGTH / 2).strip(),
                point,
                record.has(snap) ? number(record, snap) : Double.NaN);
    }

    private static double number(JsonRecord record, String... names) {
        record.parse(record.text(names), names[0]);
        return Double.parseDouble(record.text(names).replace('−', '-'));
    }

    /** The matrix's places. A tour needs the costs among one set of places, so the sources must be the destinations. */
    static Items items(Waypoints sources, Waypoints destinations, int size, Location start, ReadContext context) {
        for (Waypoints each : List.of(sources, destinations)) {
            if (!each.all.isEmpty() && each.all.size() != size) {
                throw start.invalid(
                        BAD_SHAPE,
                        "the table has {rows} rows, but lists {count} places." + MatrixReply.SAME_PLACES,
                        size,
                        each.all.size());
            }
        }
        for (int i = 0; i < Math.min(sources.all.size(), destinations.all.size()); i++) {
            Waypoint source = sources.all.get(i);
            Waypoint destination = destinations.all.get(i);
            if (!Arrays.equals(source.point, destination.point)
                    || (sources.addresses && !source.name.equals(destination.name))) {
                throw start.invalid(
                        BAD_SHAPE,
                        "destination {index} is not the same place as origin {index}." + MatrixReply.SAME_PLACES,
                        i,
                        i);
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
        Items items = Items.of(
                context.location(),
                labels,
                !distinct ? Items.Kind.UNNAMED : addresses ? Items.Kind.ADDRESSES : Items.Kind.NUMBERS);
        double[] values =
                all.stream().flatMapToDouble(each -> Arrays.stream(each.point)).toArray();
        return values.length < 2 * size
                ? items
                : items.withPositions(new Items.Positions(
                        CoordinateChecks.forDisplay(Metric.HAVERSINE, values, 2, start.inField("sources")),
                        all.stream().mapToDouble(Waypoint::snapMetres).toArray()));
    }
}
