package io.pplsd.format.read.understand.fleet;

import io.pplsd.format.read.understand.ParsedFile;
import io.pplsd.format.read.understand.Source;
import io.pplsd.format.read.understand.column.ColumnRole;
import io.pplsd.format.read.understand.column.ListColumn;
import io.pplsd.format.read.understand.column.ListTable;
import io.pplsd.format.read.understand.column.PointColumns;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.PlaceRow;
import io.pplsd.model.draft.StopRow;
import io.pplsd.model.draft.StopRules;
import io.pplsd.model.input.Located;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.Word;
import io.pplsd.model.input.Words;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns that say where each row's goods are loaded, in a list of stops that has two points in a row. */
public final class Shipments {

    private final ListTable whole;
    private final ListTable origins;
    private final Source.Hints hints;
    private List<Optional<double[]>> points = List.of();
    private List<String> names = List.of();
    private List<StopRow> terms = List.of();

    private Shipments(ListTable whole, ListTable origins, Source.Hints hints) {
        this.whole = whole;
        this.origins = origins;
        this.hints = hints;
    }

    /** Two points that are headed from and to are a shipment's only in a fleet. Otherwise they are the ends of a road. */
    public static Optional<Shipments> find(ListTable table, Source.Hints hints) {
        boolean ofFleet = hints.problem() != null && hints.problem().uses(FileContent.StopList.class);
        Function<Word, Predicate<ListColumn>> isAxis =
                axis -> column -> column.words().has(axis)
                        && (column.words().has(Word.PICKUP)
                                || (ofFleet && column.words().has(Word.FROM)));
        boolean planar = table.roles().columns().stream()
                        .noneMatch(column -> column.words().has(Word.LATITUDE))
                && !table.roles().isGiven(ColumnRole.FROM_LATITUDE);
        List<ListColumn> first = table.givenOr(ColumnRole.FROM_LATITUDE, isAxis.apply(planar ? Word.X : Word.LATITUDE));
        List<ListColumn> second =
                table.givenOr(ColumnRole.FROM_LONGITUDE, isAxis.apply(planar ? Word.Y : Word.LONGITUDE));
        if (first.size() != 1 || second.size() != 1 || (hints.problem() != null && !ofFleet)) {
            return Optional.empty();
        }
        // With "pickup" read as "delivery", a header such as pickup_start has the role that it would have in a list of
        // stops.
        List<ListColumn> others = table.free()
                .filter(column -> !first.contains(column)
                        && !second.contains(column)
                        && isOfOrigin(column.words())
                        && (!column.holdsAmounts()
                                || column.words()
                                        .has(
                                                Word.TIME,
                                                Word.SERVICE,
                                                Word.DURATION,
                                                Word.WINDOW,
                                                Word.OPENING,
                                                Word.CLOSING,
                                                Word.START,
                                                Word.END)))
                .map(column -> column.readAs(words -> words.replacing(Word.DELIVERY, Word.PICKUP)))
                .toList();
        Shipments found = new Shipments(
                table,
                table.with(
                        Stream.of(first, second, others).flatMap(List::stream).toList(),
                        Map.of(
                                planar ? ColumnRole.X : ColumnRole.LATITUDE,
                                first,
                                planar ? ColumnRole.Y : ColumnRole.LONGITUDE,
                                second)),
                hints);
        if (!found.destinations().roles().hasCoordinates()) {
            return Optional.empty();
        }
        table.usage().claim(first.get(0), ColumnRole.FROM_LATITUDE, "");
        table.usage().claim(second.get(0), ColumnRole.FROM_LONGITUDE, "");
        return Optional.of(found);
    }

    private static boolean isOfOrigin(Words header) {
        return header.has(Word.PICKUP) || (header.has(Word.FROM) && header.has(Word.NAME, Word.ADDRESS, Word.PLACE));
    }

    public boolean isOfOrigin(ListColumn column) {
        return origins.roles().columns().stream().anyMatch(own -> own.index() == column.index());
    }

    /** The list without the columns of the origins. */
    public ListTable destinations() {
        List<ListColumn> columns = whole.roles().columns().stream()
                .filter(column -> !isOfOrigin(column))
                .toList();
        Map<ColumnRole, List<ListColumn>> axes = new EnumMap<>(ColumnRole.class);
        if (origins.roles().has(ColumnRole.X)) {
            Map.of(ColumnRole.X, Word.X, ColumnRole.Y, Word.Y)
                    .forEach((role, word) -> axes.put(
                            role,
                            columns.stream()
                                    .filter(column -> column.words().has(word))
                                    .toList()));
        }
        return whole.with(columns, axes);
    }

    /** Reads the origins, and claims their columns. Call this once the list has only the rows that are used. */
    public void readOrigins() {
        points = PointColumns.find(origins).orElseThrow().readWhereGiven();
        terms = new FleetColumns(origins, hints).times();
        Optional<ListColumn> name = origins.free()
                .filter(column -> column.isText()
                        && (column.words().has(Word.NAME, Word.PLACE, Word.ADDRESS)
                                || column.words().areOnly(Word.DELIVERY)))
                .min(Comparator.comparing(column -> column.words().has(Word.ADDRESS)));
        name.ifPresent(column -> whole.usage().claim(column, ColumnRole.PLACE, ""));
        names = name.map(ListColumn::names).orElse(Collections.nCopies(points.size(), ""));
    }

    /** A place for each row of the list that has an origin. Its shipment's number is that of the row, counted from 1, and negated. */
    public FileContent.PlaceList origins(ParsedFile list) {
        List<PlaceRow> rows = list.placeRows(StopRow.DepotHint.NONE);
        return new FileContent.PlaceList(
                whole.header(),
                IntStream.range(0, rows.size())
                        .filter(row -> points.get(row).isPresent())
                        .mapToObj(row -> new PlaceRow(
                                whole.header(),
                                List.of(
                                        names.get(row).isEmpty()
                                                ? Names.tidy(
                                                        "Pickup for "
                                                                + rows.get(row).label(),
                                                        Names.MAX_LENGTH)
                                                : names.get(row)),
                                points.get(row).orElseThrow(),
                                terms.get(row).with(new Located<>(StopRules.NONE.inShipment(-1 - row), whole.header())),
                                rows.get(row).notes()))
                        .toList());
    }
}
