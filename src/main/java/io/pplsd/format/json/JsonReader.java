package io.pplsd.format.json;

import io.pplsd.format.read.FileContent;
import io.pplsd.format.read.Items;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.json.JsonCursor;
import io.pplsd.model.CostKind;
import io.pplsd.model.JsonFields;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.ProblemType;
import io.pplsd.model.input.JsonValue;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.table.Coordinates;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the API's own JSON form. The fields that belong to one problem are passed on for it to interpret. */
final class JsonReader {

    static final List<String> FIELDS = Stream.concat(
                    Stream.of("name", "problem", "size", "labels", "objectives", "costs", "display"),
                    ProblemType.definitions().stream()
                            .flatMap(problem ->
                                    problem.jsonDefaults().keySet().stream().sorted()))
            .distinct()
            .toList();

    private final JsonCursor json;
    private final ReadContext context;
    private final List<JsonObjective> objectives = new ArrayList<>();
    private final List<JsonObjective> costs = new ArrayList<>();
    private final Map<String, JsonValue> problemFields = new HashMap<>();

    private String name;
    private @Nullable ProblemType type;
    private @Nullable List<String> labels;
    private @Nullable Coordinates display;
    private boolean hasFields;
    private int size;
    private String sizeSource = "";

    JsonReader(JsonCursor json, ReadContext context) {
        this.json = json;
        this.context = context;
        name = context.stem();
        type = context.options().get(ProblemType.FIELD);
    }

    boolean hasObjectives() {
        return !objectives.isEmpty();
    }

    boolean hasFields() {
        return hasFields;
    }

    /** The problem that the fields so far name or imply, if any. */
    @Nullable
    ProblemType problem() {
        return type != null
                ? type
                : ProblemType.impliedBy(context.options(), problemFields.keySet())
                        .orElse(null);
    }

    /** Adds this form's fields, such as labels and a route, to what another dialect read from the same file. */
    FileContent applyTo(FileContent content, Location start) {
        Items items = content.items();
        if (size != 0 && size != items.size()) {
            throw start.inField(sizeSource)
                    .invalid("this has " + size + " places, variables or items, but the costs have " + items.size()
                            + ".");
        }
        if (type != null
                && type.definition().costKind()
                        != content.problem().definition().costKind()) {
            throw start.invalid(
                    "this is a " + content.problem().id() + " instance, but the field problem says " + type.id() + ".");
        }
        if (!costs.isEmpty()) {
            throw costs.get(0)
                    .location()
                    .malformed(
                            "costs need objectives beside them, and no list or reply. Upload them as a file of their own.");
        }
        content.fields()
                .forEach((field, value) ->
                        problemFields.merge(field, value, (given, listed) -> merged(field, given, listed)));
        return new FileContent(
                name,
                type != null
                        ? type
                        : content.fields().isEmpty()
                                ? ProblemType.chosenFor(
                                        content.problem().definition().costKind(),
                                        context.options(),
                                        problemFields.keySet())
                                : content.problem(),
                labels == null ? items : Items.of(items.source(), labels).withPositions(items.positions()),
                content.costs(),
                display != null ? display : content.display(),
                problemFields);
    }

    /** Settles a field that both the file and its list's columns give. */
    private static JsonValue merged(String field, JsonValue given, JsonValue listed) {
        if (field.equals(JsonFields.CONSTRAINTS)) {
            return new JsonValue(
                    given.location(),
                    Stream.concat(given.items().stream(), listed.items().stream())
                            .toList());
        }
        if (given.isDefault(List.of()) || given.isDefault("") || given.isDefault(listed.value())) {
            return listed;
        }
        throw given.location().invalid("the list's own fields give this too, with times in minutes. Leave it out.");
    }

    void readField(String field) {
        hasFields = true;
        if (json.isNull()) {
            return;
        }
        Location location = json.location();
        switch (field) {
            case "name" -> name = json.name();
            case "problem" -> type = json.choice(ProblemType.values());
            case "size" -> checkSameSize(context.limits().checkSize(json.wholeNumber(), location), location);
            case "labels" -> readLabels(location);

            case "display" -> {
                display = JsonObjective.readDisplay(json, context);
                checkSameSize(display.size(), location);
            }
            case "objectives" ->
                context.limits().checkObjectives(json.items(index -> readObjective(objectives, location)), location);
            case "costs" -> readCosts(location);
            default -> problemFields.put(field, json.field());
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
        if (!read.isEmpty()) {
            labels = read;
            checkSameSize(read.size(), location);
        }
    }

    private void readCosts(Location location) {
        json.items(index -> readObjective(costs, location));
    }

    private void readObjective(List<JsonObjective> list, Location location) {
        context.limits().checkObjectives(list.size() + 1L, location);
        JsonObjective objective = JsonObjective.read(json, context);
        list.add(objective);
        if (objective.size() > 0) {
            checkSameSize(objective.size(), objective.location());
        }
    }

    private void checkSameSize(int found, Location location) {
        if (size == 0) {
            size = found;
            sizeSource = String.valueOf(location.field());
        } else if (found != size) {
            throw location.invalid(
                    "this has " + found + " places, variables or items, but " + sizeSource + " has " + size + ".");
        }
    }

    FileContent content(Location start) {
        if (type == null) {
            throw start.inField("problem")
                    .malformed("the field is missing. Give " + String.join(" or ", ProblemType.FIELD.choices()) + ".");
        }
        if (objectives.isEmpty()) {
            throw start.inField("objectives").malformed("the field is missing. Give at least one objective.");
        }
        List<JsonObjective> tables = tables(type, start);
        tables.forEach(JsonObjective::requireTable);
        CostKind kind = type.definition().costKind();
        if (size == 0 && kind == CostKind.ROADS) {
            size = context.limits()
                    .checkSize(
                            tables.stream()
                                    .mapToLong(JsonObjective::impliedSize)
                                    .reduce(1, Math::max),
                            start.inField("objectives"));
        }
        if (size == 0) {
            throw start.inField("size").malformed("the field is missing. Entries do not tell the number of variables.");
        }
        List<NamedCosts> named = IntStream.range(0, tables.size())
                .mapToObj(k -> tables.get(k).namedCosts(k, kind, size))
                .toList();
        List<String> names = labels == null ? Names.numbers(0, size) : labels;
        return new FileContent(name, type, Items.of(context.location(), names), named, display, problemFields);
    }

    /** The items that are tables of costs. Objectives that are not go to the problem's fields. */
    private List<JsonObjective> tables(ProblemType problem, Location start) {
        if (problem.definition().objectiveFields().isEmpty()) {
            if (!costs.isEmpty()) {
                throw costs.get(0)
                        .location()
                        .malformed("a " + problem.id() + " instance has its costs in its objectives. Leave this out.");
            }
            return objectives;
        }
        problemFields.put(
                JsonFields.OBJECTIVES,
                new JsonValue(
                        start.inField(JsonFields.OBJECTIVES),
                        objectives.stream().map(each -> each.fieldsFor(problem)).toList()));
        if (problem.definition().costKind() == CostKind.ITEM_VALUES) {
            if (!costs.isEmpty() || display != null || size == 0) {
                throw size == 0
                        ? objectives.get(0).location().malformed("the values are missing. Give one for each item.")
                        : start.malformed(
                                "a " + problem.id() + " instance has no use for costs or display. Leave them out.");
            }
        } else if (costs.isEmpty()) {
            throw start.inField("costs")
                    .malformed("the field is missing. Give at least one, as a matrix, entries or coordinates.");
        }
        return costs;
    }
}
