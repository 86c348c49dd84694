package io.pplsd.format.routing;

import static io.pplsd.model.input.Fault.BAD_SHAPE;
import static io.pplsd.model.input.Fault.NO_COSTS;
import static io.pplsd.model.input.Fault.REPEATED_VALUE;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.JsonCursor;
import io.pplsd.format.read.decode.JsonRecord;
import io.pplsd.format.read.understand.Items;
import io.pplsd.format.read.understand.JsonDialect;
import io.pplsd.format.read.understand.ParsedFile;
import io.pplsd.format.read.understand.Source;
import io.pplsd.format.read.understand.costs.JsonMatrix;
import io.pplsd.model.CostKind;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.UnitOfLength;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The replies that are JSON objects: OSRM's, OpenRouteService's, GraphHopper's, Valhalla's and Google Distance Matrix's. */
public final class MatrixReply implements JsonDialect {

    static final String SAME_PLACES =
            " Ask for the matrix with the same places, in the same order, as origins and as destinations.";

    /** Fields that say nothing about the costs. */
    private static final Set<String> IGNORED = Set.of(
            "info",
            "data_version",
            "algorithm",
            "id",
            "mode",
            "processing_time",
            "waiting_time_in_queue",
            "copyrights",
            "job_id",
            "error_code",
            "status_code",
            "attribution");

    /** The fields of these services' replies about a route. */
    private static final Set<String> ROUTE_FIELDS = Set.of("routes", "paths", "trip", "trips", "waypoints");

    /** Fields that only the services have whose distances are in metres by default. */
    private static final Set<String> IN_METRES =
            Set.of("code", "rows", "durations", "times", "info", "metadata", "destinations");

    private static final Set<String> SUCCESS = Set.of("", "ok", "finished");

    private final ReadContext context;
    private final ReplyElements elements;

    /** Sorted by name, which puts distance before duration. */
    private final Map<String, JsonMatrix> matrices = new TreeMap<>();

    private final List<String> skipped = new ArrayList<>();
    private Waypoints sources = new Waypoints();
    private Waypoints destinations = new Waypoints();
    private @Nullable Location failure;
    private String status = "";
    private String message = "";
    private boolean isReply;
    private int passedOn;

    /** The unit of its distances: the one that it states, or else the default of the service that it seems to be from. */
    private @Nullable UnitOfLength statedLength;

    private @Nullable UnitOfLength usualLength;

    public MatrixReply(ReadContext context) {
        this.context = context;
        elements = new ReplyElements(context);
    }

    @Override
    public boolean readField(String name, JsonCursor json) {
        if (name.equals("sources_to_targets")) {
            usualLength = UnitOfLength.KM;
        } else if (usualLength == null && IN_METRES.contains(name)) {
            usualLength = UnitOfLength.M;
        }
        switch (name) {
            case "distances", "distance_matrix", "distanceMatrix" -> readMatrix("distance", json);
            case "durations", "times", "duration_matrix", "durationMatrix", "time_matrix", "timeMatrix" ->
                readMatrix("duration", json);
            case "sources", "origin_addresses", "originAddresses" -> sources = Waypoints.read(json, context);
            case "destinations", "targets", "destination_addresses", "destinationAddresses" ->
                destinations = Waypoints.read(json, context);
            case "units", "distance_units" -> noteLength(json.scalar());
            case "rows" -> elements.readGoogleRows(json);
            case "sources_to_targets", "solution" -> readNested(name, json);
            case "code", "status" -> readStatus(json);
            case "message", "error_message" -> message = json.scalar();
            case "error" -> readError(json);
            case "fallback_speed_cells" -> warnOfEstimates(json);
            case "warnings", "hints", "metadata" -> passOnWarnings(json);
            default -> {
                if (!IGNORED.contains(name) && !ROUTE_FIELDS.contains(name)) {
                    return false;
                }
                if (ROUTE_FIELDS.contains(name)) {
                    skipped.add(name);
                }
                json.skip();
            }
        }
        return true;
    }

