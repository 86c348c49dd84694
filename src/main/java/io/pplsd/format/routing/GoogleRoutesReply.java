package io.pplsd.format.routing;

import static io.pplsd.model.input.Fault.NO_COSTS;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.JsonRecord;
import io.pplsd.format.read.understand.Items;
import io.pplsd.format.read.understand.JsonDialect;
import io.pplsd.format.read.understand.ParsedFile;
import io.pplsd.format.read.understand.Source;
import io.pplsd.model.CostKind;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Message;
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
                    .invalid(
                            NO_COSTS,
                            "this is Google's error, not a pair's costs. {=text}",
                            Names.tidy(element.text("error.message", "status.message"), Names.MAX_LENGTH));
        }
        String duration = element.has("duration") ? element.text("duration") : element.text(STATIC_DURATION);
        boolean found = element.has("condition")
                ? element.text("condition").equals("ROUTE_EXISTS")
                : element.has(DISTANCE) || !duration.isEmpty();
        hasDistances |= element.has(DISTANCE);
        if (element.has(STATIC_DURATION) && !element.text(STATIC_DURATION).equals(duration)) {
            elements.noteUnused(element, STATIC_DURATION);
        }
        elements.noteUnused(
                element,
                "travelAdvisory.tollInfo",
                "travelAdvisory.transitFare",
                "travelAdvisory.fuelConsumptionMicroliters");
        String fallback = element.text("fallbackInfo.routingMode", "fallback_info.routing_mode", "fallbackInfo.reason");
        if (!fallback.isEmpty()) {
            context.count(
                    "estimated-costs",
                    element.location(),
                    fallback,
                    "pair",
                    Message.of("computed in a fallback mode, and not as asked"),
                    "");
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
    public Optional<Source> content(Location start) {
        if (elements.isEmpty()) {
            return Optional.empty();
        }
        // A reply that was asked for no distances looks like one in which all are zero.
        List<NamedCosts> costs = elements.costs(start).stream()
                .filter(each -> hasDistances || !each.name().equals("distance"))
                .toList();
        if (costs.isEmpty()) {
            throw start.invalid(
                    NO_COSTS, "the reply has no costs. Add distanceMeters and duration to the request's field mask.");
        }
        return Optional.of(ParsedFile.of(
                context,
                CostKind.ROADS,
                Items.unnamed(context.location(), costs.get(0).table().size()),
                costs));
    }
}
