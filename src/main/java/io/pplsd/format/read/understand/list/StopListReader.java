package io.pplsd.format.read.understand.list;

import static java.util.Objects.requireNonNull;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.Reading;
import io.pplsd.format.read.understand.Items;
import io.pplsd.format.read.understand.ParsedFile;
import io.pplsd.format.read.understand.Source;
import io.pplsd.format.read.understand.column.ColumnRole;
import io.pplsd.format.read.understand.column.ColumnRoles;
import io.pplsd.format.read.understand.column.ListColumn;
import io.pplsd.format.read.understand.column.ListTable;
import io.pplsd.format.read.understand.column.PointColumns;
import io.pplsd.format.read.understand.fleet.FleetColumns;
import io.pplsd.format.read.understand.fleet.PlaceColumn;
import io.pplsd.format.read.understand.fleet.Shipments;
import io.pplsd.model.CostKind;
import io.pplsd.model.ProblemType;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.FileContent.StopList;
import io.pplsd.model.draft.StopRow;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.Word;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Metric;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a list with a row for each stop, place or depot. What it takes from the list depends on whether the upload is a fleet's. */
final class StopListReader {
    private final ListTable table;
    private final ReadContext context;
    private final Optional<PointColumns> points;
    private final Optional<Shipments> shipments;
    private final List<Boolean> kept;

    /** @param kept for each of the list's rows, whether the upload field {@code where} kept it */
    StopListReader(ListTable table, Optional<PointColumns> points, Optional<Shipments> shipments, List<Boolean> kept) {
        this.table = table;
        this.points = points;
        this.shipments = shipments;
        this.kept = kept;
        context = table.context();
    }

    ParsedFile read(Source.Hints hints) {
        ProblemType problem = problem(hints);
        List<FileContent> contents = new ArrayList<>();
        shipments.ifPresent(Shipments::readOrigins);
        if (problem.uses(StopList.class)) {
            contents.addAll(new FleetColumns(table, hints).read());
        }
        Optional<ListColumn> place = PlaceColumn.of(table, hints);
        List<ListColumn> naming = RowNames.ofStops(
                table.usage().unclaimed().stream()
                        .filter(column -> shipments.stream().noneMatch(each -> each.isOfOrigin(column)))
                        .toList(),
                table);
        Items items = RowNames.items(naming, place, kept, table);
        Coordinates map = points.map(columns -> columns.read(items.labels())).orElse(null);
        if (!problem.uses(StopList.class)) {
            table.usage()
                    .explainUnused(
                            table.usage().unclaimed().stream()
                                    .filter(column -> ColumnRoles.FLEET_ROLES.stream()
                                            .anyMatch(role -> table.roles()
                                                    .candidates(role)
                                                    .contains(column)))
                                    .toList(),
                            " This is one tour through all stops. For a fleet, give {@vehicles} or {@capacity}, and for windows {@speed} too.");
        }
        warnOfSeveralDays();
        contents.addAll(table.usage().notes());
        for (ListColumn column : naming) {
            contents.add(new FileContent.NameColumn(
                    table.header(),
                    column.title(),
                    column.names(),
                    table.usage().hasRole(column, ColumnRole.ID) && !column.isIndex()));
            // The stops keep their own labels, and the drivers need those of the places too.
            if (table.kind() == Reading.Kind.PLACES
                    && table.usage().hasRole(column, ColumnRole.LABEL)
                    && !column.words().areOnly(Word.ID, Word.PLACE)) {
                contents.add(0, new FileContent.NoteColumn(table.header(), column.title(), column.cells()));
            }
        }
        boolean globe = map != null && map.metric() == Metric.HAVERSINE;
        ParsedFile file = new ParsedFile(
                        context.stem(),
                        problem,
                        items.withPositions(globe ? new Items.Positions(requireNonNull(map), new double[0]) : null),
                        contents)
                .withMap(map);
        return table.kind() == Reading.Kind.DEPOTS
                ? ParsedFile.beside(
                        context, new FileContent.PlaceList(table.header(), file.placeRows(StopRow.DepotHint.LISTED)))
                : file.plus(shipments.map(each -> each.origins(file)).stream().toList());
    }

    /** Windows and prizes ask for a fleet. Those that are only inferred do so only if a fleet can be built from the upload. */
    private ProblemType problem(Source.Hints hints) {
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
        return certain || inferred || shipments.isPresent() ? fleet : ProblemType.defaultFor(CostKind.ROADS);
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
}
