package io.pplsd.model.tsp;

import static io.pplsd.model.input.Fault.BAD_VALUE;
import static io.pplsd.model.input.Fault.FILES_DISAGREE;
import static io.pplsd.model.input.Fault.NOT_SUPPORTED;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.engine.problem.tsp.RouteEnds;
import io.pplsd.model.SharedFields;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.draft.FileContent.TourSettings;
import io.pplsd.model.input.Located;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.UploadField;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Settles whether a tour is closed, and where an open route starts and ends, from the files and the upload fields. */
final class RouteFields {

    static final UploadField<String> START =
            UploadField.text("start", "An open route's first stop: an index from 0, or else a label.");
    static final UploadField<String> END = UploadField.text("end", "An open route's last stop, likewise.");

    private RouteFields() {}

    /** The route that the files specify, with any upload fields overriding it. */
    static RouteEnds of(Draft draft) {
        RouteEnds inFiles = RouteEnds.CLOSED;
        for (TourSettings file : draft.all(TourSettings.class)) {
            Function<String, Location> locations =
                    name -> Optional.ofNullable(name.equals("start") ? file.start() : file.end())
                            .map(Located::location)
                            .orElse(file.location());
            RouteEnds given = checked(file.closed(), index(file.start()), index(file.end()), draft.size(), locations);
            if (!inFiles.closed() && !inFiles.equals(given)) {
                throw file.location()
                        .invalid(
                                FILES_DISAGREE, "this differs from the route of an earlier file. Give the route once.");
            }
            inFiles = given;
        }
        boolean closed = requireNonNullElse(draft.options().get(SharedFields.CLOSED), inFiles.closed());
        Integer start = draft.index(START);
        Integer end = draft.index(END);
        return checked(
                closed,
                closed || start != null ? start : inFiles.start(),
                closed || end != null ? end : inFiles.end(),
                draft.size(),
                Location::ofField);
    }

    static Map<String, Object> toJson(RouteEnds route) {
        Map<String, Object> fields = new LinkedHashMap<>(Map.of("closed", route.closed()));
        Optional.ofNullable(route.start()).ifPresent(start -> fields.put("start", start));
        Optional.ofNullable(route.end()).ifPresent(end -> fields.put("end", end));
        return fields;
    }

    private static RouteEnds checked(
            boolean closed,
            @Nullable Integer start,
            @Nullable Integer end,
            int size,
            Function<String, Location> locations) {
        if (closed && (start != null || end != null)) {
            String given = start != null ? "start" : "end";
            throw locations
                    .apply(given)
                    .malformed(
                            NOT_SUPPORTED,
                            "a closed tour has no {=field}. Set closed to false for an open route, or leave it out.",
                            given);
        }
        if (size > 1 && start != null && start.equals(end)) {
            throw locations
                    .apply("end")
                    .invalid(
                            BAD_VALUE,
                            "start and end are both {index}. For a round trip, set closed to true and leave them out.",
                            start);
        }
        return new RouteEnds(closed, start, end);
    }

    private static @Nullable Integer index(@Nullable Located<Long> city) {
        return city == null ? null : city.value().intValue();
    }
}
