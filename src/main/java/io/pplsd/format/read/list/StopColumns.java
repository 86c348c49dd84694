package io.pplsd.format.read.list;

import io.pplsd.format.read.Cell;
import io.pplsd.format.read.ClockTime;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the demands, service times, windows and prizes of a list of stops, as the JSON fields that hold them. */
final class StopColumns {

    private static final List<ColumnRole> ROLES =
            List.of(ColumnRole.DEMAND, ColumnRole.SERVICE, ColumnRole.EARLIEST, ColumnRole.LATEST, ColumnRole.PRIZE);

    /** A window in one cell, as in "8:00 - 12:00". */
    private static final Pattern RANGE =
            Pattern.compile("(?i)(\\d[^-–—]{0,30}?)\\h*+(?:[-–—]|to|bis)\\h*+(\\d[^-–—]{0,30})");

    /** The approximate heap size of a cell with its location. */
    private static final int CELL_BYTES = 150;

    final ProblemType problem;

    private final NumberParser style;
    private final ReadContext context;
    private final Location header;
    private final Map<ColumnRole, ListColumn> columns = new EnumMap<>(ColumnRole.class);
    private final Map<ColumnRole, List<JsonValue>> cells = new EnumMap<>(ColumnRole.class);

    /** Uses no column unless the list or the upload fields ask for a problem that has a use for them. */
    StopColumns(ListLayout layout, NumberParser style, ReadContext context) {
        this.style = style;
        this.context = context;
        header = layout.start(context);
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
            layout.detectDecimalMark(List.copyOf(columns.values()), style, context);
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
    }

    Map<String, JsonValue> fields(int size) {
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

    private @Nullable BigDecimal value(ColumnRole role, ListColumn column, SheetLine line, Location location) {
        String text = line.text(column.index());
        boolean isWindow = field(role).equals(JsonFields.TIME_WINDOWS);
        Matcher range = RANGE.matcher(text);
        long cell = isWindow && range.matches()
                ? ClockTime.parse(range.group(role == ColumnRole.EARLIEST ? 1 : 2))
                : style.cell(line, column.index());
        if (Cell.isNumber(cell)) {
            return new BigDecimal(Cell.format(cell));
        }
        if (Cell.isPlaceholder(cell) || cell == Cell.MISSING) {
            return null;
        }
        boolean isTime = isWindow || role == ColumnRole.SERVICE;
        throw location.invalid(Names.quote(text) + " under " + Names.quote(column.title())
                + (isTime
                        ? " is not a time. Write minutes, or h:mm, with no date or unit."
                        : " is not a number. Write it with no unit, or leave the cell empty.")
                + style.hint(text));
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
