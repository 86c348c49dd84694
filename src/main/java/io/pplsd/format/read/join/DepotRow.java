package io.pplsd.format.read.join;

import static io.pplsd.model.input.Fault.BAD_VALUE;
import static io.pplsd.model.input.Fault.NOT_SUPPORTED;
import static java.util.Objects.requireNonNull;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.understand.Items;
import io.pplsd.format.read.understand.ParsedFile;
import io.pplsd.format.read.understand.column.PointParser;
import io.pplsd.model.SharedFields;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.FileContent.CostTable;
import io.pplsd.model.draft.FileContent.MapPoints;
import io.pplsd.model.draft.FileContent.StopList;
import io.pplsd.model.draft.StopRow;
import io.pplsd.model.draft.StopRow.DepotHint;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.Word;
import io.pplsd.model.input.Words;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Metric;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds a fleet's depot to a list that lacks it: one that the user gives by its coordinates, or one that only the costs name. */
final class DepotRow {

    private DepotRow() {}

    static List<ParsedFile> addTo(List<ParsedFile> files, ReadContext context) {
        String given = context.options().get(SharedFields.DEPOT);
        Optional<double[]> point = Optional.ofNullable(given)
                .filter(text ->
                        files.stream().noneMatch(file -> file.items().labels().contains(text)))
                .flatMap(PointParser::point);
        List<ParsedFile> changed = new ArrayList<>(files);
        if (point.isPresent()) {
            changed.replaceAll(file -> hasOnlyPoints(file) ? prepend(file, "Depot", point.get(), context) : file);
            if (changed.equals(files)) {
                throw SharedFields.DEPOT
                        .location()
                        .invalid(
                                NOT_SUPPORTED,
                                "a depot's coordinates need stops with coordinates. Give the label or the index of one of the places.");
            }
            warnIfFar(point.get(), files, context);
            return changed;
        }
        List<ParsedFile> lists =
                files.stream().filter(file -> file.items().isList()).toList();
        Optional<String> name = files.stream()
                .filter(file -> !file.items().isList())
                .flatMap(file -> file.items().labels().stream())
                .filter(label -> given == null
                        ? isDepot(label)
                        : ItemMatcher.key(label).equals(ItemMatcher.key(given)) && !given.matches("\\d+"))
                .findFirst();
        if (name.isPresent()
                && lists.size() == 1
                && lacks(lists.get(0), name.get(), given == null)
                && files.stream()
                        .anyMatch(file ->
                                file.items().size() != lists.get(0).items().size())) {
            changed.set(files.indexOf(lists.get(0)), prepend(lists.get(0), name.get(), null, context));
            if (given == null) {
                context.warn(
                        "depot-guessed",
                        lists.get(0).items().source(),
                        "the list has no depot, so {depot} was added from the costs. If that is wrong, name the depot in {@depot}.",
                        name.get());
            }
        }
        return changed;
    }

    /** Warns of a depot that would be much nearer to the stops with its latitude and longitude swapped. */
    private static void warnIfFar(double[] point, List<ParsedFile> files, ReadContext context) {
        files.stream()
                .flatMap(file -> Stream.ofNullable(file.items().positions()))
                .map(positions -> positions.points().point(0))
                .filter(stop -> Coordinates.metres(point, stop)
                        > 10 * Coordinates.metres(new double[] {point[1], point[0]}, stop)
                                + LocationMatcher.NEAR_METRES)
                .findFirst()
                .ifPresent(stop -> context.warn(
                        "doubtful-coordinates",
                        SharedFields.DEPOT.location(),
                        "the depot is far from the stops. Its latitude and longitude seem to be swapped."));
    }

    private static boolean isDepot(String label) {
        return Words.of(label).areOnly(Word.DEPOT, Word.MAIN);
    }

    private static boolean lacks(ParsedFile list, String name, boolean anyDepot) {
        boolean marked = list.all(StopList.class)
                .flatMap(stops -> stops.rows().stream())
                .anyMatch(row -> row.depot().compareTo(DepotHint.FIRST_ROW) > 0);
        return !(anyDepot && marked)
                && list.items().aliases().stream()
                        .flatMap(alias -> alias.names().stream())
                        .noneMatch(own ->
                                ItemMatcher.key(own).equals(ItemMatcher.key(name)) || (anyDepot && isDepot(own)));
    }

    private static boolean hasOnlyPoints(ParsedFile file) {
        return file.costs().isEmpty()
                ? file.all(MapPoints.class).findAny().isPresent()
                : file.costs().stream()
                        .allMatch(costs -> costs.table() instanceof Coordinates points
                                && points.dimensions() == 2
                                && points.speed() == 0);
    }

    private static ParsedFile prepend(ParsedFile file, String label, double @Nullable [] point, ReadContext context) {
        Items items = file.items();
        int[] order = IntStream.range(FileContent.ABSENT, items.size()).toArray();
        context.limits().checkSize(order.length, items.source());
        List<FileContent> contents = new ArrayList<>(List.of(new StopList(
                items.source(),
                after(StopRow.EMPTY.as(DepotHint.ADDED), Collections.nCopies(items.size(), StopRow.EMPTY)),
                null,
                false)));
        for (FileContent content : file.contents()) {
            if (content instanceof MapPoints && point == null) {
                context.warn(
                        "skipped-fields",
                        items.source(),
                        "the coordinates were not used, because the list has none for the depot {depot}.",
                        label);
            } else if (content instanceof MapPoints map) {
                contents.add(new MapPoints(map.location(), after(requireNonNull(point), map.points())));
            } else if (content instanceof CostTable table) {
                contents.add(new CostTable(
                        table.location(), table.costs().with(after(requireNonNull(point), (Coordinates)
                                table.costs().table()))));
            } else {
                contents.add(content.select(order));
            }
        }
        Items.Positions positions = items.positions() == null || point == null
                ? null
                : new Items.Positions(after(point, items.positions().points()), new double[0]);
        Items longer = new Items(
                items.source(),
                Names.distinguished(after(label, items.labels())),
                Items.Kind.NAMES,
                items.aliases().stream()
                        .map(alias -> new Items.Alias(after(label, alias.names()), alias.claim()))
                        .toList(),
                positions,
                items.isList() ? after(true, items.kept()) : List.of());
        return new ParsedFile(file.name(), file.problem(), longer, contents);
    }

    private static Coordinates after(double[] point, Coordinates points) {
        if (points.metric() == Metric.HAVERSINE && (Math.abs(point[0]) > 90 || Math.abs(point[1]) > 360)) {
            throw SharedFields.DEPOT
                    .location()
                    .malformed(
                            BAD_VALUE,
                            "this is not on the earth. Give the latitude and then the longitude, in degrees.");
        }
        return points.after(point);
    }

    private static <T> List<T> after(T first, List<T> rest) {
        return Stream.concat(Stream.of(first), rest.stream()).toList();
    }
}
