package io.pplsd.format.read.understand.list;

import io.pplsd.format.read.Reading;
import io.pplsd.format.read.decode.Cell;
import io.pplsd.format.read.decode.SheetLine;
import io.pplsd.format.read.understand.ParsedFile;
import io.pplsd.format.read.understand.Source;
import io.pplsd.format.read.understand.column.ListColumn;
import io.pplsd.format.read.understand.column.ListTable;
import io.pplsd.format.read.understand.column.PointColumns;
import io.pplsd.format.read.understand.fleet.PlanReader;
import io.pplsd.format.read.understand.fleet.Shipments;
import io.pplsd.format.read.understand.fleet.VehicleListReader;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** A list of stops, places, depots or vehicles, or a drivers' sheet. Which one it is may depend on the upload's other lists. */
record ListSource(ListTable table) implements Source {
    @Override
    public Optional<ListTable> list() {
        return Optional.of(table);
    }

    @Override
    public ParsedFile understand(Hints hints) {
        if (table.kind() == Reading.Kind.PLAN || (table.kind() == Reading.Kind.VEHICLES && hasFigures())) {
            removeFootnotes();
        }
        if (table.kind() == Reading.Kind.PLAN) {
            table.rows().forEach(table.usage()::add);
            return ParsedFile.beside(table.context(), new PlanReader(table).read(hints));
        }
        Optional<Shipments> shipments =
                table.kind() == Reading.Kind.STOPS ? Shipments.find(table, hints) : Optional.empty();
        ListTable own = shipments.map(Shipments::destinations).orElse(table);
        Optional<PointColumns> points =
                table.kind() == Reading.Kind.VEHICLES ? Optional.empty() : PointColumns.find(own);
        removeTotals(points);
        RowFilter filter = new RowFilter(table);
        List<Boolean> kept = (table.kind() == Reading.Kind.STOPS ? filter : filter.whereItMatches()).apply();
        return table.kind() == Reading.Kind.VEHICLES
                ? ParsedFile.beside(table.context(), new VehicleListReader(table, hints).read())
                : new StopListReader(own, points, shipments, kept).read(hints);
    }

    private boolean hasFigures() {
        return table.roles().columns().stream()
                .skip(1)
                .anyMatch(column -> column.holdsAmounts() && !column.mayIdentify());
    }

    /** A lone text below whole rows is a note. As a vehicle it would have no limits and no costs. */
    private void removeFootnotes() {
        List<SheetLine> rows = table.rows();
        List<SheetLine> below = rows.subList(
                (int) rows.stream().takeWhile(row -> row.filled() > 1).count(), rows.size());
        if (below.size() < rows.size() && below.stream().allMatch(row -> row.filled() == 1)) {
            below.forEach(row -> table.context().skipRow(row.number(), row.firstText(), "a note"));
            below.clear();
        }
    }

    private void removeTotals(Optional<PointColumns> points) {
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
    }

    private static double figure(SheetLine row, ListColumn column) {
        long cell = row.roughCell(column.index());
        return Cell.isNumber(cell) ? Cell.decimal(cell).doubleValue() : Double.NaN;
    }
}
