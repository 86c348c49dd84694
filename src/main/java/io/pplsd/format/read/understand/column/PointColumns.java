package io.pplsd.format.read.understand.column;

import static io.pplsd.model.input.Fault.BAD_SHAPE;
import static io.pplsd.model.input.Fault.BAD_VALUE;
import static io.pplsd.model.input.Fault.MISSING_VALUE;

import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.NumberParser;
import io.pplsd.format.read.decode.SheetLine;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Message;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.Word;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Metric;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The columns that hold a list's coordinates. They are one and the same if each cell holds both. */
public final class PointColumns {

    /** A stop is an outlier if it is this many times farther from the middle than most, and beyond the least distance. */
    private static final int OUTLIER_FACTOR = 20;

    private static final double MIN_OUTLIER_METRES = 200_000;

    private final ListColumn first;
    private final ListColumn second;
    private final Metric metric;
    private final ListTable table;

    /** The indices of the columns that hold only N, S, E or W. */
    private final Set<Integer> hemispheres = new HashSet<>();

    private PointColumns(ListColumn first, ListColumn second, Metric metric, ListTable table) {
        this.first = first;
        this.second = second;
        this.metric = metric;
        this.table = table;
        boolean globe = metric == Metric.HAVERSINE;
        claim(first, globe ? ColumnRole.LATITUDE : ColumnRole.X);
        claim(second, globe ? ColumnRole.LONGITUDE : ColumnRole.Y);
    }

    /** Finds the columns, and claims them. */
    public static Optional<PointColumns> find(ListTable table) {
        ColumnRoles roles = table.roles();
        if (roles.has(ColumnRole.LATITUDE, ColumnRole.LONGITUDE)) {
            return Optional.of(new PointColumns(
                    roles.only(ColumnRole.LATITUDE, table.header()),
                    roles.only(ColumnRole.LONGITUDE, table.header()),
                    Metric.HAVERSINE,
                    table));
        }
        if (roles.has(ColumnRole.X, ColumnRole.Y)) {
            return Optional.of(new PointColumns(
                    roles.only(ColumnRole.X, table.header()),
                    roles.only(ColumnRole.Y, table.header()),
                    Metric.EUCLIDEAN,
                    table));
        }
        return roles.pairs()
                .map(column -> new PointColumns(
                        column, column, isPlanar(column) ? Metric.EUCLIDEAN : Metric.HAVERSINE, table));
    }

    /** The point of each row that has one, for a list in which the coordinates may be left out. */
    public List<Optional<double[]>> readWhereGiven() {
        Function<SheetLine, double[]> reader = reader();
        return table.rows().stream()
                .map(row -> Optional.of(row).filter(any -> !isEmptyIn(row)).map(reader))
                .toList();
    }

    private Function<SheetLine, double[]> reader() {
        if (metric != Metric.EUCLIDEAN || first == second) {
            return this::point;
        }
        NumberParser firstStyle = table.numbers(first, List.of(second));
        NumberParser secondStyle = table.numbers(second, List.of(first));
        return row -> new double[] {number(row, first, firstStyle), number(row, second, secondStyle)};
    }

    /** Pairs are on a plane if their header says so, or if they are all whole numbers. */
    private static boolean isPlanar(ListColumn pairs) {
        return (pairs.words().has(Word.X) && pairs.words().has(Word.Y))
                || pairs.filled()
                        .flatMap(text -> PointParser.pair(text).stream())
                        .allMatch(pair -> (pair.first() + pair.second()).matches("[-\\d]+"));
    }

    private void claim(ListColumn column, ColumnRole role) {
        table.usage().claim(column, role, "");
        table.roles().columns().stream()
                .filter(next -> metric == Metric.HAVERSINE
                        && next.index() == column.index() + 1
                        && next.header().matches("(?i)|[ns/]+|[ew/]+|.*(hemi|dir|ref).*")
                        && next.mostly(text -> text.matches("[NSEW]")))
                .forEach(letters -> {
                    hemispheres.add(letters.index());
                    table.usage().claim(letters, role, "");
                });
    }

    public boolean isEmptyIn(SheetLine row) {
        return Stream.of(first, second)
                .noneMatch(column -> row.text(column.index()).chars().anyMatch(Character::isDigit));
    }

    /** All rows' points. Those that may not mean what they were taken for are warned of, by these labels. */
    public Coordinates read(List<String> labels) {
        List<double[]> points = table.rows().stream().map(reader()).toList();
        if (metric == Metric.HAVERSINE) {
            warnOfOutliers(points, labels);
        }
        if (metric == Metric.EUCLIDEAN
                && !table.roles().isGiven(ColumnRole.X)
                && first.looksLikeDegrees(180)
                && second.looksLikeDegrees(180)) {
            doubt(
                    "x and y were taken as points on a plane. If they are degrees, say which is the latitude and which the longitude in {@column}.");
        } else if (metric == Metric.HAVERSINE
                && first == second
                && first.mostly(text -> text.startsWith("["))
                && !first.words().has(Word.LATITUDE)) {
            doubt(
                    "each pair was taken as latitude and longitude. If the longitude is first, as in GeoJSON, head the column \"lon lat\".");
        }
        return Coordinates.of(
                metric, points.stream().flatMapToDouble(Arrays::stream).toArray(), 2);
    }

