package io.pplsd.format.routing;

import io.pplsd.format.read.Cell;
import io.pplsd.format.read.FileContent;
import io.pplsd.format.read.Items;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.json.JsonDialect;
import io.pplsd.format.read.json.JsonRecord;
import io.pplsd.model.CostKind;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.util.List;
import java.util.Optional;

/** The reply of Google's computeRouteMatrix: an array of elements in any order, each without the fields that are zero. */
public final class GoogleRoutesReply implements JsonDialect {

    private static final String[] ORIGIN = {"originIndex", "origin_index"};
    private static final String[] DESTINATION = {"destinationIndex", "destination_index"};
    private static final String[] DISTANCE = {"distanceMeters", "distance_meters"};
    private static final String[] STATIC_DURATION = {"staticDuration", "static_duration"};

    private final ReadContext context;
    private final ReplyElements elements;
    private boolean hasDistances;

    public GoogleRoutesReply(ReadContext context) {
        this.context = context;
        elements = new ReplyElements(context);
    }

    @Override
    public boolean readsArrayOf(JsonRecord first) {
        return first.has(ORIGIN)
                || first.has(DESTINATION)
                || first.has("error.message")
                || first.text("condition").startsWith("ROUTE_")
                || first.text("duration").equals("0s")
                || first.fields().isEmpty();
    }

    @Override
    public void readItem(JsonRecord element) {
        if (element.has("error.message")
                || (element.index(0, "status.code") != 0
                        && !element.text("condition").equals("ROUTE_NOT_FOUND"))) {
            throw element.location()
                    .invalid(("this is Google's error, not a pair's costs. "
                                    + Names.tidy(element.text("error.message", "status.message"), Names.MAX_LENGTH))
                            .strip());
        }
        String duration = element.has("duration") ? element.text("duration") : element.text(STATIC_DURATION);
        boolean found = element.has("condition")
                ? element.text("condition").equals("ROUTE_EXISTS")
                : element.has(DISTANCE) || !duration.isEmpty();
        hasDistances |= element.has(DISTANCE);
        if (element.has(STATIC_DURATION) && !element.text(STATIC_DURATION).equals(duration)) {
            elements.noteUnused(element, STATIC_DURATION);
        }
        elements.add(
                element.index(0, ORIGIN),
                element.index(0, DESTINATION),
                element,
                found ? element.number(Cell.ZERO, DISTANCE) : Cell.MISSING,
                found && !duration.isEmpty()
                        ? element.parse(duration.replaceFirst("s$", ""), "duration")
                        : Cell.MISSING);
    }

    @Override
    public Optional<FileContent> content(Location start) {
        if (elements.isEmpty()) {
            return Optional.empty();
        }
        // A reply that was asked for no distances looks like one in which all are zero.
        List<NamedCosts> costs = elements.costs(start).stream()
                .filter(each -> hasDistances || !each.name().equals("distance"))
                .toList();
        if (costs.isEmpty()) {
            throw start.invalid("the reply has no costs. Add distanceMeters and duration to the request's field mask.");
        }
        return Optional.of(FileContent.of(
                context,
                CostKind.ROADS,
                Items.of(
                        context.location(),
                        Names.numbers(0, costs.get(0).table().size())),
                costs,
                null));
    }
}
