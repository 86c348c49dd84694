package io.pplsd.format.read.join;

import static io.pplsd.model.input.Fault.BAD_VALUE;
import static io.pplsd.model.input.Fault.MISSING_VALUE;
import static java.util.Objects.requireNonNull;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.understand.Items;
import io.pplsd.format.read.understand.ParsedFile;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.PlaceRow;
import io.pplsd.model.draft.StopRow;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Metric;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Puts further places before those of a list, or of a file whose costs come from coordinates.
 *
 * @param hasCosts whether some file has costs, so that the coordinates are only for the map
 */
record PlaceInsertion(ParsedFile file, List<PlaceRow> rows, boolean hasCosts, ReadContext context) {
    static boolean hasOnlyPoints(ParsedFile file) {
        return file.costs().isEmpty()
                ? file.points().isPresent()
                : file.costs().stream()
                        .allMatch(costs -> costs.table() instanceof Coordinates points
                                && points.dimensions() == 2
                                && points.speed() == 0);
    }

    /** The terms of some rows of lists, whose times are in minutes. */
    static FileContent.StopList terms(Location source, List<StopRow> rows) {
        boolean timed =
                rows.stream().anyMatch(row -> row.earliest() != null || row.latest() != null || row.service() != null);
        return new FileContent.StopList(source, rows, timed ? UnitOfTime.MINUTES : null, timed);
    }

    /** The names and the notes of some of a file's rows, as columns that are empty in the others. */
    static List<FileContent> namesAndNotes(Location source, Map<Integer, PlaceRow> rows, int size) {
        Function<Function<PlaceRow, String>, List<String>> column = cell -> IntStream.range(0, size)
                .mapToObj(row -> Optional.ofNullable(rows.get(row)).map(cell).orElse(""))
                .toList();
        return Stream.<FileContent>concat(
                        IntStream.range(
                                        0,
                                        rows.values().stream()
                                                .mapToInt(row -> row.names().size())
                                                .max()
                                                .orElse(0))
                                .mapToObj(k -> new FileContent.NameColumn(
                                        source,
                                        "",
                                        column.apply(row -> k < row.names().size()
                                                ? row.names().get(k)
                                                : ""),
                                        false)),
                        rows.values().stream()
                                .flatMap(row -> row.notes().keySet().stream())
                                .distinct()
                                .map(header -> new FileContent.NoteColumn(
                                        source,
                                        header,
                                        column.apply(row -> row.notes().getOrDefault(header, "")))))
                .toList();
    }

    /** @param alias the name by which the other files know a row */
    ParsedFile insert(Function<PlaceRow, String> alias) {
        Items items = file.items();
        int[] order = IntStream.range(-rows.size(), items.size())
                .map(row -> Math.max(FileContent.ABSENT, row))
                .toArray();
        context.limits().checkSize(order.length, items.source());
        Optional<PlaceRow> unlocated =
                rows.stream().filter(row -> row.point() == null).findFirst();
        List<FileContent> contents = new ArrayList<>();
        for (FileContent content : file.contents()) {
            if (content instanceof FileContent.MapPoints && unlocated.isPresent()) {
                if (!hasCosts) {
                    throw unlocated
                            .get()
                            .location()
                            .invalid(
                                    MISSING_VALUE,
                                    "{place} has no coordinates, and addresses are not looked up. Give its latitude and longitude.",
                                    unlocated.get().label());
                }
                context.warn(
                        "skipped-fields",
                        items.source(),
                        "the coordinates were not used, because the list has none for the depot {depot}.",
                        unlocated.get().label());
            } else if (content instanceof FileContent.MapPoints map) {
                contents.add(new FileContent.MapPoints(map.location(), before(map.points())));
            } else if (content instanceof FileContent.CostTable table) {
                contents.add(new FileContent.CostTable(
                        table.location(),
                        table.costs().with(before((Coordinates) table.costs().table()))));
            } else {
                contents.add(content.select(order));
            }
        }
        contents.add(terms(items.source(), before(PlaceRow::terms, Collections.nCopies(items.size(), StopRow.EMPTY))));
        contents.addAll(namesAndNotes(
                items.source(),
                IntStream.range(0, rows.size()).boxed().collect(Collectors.toMap(row -> row, rows::get)),
                order.length));
        Items longer = new Items(
                items.source(),
                Names.distinguished(before(PlaceRow::label, items.labels())),
                Items.Kind.NAMES,
                items.aliases().stream()
                        .map(own -> new Items.Alias(before(alias, own.names()), own.claim(), own.ofPlaces()))
                        .toList(),
                items.positions() == null || unlocated.isPresent()
                        ? null
                        : new Items.Positions(before(items.positions().points()), new double[0]),
                items.isList() ? before(row -> true, items.kept()) : List.of());
        return new ParsedFile(file.name(), file.problem(), longer, contents);
    }

    private Coordinates before(Coordinates points) {
        for (PlaceRow row : rows) {
            double[] point = requireNonNull(row.point());
            if (points.metric() == Metric.HAVERSINE && (Math.abs(point[0]) > 90 || Math.abs(point[1]) > 360)) {
                throw row.location()
                        .malformed(
                                BAD_VALUE,
                                "this is not on the earth. Give the latitude and then the longitude, in degrees.");
            }
        }
        return points.after(
                rows.stream().map(row -> requireNonNull(row.point())).toList());
    }

    private <T> List<T> before(Function<PlaceRow, T> cell, List<T> rest) {
        return Stream.concat(rows.stream().map(cell), rest.stream()).toList();
    }
}
