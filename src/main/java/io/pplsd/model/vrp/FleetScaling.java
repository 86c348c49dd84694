package io.pplsd.model.vrp;

import static java.util.Objects.requireNonNullElse;

import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Sense;
import io.pplsd.engine.problem.vrp.data.Fleet;
import io.pplsd.engine.problem.vrp.data.FleetObjective;
import io.pplsd.engine.problem.vrp.data.FleetWording;
import io.pplsd.engine.problem.vrp.data.Measure;
import io.pplsd.engine.problem.vrp.data.RoadCosts;
import io.pplsd.engine.problem.vrp.data.RouteSum;
import io.pplsd.engine.problem.vrp.data.Shipment;
import io.pplsd.engine.problem.vrp.data.Stop;
import io.pplsd.engine.problem.vrp.data.TimeWindow;
import io.pplsd.engine.problem.vrp.data.VehicleType;
import io.pplsd.model.Decimals;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.draft.Interval;
import io.pplsd.model.draft.OrderRow;
import io.pplsd.model.draft.VehicleRow;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.table.Table;
import io.pplsd.model.vrp.form.FullForm;
import io.pplsd.model.vrp.form.ShortForm;
import io.pplsd.model.vrp.form.SumNames;
import io.pplsd.model.vrp.form.VehicleNames;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a fleet's decimal numbers and names into the whole numbers that the engine works with, and back for its messages. */
final class FleetScaling implements FleetWording {
    final FullForm form;
    final FleetDecimals decimals;
    final SumNames sums;
    final VehicleNames names;

    private final VrpInstance instance;
    private final boolean shortForm;

    FleetScaling(VrpInstance instance) {
        this.instance = instance;
        shortForm = instance.terms().form() instanceof ShortForm;
        form = instance.terms().form().expanded();
        sums = SumNames.of(instance.costs(), form.rates());
        names = new VehicleNames(form.vehicles());
        decimals = new FleetDecimals(instance, form, sums);
    }

    Fleet fleet() {
        List<NamedMeasure> objectives = instance.terms().objectives();
        boolean mayMiss = objectives.stream().anyMatch(each -> each.measure() == Measure.MISSED);
        List<Table> tables = NamedCosts.tables(instance.costs());
        return new Fleet(
                objectives.stream()
                        .map(each -> new FleetObjective(
                                new Objective(each.name(), Sense.MIN, decimals.of(each)), each.measure(), each.sum()))
                        .toList(),
                new RoadCosts(
                        tables,
                        tables.stream()
                                .map(table -> RescaledCosts.of(table, decimals.time))
                                .toList()),
                form.vehicles().stream().map(this::scaled).toList(),
                form.stops().stream().map(stop -> scaled(stop, mayMiss)).toList(),
                form.shipments().stream()
                        .map(each -> new Shipment(each.from(), each.to(), scaledLoad(each.amount())))
                        .toList(),
                this,
                shortForm);
    }

    @Override
    public String place(int place) {
        return Names.quote(instance.labels().get(place));
    }

    /** Stops of the full form may share a name, so they have their index too. */
    @Override
    public String stop(int stop) {
        return Names.quote(form.stopName(stop, instance.labels())) + (shortForm ? "" : " (stop " + stop + ")");
    }

    @Override
    public String vehicles(Stop.Vehicles vehicles) {
        return "Vehicle " + Names.quote(names.of(vehicles));
    }

    @Override
    public String skill(String skill) {
        return Names.quote(skill);
    }

    @Override
    public String load(int dimension, long load) {
        return Objective.format(load, decimals.load[dimension])
                + (decimals.load.length > 1 ? " in dimension " + (dimension + 1) : "");
    }

