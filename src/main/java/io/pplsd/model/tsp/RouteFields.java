package io.pplsd.model.tsp;

import static java.util.Objects.requireNonNullElse;

import io.pplsd.engine.problem.tsp.RouteEnds;
import io.pplsd.model.Draft;
import io.pplsd.model.SharedFields;
import io.pplsd.model.input.JsonValue;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.UploadField;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads whether a tour is closed, and where an open route starts and ends, from JSON files and upload fields. */
final class RouteFields {

    static final String JSON_FIELD = "route";

    static final UploadField<String> START =
            UploadField.text("start", "An open route's first stop: an index from 0, or else a label.");
    static final UploadField<String> END = UploadField.text("end", "An open route's last stop, likewise.");

    private RouteFields() {}

    /** The route that the files specify, with any upload fields overriding it. */
    static RouteEnds of(Draft draft) {
        RouteEnds inFiles = fromFiles(draft);
        boolean closed = requireNonNullElse(draft.options().get(SharedFields.CLOSED), inFiles.closed());
        return check(
                closed,
                orElse(draft.index(START), closed ? null : inFiles.start()),
                orElse(draft.index(END), closed ? null : inFiles.end()),
                draft.size(),
                Location::ofField);
    }

    static Map<String, Object> toJson(RouteEnds route) {
        Map<String, Object> fields = new LinkedHashMap<>(Map.of("closed", route.closed()));
        Optional.ofNullable(route.start()).ifPresent(start -> fields.put("start", start));
        Optional.ofNullable(route.end()).ifPresent(end -> fields.put("end", end));
        return fields;
    }

    private static RouteEnds fromFiles(Draft draft) {
        RouteEnds route = RouteEnds.CLOSED;
        for (Draft.FileFields file : draft.files()) {
            JsonValue field = file.byName().get(JSON_FIELD);
            RouteEnds given = field == null ? RouteEnds.CLOSED : fromJson(field, draft.size());
            if (field != null && !given.closed()) {
                RouteEnds reindexed = new RouteEnds(
                        false,
                        given.start() == null ? null : file.toInstanceIndex(given.start()),
                        given.end() == null ? null : file.toInstanceIndex(given.end()));
                if (!route.closed() && !route.equals(reindexed)) {
                    throw field.location()
                            .invalid("this differs from the route of an earlier file. Give the route once.");
                }
                route = reindexed;
            }
        }
        return route;
    }

    private static RouteEnds fromJson(JsonValue route, int size) {
        Map<String, JsonValue> fields = route.members(List.of("closed", "start", "end"));
        JsonValue closed = fields.get("closed");
        JsonValue start = fields.get("start");
        JsonValue end = fields.get("end");
        return check(
                closed == null || closed.flag(),
                start == null ? null : start.wholeNumber(),
                end == null ? null : end.wholeNumber(),
                size,
                name -> fields.getOrDefault(name, route).location());
    }

    private static RouteEnds check(
            boolean closed, @Nullable Long start, @Nullable Long end, int size, Function<String, Location> locations) {
        if (closed && (start != null || end != null)) {
            String given = start != null ? "start" : "end";
            throw locations
                    .apply(given)
                    .malformed("a closed tour has no " + given + ". Set closed to false for an open route, or leave "
                            + given + " out.");
        }
        RouteEnds route = new RouteEnds(
                closed, city(start, size, locations.apply("start")), city(end, size, locations.apply("end")));
        if (size > 1 && start != null && start.equals(end)) {
            throw locations
                    .apply("end")
                    .invalid("start and end are both " + start
                            + ". For a round trip, set closed to true and leave them out.");
        }
        return route;
    }

    private static @Nullable Integer city(@Nullable Long index, int size, Location location) {
        if (index != null && (index < 0 || index >= size)) {
            throw location.malformed(index + " is not the index of a city, from 0 to " + (size - 1) + ".");
        }
        return index == null ? null : index.intValue();
    }

    private static @Nullable Long orElse(@Nullable Long given, @Nullable Integer fallback) {
        return given != null || fallback == null ? given : Long.valueOf(fallback);
    }
}
