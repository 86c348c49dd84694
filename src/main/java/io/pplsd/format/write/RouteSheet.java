package io.pplsd.format.write;

import io.pplsd.model.RouteReport;
import io.pplsd.model.input.Names;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The driver's sheet: a row for each call of each route, and then one with no route for each stop that is left out. A fleet in the full form
 * has further columns after those of the short form.
 */
final class RouteSheet implements FileBody {
    private static final List<String> TIME_HEADERS =
            List.of("arrival", "begin", "departure", "earliest", "latest", "lateness");

    private final RoutedSolution solution;
    private final RoutedSolution.Places places;
    private final boolean hasDemands;
    private final boolean hasTimes;
    private final boolean hasActivities;
    private final int dimensions;

    RouteSheet(RoutedSolution solution) {
        this.solution = solution;
        places = solution.places();
        hasDemands = solution.stops().anyMatch(stop -> stop.demand() != null);
        hasTimes = solution.stops().anyMatch(stop -> stop.times() != null);
        hasActivities = solution.stops().anyMatch(stop -> stop.activity() != null)
                || solution.unserved().stream().anyMatch(stop -> stop.stop() != null);
        dimensions = hasDemands
                ? solution.stops()
                        .flatMap(stop -> Stream.ofNullable(stop.activity()))
                        .mapToInt(each -> each.onBoard().size())
                        .max()
                        .orElse(0)
                : 0;
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        List<String> shared = Stream.of(
                        List.of("route", "position", "index", "label"),
                        places.globe() == null ? List.<String>of() : List.of("latitude", "longitude"),
                        hasTimes ? TIME_HEADERS : List.<String>of(),
                        hasDemands ? List.of("demand", "on board") : List.<String>of(),
                        solution.costNames())
                .flatMap(List::stream)
                .toList();
        List<String> own = Stream.concat(shared.stream(), hasActivities ? activityHeaders() : Stream.empty())
                .toList();
        try (Spreadsheet sheet = new Spreadsheet(out)) {
            sheet.row(Names.distinguished(Stream.concat(own.stream(), places.notes().columns().keySet().stream())
                    .toList()));
            for (int route = 0; route < solution.routes().size(); route++) {
                writeRoute(route + 1, solution.routes().get(route), sheet);
            }
            for (RouteReport.Unserved stop : solution.unserved()) {
                writePlace(stop.index(), stop.name(), sheet.text(null).text(null));
                if (stop.stop() != null) {
                    sheet.padTo(shared.size())
                            .text(null)
                            .text("unserved")
                            .number(stop.stop())
                            .text(places.labels().get(stop.index()));
                }
                sheet.padTo(own.size()).row(places.notes().of(stop.index()));
            }
        }
    }

    /** The first dimension's delivery and load have their columns among the short form's. */
    private Stream<String> activityHeaders() {
        return Stream.concat(
                Stream.of("vehicle", "activity", "stop", "place"),
                IntStream.rangeClosed(1, dimensions)
                        .boxed()
                        .flatMap(k -> k == 1
                                ? Stream.of("pickup")
                                : Stream.of("demand " + k, "on board " + k, "pickup " + k)));
    }

    private void writeRoute(int number, RouteReport route, Spreadsheet sheet) {
        BigDecimal onBoard = route.load();
        for (int position = 0; position < route.stops().size(); position++) {
            RouteReport.Stop stop = route.stops().get(position);
            writePlace(
                    stop.index(),
                    stop.name(places.labels()),
                    sheet.number(number).number(position));
            RouteReport.Times times = stop.times();
            if (times != null) {
                Stream.<@Nullable BigDecimal>of(
                                times.arrival(), times.begin(), times.departure(), times.earliest(), times.latest())
                        .forEach(time -> writeTime(time, sheet));
                sheet.number(times.lateness());
            }
            RouteReport.Activity activity = stop.activity();
            if (stop.demand() != null && activity == null) {
                onBoard = onBoard.subtract(stop.demand());
                sheet.number(stop.demand()).number(onBoard);
            } else if (activity != null && dimensions > 0) {
                sheet.number(amount(activity.delivery(), 0))
                        .number(activity.onBoard().get(0));
            }
            stop.costs().forEach(sheet::number);
            if (activity != null) {
                writeActivity(activity, stop.index(), sheet.text(solution.routeName(number)));
            }
            sheet.row(places.notes().of(stop.index()));
        }
    }

    private void writeActivity(RouteReport.Activity activity, int place, Spreadsheet sheet) {
        sheet.text(activity.kind());
        Optional.ofNullable(activity.stop()).ifPresentOrElse(stop -> sheet.number(stop), () -> sheet.text(null));
        sheet.text(places.labels().get(place));
        for (int dimension = 0; dimension < dimensions; dimension++) {
            if (dimension > 0) {
                sheet.number(amount(activity.delivery(), dimension))
                        .number(activity.onBoard().get(dimension));
            }
            sheet.number(amount(activity.pickup(), dimension));
        }
    }

    private static BigDecimal amount(List<BigDecimal> load, int dimension) {
        return load.isEmpty() ? BigDecimal.ZERO : load.get(dimension);
    }

    private void writePlace(int place, String name, Spreadsheet sheet) {
        sheet.number(place).text(name);
        if (places.globe() != null) {
            solution.position(place).forEach(sheet::number);
        }
    }

    private void writeTime(@Nullable BigDecimal time, Spreadsheet sheet) {
        if (time == null) {
            sheet.text(null);
        } else {
            solution.clock(time).ifPresentOrElse(sheet::text, () -> sheet.number(time));
        }
    }
}