    private void readMatrix(String cost, JsonCursor json) {
        Location location = json.location();
        if (matrices.put(cost, new JsonMatrix(json, context)) != null) {
            throw location.invalid(
                    REPEATED_VALUE,
                    "the file has a matrix of {=cost}s already. Upload each as a file of its own.",
                    cost);
        }
    }

    /** GraphHopper's batch replies and Valhalla's concise ones hold their matrices in an object. */
    private void readNested(String name, JsonCursor json) {
        if (!json.isObject()) {
            elements.readValhallaRows(json);
            return;
        }
        json.fields(field -> {
            if (!json.isNull() && !readField(field, json)) {
                skipped.add(name + "." + field);
                json.skip();
            }
        });
    }

    private void readStatus(JsonCursor json) {
        Location location = json.location();
        String text = json.scalar();
        isReply = true;
        if (!SUCCESS.contains(text.toLowerCase(Locale.ROOT)) && !text.matches("0|200")) {
            failure = location;
            status = text;
        }
    }

    private void readError(JsonCursor json) {
        failure = json.location();
        message = json.isObject() ? JsonRecord.read(json).text("message") : json.scalar();
    }

    /** Valhalla has {@code warnings}, GraphHopper {@code hints} about points that it did not find, and OpenRouteService a {@code system_message}. */
    private void passOnWarnings(JsonCursor json) {
        if (json.isArray()) {
            json.items(index -> passOnWarnings(json));
            return;
        }
        Location location = json.location();
        JsonRecord note =
                json.isObject() ? JsonRecord.read(json) : new JsonRecord(location, Map.of("text", json.scalar()));
        noteLength(note.text("query.units"));
        String text = note.text("text", "message", "description", "system_message");
        if (!text.isEmpty() && passedOn++ < Names.MAX_QUOTED_NAMES) {
            context.warn(
                    "service-warning",
                    location,
                    "the routing service says: {=text}",
                    Names.tidy(text, Names.MAX_LENGTH));
        }
    }

    private void noteLength(String unit) {
        UnitOfLength.namedIn("in " + unit).ifPresent(length -> statedLength = length);
    }

    private void warnOfEstimates(JsonCursor json) {
        Location location = json.location();
        int cells = json.items(index -> json.skip());
        if (cells > 0) {
            context.warn(
                    "estimated-costs",
                    location,
                    "{count} of the costs are OSRM's straight-line estimates, where it found no road.",
                    cells);
        }
    }

    @Override
    public Optional<Source> content(Location start) {
        boolean hasCosts = !matrices.isEmpty() || !elements.isEmpty();
        if (failure != null || (!hasCosts && !message.isEmpty())) {
            throw requireNonNullElse(failure, start)
                    .invalid(
                            NO_COSTS,
                            "this is a routing service's error{=status}, not a matrix.{=text}",
                            status.isEmpty() ? "" : " or status " + Names.quote(status),
                            Names.tidy(" " + message, Names.MAX_LENGTH).stripTrailing());
        }
        if (!hasCosts) {
            if (isReply || !skipped.isEmpty()) {
                throw start.invalid(
                        NO_COSTS,
                        "the reply has neither distances nor durations between all places. Ask the routing service for a matrix; for OSRM that is the table service, with annotations=distance,duration.");
            }
            return Optional.empty();
        }
        List<NamedCosts> costs = new ArrayList<>(elements.isEmpty() ? List.of() : elements.costs(start));
        matrices.forEach((name, matrix) -> costs.add(ReplyElements.named(
                name, matrix.table(CostKind.ROADS, context.limits().checkSize(matrix.size(), start)))));
        costs.replaceAll(
                each -> each.length() == null ? each : each.in(statedLength == null ? usualLength : statedLength));
        int size = costs.get(0).table().size();
        for (NamedCosts each : costs) {
            if (each.table().size() != size) {
                throw start.invalid(
                        BAD_SHAPE,
                        "the distances are of {size} places, and the durations of {otherSize}.",
                        size,
                        each.table().size());
            }
        }
        context.warnOfSkipped("field", skipped, "");
        Items items = Waypoints.items(sources, destinations, size, start, context);
        return Optional.of(ParsedFile.of(context, CostKind.ROADS, items, costs)
                .withMap(items.positions() == null ? null : items.positions().points()));
    }
}
