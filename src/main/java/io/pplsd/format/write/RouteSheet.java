package io.pplsd.format.write;

import io.pplsd.model.RouteReport;
import io.pplsd.model.input.Names;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The driver's sheet: a row for each call of each route, and then one with no route for each stop that is left out. */
final class RouteSheet implements FileBody {

    private static final List<String> TIME_HEADERS =
            List.of("arrival", "begin", "departure", "earliest", "latest", "lateness");

    private final RoutedSolution solution;
    private final boolean hasDemands;
    private final boolean hasTimes;

    RouteSheet(RoutedSolution solution) {
        this.solution = solution;
        hasDemands = solution.stops().anyMatch(stop -> stop.demand() != null);
        hasTimes = solution.stops().anyMatch(stop -> stop.times() != null);
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        List<String> headers = Stream.of(
                        List.of("route", "position", "index", "label"),
                        solution.globe() == null ? List.<String>of() : List.of("latitude", "longitude"),
                        hasTimes ? TIME_HEADERS : List.<String>of(),
                        hasDemands ? List.of("demand", "on board") : List.<String>of(),
                        solution.costNames(),
                        List.copyOf(solution.notes().columns().keySet()))
                .flatMap(List::stream)
                .toList();
        try (Spreadsheet sheet = new Spreadsheet(out)) {
            sheet.row(Names.distinguished(headers));
            for (int route = 0; route < solution.routes().size(); route++) {
                writeRoute(route + 1, solution.routes().get(route), sheet);
            }
            for (int place : solution.leftOut()) {
                writePlace(place, sheet.text(null).text(null));
                sheet.padTo(headers.size() - solution.notes().columns().size())
                        .row(solution.notes().of(place));
            }
        }
    }

    private void writeRoute(int number, RouteReport route, Spreadsheet sheet) {
        BigDecimal onBoard = route.load();
        for (int position = 0; position < route.stops().size(); position++) {
            RouteReport.Stop stop = route.stops().get(position);
            writePlace(stop.index(), sheet.number(number).number(position));
            RouteReport.Times times = stop.times();
            if (times != null) {
                Stream.<@Nullable BigDecimal>of(
                                times.arrival(), times.begin(), times.departure(), times.earliest(), times.latest())
                        .forEach(time -> writeTime(time, sheet));
                sheet.number(times.lateness());
            }
            if (stop.demand() != null) {
                onBoard = onBoard.subtract(stop.demand());
                sheet.number(stop.demand()).number(onBoard);
            }
            stop.costs().forEach(sheet::number);
            sheet.row(solution.notes().of(stop.index()));
        }
    }

    private void writePlace(int place, Spreadsheet sheet) {
        sheet.number(place).text(solution.labels().get(place));
        if (solution.globe() != null) {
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