    private double[] point(SheetLine row) {
        if (first != second) {
            return new double[] {
                degrees(withHemisphere(row, first), ColumnRole.LATITUDE, row, first),
                degrees(withHemisphere(row, second), ColumnRole.LONGITUDE, row, second)
            };
        }
        PointParser.Pair pair = PointParser.pair(row.text(first.index()))
                .orElseThrow(() -> notACoordinate(row, first, "a pair such as \"51.10, -1.20\""));
        if (metric == Metric.EUCLIDEAN) {
            return Stream.of(pair.first(), pair.second())
                    .mapToDouble(text -> checked(PointParser.degrees(text, ""), row, first))
                    .toArray();
        }
        boolean swapped = pair.longitudeFirst() || first.header().matches("(?i).*(lon|lng).*lat.*");
        return new double[] {
            degrees(swapped ? pair.second() : pair.first(), ColumnRole.LATITUDE, row, first),
            degrees(swapped ? pair.first() : pair.second(), ColumnRole.LONGITUDE, row, first)
        };
    }

    private void warnOfOutliers(List<double[]> points, List<String> labels) {
        List<double[]> located =
                points.stream().filter(point -> point[0] != 0 || point[1] != 0).toList();
        if (located.isEmpty()) {
            return;
        }
        double[] middle = {
            median(located.stream().mapToDouble(point -> point[0])),
            median(located.stream().mapToDouble(point -> point[1]))
        };
        double far = Math.max(
                MIN_OUTLIER_METRES,
                OUTLIER_FACTOR * median(located.stream().mapToDouble(point -> Coordinates.metres(middle, point))));
        for (int row = 0; row < points.size(); row++) {
            double[] point = points.get(row);
            boolean atZero = point[0] == 0 && point[1] == 0 && Math.abs(middle[0]) > 10;
            if (atZero || Coordinates.metres(middle, point) > far) {
                String advice = atZero
                        ? " Latitude 0 and longitude 0 often mean that an address was not found."
                        : Coordinates.metres(middle, new double[] {point[1], point[0]}) <= far
                                ? " Latitude and longitude seem to be swapped."
                                : " Check the digits and the signs.";
                table.context()
                        .count(
                                "doubtful-coordinates",
                                table.location(table.rows().get(row), first),
                                labels.get(row),
                                "stop",
                                Message.of("placed far from all others"),
                                advice);
            }
        }
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[(sorted.length - 1) / 2];
    }

    private void doubt(String message) {
        table.context().warn("doubtful-coordinates", table.header(), message);
    }

    /** The cell, followed by the next one if that is the letter of a hemisphere. */
    private String withHemisphere(SheetLine row, ListColumn column) {
        return row.text(column.index())
                + (hemispheres.contains(column.index() + 1) ? row.text(column.index() + 1) : "");
    }

    private double degrees(String text, ColumnRole axis, SheetLine row, ListColumn column) {
        boolean latitude = axis == ColumnRole.LATITUDE;
        double degrees = PointParser.degrees(text, latitude ? "NS" : "EW");
        if (Double.isNaN(degrees)) {
            throw notACoordinate(row, column, "a " + Names.of(axis) + " in degrees");
        }
        if (Math.abs(degrees) > (latitude ? 90 : 360)) {
            throw table.location(row, column)
                    .invalid(
                            BAD_VALUE,
                            "{text} is no {axis} on the earth. If the columns are swapped, or are x and y on a plane, say so in {@column}.",
                            text,
                            axis);
        }
        return degrees;
    }

    private double number(SheetLine row, ListColumn column, NumberParser style) {
        long cell = style.cell(row, column.index());
        if (!Cell.isNumber(cell)) {
            throw style.explain(notACoordinate(row, column, "a number"), row.text(column.index()));
        }
        return checked(Cell.decimal(cell).doubleValue(), row, column);
    }

    private double checked(double coordinate, SheetLine row, ListColumn column) {
        if (!(Math.abs(coordinate) <= Coordinates.MAX_VALUE)) {
            throw notACoordinate(row, column, "a number up to 1e18");
        }
        return coordinate;
    }

    private InputException notACoordinate(SheetLine row, ListColumn column, String expected) {
        String text = row.text(column.index());
        Location location = table.location(row, column);
        if (row.separated() > 0 && row.separated() <= column.index()) {
            return location.invalid(
                    BAD_SHAPE,
                    "the row has only {count} cells, so there is none under {column}. Give it one for each header.",
                    row.separated(),
                    column.title());
        }
        return text.isEmpty()
                ? location.invalid(
                        MISSING_VALUE,
                        "the stop has nothing under {column}. Give its coordinates, or remove it.",
                        column.title())
                : location.invalid(
                        BAD_VALUE, "{text} under {column} is not {=expected}.", text, column.title(), expected);
    }
}
