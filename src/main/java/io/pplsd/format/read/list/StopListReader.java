package io.pplsd.format.read.list;

import io.pplsd.format.read.FileContent;
import io.pplsd.format.read.Items;
import io.pplsd.format.read.LineSource;
import io.pplsd.format.read.NumberParser;
import io.pplsd.format.read.ReadContext;
import io.pplsd.model.CostKind;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Metric;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a list with a row for each stop. */
final class StopListReader {

    /** The rank of a column of text whose header is unknown, after those that {@link HeaderWords#labelRank} knows. */
    private static final int UNKNOWN_RANK = 100;

    private static final int MAX_ALIASES = 4;

    private final ListLayout layout;
    private final ColumnRoles roles;
    private final ReadContext context;
    private final Optional<PointColumns> pointColumns;
    private final StopColumns stopColumns;

    StopListReader(ListLayout layout, NumberParser style, ReadContext context) {
        this.layout = layout;
        this.context = context;
        roles = layout.roles();
        pointColumns = PointColumns.find(layout, style, context);
        stopColumns = new StopColumns(layout, style, context);
    }

    FileContent read(LineSource lines) {
        List<ListColumn> others = roles.columns().stream()
                .filter(column ->
                        pointColumns.filter(points -> points.includes(column)).isEmpty()
                                && !stopColumns.includes(column))
                .toList();
        RowNames names = new RowNames(namingColumns(others), roles, context);
        List<double[]> points = new ArrayList<>();
        layout.forEachRow(
                lines,
                line -> pointColumns.map(columns -> columns.isPoint(line)).orElse(true),
                context,
                line -> {
                    names.add(line);
                    points.add(pointColumns.map(columns -> columns.point(line)).orElseGet(() -> new double[0]));
                    stopColumns.add(line);
                });
        Items named = names.items(layout.start(context));
        context.warnOfSkipped(
                "column",
                ListColumn.titles(others.stream()
                        .filter(column ->
                                (column.holdsMeasurements() || (column.isNumeric() && !names.naming.contains(column)))
                                        && !column.numbersRows()
                                        && !HeaderWords.isDescriptive(column.header()))
                        .toList()),
                "");
        pointColumns.ifPresent(
                columns -> columns.warnOfDoubts(points, roles.isGiven(ColumnRole.X), layout.start(context)));
        Coordinates coordinates =
                pointColumns.map(columns -> columns.coordinates(points)).orElse(null);
        Items items = named.withPositions(
                coordinates != null && coordinates.metric() == Metric.HAVERSINE
                        ? new Items.Positions(coordinates, new double[0])
                        : null);
        return FileContent.of(context, CostKind.ROADS, items, List.of(), coordinates)
                .withFields(stopColumns.problem, stopColumns.fields(points.size()));
    }

    /** The columns that could name the stops, the best first: text before numbers, and then by header. */
    private List<ListColumn> namingColumns(List<ListColumn> columns) {
        List<ListColumn> ranked = columns.stream()
                .filter(column -> !column.isBlank() && !HeaderWords.isRemarks(column.header()))
                .filter(column -> column.isText()
                        || column.numbersRows()
                        || HeaderWords.isName(column.header())
                        || (column.isWhole()
                                && HeaderWords.isDescriptive(column.header())
                                && HeaderWords.labelRank(column.header()).isPresent()))
                .sorted(Comparator.comparing((ListColumn column) -> column.isNumeric())
                        .thenComparingInt(
                                column -> HeaderWords.labelRank(column.header()).orElse(UNKNOWN_RANK)))
                .toList();
        return Stream.of(
                        roles.candidates(ColumnRole.LABEL).stream(),
                        ranked.stream().limit(MAX_ALIASES),
                        ranked.stream().filter(ListColumn::isNumeric).limit(MAX_ALIASES))
                .flatMap(each -> each)
                .distinct()
                .toList();
    }
}
