package io.pplsd.model.vrp.list;

import static io.pplsd.model.input.Fault.MISSING_VALUE;
import static io.pplsd.model.input.Fault.NO_COSTS;
import static io.pplsd.model.input.Fault.PAST_LIMIT;

import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.Sense;
import io.pplsd.model.Decimals;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.SharedFields;
import io.pplsd.model.UnitOfLength;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.ListedVehicle;
import io.pplsd.model.draft.VehicleRow;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.Word;
import io.pplsd.model.input.Words;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Matrix;
import io.pplsd.model.table.Metric;
import io.pplsd.model.table.Row;
import io.pplsd.model.table.Table;
import io.pplsd.model.vrp.form.SumNames;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The cost that is a fleet's distance. The vehicles' kilometres and miles are converted to its unit, and their speeds make travel times of it. */
final class DistanceCost {
    /** A limit with no unit, on a cost in metres, is in kilometres up to this. */
    private static final BigDecimal MAX_KILOMETRES = BigDecimal.valueOf(3000);

    private static final int MAX_SPEEDS = 50;

    private static final int MINUTE_DECIMALS = 6;

    private final Draft draft;
    private final Optional<NamedCosts> cost;
    private final Optional<UnitOfLength> unit;

    /** Gives the cost the unit that the user states. */
    DistanceCost(Draft draft) {
        this.draft = draft;
        List<NamedCosts> costs = draft.costs();
        Optional<NamedCosts> time = Optional.ofNullable(
                        draft.options().has(SharedFields.TRAVEL_TIME)
                                ? draft.options().get(SharedFields.TRAVEL_TIME)
                                : null)
                .map(name ->
                        Names.indexOf(name, costs.stream().map(NamedCosts::name).toList()))
                .filter(index -> index >= 0)
                .or(() -> NamedCosts.usualTravelTime(costs))
                .map(costs::get);
        cost = Stream.<Predicate<NamedCosts>>of(
                        each -> each.profile() != null && each.length() != null,
                        each -> each.statedLength().isPresent(),
                        each -> UnitOfLength.namedIn(each.name()).isPresent()
                                || Words.of(each.name()).has(Word.DISTANCE),
                        each -> !time.equals(Optional.of(each)))
                .flatMap(isDistance -> costs.stream().filter(isDistance))
                .findFirst();
        boolean onGlobe = cost.filter(each -> each.profile() != null
                        || (each.table() instanceof Coordinates points && points.metric() == Metric.HAVERSINE))
                .isPresent();
        Optional<UnitOfLength> given =
                cost.filter(any -> !onGlobe).map(any -> draft.options().get(SharedFields.DISTANCE_UNIT));
        unit = given.or(() -> cost.flatMap(NamedCosts::statedLength))
                .or(() -> cost.flatMap(each -> UnitOfLength.namedIn(each.name())));
        given.ifPresent(stated -> draft.contents()
                .replaceAll(content ->
                        content instanceof FileContent.CostTable table && cost.equals(Optional.of(table.costs()))
                                ? new FileContent.CostTable(
                                        table.location(), table.costs().in(stated))
                                : content));
    }

    /** For a vehicle that has distances of its own. */
    DistanceCost(Draft draft, NamedCosts own) {
        this.draft = draft;
        cost = Optional.of(own);
        unit = own.statedLength();
    }

    /** A listed vehicle's limits and rates, with those on the distance under the cost's name and in its unit. */
    VehicleRow.Sums converted(VehicleRow.Sums sums, Location location) {
        Map<String, Map<String, BigDecimal>> rates = new LinkedHashMap<>();
        sums.rates().forEach((name, terms) -> rates.put(name, converted(terms, true, location)));
        return new VehicleRow.Sums(converted(sums.max(), false, location), rates);
    }

