package io.pplsd.format.read.understand.list;

import static java.util.Objects.requireNonNull;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.SheetLine;
import io.pplsd.format.read.understand.Items;
import io.pplsd.format.read.understand.ParsedFile;
import io.pplsd.format.read.understand.Source;
import io.pplsd.format.read.understand.column.ColumnRole;
import io.pplsd.format.read.understand.column.ColumnRoles;
import io.pplsd.format.read.understand.column.ListColumn;
import io.pplsd.format.read.understand.column.ListTable;
import io.pplsd.format.read.understand.column.PointColumns;
import io.pplsd.model.CostKind;
import io.pplsd.model.ProblemType;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.FileContent.StopList;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.Word;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Metric;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Reads a list with a row for each stop. What it takes from the list depends on whether the upload is a fleet's. */
final class StopListReader implements Source {

    private static final List<ColumnRole> FLEET_ROLES =
            List.of(ColumnRole.DEMAND, ColumnRole.SERVICE, ColumnRole.EARLIEST, ColumnRole.LATEST, ColumnRole.PRIZE);

    private final ListTable table;
    private final ReadContext context;
    private final Optional<PointColumns> points;
    private final List<Boolean> kept;

    StopListReader(ListTable table) {
        this.table = table;
        context = table.context();
        points = PointColumns.find(table);
        List<ListColumn> columns = table.roles().columns();
        new SummaryRows(
                        table,
                        columns.stream().filter(ListColumn::isText).limit(2).toList(),
                        columns.stream()
                                .filter(column -> column.isNumeric() && !column.mayIdentify())
                                .<ToDoubleFunction<SheetLine>>map(column -> row -> figure(row, column))
                                .toList())
                .removeFromStops(row -> points.map(found -> found.isEmptyIn(row))
                        .orElseGet(() -> row.filled() == 1
                                && row.equals(table.rows().get(table.rows().size() - 1))));
        kept = new RowFilter(table).apply();
    }

    /** Whether some column has a demand, a time or a prize, by a header that says just that. */
    static boolean hasFleetColumns(ColumnRoles roles) {
        return FLEET_ROLES.stream()
                .anyMatch(role -> roles.candidates(role).stream()
                        .anyMatch(column -> !roles.isGuess(column, role)
                                || (role == ColumnRole.LATEST && column.words().has(Word.TIME))));
    }

    @Override
    public ParsedFile understand(Hints hints) {
        ProblemType problem = problem(hints);
        List<FileContent> contents = new ArrayList<>();
        if (problem.uses(StopList.class)) {
            contents.add(new FleetColumns(table, hints).read());
        }
        Items items = RowNames.items(RowNames.ofStops(table.usage().unclaimed(), table), kept, table);
        Coordinates map = points.map(columns -> columns.read(items.labels())).orElse(null);
        if (!problem.uses(StopList.class)) {
            table.usage()
                    .explainUnused(
                            table.usage().unclaimed().stream()
                                    .filter(column -> FLEET_ROLES.stream()
                                            .anyMatch(role -> table.roles()
                                                    .candidates(role)
                                                    .contains(column)))
                                    .toList(),
                            " This is one tour through all stops. For a fleet, give {@vehicles} or {@capacity}, and for windows {@speed} too.");
        }
        warnOfSeveralDays();
        contents.addAll(table.usage().notes());
        boolean globe = map != null && map.metric() == Metric.HAVERSINE;
        return new ParsedFile(
                        context.stem(),
                        problem,
                        items.withPositions(globe ? new Items.Positions(requireNonNull(map), new double[0]) : null),
                        contents)
                .withMap(map);
    }

    /** Windows and prizes ask for a fleet. Those that are only inferred do so only if a fleet can be built from the upload. */
    private ProblemType problem(Hints hints) {
        ProblemType fleet = ProblemType.using(StopList.class);
        ColumnRoles roles = table.roles();
        boolean certain = Stream.of(ColumnRole.EARLIEST, ColumnRole.LATEST, ColumnRole.PRIZE)
                .flatMap(role -> roles.candidates(role).stream())
                .anyMatch(roles::isCertain);
        boolean inferred = (roles.has(ColumnRole.EARLIEST) || roles.has(ColumnRole.LATEST))
                && hints.timed()
                && table.rows().size() > 1
                && fleet.foreignField(context.options()).isEmpty();
        if (hints.problem() != null && hints.problem().definition().costKind() == CostKind.ROADS) {
            return hints.problem();
        }
        return certain || inferred ? fleet : ProblemType.defaultFor(CostKind.ROADS);
    }

    private void warnOfSeveralDays() {
        for (ListColumn column : table.usage().unclaimed()) {
            List<String> days = column.words().areOnly(Word.DATE, Word.DELIVERY, Word.SERVICE, Word.CLOSING)
                    ? column.filled()
                            .map(cell -> cell.replaceFirst(RowFilter.TIME_AFTER_DATE, ""))
                            .distinct()
                            .toList()
                    : List.of();
            if (days.size() > 1 && !table.usage().isFilter(column)) {
                context.warn(
                        "several-days",
                        table.header(),
                        "the stops have the days {days} under {column}, and were all planned together. To plan one day, give {@where}, as {=example}.",
                        days,
                        column.title(),
                        Names.tidy(column.title() + "=" + days.get(0), Names.MAX_LENGTH));
            }
        }
    }

    private static double figure(SheetLine row, ListColumn column) {
        long cell = row.roughCell(column.index());
        return Cell.isNumber(cell) ? Cell.decimal(cell).doubleValue() : Double.NaN;
    }
}
