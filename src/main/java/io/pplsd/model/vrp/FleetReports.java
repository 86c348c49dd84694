package io.pplsd.model.vrp;

import static java.util.Objects.requireNonNull;

import io.pplsd.engine.problem.vrp.Journey;
import io.pplsd.engine.problem.vrp.Visit;
import io.pplsd.engine.problem.vrp.Vrp;
import io.pplsd.engine.problem.vrp.data.Fleet;
import io.pplsd.engine.problem.vrp.data.RouteSum;
import io.pplsd.engine.problem.vrp.data.Stop;
import io.pplsd.engine.problem.vrp.data.TimeWindow;
import io.pplsd.model.Decimals;
import io.pplsd.model.RouteReport;
import io.pplsd.model.TripLabels;
import io.pplsd.model.draft.Interval;
import io.pplsd.model.draft.PlanRow;
import io.pplsd.model.draft.ShipmentRow;
import io.pplsd.model.draft.VehicleRow;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.vrp.form.FullForm;
import io.pplsd.model.vrp.replan.Replan;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Describes a plan's routes in the user's names and units. */
final class FleetReports {
    private final VrpInstance instance;
    private final FleetScaling scaling;
    private final FullForm form;
    private final Fleet fleet;
    private final boolean hasGoods;
    private final @Nullable Replan replan;

    /** How many dimensions of load are shown. */
    private final int dimensions;

    /** For the first stop of each shipment, its second. */
    private final Map<Integer, Integer> deliveries;

    /** The row of each vehicle. */
    private final List<VehicleRow> rows;

    FleetReports(VrpInstance instance) {
        this.instance = instance;
        scaling = new FleetScaling(instance);
        form = scaling.form;
        fleet = scaling.fleet();
        hasGoods = form.hasGoods();
        replan = instance.terms().replan();
        dimensions = replan == null ? form.dimensions() : replan.dimensions();
        deliveries = form.shipments().stream().collect(Collectors.toMap(ShipmentRow::from, ShipmentRow::to));
        rows = form.vehicles().stream()
                .flatMap(row -> Collections.nCopies(row.count(), row).stream())
                .toList();
    }

    List<RouteReport> routes(int[] solution) {
        return new Vrp(fleet).journeys(solution).stream().map(this::report).toList();
    }

    private RouteReport report(Journey journey) {
        VehicleRow row = rows.get(journey.vehicle());
        List<Visit> visits = journey.visits().stream()
                .filter(visit -> visit.kind() != Visit.Kind.END || row.places().closed())
                .toList();
        RouteReport legs =
                RouteReport.through(visits.stream().mapToInt(Visit::place).toArray(), instance.costs());
        List<RouteReport.Stop> stops = IntStream.range(0, visits.size())
                .mapToObj(at -> new RouteReport.Stop(
                        visits.get(at).place(),
                        legs.stops().get(at).costs(),
                        hasGoods ? demand(visits.get(at)) : null,
                        instance.terms().travelTime() == null
                                ? null
                                : times(visits.get(at), row, at == visits.size() - 1 ? journey : null),
                        fleet.shortForm()
                                ? null
                                : activity(visits.get(at), visits.get(Math.max(0, at - 1)), journey.vehicle())))
                .toList();
        BigDecimal load = visits.stream().map(this::demand).reduce(BigDecimal.ZERO, BigDecimal::add);
        return new RouteReport(
                load.stripTrailingZeros(), legs.costs(), stops, fleet.shortForm() ? null : vehicle(journey, row));
    }

    /** The delivery in the first dimension. */
    private BigDecimal demand(Visit visit) {
        return visit.kind() == Visit.Kind.STOP
                ? form.stops().get(visit.index()).goods().delivery().stream()
                        .findFirst()
                        .orElse(BigDecimal.ZERO)
                : BigDecimal.ZERO;
    }

    /** Takes the journey if the visit is the last that is shown. An open route's last then has the lateness of its end too. */
    private RouteReport.Times times(Visit visit, VehicleRow row, @Nullable Journey ended) {
        Visit.Times times = visit.times();
        boolean terminal = visit.kind() == Visit.Kind.START || visit.kind() == Visit.Kind.END;
        Interval window = terminal
                ? row.day().shift()
                : new Interval(
                        stated(times.window().opens()), stated(times.window().closes()));
        long lateness = visit.kind() == Visit.Kind.START ? 0 : times.lateness();
        if (ended != null && visit.kind() != Visit.Kind.END) {
            lateness += ended.visits().get(ended.visits().size() - 1).times().lateness();
        }
        return new RouteReport.Times(
                time(times.arrival()),
                time(times.begin()),
                time(times.departure()),
                time(lateness),
                window.opens(),
                window.closes());
    }

