package io.pplsd.format.json;

import static io.pplsd.model.input.Fault.BAD_SHAPE;
import static io.pplsd.model.input.Fault.FILES_DISAGREE;
import static io.pplsd.model.input.Fault.MISSING_VALUE;
import static io.pplsd.model.input.Fault.NOT_SUPPORTED;
import static io.pplsd.model.input.Fault.NO_COSTS;
import static io.pplsd.model.input.Fault.NO_OBJECTIVE;
import static io.pplsd.model.input.Fault.REPEATED_VALUE;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.JsonCursor;
import io.pplsd.format.read.decode.JsonValue;
import io.pplsd.format.read.understand.Items;
import io.pplsd.format.read.understand.ParsedFile;
import io.pplsd.format.read.understand.Source;
import io.pplsd.format.read.understand.column.ListTable;
import io.pplsd.model.CostKind;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.ProblemType;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.table.Coordinates;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the API's own JSON form. The fields that belong to one problem are kept until the problem and the size are known. */
final class JsonReader {

    static final List<String> FIELDS = Stream.concat(
                    Stream.of("name", "problem", "size", "labels", "objectives", "costs", "display"),
                    ProblemFields.NAMES.stream())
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

    boolean hasCosts() {
        return !costs.isEmpty();
    }

    /** Takes a field that belongs to one problem, and has been parsed. */
    void addField(String field, JsonValue value) {
        if (!value.isNull()) {
            problemFields.put(field, value);
        }
    }

    boolean hasFields() {
        return hasFields;
    }

    /** The problem that the fields name or imply, if any. */
    @Nullable
    ProblemType problem() {
        return type == null && ProblemFields.implyFleet(new JsonValue(context.location(), problemFields))
                ? ProblemType.using(FileContent.StopList.class)
                : type;
    }

    /** Adds this form's fields, such as labels and a route, to the list or the reply in the same file. */
    Source applyTo(Source source, Location start) {
        if (!costs.isEmpty()) {
            throw costs.get(0)
                    .location()
                    .malformed(
                            NOT_SUPPORTED,
                            "costs need objectives beside them, and no list or reply. Upload them as a file of their own.");
        }
        return source instanceof ParsedFile parsed
                ? applyTo(parsed, start)
                : new Source() {
                    @Override
                    public ParsedFile understand(Hints hints) {
                        return applyTo(
                                source.understand(new Hints(
                                        problem() != null ? problem() : hints.problem(),
                                        hints.timed() || problemFields.containsKey("travelTime"),
                                        hints.unitKnown(),
                                        hints.lists())),
                                start);
                    }

                    @Override
                    public Optional<ListTable> list() {
                        return source.list();
                    }
                };
    }

    private ParsedFile applyTo(ParsedFile other, Location start) {
        Items items = other.items();
        ProblemType problem = requireNonNullElse(problem(), other.problem());
        if (size != 0 && size != items.size()) {
            throw start.inField(sizeSource)
                    .invalid(
                            BAD_SHAPE,
                            "this has {size} places, variables or items, but the costs have {otherSize}.",
                            size,
                            items.size());
        }
        if (problem.definition().costKind() != other.problem().definition().costKind()) {
            throw start.invalid(
                    FILES_DISAGREE,
                    "this is a {problem} instance, but the field problem says {wanted}.",
                    other.problem(),
                    problem);
        }
        return new ParsedFile(
                        name,
                        problem,
                        labels == null
                                ? items
                                : Items.of(items.source(), labels).withPositions(items.positions()),
                        new ProblemFields(new JsonValue(start, problemFields), items.size(), context.limits())
                                .contents(problem, List.of()))
                .withMap(display)
                .plus(other.contents());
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
            throw location.invalid(
                    REPEATED_VALUE,
                    "the label {label} is given twice. Give each index a name of its own.",
                    read.get(repeat));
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
                    BAD_SHAPE,
                    "this has {size} places, variables or items, but {=other} has {otherSize}.",
                    found,
                    sizeSource,
                    size);
        }
    }

    ParsedFile content(Location start) {
        if (type == null) {
            throw start.inField("problem")
                    .malformed(
                            MISSING_VALUE,
                            "the field is missing. Give {=choices}.",
                            String.join(" or ", ProblemType.FIELD.choices()));
        }
        if (objectives.isEmpty()) {
            throw start.inField("objectives")
                    .malformed(NO_OBJECTIVE, "the field is missing. Give at least one objective.");
        }
        ProblemType problem = type;
        List<JsonValue> measured = problem.definition().objectivesAreCosts()
                ? List.of()
                : objectives.stream().map(each -> each.fieldsFor(problem)).toList();
        List<JsonObjective> tables = tables(problem, start);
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
            throw start.inField("size")
                    .malformed(MISSING_VALUE, "the field is missing. Entries do not tell the number of variables.");
        }
        List<NamedCosts> named = IntStream.range(0, tables.size())
                .mapToObj(k -> tables.get(k).namedCosts(k, kind, size))
                .toList();
        Items items = labels == null ? Items.unnamed(context.location(), size) : Items.of(context.location(), labels);
        return ParsedFile.of(context, kind, items, named)
                .as(name, problem)
                .withMap(display)
                .plus(new ProblemFields(new JsonValue(start, problemFields), size, context.limits())
                        .contents(problem, measured));
    }

    /** The items that are tables of costs. */
    private List<JsonObjective> tables(ProblemType problem, Location start) {
        if (problem.definition().objectivesAreCosts()) {
            if (!costs.isEmpty()) {
                throw costs.get(0)
                        .location()
                        .malformed(
                                NOT_SUPPORTED,
                                "a {=problem} instance has its costs in its objectives. Leave this out.",
                                problem.id());
            }
            return objectives;
        }

        if (problem.definition().costKind() == CostKind.ITEM_VALUES) {
            if (!costs.isEmpty() || display != null || size == 0) {
                throw size == 0
                        ? objectives
                                .get(0)
                                .location()
                                .malformed(MISSING_VALUE, "the values are missing. Give one for each item.")
                        : start.malformed(
                                NOT_SUPPORTED,
                                "a {=problem} instance has no use for costs or display. Leave them out.",
                                problem.id());
            }
        } else if (costs.isEmpty()) {
            throw start.inField("costs")
                    .malformed(
                            NO_COSTS, "the field is missing. Give at least one, as a matrix, entries or coordinates.");
        }
        return costs;
    }
}
