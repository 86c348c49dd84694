package io.pplsd.format.read.list;

import io.pplsd.format.read.Cell;
import io.pplsd.format.read.CoordinateChecks;
import io.pplsd.format.read.NumberParser;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.SheetLine;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Metric;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The columns that hold a list's coordinates.
 *
 * @param first the latitude or x
 * @param second the longitude or y, which is the same column if each cell holds both
 * @param hemispheres the columns that hold only N, S, E or W
 */
record PointColumns(
        ListColumn first,
        ListColumn second,
        Metric metric,
        Set<Integer> hemispheres,
        NumberParser style,
        ReadContext context) {

    static Optional<PointColumns> find(ListLayout layout, NumberParser style, ReadContext context) {
        ColumnRoles roles = layout.roles();
        Location header = layout.start(context);
        Set<Integer> hemispheres = roles.columns().stream()
                .filter(column -> column.header().matches("(?i)|[ns/]+|[ew/]+|.*(hemi|dir|ref).*")
                        && column.sample().stream().allMatch(text -> text.matches("[NSEW]")))
                .map(ListColumn::index)
                .collect(Collectors.toSet());
        if (roles.has(ColumnRole.LATITUDE, ColumnRole.LONGITUDE) && !roles.isGiven(ColumnRole.X, ColumnRole.Y)) {
            return Optional.of(new PointColumns(
                    roles.only(ColumnRole.LATITUDE, header),
                    roles.only(ColumnRole.LONGITUDE, header),
                    Metric.HAVERSINE,
                    hemispheres,
                    style,
                    context));
        }
        if (roles.has(ColumnRole.X, ColumnRole.Y)) {
            List<ListColumn> axes = List.of(roles.only(ColumnRole.X, header), roles.only(ColumnRole.Y, header));
            layout.detectDecimalMark(axes, style, context);
            return Optional.of(
                    new PointColumns(axes.get(0), axes.get(1), Metric.EUCLIDEAN, hemispheres, style, context));
        }
        return roles.pairs()
                .map(column -> new PointColumns(
                        column,
                        column,
                        isPlanar(column) ? Metric.EUCLIDEAN : Metric.HAVERSINE,
                        hemispheres,
                        style,
                        context));
    }

    /** Pairs are on a plane if their header says so, or if they are all whole numbers. */
    private static boolean isPlanar(ListColumn pairs) {
        return HeaderWords.isPlanarPair(pairs.header())
                || pairs.sample().stream()
                        .flatMap(text -> PointParser.pair(text).stream())
                        .allMatch(pair -> (pair.first() + pair.second()).matches("[-\\d]+"));
    }

    boolean includes(ListColumn column) {
        return column.index() == first.index() || column.index() == second.index();
    }

    boolean isPoint(SheetLine line) {
        return PointParser.isPair(line.text(first.index()));
    }

    double[] point(SheetLine line) {
        if (first.index() != second.index()) {
            return metric == Metric.HAVERSINE
                    ? new double[] {
                        degrees(withHemisphere(line, first), ColumnRole.LATITUDE, line, first),
                        degrees(withHemisphere(line, second), ColumnRole.LONGITUDE, line, second)
                    }
                    : new double[] {number(line, first), number(line, second)};
        }
        PointParser.Pair pair = PointParser.pair(line.text(first.index()))
                .orElseThrow(() -> notACoordinate(line, first, "a pair such as \"51.10, -1.20\""));
        if (metric == Metric.EUCLIDEAN) {
            return Stream.of(pair.first(), pair.second())
                    .mapToDouble(text -> checked(PointParser.degrees(text, ""), line, first))
                    .toArray();
        }
        boolean swapped = pair.longitudeFirst() || HeaderWords.isLongitudeFirst(first.header());
        return new double[] {
            degrees(swapped ? pair.second() : pair.first(), ColumnRole.LATITUDE, line, first),
            degrees(swapped ? pair.first() : pair.second(), ColumnRole.LONGITUDE, line, first)
        };
    }

    /** Warns of coordinates that may not mean what they were taken for. */
    void warnOfDoubts(List<double[]> points, boolean named, Location header) {
        if (metric == Metric.HAVERSINE
                && points.stream().anyMatch(point -> point[0] == 0 && point[1] == 0)
                && points.stream().anyMatch(point -> Math.abs(point[0]) > 10)) {
            context.warn(
                    "doubtful-coordinates",
                    header,
                    "a stop is at latitude 0 and longitude 0, which often means that its address was not found.");
        } else if (metric == Metric.EUCLIDEAN
                && !named
                && first.looksLikeDegrees(180)
                && second.looksLikeDegrees(180)) {
            context.warn(
                    "doubtful-coordinates",
                    header,
                    "x and y were taken as points on a plane. If they are degrees, say which is the latitude and which the longitude in the upload field \"column\".");
        } else if (metric == Metric.HAVERSINE
                && first.index() == second.index()
                && first.sample().get(0).startsWith("[")
                && !first.header().matches("(?i).*lat.*")) {
            context.warn(
                    "doubtful-coordinates",
                    header,
                    "each pair was taken as latitude and longitude. If the longitude is first, as in GeoJSON, head the column \"lon lat\".");
        }
    }

    /** The cell, followed by the next one if that is the letter of a hemisphere and its column holds nothing else. */
    private String withHemisphere(SheetLine line, ListColumn column) {
        return line.text(column.index())
                + (hemispheres.contains(column.index() + 1) ? line.text(column.index() + 1) : "");
    }

    Coordinates coordinates(List<double[]> points) {
        return Coordinates.of(
                metric, points.stream().flatMapToDouble(Arrays::stream).toArray(), 2);
    }

    private double degrees(String text, ColumnRole axis, SheetLine line, ListColumn column) {
        boolean latitude = axis == ColumnRole.LATITUDE;
        double degrees = PointParser.degrees(text, latitude ? "NS" : "EW");
        if (Double.isNaN(degrees)) {
            throw notACoordinate(line, column, "a " + Names.of(axis) + " in degrees");
        }
        if (Math.abs(degrees) > (latitude ? 90 : 360)) {
            throw line.location(context.location(), column.index())
                    .invalid(
                            Names.quote(text) + " is no " + Names.of(axis)
                                    + " on the earth. If the columns are swapped, or are x and y on a plane, say so in the upload field \"column\".");
        }
        return degrees;
    }

    private double number(SheetLine line, ListColumn column) {
        long cell = style.cell(line, column.index());
        return checked(Cell.isNumber(cell) ? Double.parseDouble(Cell.format(cell)) : Double.NaN, line, column);
    }

    private double checked(double coordinate, SheetLine line, ListColumn column) {
        if (!CoordinateChecks.isCoordinate(coordinate)) {
            throw notACoordinate(line, column, "a number up to 1e18");
        }
        return coordinate;
    }

    private InputException notACoordinate(SheetLine line, ListColumn column, String expected) {
        String text = line.text(column.index());
        return line.location(context.location(), column.index())
                .invalid(
                        text.isEmpty()
                                ? "the stop has nothing under " + Names.quote(column.title())
                                        + ". Give its coordinates, or remove it."
                                : Names.quote(text) + " under " + Names.quote(column.title()) + " is not " + expected
                                        + "." + (metric == Metric.EUCLIDEAN ? style.hint(text) : ""));
    }
}
