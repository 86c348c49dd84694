package io.pplsd.format.read.list;

import static java.util.Objects.requireNonNull;

import io.pplsd.format.read.Cell;
import io.pplsd.format.read.NumberParser;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.SheetLine;
import io.pplsd.model.CostKind;
import io.pplsd.model.JsonFields;
import io.pplsd.model.ProblemType;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.input.JsonValue;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the demands, service times, windows and prizes of a list of stops, as the JSON fields that hold them. */
final class StopColumns {

    private static final List<ColumnRole> ROLES =
            List.of(ColumnRole.DEMAND, ColumnRole.SERVICE, ColumnRole.EARLIEST, ColumnRole.LATEST, ColumnRole.PRIZE);

    /** The approximate heap size of a cell with its location. */
    private static final int CELL_BYTES = 150;

    final ProblemType problem;

    private final NumberParser style;
    private final ReadContext context;
    private final Location header;
    private final TimeCells times;
    private final Map<ColumnRole, ListColumn> columns = new EnumMap<>(ColumnRole.class);
    private final Map<ColumnRole, List<JsonValue>> cells = new EnumMap<>(ColumnRole.class);

    /** Uses no column unless the list or the upload fields ask for a problem that has a use for them. */
    StopColumns(ListLayout layout, NumberParser style, ReadContext context) {
        this.style = style;
        this.context = context;
        header = layout.start(context);
        times = new TimeCells(style);
        ColumnRoles roles = layout.roles();
        List<ColumnRole> present =
                ROLES.stream().filter(role -> !roles.candidates(role).isEmpty()).toList();
        problem = ProblemType.chosenFor(
                CostKind.ROADS,
                context.options(),
                present.stream().map(StopColumns::field).collect(Collectors.toSet()));
        present.stream()
                .filter(role -> problem.definition().jsonDefaults().containsKey(field(role)))
                .forEach(role -> columns.put(role, roles.only(role, header)));
        if (!columns.isEmpty()) {
            layout.detectDecimalMark(List.copyOf(columns.values()), AmountColumn::plain, style, context);
        }
    }

    static boolean areIn(ColumnRoles roles) {
        return ROLES.stream().anyMatch(role -> !roles.candidates(role).isEmpty());
    }

    boolean includes(ListColumn column) {
        return columns.containsValue(column);
    }

    void add(SheetLine line) {
        if (!style.isDecided()) {
            style.detect(
                    line.untyped(columns.values().stream().mapToInt(ListColumn::index)),
                    context.location().atLine(line.number()));
        }
        columns.forEach((role, column) -> {
            Location location = line.location(context.location(), column.index());
            context.heap().reserve(CELL_BYTES, location);
            cells.computeIfAbsent(role, absent -> new ArrayList<>())
                    .add(new JsonValue(location, value(role, column, line, location)));
        });
        if (columns.containsKey(ColumnRole.EARLIEST) && columns.containsKey(ColumnRole.LATEST)) {
            JsonValue earliest = last(ColumnRole.EARLIEST);
            JsonValue latest = last(ColumnRole.LATEST);
            if (!earliest.isNull() && !latest.isNull() && latest.number().compareTo(earliest.number()) < 0) {
                throw latest.location()
                        .invalid("the window ends before it begins. Write a time after midnight as 25:00, say.");
            }
        }
    }

    Map<String, JsonValue> fields(int size) {
        times.checkBareNumbers(context);
        Map<String, JsonValue> fields = new HashMap<>();
        cells.forEach((role, values) -> fields.put(field(role), new JsonValue(header, values)));
        if (fields.containsKey(JsonFields.TIME_WINDOWS)) {
            List<JsonValue> none = Collections.nCopies(size, new JsonValue(header, null));
            List<JsonValue> earliest = cells.getOrDefault(ColumnRole.EARLIEST, none);
            List<JsonValue> latest = cells.getOrDefault(ColumnRole.LATEST, none);
            fields.put(
                    JsonFields.TIME_WINDOWS,
                    new JsonValue(
                            header,
                            IntStream.range(0, size)
                                    .mapToObj(row -> new JsonValue(header, List.of(earliest.get(row), latest.get(row))))
                                    .toList()));
        }
        if (fields.containsKey(JsonFields.TIME_WINDOWS) || fields.containsKey(JsonFields.SERVICE_TIMES)) {
            fields.put(JsonFields.TIME_UNIT, new JsonValue(header, Names.of(UnitOfTime.MINUTES)));
        }
        return fields;
    }

    private JsonValue last(ColumnRole role) {
        List<JsonValue> values = requireNonNull(cells.get(role));
        return values.get(values.size() - 1);
    }

    private @Nullable BigDecimal value(ColumnRole role, ListColumn column, SheetLine line, Location location) {
        String text = line.text(column.index());
        long cell = style.cell(
                role == ColumnRole.PRIZE ? AmountColumn.plain(text) : text,
                line.typed().get(column.index()));
        if (Cell.isPlaceholder(cell) || cell == Cell.MISSING) {
            return null;
        }
        boolean isTime = role != ColumnRole.DEMAND && role != ColumnRole.PRIZE;
        return (isTime
                        ? times.minutes(role, column, line, location)
                        : Optional.of(cell).filter(Cell::isNumber).map(Cell::decimal))
                .orElseThrow(() -> location.invalid(Names.quote(text) + " under " + Names.quote(column.title())
                        + (isTime
                                ? " is not a time. Write minutes, or h:mm."
                                : " is not a number. Write it with no unit, or leave the cell empty.")
                        + style.hint(text)));
    }

    private static String field(ColumnRole role) {
        return switch (role) {
            case DEMAND -> JsonFields.DEMANDS;
            case SERVICE -> JsonFields.SERVICE_TIMES;
            case PRIZE -> JsonFields.PRIZES;
            default -> JsonFields.TIME_WINDOWS;
        };
    }
}
