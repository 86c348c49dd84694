package io.pplsd.format.json;

import static io.pplsd.model.input.Fault.BAD_SHAPE;
import static io.pplsd.model.input.Fault.BAD_VALUE;
import static io.pplsd.model.input.Fault.MISSING_VALUE;
import static io.pplsd.model.input.Fault.NOT_SUPPORTED;
import static io.pplsd.model.input.Fault.NO_COSTS;
import static io.pplsd.model.input.Fault.REPEATED_VALUE;

import io.pplsd.engine.problem.Sense;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.JsonCursor;
import io.pplsd.format.read.decode.JsonValue;
import io.pplsd.format.read.understand.costs.CoordinateChecks;
import io.pplsd.format.read.understand.costs.JsonCosts;
import io.pplsd.format.read.understand.costs.JsonEntries;
import io.pplsd.format.read.understand.costs.JsonMatrix;
import io.pplsd.model.CostKind;
import io.pplsd.model.Decimals;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.ProblemType;
import io.pplsd.model.input.Located;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Metric;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One item of {@code objectives} or {@code costs} in the JSON form, or the {@code display} object, which has only
 * coordinates. It is a table, or an objective for its problem to interpret: the problem may be named after it.
 */
final class JsonObjective {

    private static final List<String> PROBLEM_FIELDS = List.of("measure", "of", "values", "unit");
    private static final List<String> FIELDS = Stream.concat(
                    Stream.of("name", "sense", "matrix", "entries", "coordinates", "metric", "speed"),
                    PROBLEM_FIELDS.stream())
            .toList();
    private static final List<String> DISPLAY_FIELDS = List.of("coordinates", "metric");

    private final ReadContext context;
    private final Location location;
    private final Map<String, JsonValue> problemFields = new LinkedHashMap<>();
    private @Nullable String name;
    private @Nullable Located<BigDecimal> speed;
    private @Nullable Sense sense;
    private @Nullable Metric metric;
    private @Nullable JsonCosts costs;

    /** An empty list of entries, which is a matrix of zeros if the objective has no other costs. */
    private @Nullable JsonCosts noEntries;

    private double[] points = {};
    private int dimensions;

    private JsonObjective(JsonCursor json, ReadContext context, List<String> fields) {
        this.context = context;
        location = json.location();
        json.fields(field -> {
            if (json.isGiven(field, fields)) {
                read(json, field);
            }
        });
        if (speed != null
                && (metric != Metric.HAVERSINE
                        || Decimals.checked(speed.value(), speed.location()).signum() <= 0)) {
            throw speed.location().malformed(BAD_VALUE, "a speed must be above 0, and needs the metric haversine.");
        }
        if (costs != null && metric != null) {
            throw location.malformed(
                    NOT_SUPPORTED, "a metric is for coordinates. Leave it out beside a matrix or entries.");
        }
        if (points.length > 0 && !metric().accepts(dimensions)) {
            throw location.invalid(
                    BAD_SHAPE,
                    "the points have {count} coordinates, but {=metric} takes {needed}.",
                    dimensions,
                    metric().id(),
                    metric().dimensions());
        }
    }

    static JsonObjective read(JsonCursor json, ReadContext context) {
        return new JsonObjective(json, context, FIELDS);
    }

    static Coordinates readDisplay(JsonCursor json, ReadContext context) {
        JsonObjective display = new JsonObjective(json, context, DISPLAY_FIELDS);
        if (display.points.length == 0) {
            throw display.location.malformed(MISSING_VALUE, "the points are missing. Give coordinates.");
        }
        return CoordinateChecks.forDisplay(display.metric(), display.points, display.dimensions, display.location);
    }

    private void read(JsonCursor json, String field) {
        switch (field) {
            case "name" -> name = json.name();
            case "sense" -> sense = json.choice(Sense.values());
            case "metric" -> metric = json.choice(Metric.values());
            case "speed" -> speed = json.field().number();
            case "matrix", "entries", "coordinates" -> readCosts(json, field);
            default -> {
                JsonValue value = json.field();
                if (!value.isEmpty()) {
                    problemFields.put(field, value);
                }
            }
        }
    }

