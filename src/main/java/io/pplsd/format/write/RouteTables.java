package io.pplsd.format.write;

import static java.util.Objects.requireNonNull;

import io.pplsd.model.Notes;
import io.pplsd.model.RouteReport;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.input.Names;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of a workbook with routes: each vehicle's calls, and for the summary the vehicles, the stops that are left out, and the changes. */
final class RouteTables {
    private final RoutedSolution solution;
    private final RoutedSolution.Units units;
    private final Map<String, List<CallRow>> rows = new HashMap<>();
    private final List<CallRow> all;
    private final String vehicleHeader;

    RouteTables(RoutedSolution solution) {
        this.solution = solution;
        units = solution.units();
        solution.rounds()
                .forEach(round -> rows.put(
                        round.vehicle(), CallRow.of(round, solution.places().labels())));
        all = solution.rounds().stream()
                .flatMap(round -> rowsOf(round).stream())
                .toList();
        vehicleHeader = solution.fullForm() ? "Vehicle" : "Route";
    }

    List<SheetTable> summary() {
        Notes notes = solution.places().notes();
        return List.of(
                vehicles(),
                new SheetTable.Columns<CallRow>()
                        .add("Left out", row -> row.activity().name())
                        .addNotes(notes, CallRow::note)
                        .of(solution.unserved().stream().map(CallRow::of).toList(), 0),
                new SheetTable.Columns<CallRow>()
                        .add("Changed", row -> row.activity().name())
                        .add("Status", CallRow::status)
                        .add("Now with", row -> requireNonNull(row.round()).vehicle())
                        .of(
                                all.stream()
                                        .filter(row -> row.activity().kind().equals("stop")
                                                && Set.of("moved", "new").contains(row.status()))
                                        .toList(),
                                0),
                new SheetTable.Columns<String>()
                        .add("Roads", credit -> credit)
                        .of(solution.credit().stream().toList(), 0));
    }

    /** Each vehicle's sheet, by its title. Its headers are those by which a plan is read back. */
    List<Map.Entry<String, SheetTable>> sheets() {
        List<String> labels = solution.places().labels();
        SheetTable.Columns<CallRow> columns = new SheetTable.Columns<CallRow>()
                .add(vehicleHeader, row -> requireNonNull(row.round()).vehicle())
                .add("Position", CallRow::position)
                .add("Stop", row -> row.activity().name())
                .add("Activity", row -> row.activity().kind());
        columns.addUnlessEmpty(
                "Place",
                row -> row.activity().kind().equals("break")
                                || row.activity().name().equals(labels.get(row.place()))
                        ? null
                        : labels.get(row.place()));
        if (solution.replanned()) {
            columns.add("Status", CallRow::status);
        }
        if (solution.hasTimes()) {
            addTimes(columns);
        }
        for (int k = 0; k < solution.dimensions(); k++) {
            addLoad(columns, "Deliver", RouteReport.Activity::delivery, k);
            addLoad(columns, "Pick up", RouteReport.Activity::pickup, k);
            int dimension = k;
            columns.add(loadHeader("On board", k), row -> row.amount(RouteReport.Activity::onBoard, dimension));
        }
        addCosts(columns, CallRow::cost);
        columns.addNotes(
                solution.places().notes(),
                (row, texts) -> row.activity().kind().equals("break") ? "" : row.note(texts));
        if (solution.places().globe() != null) {
            columns.endOfPrint().add("Latitude", row -> degrees(row, 0)).add("Longitude", row -> degrees(row, 1));
        }
        return solution.rounds().stream()
                .map(round -> Map.entry(
                        solution.fullForm() && round.vehicle().matches("\\d+")
                                ? "Vehicle " + round.vehicle()
                                : solution.title(round),
                        columns.of(rowsOf(round), round.done().size())))
                .toList();
    }