    /** A clock time is rounded up to a second, so that a late arrival never looks punctual. */
    @Override
    public String time(long time) {
        if (instance.timeUnit() != UnitOfTime.MINUTES || time < 0) {
            return Objective.format(time, decimals.time);
        }
        long seconds = BigDecimal.valueOf(time, decimals.time)
                .multiply(BigDecimal.valueOf(60))
                .setScale(3, RoundingMode.HALF_UP)
                .setScale(0, RoundingMode.CEILING)
                .longValue();
        return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60)
                .replaceFirst(":00$", "");
    }

    @Override
    public String sum(RouteSum sum) {
        return Names.quote(sums.name(sum));
    }

    @Override
    public String amount(RouteSum sum, long value) {
        return Objective.format(value, decimals.of(sum));
    }

    private VehicleType scaled(VehicleRow row) {
        VehicleRow.Places places = row.places();
        Interval shift = row.day().shift();
        List<BigDecimal> capacity = row.loading().capacity();
        Map<RouteSum, Long> limits = new HashMap<>();
        row.sums().max().forEach((name, most) -> {
            RouteSum sum = sums.limited(name, Location.NOWHERE);
            limits.put(sum, Decimals.scaled(most, decimals.of(sum), RoundingMode.FLOOR, Long.MAX_VALUE));
        });
        return new VehicleType(
                row.count(),
                new VehicleType.Ends(places.start(), places.end(), places.closed(), places.underway()),
                new VehicleType.Hours(
                        // The short form has the depot's hours in place of a shift, and an open route does not return
                        // there.
                        scaled(new Interval(
                                requireNonNullElse(shift.opens(), BigDecimal.ZERO),
                                shortForm && !places.closed() ? null : shift.closes())),
                        instance.travelTimeOf(row),
                        row.day().breaks().stream()
                                .map(rest -> new VehicleType.Break(scaled(rest.window()), scaledTime(rest.duration())))
                                .toList()),
                new VehicleType.Hold(
                        IntStream.range(0, decimals.load.length)
                                .mapToObj(dimension -> capacity.isEmpty()
                                        ? Long.MAX_VALUE
                                        : scaledCapacity(capacity.get(dimension), dimension))
                                .toList(),
                        row.loading().trips(),
                        scaledTime(row.loading().reloadTime())),
                Set.copyOf(row.skills()),
                limits,
                IntStream.range(0, sums.rates().size())
                        .mapToObj(rate -> scaledRate(row, rate))
                        .toList());
    }

    private Map<RouteSum, Double> scaledRate(VehicleRow row, int rate) {
        Map<RouteSum, Double> coefficients = new HashMap<>();
        row.sums().rates().getOrDefault(sums.rates().get(rate), Map.of()).forEach((name, amount) -> {
            RouteSum sum = sums.charged(name, Location.NOWHERE);
            if (amount.signum() != 0) {
                coefficients.put(
                        sum,
                        amount.scaleByPowerOfTen(decimals.of(RouteSum.rate(rate)) - decimals.of(sum))
                                .doubleValue());
            }
        });
        return coefficients;
    }

    private Stop scaled(OrderRow row, boolean mayMiss) {
        OrderRow.Crew crew = row.crew();
        return new Stop(
                row.place(),
                scaledLoad(row.goods().delivery()),
                scaledLoad(row.goods().pickup()),
                scaledTime(row.service()),
                row.windows().isEmpty()
                        ? List.of(TimeWindow.ALWAYS)
                        : row.windows().stream().map(this::scaled).toList(),
                mayMiss && row.prize() != null ? Decimals.scaled(row.prize(), decimals.prize) : Stop.REQUIRED,
                new Stop.Assignment(Set.copyOf(crew.skills()), named(crew.vehicle()), named(crew.usual())));
    }

    private Stop.@Nullable Vehicles named(@Nullable String name) {
        return name == null ? null : names.find(name).orElse(Stop.Vehicles.NONE);
    }

    private TimeWindow scaled(Interval interval) {
        return new TimeWindow(
                interval.opens() == null ? -TimeWindow.NO_DEADLINE : scaledTime(interval.opens()),
                interval.closes() == null ? TimeWindow.NO_DEADLINE : scaledTime(interval.closes()));
    }

    private long scaledTime(BigDecimal time) {
        return Decimals.scaled(time, decimals.time, RoundingMode.HALF_UP, TimeWindow.NO_DEADLINE);
    }

    private long[] scaledLoad(List<BigDecimal> amounts) {
        long[] scaled = new long[decimals.load.length];
        Arrays.setAll(
                scaled,
                dimension -> amounts.isEmpty() ? 0 : Decimals.scaled(amounts.get(dimension), decimals.load[dimension]));
        return scaled;
    }

    private long scaledCapacity(BigDecimal capacity, int dimension) {
        long allowance = decimals.loadAllowance[dimension];
        return Decimals.scaled(capacity, decimals.load[dimension], RoundingMode.FLOOR, Long.MAX_VALUE - allowance)
                + allowance;
    }
}
