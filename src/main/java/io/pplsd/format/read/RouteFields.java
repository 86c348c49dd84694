package io.pplsd.format.read;

import io.pplsd.engine.problem.tsp.RouteEnds;
import io.pplsd.model.ProblemType;
import io.pplsd.model.input.Location;
import org.jspecify.annotations.Nullable;

/** The parts of a route as JSON or an upload's fields give them, until they can be checked against the instance. */
public final class RouteFields {

    private final Location file;
    private final String prefix;
    private boolean closed = true;
    private @Nullable Long start;
    private @Nullable Long end;

    public RouteFields(Location file, String prefix) {
        this.file = file;
        this.prefix = prefix;
    }

    public void closed(boolean value) {
        closed = value;
    }

    public void start(long index) {
        start = index;
    }

    public void end(long index) {
        end = index;
    }

    public RouteEnds toRoute(ProblemType type, int size) {
        if (closed && start == null && end == null) {
            return RouteEnds.CLOSED;
        }
        String given = !closed ? "closed" : start != null ? "start" : "end";
        if (type != ProblemType.TSP) {
            throw location(given)
                    .malformed("a " + type.id() + " instance has no route. Leave out closed, start and end.");
        }
        if (closed) {
            throw location(given)
                    .malformed("a closed tour has no " + given + ". Set closed to false for an open route, or leave "
                            + given + " out.");
        }
        RouteEnds route = new RouteEnds(false, city("start", start, size), city("end", end, size));
        if (size > 1 && start != null && start.equals(end)) {
            throw location("end")
                    .invalid("start and end are both " + start
                            + ". For a round trip, set closed to true and leave them out.");
        }
        return route;
    }

    private @Nullable Integer city(String field, @Nullable Long index, int size) {
        if (index == null) {
            return null;
        }
        if (index < 0 || index >= size) {
            throw location(field).malformed(index + " is not the index of a city, from 0 to " + (size - 1) + ".");
        }
        return index.intValue();
    }

    private Location location(String field) {
        return file.inField(prefix + field);
    }
}
