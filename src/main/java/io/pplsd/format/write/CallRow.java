package io.pplsd.format.write;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.model.DoneCall;
import io.pplsd.model.RouteReport;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row of a drivers' sheet, in the same shape for both forms of a fleet and for a tour.
 *
 * @param round null for a stop that is left out
 * @param position null unless the call is still to be made
 * @param costs none unless the call is still to be made
 */
record CallRow(
        RoutedSolution.@Nullable Round round,
        @Nullable Integer position,
        int place,
        RouteReport.Activity activity,
        RouteReport.@Nullable Times times,
        List<BigDecimal> costs) {
    /** A vehicle's rows: what it has done, and then its route. */
    static List<CallRow> of(RoutedSolution.Round round, List<String> labels) {
        List<CallRow> rows = new ArrayList<>();
        for (DoneCall call : round.done()) {
            rows.add(new CallRow(
                    round,
                    null,
                    call.place(),
                    bare(call.kind(), null, call.name(), new RouteReport.Change("done", call.noted())),
                    new RouteReport.Times(call.begin(), call.begin(), call.departure(), BigDecimal.ZERO, null, null),
                    List.of()));
        }
        List<RouteReport.Stop> stops = round.stops();
        BigDecimal onBoard =
                round.route() == null ? BigDecimal.ZERO : round.route().load();
        for (int position = 0; position < stops.size(); position++) {
            RouteReport.Stop stop = stops.get(position);
            List<BigDecimal> demand = Stream.ofNullable(stop.demand()).toList();
            onBoard = onBoard.subtract(requireNonNullElse(stop.demand(), BigDecimal.ZERO));
            String kind = position == 0 ? "start" : stop.index() == stops.get(0).index() ? "end" : "stop";
            rows.add(new CallRow(
                    round,
                    position,
                    stop.index(),
                    stop.activity() != null
                            ? stop.activity()
                            : new RouteReport.Activity(
                                    kind,
                                    null,
                                    labels.get(stop.index()),
                                    demand,
                                    List.of(),
                                    demand.isEmpty() ? demand : List.of(onBoard),
                                    null),
                    stop.times(),
                    stop.costs()));
        }
        return rows;
    }

    static CallRow of(RouteReport.Unserved stop) {
        return new CallRow(null, null, stop.index(), bare("unserved", stop.stop(), stop.name(), null), null, List.of());
    }

    private static RouteReport.Activity bare(
            String kind, @Nullable Integer stop, String name, RouteReport.@Nullable Change change) {
        return new RouteReport.Activity(kind, stop, name, List.of(), List.of(), List.of(), change);
    }

    /** Its amount in one dimension of a load, or null unless the call is still to be made. */
    @Nullable
    BigDecimal amount(Function<RouteReport.Activity, List<BigDecimal>> load, int dimension) {
        List<BigDecimal> amounts = load.apply(activity);
        return position == null ? null : dimension < amounts.size() ? amounts.get(dimension) : BigDecimal.ZERO;
    }

    @Nullable
    BigDecimal cost(int index) {
        return costs.isEmpty() || requireNonNull(round).roads().foreignCosts().contains(index)
                ? null
                : costs.get(index);
    }

    @Nullable
    BigDecimal time(Function<RouteReport.Times, @Nullable BigDecimal> which) {
        return times == null ? null : which.apply(times);
    }

    String status() {
        return activity.change() == null ? "" : activity.change().status();
    }

    /** Its text in one of the notes. A load has that of its delivery. */
    String note(List<String> texts) {
        return texts.get(
                activity.change() == null || activity.change().noted() < 0
                        ? place
                        : activity.change().noted());
    }
}
