package io.pplsd.model.vrp;

import static io.pplsd.model.input.Fault.NOT_SUPPORTED;
import static io.pplsd.model.input.Fault.NO_TRAVEL_TIME;

import io.pplsd.engine.problem.Costs;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.SharedFields;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.FileContent.FleetSettings;
import io.pplsd.model.draft.FileContent.StopList;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.stored.StoredValues;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Matrix;
import io.pplsd.model.table.Row;
import io.pplsd.model.table.SparseMatrix;
import io.pplsd.model.table.Table;
import io.pplsd.model.vrp.form.SumNames;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which of a fleet's costs is the travel time.
 *
 * @param unit the unit of all times, if it is known
 */
record TravelTime(int cost, @Nullable UnitOfTime unit) {

    /** Converted times get this many more decimal places. */
    private static final int CONVERSION_DECIMALS = 6;

    /**
     * Finds the travel time. An instance has none if nothing needs it and no cost is known to be a time.
     *
     * @param unit that of the stops' times, if it is known
     * @param needed whether windows, limits or objectives depend on it
     * @param own the cost that is the first vehicle's own travel time, if every vehicle has one
     */
    static Optional<TravelTime> of(Draft draft, @Nullable UnitOfTime unit, boolean needed, Optional<Integer> own) {
        List<NamedCosts> costs = draft.costs();
        boolean ownForm = isOwnForm(draft);
        boolean timed = needed
                || draft.all(StopList.class).stream()
                        .flatMap(list -> list.rows().stream())
                        .anyMatch(row -> row.service() != null)
                || draft.all(FileContent.FullFleet.class).stream()
                        .flatMap(fleet -> fleet.stops().stream())
                        .anyMatch(row -> row.value().service().signum() > 0);
        Optional<Integer> cost = draft.setting(SharedFields.TRAVEL_TIME, FleetSettings::travelTime)
                .map(name -> SumNames.of(costs, List.of()).cost(name.value(), name.location()))
                .or(() -> own)
                .or(() -> ownForm
                        ? Optional.of(0).filter(first -> costs.size() == 1 && timed)
                        : NamedCosts.usualTravelTime(costs));
        if (cost.isEmpty() && needed) {
            throw ownForm
                    ? SharedFields.TRAVEL_TIME
                            .location()
                            .malformed(
                                    NO_TRAVEL_TIME,
                                    "the field is missing. Times matter here, so name the cost that is the travel time.")
                    : Location.NOWHERE.invalid(
                            NO_TRAVEL_TIME,
                            "Windows and times need a travel time, but the costs are {costs}. For stops on the globe, give {@speed}. If one of the costs is a time, name it in {@travelTime}.",
                            costs.stream().map(NamedCosts::name).toList());
        }
        return cost.map(index -> new TravelTime(index, unit != null ? unit : unitOfCost(draft, index)));
    }

    static @Nullable TravelTime read(DataInputStream in) throws IOException {
        Integer cost = StoredValues.read(in, Integer::valueOf);
        UnitOfTime unit = StoredValues.read(in, UnitOfTime::valueOf);
        return cost == null ? null : new TravelTime(cost, unit);
    }

    static void write(@Nullable TravelTime time, DataOutputStream out) throws IOException {
        StoredValues.write(time == null ? null : time.cost, out);
        StoredValues.write(time == null ? null : time.unit, out);
    }

    /** Whether its cost is in another unit than the stops' times. */
    boolean needsConversion(Draft draft) {
        UnitOfTime given = unitOfCost(draft, cost);
        return unit != null && given != null && given != unit;
    }

    /** Whether nothing but the stops' times tells its unit. */
    boolean isUnitAssumed(Draft draft) {
        return unit != null && !isOwnForm(draft) && unitOfCost(draft, cost) == null;
    }

    /** The draft's costs, with the travel time in the unit of the stops' times. A name that tells the old unit gets the new one. */
    List<NamedCosts> convertedCosts(Draft draft) {
        List<NamedCosts> costs = new ArrayList<>(draft.costs());
        UnitOfTime given = unitOfCost(draft, cost);
        NamedCosts time = costs.get(cost);
        if (unit == null || given == null || given == unit) {
            costs.set(cost, time.with(time.table(), unit));
        } else {
            String renamed = (UnitOfTime.withoutEnding(time.name()) + " " + Names.of(unit)).strip();
            boolean renames = UnitOfTime.endingOf(time.name()).isPresent()
                    && costs.stream().noneMatch(other -> other.name().equals(renamed));
            costs.set(
                    cost,
                    time.named(renames ? Names.tidy(renamed, Names.MAX_LENGTH) : time.name())
                            .with(convert(time.table(), given, unit), unit));
        }
        return List.copyOf(costs);
    }

    /** Whether the instance is in the API's JSON, in which nothing is inferred from names. */
    private static boolean isOwnForm(Draft draft) {
        return draft.stated(FleetSettings::objectives).isPresent();
    }

    /** The unit that the user gives, or else the file's format, or else a name such as "Duration (s)". */
    private static @Nullable UnitOfTime unitOfCost(Draft draft, int cost) {
        NamedCosts time = draft.costs().get(cost);
        UnitOfTime given = draft.options().get(SharedFields.TIME_UNIT);
        if (time.unit() == UnitOfTime.MINUTES && given != null && given != time.unit()) {
            throw SharedFields.TIME_UNIT
                    .location()
                    .malformed(
                            NOT_SUPPORTED,
                            "{cost} comes from clock times, a speed or a map, so it is in minutes. Leave the unit out.",
                            time.name());
        }
        return Stream.of(
                        Stream.ofNullable(given),
                        Stream.ofNullable(time.unit()),
                        UnitOfTime.endingOf(time.name()).filter(unit -> !isOwnForm(draft)).stream())
                .flatMap(units -> units)
                .findFirst()
                .orElse(null);
    }

    /** Rounds down, so that an arrival that is exactly on time is never taken as late. */
    private static Table convert(Table table, UnitOfTime from, UnitOfTime to) {
        if (table instanceof Coordinates) {
            throw SharedFields.TIME_UNIT
                    .location()
                    .malformed(
                            NOT_SUPPORTED,
                            "costs from coordinates cannot be converted from {=from} to {=to}. Leave the unit out, or upload a matrix.",
                            Names.of(from),
                            Names.of(to));
        }
        int extra = from.seconds() > to.seconds() ? 0 : CONVERSION_DECIMALS;
        while ((double) table.magnitude() * from.seconds() / to.seconds() * StrictMath.pow(10, extra)
                > Costs.limit(table.size())) {
            extra--;
        }
        long numerator = from.seconds() * BigInteger.TEN.pow(Math.max(0, extra)).longValue();
        long denominator =
                to.seconds() * BigInteger.TEN.pow(Math.max(0, -extra)).longValue();
        LongUnaryOperator change = time -> time == Costs.MISSING
                ? time
                : time / denominator * numerator + time % denominator * numerator / denominator;
        if (table instanceof SparseMatrix roads) {
            return roads.mapped(change, table.decimals() + extra);
        }
        Row[] rows = new Row[table.size()];
        Arrays.setAll(
                rows, origin -> Row.of(rows.length, destination -> change.applyAsLong(table.at(origin, destination))));
        return new Matrix(rows, table.decimals() + extra);
    }
}
