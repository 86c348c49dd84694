package io.pplsd.model.vrp;

import static java.util.Objects.requireNonNullElse;

import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Sense;
import io.pplsd.engine.problem.vrp.Fleet;
import io.pplsd.engine.problem.vrp.FleetObjective;
import io.pplsd.engine.problem.vrp.Measure;
import io.pplsd.engine.problem.vrp.Stops;
import io.pplsd.engine.problem.vrp.Timetable;
import io.pplsd.engine.problem.vrp.Vrp;
import io.pplsd.model.Decimals;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.input.Names;
import io.pplsd.model.table.Table;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a fleet's decimal numbers into the whole ones that the engine works with. Each kind keeps as many decimal places as let its sums fit a long. */
final class FleetScaling {

    /** A missing road takes up to this many times the longest travel time in the search. */
    private static final int MISSING_ROAD_FACTOR = 4;

    final int timeDecimals;

    private final VrpInstance instance;
    private final List<StopTerms> stops;
    private final Table travel;
    private final int loadDecimals;
    private final int prizeDecimals;
    private final long loadAllowance;

    FleetScaling(VrpInstance instance) {
        this.instance = instance;
        stops = instance.terms().stops();
        TravelTime time = instance.terms().travelTime();
        travel = instance.costs().get(time == null ? 0 : time.cost()).table();
        loadDecimals = Decimals.fitting(Decimals.needed(values(StopTerms::demand)), sum(StopTerms::demand));
        loadAllowance = Decimals.roundingAllowance(loadDecimals, sum(StopTerms::demand), stops.size());
        prizeDecimals = Decimals.fitting(Decimals.needed(values(StopTerms::prize)), sum(StopTerms::prize));
        Stream<BigDecimal> times = Stream.of(
                        values(StopTerms::serviceTime), values(StopTerms::earliest), values(StopTerms::latest))
                .flatMap(each -> each);
        timeDecimals =
                Decimals.fitting(Math.max(travel.decimals(), Decimals.needed(times)), (stops.size() + 1.0) * horizon());
    }

    /** Warns of the numbers that do not keep all their decimal places. */
    void warnOfRounding(Draft draft) {
        if (loadAllowance > 0 && instance.terms().fleet().capacity() != null) {
            draft.warn(
                    "rounded",
                    "The demands are kept to {decimals} decimals, so a load may pass the capacity by {allowance}.",
                    loadDecimals,
                    Decimals.value(loadAllowance, loadDecimals));
        } else if (loadDecimals < Decimals.needed(values(StopTerms::demand))) {
            draft.warn(
                    "rounded",
                    "The demands were rounded to multiples of {step}, so that their sums stay exact.",
                    Decimals.value(1, loadDecimals));
        }
        if (prizeDecimals < Decimals.needed(values(StopTerms::prize))) {
            draft.warn(
                    "rounded",
                    "The prizes were rounded to multiples of {step}, so that their sums stay exact.",
                    Decimals.value(1, prizeDecimals));
        }
    }

    Vrp problem() {
        FleetTerms fleet = instance.terms().fleet();
        BigDecimal capacity = fleet.capacity();
        boolean mayMiss = instance.terms().objectives().stream().anyMatch(each -> each.measure() == Measure.MISSED);
        long[] earliest = scaled(StopTerms::earliest, timeDecimals, -Timetable.NO_DEADLINE);
        TravelTime time = instance.terms().travelTime();
        long opening = stops.get(fleet.depot()).earliest() == null ? 0 : earliest[fleet.depot()];
        Arrays.setAll(earliest, place -> Math.max(opening, earliest[place]));
        return new Vrp(
                instance.terms().objectives().stream()
                        .map(each -> new FleetObjective(
                                new Objective(each.name(), Sense.MIN, decimals(each)), each.measure(), each.cost()))
                        .toList(),
                NamedCosts.tables(instance.costs()),
                new Fleet(
                        fleet.depot(),
                        requireNonNullElse(fleet.vehicles(), Integer.MAX_VALUE),
                        capacity == null
                                ? Long.MAX_VALUE
                                : Decimals.scaled(
                                                capacity,
                                                loadDecimals,
                                                RoundingMode.FLOOR,
                                                Long.MAX_VALUE - loadAllowance)
                                        + loadAllowance,
                        fleet.closed()),
                new Stops(
                        place -> Names.quote(instance.labels().get(place)),
                        scaled(StopTerms::demand, loadDecimals, 0),
                        loadDecimals,
                        scaled(stop -> mayMiss ? stop.prize() : null, prizeDecimals, Stops.REQUIRED)),
                new Timetable(
                        RescaledCosts.of(travel, timeDecimals),
                        scaled(StopTerms::serviceTime, timeDecimals, 0),
                        earliest,
                        scaled(StopTerms::latest, timeDecimals, Timetable.NO_DEADLINE),
                        timeDecimals,
                        time != null && time.unit() == UnitOfTime.MINUTES));
    }

    private int decimals(NamedMeasure objective) {
        return switch (objective.measure()) {
            case TOTAL, LONGEST ->
                instance.costs().get(objective.cost()).table().decimals();
            case MAKESPAN, LATENESS -> timeDecimals;
            case VEHICLES -> 0;
            case MISSED -> prizeDecimals;
        };
    }

    /** A bound on every arrival and on every stop's lateness. */
    private double horizon() {
        double lastOpening = values(StopTerms::earliest)
                .mapToDouble(time -> Math.abs(time.doubleValue()))
                .max()
                .orElse(0);
        double firstDeadline =
                values(StopTerms::latest).mapToDouble(BigDecimal::doubleValue).reduce(0, Math::min);
        double longestLeg = MISSING_ROAD_FACTOR * (travel.magnitude() + 1) * StrictMath.pow(10, -travel.decimals());
        return lastOpening - firstDeadline + sum(StopTerms::serviceTime) + stops.size() * longestLeg;
    }

    @FunctionalInterface
    private interface Term {
        @Nullable
        BigDecimal of(StopTerms stop);
    }

    private Stream<BigDecimal> values(Term term) {
        return stops.stream().flatMap(stop -> Stream.ofNullable(term.of(stop)));
    }

    private double sum(Term term) {
        return values(term).mapToDouble(BigDecimal::doubleValue).sum();
    }

    private long[] scaled(Term term, int decimals, long absent) {
        return stops.stream()
                .mapToLong(stop -> {
                    BigDecimal value = term.of(stop);
                    return value == null
                            ? absent
                            : Decimals.scaled(value, decimals, RoundingMode.HALF_UP, Timetable.NO_DEADLINE);
                })
                .toArray();
    }
}
