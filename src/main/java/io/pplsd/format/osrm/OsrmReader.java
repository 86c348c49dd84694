package io.pplsd.format.osrm;

import io.pplsd.engine.problem.Sense;
import io.pplsd.format.read.CoordinateChecks;
import io.pplsd.format.read.FileContent;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.json.JsonCursor;
import io.pplsd.format.read.json.JsonMatrix;
import io.pplsd.model.CostKind;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Metric;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the reply of OSRM's table service. Unknown fields are skipped, because the user did not write them. */
final class OsrmReader {

    private static final String SAME_PLACES_HINT =
            " Ask for the table without the sources and destinations parameters.";

    private final JsonCursor json;
    private final ReadContext context;

    /** Sorted by name, which puts distance before duration. */
    private final Map<String, JsonMatrix> matrices = new TreeMap<>();

    private List<Waypoint> sources = List.of();
    private List<Waypoint> destinations = List.of();
    private String code = "Ok";
    private String message = "";

    private static final class Waypoint {
        private String street = "";

        /** Latitude and longitude, or empty if the reply has none. */
        private double[] point = {};
    }

    OsrmReader(JsonCursor json, ReadContext context) {
        this.json = json;
        this.context = context;
    }

    FileContent read() {
        Location start = json.location();
        json.fields(this::readField);
        return content(start);
    }

    private void readField(String field) {
        switch (json.isNull() ? "" : field) {
            case "code" -> code = json.string();
            case "message" -> message = json.string();
            case "distances" -> matrices.put("distance", new JsonMatrix(json, context));
            case "durations" -> matrices.put("duration", new JsonMatrix(json, context));
            case "sources" -> sources = waypoints();
            case "destinations" -> destinations = waypoints();
            case "fallback_speed_cells" -> warnOfEstimates();
            default -> json.skip();
        }
    }

    private void warnOfEstimates() {
        Location location = json.location();
        int cells = json.items(index -> json.skip());
        if (cells > 0) {
            context.warn(
                    "estimated-costs",
                    location,
                    cells + " of the costs are OSRM's straight-line estimates, where it found no road.");
        }
    }

    private List<Waypoint> waypoints() {
        Location location = json.location();
        List<Waypoint> waypoints = new ArrayList<>();
        json.items(index -> {
            context.limits().checkSize(index + 1L, location);
            Waypoint waypoint = new Waypoint();
            if (!json.isNull()) {
                json.fields(field -> readWaypointField(field, waypoint));
            }
            waypoints.add(waypoint);
        });
        return waypoints;
    }

    private void readWaypointField(String field, Waypoint waypoint) {
        switch (json.isNull() ? "" : field) {
            case "name" ->
                waypoint.street =
                        Names.tidy(json.string(), Names.MAX_LENGTH / 2).strip();
            case "location" -> {
                double[] point = new double[2];
                // OSRM puts the longitude first.
                int length = json.items(axis -> point[axis == 0 ? 1 : 0] = json.coordinate());
                if (length != 2) {
                    throw json.location()
                            .invalid("a location is [longitude, latitude], but this one has " + length + " parts.");
                }
                waypoint.point = point;
            }
            default -> json.skip();
        }
    }

    private FileContent content(Location start) {
        if (!code.equalsIgnoreCase("Ok")) {
            throw start.inField("code")
                    .invalid(("this is OSRM's error " + Names.quote(code) + ", not a table. "
                                    + Names.tidy(message, Names.MAX_LENGTH))
                            .strip());
        }
        if (matrices.isEmpty()) {
            throw start.invalid(
                    "the reply has neither distances nor durations. Ask OSRM's table service, with annotations=distance,duration.");
        }
        int size = matrices.values().iterator().next().size();
        context.limits().checkSize(size, start);
        List<NamedCosts> costs = new ArrayList<>();
        matrices.forEach((name, matrix) -> {
            if (matrix.size() != size) {
                throw start.invalid(
                        "the distances are of " + size + " places, and the durations of " + matrix.size() + ".");
            }
            costs.add(new NamedCosts(name, Sense.MIN, matrix.table(CostKind.ROADS, size)));
        });
        List<Waypoint> places = places(size, start);
        List<String> labels = places.isEmpty() ? Names.numbers(0, size) : labels(places);
        return new FileContent(
                context.stem(),
                context.problemFor(CostKind.ROADS),
                labels,
                false,
                costs,
                displayCoordinates(places, start),
                Map.of());
    }

    /** The table's waypoints. A tour needs the costs among one set of places, so the sources must be the destinations. */
    private List<Waypoint> places(int size, Location start) {
        for (List<Waypoint> waypoints : List.of(sources, destinations)) {
            if (!waypoints.isEmpty() && waypoints.size() != size) {
                throw start.invalid("the table has " + size + " rows, but lists " + waypoints.size() + " places."
                        + SAME_PLACES_HINT);
            }
        }
        for (int i = 0; i < Math.min(sources.size(), destinations.size()); i++) {
            if (!Arrays.equals(sources.get(i).point, destinations.get(i).point)) {
                throw start.inField("destinations[" + i + "]")
                        .invalid("this is not the same place as sources[" + i + "]." + SAME_PLACES_HINT);
            }
        }
        return sources.isEmpty() ? destinations : sources;
    }

    /**
     * Labels each stop by its nearest street. If any street name is empty or repeated, all are prefixed with the index.
     */
    private static List<String> labels(List<Waypoint> places) {
        List<String> streets = places.stream().map(each -> each.street).toList();
        if (!streets.contains("") && Names.firstRepeat(streets) < 0) {
            return streets;
        }
        return IntStream.range(0, streets.size())
                .mapToObj(i -> (i + " " + streets.get(i)).strip())
                .toList();
    }

    private static @Nullable Coordinates displayCoordinates(List<Waypoint> places, Location start) {
        double[] values = places.stream()
                .flatMapToDouble(each -> Arrays.stream(each.point))
                .toArray();
        return places.isEmpty() || values.length < 2 * places.size()
                ? null
                : CoordinateChecks.forDisplay(Metric.HAVERSINE, values, 2, start.inField("sources"));
    }
}
