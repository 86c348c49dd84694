package io.pplsd.format.json;

import io.pplsd.engine.problem.tsp.RouteEnds;
import io.pplsd.format.osrm.OsrmReader;
import io.pplsd.format.read.FileContent;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.RouteFields;
import io.pplsd.format.read.json.JsonCursor;
import io.pplsd.model.Instance;
import io.pplsd.model.Instance.Criterion;
import io.pplsd.model.ProblemType;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.table.Coordinates;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the API's own JSON form, and passes a routing engine's reply on to {@link OsrmReader}. */
public final class JsonReader {

    private static final Pattern SIGNATURE = Pattern.compile("\\s*+(\\{\\s*+[\"'}]|\\{\\h*+(\\n|$)|\\[\\s*+[\\[{])");

    /** JSON with something before it, such as a comment, is better refused as JSON than as a spreadsheet. */
    private static final Pattern KNOWN_FIELD = Pattern.compile("\"(objectives|distances|durations)\"\\h*+:\\s*+\\[");

    private static final List<String> FIELDS =
            List.of("name", "problem", "size", "labels", "route", "objectives", "display");
    private static final List<String> ROUTE_FIELDS = List.of("closed", "start", "end");

    private final JsonCursor json;
    private final ReadContext context;
    private final List<JsonObjective> objectives = new ArrayList<>();
    private final RouteFields route;
    private @Nullable OsrmReader osrm;
    private boolean started;
    private String name;
    private @Nullable ProblemType type;
    private @Nullable List<String> labels;
    private @Nullable Coordinates display;
    private int size;
    private String sizeSource = "";

    private JsonReader(JsonCursor json, ReadContext context) {
        this.json = json;
        this.context = context;
        name = context.stem();
        type = context.options().problem();
        route = new RouteFields(context.location(), "route.");
    }

    public static boolean recognises(String head) {
        return SIGNATURE.matcher(head).lookingAt() || KNOWN_FIELD.matcher(head).find();
    }

    public static FileContent read(Reader text, ReadContext context) throws IOException {
        return JsonCursor.read(text, context, json -> new JsonReader(json, context).read());
    }

    private FileContent read() {
        Location start = json.location();
        json.fields(field -> {
            if (!started && OsrmReader.FIELDS.contains(field)) {
                osrm = new OsrmReader(json, context);
            }
            started = true;
            if (osrm != null) {
                osrm.readField(field);
            } else if (json.isGiven(field, FIELDS)) {
                readField(field);
            }
        });
        return osrm == null ? part(start) : osrm.part(start);
    }

    private void readField(String field) {
        Location location = json.location();
        switch (field) {
            case "name" -> name = json.name();
            case "problem" -> type = json.choice(ProblemType.values());
            case "size" -> agreeOnSize(context.limits().checkSize(json.whole(), location), location);
            case "labels" -> readLabels(location);
            case "route" -> json.fields(this::readRouteField);
            case "display" -> {
                display = JsonObjective.readDisplay(json, context);
                agreeOnSize(display.size(), location);
            }
            default -> context.limits().checkObjectives(json.items(index -> readObjective(index, location)), location);
        }
    }

    private void readLabels(Location location) {
        List<String> read = new ArrayList<>();
        json.items(index -> {
            context.limits().checkSize(index + 1L, location);
            read.add(json.name());
        });
        int repeat = Names.firstRepeat(read);
        if (repeat >= 0) {
            throw location.invalid("the label " + Names.quote(read.get(repeat))
                    + " is given twice. Give each index a name of its own.");
        }
        labels = read;
        agreeOnSize(context.limits().checkSize(read.size(), location), location);
    }

    private void readRouteField(String field) {
        if (json.isGiven(field, ROUTE_FIELDS)) {
            switch (field) {
                case "closed" -> route.closed(json.flag());
                case "start" -> route.start(json.whole());
                default -> route.end(json.whole());
            }
        }
    }

    private void readObjective(int index, Location location) {
        context.limits().checkObjectives(index + 1L, location);
        JsonObjective objective = JsonObjective.read(json, context);
        objectives.add(objective);
        if (objective.size() > 0) {
            agreeOnSize(objective.size(), objective.location());
        }
    }

    private void agreeOnSize(int found, Location location) {
        if (size == 0) {
            size = found;
            sizeSource = String.valueOf(location.field());
        } else if (found != size) {
            throw location.invalid(
                    "this has " + found + " cities or variables, but " + sizeSource + " has " + size + ".");
        }
    }

    private FileContent part(Location start) {
        if (type == null) {
            throw start.inField("problem").malformed("the field is missing. Give tsp or ubqp.");
        }
        if (objectives.isEmpty()) {
            throw start.inField("objectives")
                    .malformed("the field is missing. Give at least one objective, with its costs.");
        }
        if (size == 0) {
            throw start.inField("size").malformed("the field is missing. Entries do not tell the number of variables.");
        }
        RouteEnds checked = route.toRoute(type, size);
        List<Criterion> criteria = new ArrayList<>();
        for (JsonObjective objective : objectives) {
            criteria.add(objective.criterion(criteria.size(), type, size));
        }
        List<String> names = labels == null ? Instance.numbers(0, size) : labels;
        return new FileContent(new Instance(name, type, names, checked, criteria, display), !Names.areNumbering(names));
    }
}
