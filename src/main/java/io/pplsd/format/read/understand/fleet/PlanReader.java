package io.pplsd.format.read.understand.fleet;

import static io.pplsd.model.input.Fault.UNKNOWN_COLUMNS;
import static java.util.Objects.requireNonNull;

import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.NumberParser;
import io.pplsd.format.read.decode.SheetLine;
import io.pplsd.format.read.understand.Source;
import io.pplsd.format.read.understand.column.ColumnRole;
import io.pplsd.format.read.understand.column.ColumnRoles;
import io.pplsd.format.read.understand.column.ListColumn;
import io.pplsd.format.read.understand.column.ListTable;
import io.pplsd.format.read.understand.column.PointColumns;
import io.pplsd.format.read.understand.column.TimeColumns;
import io.pplsd.format.read.understand.column.Windows;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.Interval;
import io.pplsd.model.draft.PlaceReference;
import io.pplsd.model.draft.PlanRow;
import io.pplsd.model.input.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a drivers' sheet as an earlier plan. */
public final class PlanReader {
    private static final BigDecimal DAY = BigDecimal.valueOf(24 * 60);

    /** A time that is so many minutes before that of the row above is after midnight. */
    private static final BigDecimal MIDNIGHT_GAP = BigDecimal.valueOf(16 * 60);

    private static final Pattern NO_VEHICLE =
            Pattern.compile("(?i)-|n/a|none|(un|not )(assigned|planned|served|routed|scheduled)");

    private final ListTable table;
    private final PlanColumns columns;

    public PlanReader(ListTable table) {
        this.table = table;
        columns = new PlanColumns(table.roles());
    }

    public FileContent.EarlierPlan read(Source.Hints hints) {
        String sheet = table.context().sheet();
        if (columns.naming.isEmpty() || (columns.vehicle.isEmpty() && sheet == null)) {
            throw table.header()
                    .invalid(
                            UNKNOWN_COLUMNS,
                            "an earlier plan needs a column of vehicles or routes, and one of the stops' labels or ids. Name them in {@column}, as vehicle and label.");
        }
        table.context()
                .heap()
                .reserve((long) FileContent.FullFleet.ROW_BYTES * table.rows().size(), table.header());
        Optional<ListColumn> index = columns.headed("stop")
                .filter(column -> columns.own && !columns.naming.contains(column) && columns.activity.isPresent());
        Optional<ListColumn> place =
                columns.headed("place").filter(column -> columns.own && columns.activity.isPresent());
        claim(columns.vehicle, "vehicle");
        claim(columns.sequence, "position");
        claim(columns.activity, "activity");
        claim(index, "stop");
        claim(place, "place");
        Stream.of(Map.entry(ColumnRole.BEGIN, columns.begin), Map.entry(ColumnRole.DEPARTURE, columns.departure))
                .forEach(time ->
                        time.getValue().ifPresent(column -> table.usage().claim(column, time.getKey(), "clock")));
        columns.naming.forEach(column -> table.usage()
                .claim(column, column.equals(columns.naming.get(0)) ? ColumnRole.LABEL : ColumnRole.ID, ""));
        if (columns.own) {
            table.usage().expectUnused();
        }
        List<Windows.Window> times = new TimeColumns(table)
                .windows(columns.begin.orElse(null), columns.departure.orElse(null), hints.unitKnown());
        List<Optional<double[]>> points = points();
        Map<String, List<Map.Entry<Double, PlanRow>>> rounds = new LinkedHashMap<>();
        for (int at = 0; at < table.rows().size(); at++) {
            SheetLine line = table.rows().get(at);
            String vehicle = columns.vehicle.isEmpty() ? requireNonNull(sheet) : text(line, columns.vehicle);
            if (vehicle.isEmpty()
                    || (!columns.own && NO_VEHICLE.matcher(vehicle).matches())) {
                if (!columns.own) {
                    table.context().skipRow(line.number(), line.firstText(), "a stop that no vehicle served");
                }
                continue;
            }
            Map<String, String> names = new LinkedHashMap<>();
            columns.naming.forEach(
                    column -> names.put(Names.undistinguished(column.title()), text(line, Optional.of(column))));
            List<Map.Entry<Double, PlanRow>> round = rounds.computeIfAbsent(vehicle, absent -> new ArrayList<>());
            BigDecimal before = round.isEmpty()
                    ? null
                    : round.get(round.size() - 1).getValue().begin();
            Interval visit = times.get(at).interval();
            round.add(Map.entry(
                    number(text(line, columns.sequence)),
                    new PlanRow(
                            vehicle,
                            activity(text(line, columns.activity)),
                            names,
                            text(line, index).matches("\\d{1,9}") ? Integer.valueOf(text(line, index)) : null,
                            new PlaceReference(
                                    table.location(line, columns.naming.get(0)),
                                    text(
                                            line,
                                            place.filter(column -> !line.text(column.index())
                                                            .isEmpty())
                                                    .or(() -> Optional.of(columns.naming.get(0)))),
                                    points.get(at).orElse(null)),
                            after(before, visit.opens()),
                            after(before, visit.closes()))));
        }
        return new FileContent.EarlierPlan(
                table.header(),
                rounds.values().stream().flatMap(PlanReader::inOrder).toList());
    }

    /** A sheet may have been sorted by another column. Rows that were done when it was written have no position, and come first. */
    private static Stream<PlanRow> inOrder(List<Map.Entry<Double, PlanRow>> round) {
        boolean byTime = round.stream().allMatch(row -> row.getValue().begin() != null);
        return round.stream()
                .sorted(Comparator.comparing((Map.Entry<Double, PlanRow> row) ->
                                byTime ? requireNonNull(row.getValue().begin()) : BigDecimal.ZERO)
                        .thenComparing(Map.Entry::getKey))
                .map(Map.Entry::getValue);
    }

    private static @Nullable BigDecimal after(@Nullable BigDecimal before, @Nullable BigDecimal time) {
        return before != null && time != null && before.subtract(time).compareTo(MIDNIGHT_GAP) > 0
                ? time.add(DAY)
                : time;
    }

    private List<Optional<double[]>> points() {
        ColumnRoles roles = table.roles();
        return roles.has(ColumnRole.LATITUDE, ColumnRole.LONGITUDE)
                ? PointColumns.find(table.with(
                                roles.columns(),
                                Stream.of(ColumnRole.LATITUDE, ColumnRole.LONGITUDE)
                                        .collect(Collectors.toMap(
                                                axis -> axis,
                                                axis -> roles.candidates(axis).subList(0, 1)))))
                        .map(PointColumns::readWhereGiven)
                        .orElseThrow()
                : Collections.nCopies(table.rows().size(), Optional.empty());
    }

    private void claim(Optional<ListColumn> column, String role) {
        column.ifPresent(found -> table.usage().claim(found, role, ""));
    }

    private static PlanRow.Activity activity(String text) {
        return Arrays.stream(PlanRow.Activity.values())
                .filter(kind -> kind.name().equalsIgnoreCase(text))
                .findFirst()
                .orElse(PlanRow.Activity.UNKNOWN);
    }

    private static double number(String text) {
        long cell = NumberParser.roughCell(text);
        return Cell.isNumber(cell) ? Cell.decimal(cell).doubleValue() : -1;
    }

    /** A cell without the apostrophe that keeps it from being a formula. */
    private static String text(SheetLine line, Optional<ListColumn> column) {
        return column.map(found ->
                        Names.tidy(line.text(found.index()).replaceFirst("^'(?=[-=+@])", ""), Names.MAX_LENGTH))
                .orElse("");
    }
}