    /** An empty array counts as absent, because generated clients send one for each list that is not set. */
    private void readCosts(JsonCursor json, String field) {
        Location start = json.location();
        boolean hadCosts = costs != null || points.length > 0;
        JsonCosts read = switch (field) {
            case "matrix" -> new JsonMatrix(json, context);
            case "entries" -> new JsonEntries(json, context);
            default -> null;
        };
        if (read == null ? !readPoints(json) : read.isEmpty()) {
            noEntries = read instanceof JsonEntries ? read : noEntries;
            return;
        }
        if (hadCosts) {
            throw start.malformed(
                    REPEATED_VALUE,
                    "the objective has its costs already. Give only one of matrix, entries and coordinates.");
        }
        costs = read;
    }

    /** Returns whether there are any. */
    private boolean readPoints(JsonCursor json) {
        Location start = json.location();
        DoubleStream.Builder values = DoubleStream.builder();
        int count = json.items(point -> {
            context.limits().checkSize(point + 1L, start);
            int length = json.items(axis -> {
                if (axis == 3) {
                    throw json.location().invalid(BAD_SHAPE, "a point has at most 3 coordinates.");
                }
                values.add(json.coordinate());
            });
            dimensions = point == 0 ? length : dimensions;
            if (length != dimensions || length < 2) {
                throw json.location()
                        .invalid(
                                BAD_SHAPE,
                                "this point has {count} coordinates, but needs {needed}.",
                                length,
                                Math.max(dimensions, 2));
            }
        });
        points = count == 0 ? points : values.build().toArray();
        return count > 0;
    }

    private Metric metric() {
        return metric == null ? Metric.EUCLIDEAN : metric;
    }

    Location location() {
        return location;
    }

    /** The number of places, variables or items, or 0 for sparse entries, which do not determine it. */
    int size() {
        JsonValue values = problemFields.get("values");
        if (values != null) {
            return context.limits().checkSize(values.items().size(), values.location());
        }
        return costs == null ? points.length / Math.max(1, dimensions) : costs.size();
    }

    /** The least size that holds all of its entries. */
    long impliedSize() {
        return costs instanceof JsonEntries entries ? entries.impliedSize() : size();
    }

    /** Throws unless it is a table of costs. */
    void requireTable() {
        problemFields.forEach((field, value) -> {
            throw value.location().unknownField(field, FIELDS.subList(0, FIELDS.size() - PROBLEM_FIELDS.size()));
        });
        costs = costs == null && points.length == 0 ? noEntries : costs;
        if (costs == null && points.length == 0) {
            throw location.malformed(NO_COSTS, "the costs are missing. Give a matrix, entries or coordinates.");
        }
    }

    /** Its fields, for a problem whose objectives are no tables. */
    JsonValue fieldsFor(ProblemType problem) {
        if (costs != null || points.length > 0) {
            throw location.malformed(
                    NOT_SUPPORTED,
                    "an objective of a {problem} instance is no table of costs. Give its {=field}.",
                    problem,
                    problem.definition().costKind() == CostKind.ROADS ? "measure" : "values");
        }
        Map<String, JsonValue> fields = new LinkedHashMap<>(problemFields);
        Optional.ofNullable(name).ifPresent(given -> fields.put("name", new JsonValue(location, given)));
        Optional.ofNullable(sense).ifPresent(given -> fields.put("sense", new JsonValue(location, Names.of(given))));
        return new JsonValue(location, fields);
    }

    NamedCosts namedCosts(int index, CostKind kind, int size) {
        if (costs == null && kind != CostKind.ROADS) {
            throw location.malformed(NOT_SUPPORTED, "coordinates are for tours and fleets. Give a matrix or entries.");
        }
        return new NamedCosts(
                name == null ? "f" + (index + 1) : name,
                sense == null ? kind.defaultSense() : sense,
                costs == null ? distances() : costs.table(kind, size));
    }

    private Coordinates distances() {
        Coordinates distances = CoordinateChecks.forCosts(metric(), points, dimensions, context, location);
        return speed == null
                ? distances
                : distances.atSpeed(
                        Decimals.checked(speed.value(), speed.location()).doubleValue());
    }
}