    /** The name of the cost that is the travel time at a speed, which is added if it is new. There is none where a file gives the travel times. */
    Optional<String> travelTimeAt(BigDecimal speed, Location location) {
        List<NamedCosts> costs = draft.costs();
        if (draft.options().has(SharedFields.TRAVEL_TIME)
                || NamedCosts.usualTravelTime(costs)
                        .map(costs::get)
                        .filter(time -> time.unit() != UnitOfTime.MINUTES
                                || !(time.table() instanceof Coordinates
                                        || time.name().endsWith(" km/h")))
                        .isPresent()) {
            draft.warn("skipped-fields", "The vehicles' speeds were not used, because the costs have a travel time.");
            return Optional.empty();
        }
        String name = "minutes at "
                + speed.round(MathContext.DECIMAL32).stripTrailingZeros().toPlainString() + " km/h";
        if (costs.stream().noneMatch(each -> each.name().equals(name))) {
            if (costs.size() > MAX_SPEEDS) {
                throw location.invalid(
                        PAST_LIMIT, "the vehicles have more than {limit} different speeds. Round them.", MAX_SPEEDS);
            }
            double inUnits =
                    speed.multiply(UnitOfLength.KM.in(requiredUnit(location))).doubleValue();
            draft.contents()
                    .add(new FileContent.CostTable(
                            location,
                            new NamedCosts(
                                    name,
                                    Sense.MIN,
                                    minutes(required(location).table(), speed.doubleValue(), inUnits),
                                    UnitOfTime.MINUTES)));
        }
        return Optional.of(name);
    }

    private Table minutes(Table distances, double speed, double unitsPerHour) {
        if (distances instanceof Coordinates points && points.metric() == Metric.HAVERSINE) {
            return points.atSpeed(speed);
        }
        double factor = 60 / unitsPerHour * StrictMath.pow(10, -distances.decimals());
        int decimals = Math.min(MINUTE_DECIMALS, (int) Math.floor(StrictMath.log10(
                Math.min(Integer.MAX_VALUE, Costs.limit(distances.size())) / (factor * distances.magnitude() + 1))));
        double scale = factor * StrictMath.pow(10, decimals);
        draft.reserve().accept((long) Integer.BYTES * distances.size() * distances.size());
        Row[] rows = new Row[distances.size()];
        Arrays.setAll(
                rows,
                from -> Row.of(
                        rows.length,
                        to -> distances.at(from, to) == Costs.MISSING
                                ? Costs.MISSING
                                : (long) (distances.at(from, to) * scale)));
        return new Matrix(rows, decimals);
    }

    private Map<String, BigDecimal> converted(Map<String, BigDecimal> amounts, boolean perUnit, Location location) {
        Map<String, BigDecimal> converted = new LinkedHashMap<>();
        amounts.forEach((of, amount) -> {
            if (SumNames.BUILT_IN.containsKey(of)) {
                converted.put(of, Decimals.checked(amount, location));
                return;
            }
            BigDecimal size = of.equals(ListedVehicle.ANY_LENGTH)
                    ? unstated(perUnit || amount.compareTo(MAX_KILOMETRES) <= 0)
                    : Names.choose(UnitOfLength.values(), of, location).in(requiredUnit(location));
            converted.merge(
                    required(location).name(),
                    Decimals.checked(
                            perUnit ? amount.divide(size, MathContext.DECIMAL128) : amount.multiply(size), location),
                    BigDecimal::add);
        });
        return converted;
    }

    /** How many of the cost's units make one of a column that states none. People seldom give a vehicle's figures in metres. */
    private BigDecimal unstated(boolean mayBeKilometres) {
        if (!unit.equals(Optional.of(UnitOfLength.M)) || !mayBeKilometres) {
            return BigDecimal.ONE;
        }
        draft.warn(
                "unit-guessed",
                "The vehicles' distances have no unit, and were taken as kilometres. Put it in their headers, as in \"Max distance (km)\".");
        return UnitOfLength.KM.in(UnitOfLength.M);
    }

    private NamedCosts required(Location location) {
        return cost.orElseThrow(
                () -> location.invalid(
                        NO_COSTS,
                        "the vehicle has a figure for its distance, but no cost is a distance. Add a matrix of distances, or drop that column in {@column}."));
    }

    private UnitOfLength requiredUnit(Location location) {
        String name = required(location).name();
        return unit.orElseThrow(() -> location.invalid(
                MISSING_VALUE,
                "the vehicle has a figure in kilometres or miles, but nothing tells the unit of the cost {cost}. Give it in {@distanceUnit}.",
                name));
    }
}
