package io.pplsd.format.write;

import static java.util.Objects.requireNonNull;

import io.pplsd.model.RouteReport;
import io.pplsd.model.input.Names;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The drivers' sheet as CSV: a row for each call of each route, and then one with no route for each stop that is left out. A fleet in the full
 * form has further columns after those of the short form.
 */
final class RouteSheet implements FileBody {
    private final RoutedSolution solution;
    private final List<String> headers = new ArrayList<>();

    /** Each column's cell, which is text, a number or null. */
    private final List<Function<CallRow, @Nullable Object>> cells = new ArrayList<>();

    RouteSheet(RoutedSolution solution) {
        this.solution = solution;
        add(
                "route",
                row -> row.position() == null
                        ? null
                        : requireNonNull(row.round()).number());
        add("position", CallRow::position);
        add("index", CallRow::place);
        add("label", row -> row.activity().name());
        if (solution.places().globe() != null) {
            add("latitude", row -> solution.position(row.place()).get(0));
            add("longitude", row -> solution.position(row.place()).get(1));
        }
        if (solution.hasTimes()) {
            addTimes();
        }
        boolean hasDemands = solution.stops().anyMatch(stop -> stop.demand() != null);
        if (hasDemands) {
            addLoad(0, "");
        }
        IntStream.range(0, solution.costNames().size())
                .forEach(k -> add(solution.costNames().get(k), row -> row.cost(k)));
        if (solution.fullForm()) {
            addActivities(hasDemands);
        }
        solution.places().notes().columns().forEach((header, texts) -> add(header, row -> row.note(texts)));
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        try (Spreadsheet sheet = new Spreadsheet(out)) {
            sheet.row(Names.distinguished(headers));
            Stream.concat(
                            solution.rounds().stream()
                                    .flatMap(round ->
                                            CallRow.of(round, solution.places().labels()).stream()),
                            solution.unserved().stream().map(CallRow::of))
                    .forEach(row -> {
                        for (Function<CallRow, @Nullable Object> column : cells) {
                            Object cell = column.apply(row);
                            if (cell instanceof Number number) {
                                sheet.number(new BigDecimal(number.toString()));
                            } else {
                                sheet.text((String) cell);
                            }
                        }
                        sheet.endRow();
                    });
        }
    }

    private void add(String header, Function<CallRow, @Nullable Object> cell) {
        headers.add(header);
        cells.add(cell);
    }

    private void addTimes() {
        addTime("arrival", RouteReport.Times::arrival);
        addTime("begin", RouteReport.Times::begin);
        addTime("departure", RouteReport.Times::departure);
        addTime("earliest", RouteReport.Times::earliest);
        addTime("latest", RouteReport.Times::latest);
        add("lateness", row -> row.position() == null ? null : row.time(RouteReport.Times::lateness));
    }

    private void addTime(String header, Function<RouteReport.Times, @Nullable BigDecimal> which) {
        add(
                header,
                row -> Optional.ofNullable(row.time(which))
                        .map(time ->
                                solution.clock(time).<Object>map(clock -> clock).orElse(time))
                        .orElse(null));
    }

    private void addLoad(int dimension, String suffix) {
        add("demand" + suffix, row -> row.amount(RouteReport.Activity::delivery, dimension));
        add("on board" + suffix, row -> row.amount(RouteReport.Activity::onBoard, dimension));
    }

    /** The first dimension's delivery and load have their columns among the short form's. */
    private void addActivities(boolean hasDemands) {
        add("vehicle", row -> row.round() == null ? null : row.round().vehicle());
        add("activity", row -> row.activity().kind());
        add("stop", row -> row.activity().stop());
        add("place", row -> solution.places().labels().get(row.place()));
        IntStream.range(0, hasDemands ? solution.dimensions() : 0).forEach(k -> {
            String suffix = k == 0 ? "" : " " + (k + 1);
            if (k > 0) {
                addLoad(k, suffix);
            }
            add("pickup" + suffix, row -> row.amount(RouteReport.Activity::pickup, k));
        });
        if (solution.replanned()) {
            add("status", CallRow::status);
        }
    }
}
