package io.pplsd.format.json;

import static io.pplsd.model.input.Fault.AMBIGUOUS;
import static io.pplsd.model.input.Fault.BAD_SHAPE;
import static io.pplsd.model.input.Fault.UNKNOWN_FORMAT;
import static java.util.Objects.requireNonNull;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.JsonCursor;
import io.pplsd.format.read.decode.JsonRecord;
import io.pplsd.format.read.decode.JsonValue;
import io.pplsd.format.read.understand.Items;
import io.pplsd.format.read.understand.JsonDialect;
import io.pplsd.format.read.understand.ParsedFile;
import io.pplsd.format.read.understand.Source;
import io.pplsd.format.read.understand.costs.JsonMatrix;
import io.pplsd.format.read.understand.list.RecordList;
import io.pplsd.model.CostKind;
import io.pplsd.model.ProblemType;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes each part of a JSON file to the reader that knows it, in one pass, and decides at the end what the file is. */
final class JsonDispatcher {

    /** Fields that hold a list of stops, roads or items in files that people write. */
    private static final Set<String> LISTS = Set.of(
            "stops", "locations", "places", "points", "cities", "customers", "roads", "edges", "items", "projects");

    /** Files that are not read, by a field that only they have. */
    private static final Map<String, String> OTHER_FILES = Map.of(
            "jobs",
            "a VROOM request",
            "shipments",
            "a VROOM request",
            "matrices",
            "a VROOM request",
            "services",
            "a GraphHopper route optimisation request",
            "resourceSets",
            "a reply of Bing Maps",
            "linear_biases",
            "a model serialised by dimod, which can also write COO");

    private final JsonCursor json;
    private final List<JsonDialect> dialects;
    private final ReadContext context;
    private final JsonReader own;
    private final RecordList records;
    private final Map<String, Location> foreign = new LinkedHashMap<>();
    private final List<String> unread = new ArrayList<>();
    /** The fields of a fleet in the full form. Other files have fields of those names too, and only the rest of the file tells which it is. */
    private final Map<String, JsonValue> undecided = new LinkedHashMap<>();

    private @Nullable String listField;

    JsonDispatcher(JsonCursor json, List<JsonDialect> dialects, ReadContext context) {
        this.json = json;
        this.dialects = dialects;
        this.context = context;
        own = new JsonReader(json, context);
        records = new RecordList(context);
    }

    Source read() {
        Location start = json.location();
        if (json.isArray() && context.location().file() != null) {
            return json.isArrayOfObjects() ? readObjects(start) : readMatrix(start);
        }
        json.fields(this::readField);
        if (own.hasObjectives() || (own.hasCosts() && undecided.containsKey("vehicles"))) {
            undecided.forEach(own::addField);
        } else {
            undecided.forEach(this::addForeign);
        }
        if (own.hasObjectives() || foreign.isEmpty()) {
            refuseForeignFields();
            return own.content(start);
        }
        refuseOtherFiles(start);
        Optional<Source> content = dialectContent(start);
        if (content.isEmpty() && !records.isEmpty()) {
            unread.remove(listField);
            content = Optional.of(records.read(own.problem()));
        }
        if (content.isEmpty()) {
            if (own.hasFields() || context.location().file() == null) {
                refuseForeignFields();
            }
            throw notRead(start, "JSON with the fields " + Names.quoteAll(List.copyOf(foreign.keySet())));
        }
        context.warnOfSkipped("field", unread, "");
        return own.applyTo(content.get(), start);
    }

    private void readField(String name) {
        if (FullFleetFields.NAMES.contains(name)) {
            JsonValue value = json.field();
            boolean objects = value.value() instanceof List
                    && !value.isEmpty()
                    && value.items().get(0).value() instanceof Map;
            listField = listField == null && LISTS.contains(name) && objects ? name : listField;
            undecided.put(name, value);
            return;
        }
        if (JsonReader.FIELDS.contains(name)) {
            own.readField(name);
            return;
        }
        foreign.put(name, json.location());
        if (own.hasObjectives()) {
            refuseForeignFields();
        }
        if (json.isNull() || dialects.stream().anyMatch(dialect -> dialect.readField(name, json))) {
            return;
        }
        unread.add(name);
        if (listField == null && LISTS.contains(name) && json.isArrayOfObjects()) {
            listField = name;
            json.items(index -> add(JsonRecord.read(json)));
        } else {
            json.skip();
        }
    }

    private void addForeign(String name, JsonValue value) {
        foreign.put(name, value.location());
        if (!value.isNull()) {
            unread.add(name);
        }
        if (name.equals(listField)) {
            value.items().forEach(item -> add(JsonRecord.of(item)));
        }
    }

    private Source readMatrix(Location start) {
        JsonMatrix matrix = new JsonMatrix(json, start, context);
        int size = context.limits().checkSize(matrix.size(), start);
        ProblemType problem = ProblemType.chosenBy(context.options());
        if (problem.definition().costKind() == CostKind.ITEM_VALUES) {
            throw start.invalid(
                    BAD_SHAPE, "a matrix has no headers. Give the items as a sheet, or as an object for each.");
        }
        CostKind kind = problem.definition().costKind();
        return ParsedFile.ofTables(
                context, kind, Items.unnamed(context.location(), size), List.of(matrix.table(kind, size)));
    }

    private Source readObjects(Location start) {
        List<Consumer<JsonRecord>> reader = new ArrayList<>();
        json.items(index -> {
            JsonRecord item = JsonRecord.read(json);
            if (index == 0) {
                reader.add(dialects.stream()
                        .filter(dialect -> dialect.readsArrayOf(item))
                        .findFirst()
                        .<Consumer<JsonRecord>>map(dialect -> dialect::readItem)
                        .orElse(this::add));
            }
            reader.get(0).accept(item);
        });
        return dialectContent(start).orElseGet(() -> records.read(null));
    }

    private void add(JsonRecord record) {
        records.add(record.fields(), record.location());
    }

    private Optional<Source> dialectContent(Location start) {
        List<Source> contents = dialects.stream()
                .flatMap(dialect -> dialect.content(start).stream())
                .toList();
        if (contents.size() > 1) {
            throw start.invalid(AMBIGUOUS, "the file has both features and costs. Upload them as two files.");
        }
        return contents.stream().findFirst();
    }

    private void refuseForeignFields() {
        foreign.forEach((name, location) -> {
            throw location.unknownField(name, JsonReader.FIELDS);
        });
    }

    private void refuseOtherFiles(Location start) {
        foreign.keySet().stream().filter(OTHER_FILES::containsKey).findFirst().ifPresent(name -> {
            throw notRead(start, requireNonNull(OTHER_FILES.get(name)));
        });
    }

    private static InputException notRead(Location start, String what) {
        return start.invalid(
                UNKNOWN_FORMAT,
                "this seems to be {=kind}. The JSON that is read is this service's own form, a routing service's matrix reply, GeoJSON points, a list of stops or roads, or a bare matrix.",
                what);
    }
}