    /** What is unloaded is what the stop is brought, and what a shipment leaves there. The rest of the change in the load is picked up. */
    private RouteReport.Activity activity(Visit visit, Visit before, int vehicle) {
        boolean isStop = visit.kind() == Visit.Kind.STOP;
        long[] unloaded = new long[isStop ? fleet.dimensions() : 0];
        long[] loaded = new long[unloaded.length];
        for (int dimension = 0; dimension < unloaded.length; dimension++) {
            Stop stop = fleet.stops().get(visit.index());
            long shipped = visit.onBoard()[dimension]
                    - before.onBoard()[dimension]
                    + stop.delivery()[dimension]
                    - stop.pickup()[dimension];
            unloaded[dimension] = stop.delivery()[dimension] + Math.max(0, -shipped);
            loaded[dimension] = stop.pickup()[dimension] + Math.max(0, shipped);
        }
        return new RouteReport.Activity(
                isStop && origin(visit.index()) == Replan.Origin.LOADING
                        ? Names.of(PlanRow.Activity.LOAD)
                        : Names.of(visit.kind()),
                isStop ? visit.index() : null,
                isStop
                        ? form.stopName(visit.index(), instance.labels())
                        : visit.kind() == Visit.Kind.BREAK
                                ? TripLabels.BREAK
                                : instance.labels().get(visit.place()),
                loads(unloaded),
                loads(loaded),
                withCarried(loads(visit.onBoard()), vehicle),
                isStop && replan != null ? change(visit.index(), vehicle) : null);
    }

    private Replan.@Nullable Origin origin(int stop) {
        return replan == null ? null : replan.stops().get(stop);
    }

    /** A load has the status of its delivery. */
    private RouteReport.Change change(int visited, int vehicle) {
        int stop = origin(visited) == Replan.Origin.LOADING ? requireNonNull(deliveries.get(visited)) : visited;
        Stop.Vehicles usual = fleet.stops()
                .get(deliveries.getOrDefault(stop, stop))
                .assignment()
                .usual();
        Replan.Origin origin = requireNonNull(origin(stop));
        return new RouteReport.Change(
                origin != Replan.Origin.PLANNED
                        ? Names.of(origin)
                        : usual == null || usual.contain(vehicle) ? "kept" : "moved",
                form.stops().get(stop).place());
    }

    private RouteReport.Vehicle vehicle(Journey journey, VehicleRow row) {
        Map<String, BigDecimal> rates = new LinkedHashMap<>();
        for (String name : scaling.sums.rates()) {
            BigDecimal value = BigDecimal.ZERO;
            for (Map.Entry<String, BigDecimal> term :
                    row.sums().rates().getOrDefault(name, Map.of()).entrySet()) {
                RouteSum sum = scaling.sums.charged(term.getKey(), Location.NOWHERE);
                value = value.add(term.getValue()
                        .multiply(Decimals.value(journey.sum(sum, fleet.roads()), scaling.decimals.of(sum))));
            }
            int places = scaling.decimals.of(RouteSum.rate(rates.size()));
            rates.put(name, Decimals.value(Decimals.scaled(value, places), places));
        }
        return new RouteReport.Vehicle(
                journey.vehicle(),
                scaling.names.all().get(journey.vehicle()),
                withCarried(row.loading().capacity().stream().limit(dimensions).toList(), journey.vehicle()),
                instance.terms().travelTime() == null ? null : time(journey.worktime()),
                rates,
                row.day().travelTime());
    }

    /** Adds what a vehicle had picked up before the rest of the day was planned. */
    private List<BigDecimal> withCarried(List<BigDecimal> load, int vehicle) {
        List<BigDecimal> carried =
                replan == null ? null : replan.carried().get(scaling.names.all().get(vehicle));
        return carried == null
                ? load
                : IntStream.range(0, load.size())
                        .mapToObj(k -> load.get(k).add(carried.get(k)))
                        .toList();
    }

    private List<BigDecimal> loads(long[] amounts) {
        return IntStream.range(0, Math.min(dimensions, amounts.length))
                .mapToObj(dimension -> Decimals.value(amounts[dimension], scaling.decimals.load[dimension]))
                .toList();
    }

    private @Nullable BigDecimal stated(long end) {
        return Math.abs(end) == TimeWindow.NO_DEADLINE ? null : time(end);
    }

    private BigDecimal time(long scaled) {
        return Decimals.value(scaled, scaling.decimals.time);
    }
}