    private SheetTable vehicles() {
        SheetTable.Columns<RoutedSolution.Round> columns = new SheetTable.Columns<RoutedSolution.Round>()
                .add(vehicleHeader, RoutedSolution.Round::vehicle)
                .add("Stops", round -> count(round, false));
        columns.addUnlessEmpty("Done", round -> round.done().isEmpty() ? null : count(round, true));
        if (solution.hasTimes()) {
            columns.add(
                            "Leaves",
                            round -> round.stops().isEmpty()
                                    ? null
                                    : time(requireNonNull(round.stops().get(0).times())
                                            .departure()))
                    .add(
                            "Ends",
                            round -> round.stops().isEmpty()
                                    ? null
                                    : time(requireNonNull(round.stops()
                                                    .get(round.stops().size() - 1)
                                                    .times())
                                            .departure()));
        }
        IntStream.range(0, solution.dimensions())
                .forEach(k -> columns.add(
                        loadHeader("Delivers", k),
                        round -> rowsOf(round).stream()
                                .flatMap(row -> Stream.ofNullable(row.amount(RouteReport.Activity::delivery, k)))
                                .reduce(BigDecimal.ZERO, BigDecimal::add)));
        addCosts(
                columns,
                (round, k) ->
                        round.route() == null || round.roads().foreignCosts().contains(k)
                                ? null
                                : round.route().costs().get(k));
        units.rates()
                .forEach((rate, unit) -> columns.add(
                        ShownUnit.of(unit).header(capitalised(rate)),
                        round -> Optional.ofNullable(round.route())
                                .map(RouteReport::vehicle)
                                .map(vehicle -> vehicle.rates().get(rate))
                                .map(ShownUnit.of(unit)::shown)
                                .orElse(null)));
        return columns.of(solution.rounds(), 0);
    }

    private List<CallRow> rowsOf(RoutedSolution.Round round) {
        return requireNonNull(rows.get(round.vehicle()));
    }

    private long count(RoutedSolution.Round round, boolean done) {
        return rowsOf(round).stream()
                .filter(row -> row.activity().kind().equals("stop") && done == (row.position() == null))
                .count();
    }

    private void addTimes(SheetTable.Columns<CallRow> columns) {
        columns.add("Arrival", row -> time(row.time(RouteReport.Times::arrival)))
                .add("Begin", row -> time(row.time(RouteReport.Times::begin)))
                .add("Departure", row -> time(row.time(RouteReport.Times::departure)));
        columns.addUnlessEmpty("Earliest", row -> time(row.time(RouteReport.Times::earliest)))
                .addUnlessEmpty("Latest", row -> time(row.time(RouteReport.Times::latest)));
        ShownUnit unit = ShownUnit.of(units.time() == null ? "" : Names.of(units.time()));
        addUnlessZero(
                columns,
                unit.header("Late"),
                row -> Optional.ofNullable(row.time(RouteReport.Times::lateness))
                        .map(unit::shown)
                        .orElse(null));
    }

    private void addLoad(
            SheetTable.Columns<CallRow> columns,
            String title,
            Function<RouteReport.Activity, List<BigDecimal>> load,
            int dimension) {
        addUnlessZero(columns, loadHeader(title, dimension), row -> row.amount(load, dimension));
    }

    /** Adds a column that is empty where it is zero, unless it is so in every row. */
    private void addUnlessZero(
            SheetTable.Columns<CallRow> columns, String header, Function<CallRow, @Nullable BigDecimal> amount) {
        columns.addUnlessEmpty(
                header,
                row -> Optional.ofNullable(amount.apply(row))
                        .filter(value -> value.signum() != 0)
                        .orElse(null));
    }

    /** Where calls have times, the travel times add nothing, and one that is for another speed would mislead. */
    private <T> void addCosts(SheetTable.Columns<T> columns, BiFunction<T, Integer, @Nullable BigDecimal> cost) {
        List<String> names = solution.costNames();
        for (int index = 0; index < names.size(); index++) {
            int k = index;
            String own = requireNonNull(units.costs().get(names.get(k)));
            ShownUnit unit = ShownUnit.of(own);
            if (!solution.hasTimes() || UnitOfTime.spelt(own).isEmpty()) {
                columns.addUnlessEmpty(
                        unit.header(capitalised(names.get(k))),
                        item -> Optional.ofNullable(cost.apply(item, k))
                                .map(unit::shown)
                                .orElse(null));
            }
        }
    }

    private String loadHeader(String title, int dimension) {
        String unit = dimension < units.loads().size() ? units.loads().get(dimension) : "";
        return unit.isEmpty() ? title + (dimension == 0 ? "" : " " + (dimension + 1)) : title + " (" + unit + ")";
    }

    private @Nullable Object time(@Nullable BigDecimal time) {
        return time == null
                ? null
                : solution.minutes(time).<Object>map(since -> since).orElse(time);
    }

    /** Six decimal places are a tenth of a metre. */
    private double degrees(CallRow row, int axis) {
        return solution.position(row.place())
                .get(axis)
                .setScale(6, RoundingMode.HALF_EVEN)
                .doubleValue();
    }

    private static String capitalised(String name) {
        return name.equals("co2")
                ? "CO2"
                : name.length() < 3 ? name : name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    }
}
