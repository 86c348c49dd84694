package io.pplsd.format.routing;

import static io.pplsd.model.input.Fault.NO_COSTS;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.engine.problem.Sense;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.JsonCursor;
import io.pplsd.format.read.decode.JsonRecord;
import io.pplsd.format.read.understand.costs.Diagonal;
import io.pplsd.format.read.understand.costs.PairList;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.UnitOfLength;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.input.Location;
import io.pplsd.model.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The costs of a reply that has an object for each pair of places. */
final class ReplyElements {

    private static final List<String> COSTS = List.of("distance", "duration");

    /** The statuses with which Google says that there is no road. Any other but OK is an error. */
    private static final Set<String> NO_ROAD = Set.of("ZERO_RESULTS", "NOT_FOUND");

    private static final String IN_TRAFFIC = "duration_in_traffic.value";

    private final ReadContext context;
    private final PairList pairs;
    private final BitSet given = new BitSet();
    private final List<Long> diagonal = new ArrayList<>();
    private final Set<String> skipped = new LinkedHashSet<>();

    ReplyElements(ReadContext context) {
        this.context = context;
        pairs = new PairList(COSTS.size(), PairList.Origins.lines(context.location()), context);
    }

    /** A reply's distances or durations. Every service gives durations in seconds, and most give distances in metres. */
    static NamedCosts named(String name, Table table) {
        return name.equals("duration")
                ? new NamedCosts(name, Sense.MIN, table, UnitOfTime.SECONDS)
                : new NamedCosts(name, Sense.MIN, table).in(UnitOfLength.M);
    }

    boolean isEmpty() {
        return pairs.count() == 0;
    }

    void readGoogleRows(JsonCursor json) {
        json.items(row -> json.fields(field -> {
            if (field.equals("elements")) {
                json.items(column -> addGoogle(row, column, JsonRecord.read(json)));
            } else {
                json.skip();
            }
        }));
    }

    private void addGoogle(int row, int column, JsonRecord element) {
        String status = element.text("status");
        if (!status.isEmpty() && !status.equals("OK") && !NO_ROAD.contains(status)) {
            throw element.location()
                    .invalid(
                            NO_COSTS,
                            "Google's status for this pair is {status}, so its costs are unknown. Ask for the matrix again.",
                            status);
        }
        noteUnused(element, "fare.value");
        if (element.has(IN_TRAFFIC)) {
            context.warn(
                    "skipped-fields",
                    context.location(),
                    "the durations are those in traffic, duration_in_traffic, where a pair has one. Its field \"duration\" was not used.");
        }
        add(
                row,
                column,
                element,
                element.number(Cell.MISSING, "distance.value"),
                element.number(Cell.MISSING, IN_TRAFFIC, "duration.value"));
    }

    /** Reads rows of elements, or the flat list of older versions. */
    void readValhallaRows(JsonCursor json) {
        json.items(row -> {
            if (json.isArray()) {
                json.items(column -> addValhalla(row, column, JsonRecord.read(json)));
            } else {
                addValhalla(0, row, JsonRecord.read(json));
            }
        });
    }

    private void addValhalla(int row, int column, JsonRecord element) {
        add(
                element.index(row, "from_index", "source_index"),
                element.index(column, "to_index", "target_index"),
                element,
                element.number(Cell.MISSING, "distance"),
                element.number(Cell.MISSING, "time"));
    }

    void add(long from, long to, JsonRecord element, long distance, long duration) {
        context.limits()
                .checkSize(Math.max(0, Math.min(Math.max(from, to), Integer.MAX_VALUE)) + 1, element.location());
        if (distance != Cell.MISSING) {
            given.set(0);
        }
        if (duration != Cell.MISSING) {
            given.set(1);
        }
        if (from == to && diagonal.size() < context.limits().maxSize()) {
            diagonal.add(distance == Cell.MISSING ? duration : distance);
        }
        pairs.add(from, to, requireNonNullElse(element.location().line(), 1), distance, duration);
    }

    void noteUnused(JsonRecord element, String... fields) {
        Arrays.stream(fields)
                .filter(field -> element.fields().keySet().stream().anyMatch(key -> key.startsWith(field)))
                .forEach(skipped::add);
    }

    /** The costs that any element has. */
    List<NamedCosts> costs(Location start) {
        if (given.isEmpty()) {
            throw start.invalid(NO_COSTS, "no pair of places in the reply has a distance or a duration.");
        }
        context.warnOfSkipped("field", List.copyOf(skipped), "");
        Diagonal.of(diagonal.size(), diagonal::get).warnOfCosts(context, context.location());
        List<Table> tables = pairs.completeRoads(
                context.limits().checkSize(pairs.impliedSize(), start), start, MatrixReply.SAME_PLACES);
        return given.stream().mapToObj(k -> named(COSTS.get(k), tables.get(k))).toList();
    }
}
