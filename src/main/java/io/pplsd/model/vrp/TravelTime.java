package io.pplsd.model.vrp;

import io.pplsd.engine.problem.Costs;
import io.pplsd.model.Draft;
import io.pplsd.model.JsonFields;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.StoredValues;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.input.JsonValue;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadField;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Matrix;
import io.pplsd.model.table.Row;
import io.pplsd.model.table.SparseMatrix;
import io.pplsd.model.table.Table;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which of a fleet's costs is the travel time.
 *
 * @param unit the unit of all times, if it is known
 */
record TravelTime(int cost, @Nullable UnitOfTime unit) {

    static final UploadField<String> COST = UploadField.text(
            "travelTime", "The cost that is a fleet's travel time. By default `minutes`, or else `duration`.");

    static final UploadField<UnitOfTime> UNIT = UploadField.choice(
            "timeUnit",
            "The travel time's unit. By default seconds for a routing service's reply, and otherwise minutes.",
            UnitOfTime.values());

    /** The names that a travel time has by default, the most usual first. */
    private static final List<Pattern> USUAL_NAMES = Stream.of(
                    "minutes", "duration", "(travel|driving|drive)?(durations?|times?)(matrix)?|seconds|hours")
            .map(Pattern::compile)
            .toList();

    /** Converted times get this many more decimal places. */
    private static final int CONVERSION_DECIMALS = 6;

    /**
     * Finds the travel time. An instance has none if nothing needs it and no cost is known to be a time.
     *
     * @param needed whether windows or objectives depend on it
     */
    static Optional<TravelTime> of(Draft draft, boolean needed) {
        List<NamedCosts> costs = draft.costs();
        boolean ownForm = draft.field(JsonFields.OBJECTIVES).isPresent();
        UnitOfTime ofStops = unitOfStops(draft);
        Optional<Integer> named = Optional.ofNullable(draft.options().get(COST))
                .map(name -> new JsonValue(COST.location(), name))
                .or(() -> draft.field(JsonFields.TRAVEL_TIME))
                .map(name -> NamedMeasure.costNamed(name, costs));
        Optional<Integer> usual = ownForm ? Optional.empty() : usualCost(costs);
        boolean onlyCost = costs.size() == 1
                && ownForm
                && (needed || draft.field(JsonFields.SERVICE_TIMES).isPresent());
        Optional<Integer> cost = named.or(() -> usual).or(() -> Optional.of(0).filter(first -> onlyCost));
        if (cost.isEmpty() && needed) {
            throw ownForm
                    ? COST.location()
                            .malformed(
                                    "the field is missing. Times matter here, so name the cost that is the travel time.")
                    : Location.ofFile(null)
                            .invalid(
                                    "Windows and times need a travel time, but the costs are "
                                            + Names.quoteAll(costs.stream()
                                                    .map(NamedCosts::name)
                                                    .toList())
                                            + ". For stops on the globe, give the upload field \"speed\" in kilometres an hour. If one of the costs is a time, name it in the upload field \"travelTime\".");
        }
        return cost.map(index -> new TravelTime(index, ofStops != null ? ofStops : unitOfCost(draft, index)));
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

    /** Whether nothing but the stops' times tells its unit. */
    boolean isUnitAssumed(Draft draft) {
        return unit != null && draft.field(JsonFields.OBJECTIVES).isEmpty() && unitOfCost(draft, cost) == null;
    }

    /** The draft's costs, with the travel time in the unit of the stops' times. A name that tells the old unit gets the new one. */
    List<NamedCosts> convertedCosts(Draft draft) {
        List<NamedCosts> costs = new ArrayList<>(draft.costs());
        UnitOfTime given = unitOfCost(draft, cost);
        NamedCosts time = costs.get(cost);
        if (unit == null || given == null || given == unit) {
            costs.set(cost, new NamedCosts(time.name(), time.sense(), time.table(), unit));
        } else {
            String renamed = (UnitOfTime.withoutEnding(time.name()) + " " + Names.of(unit)).strip();
            boolean renames = UnitOfTime.endingOf(time.name()).isPresent()
                    && costs.stream().noneMatch(other -> other.name().equals(renamed));
            costs.set(
                    cost,
                    new NamedCosts(
                            renames ? Names.tidy(renamed, Names.MAX_LENGTH) : time.name(),
                            time.sense(),
                            convert(time.table(), given, unit),
                            unit));
        }
        return List.copyOf(costs);
    }

    private static Optional<Integer> usualCost(List<NamedCosts> costs) {
        Stream<Integer> byName = USUAL_NAMES.stream()
                .flatMap(usual -> IntStream.range(0, costs.size())
                        .filter(k -> Stream.of(
                                        costs.get(k).name(),
                                        UnitOfTime.withoutEnding(costs.get(k).name()))
                                .anyMatch(name ->
                                        usual.matcher(Names.normalised(name)).matches()))
                        .boxed());
        return Stream.concat(
                        byName,
                        IntStream.range(0, costs.size())
                                .filter(k -> costs.get(k).unit() != null)
                                .boxed())
                .findFirst();
    }

    private static @Nullable UnitOfTime unitOfStops(Draft draft) {
        return draft.files().stream()
                .flatMap(file -> Stream.ofNullable(file.byName().get(JsonFields.TIME_UNIT)))
                .filter(unit -> !unit.isDefault(""))
                .map(unit -> Names.choose(UnitOfTime.values(), unit.text(), unit.location()))
                .findFirst()
                .orElse(null);
    }

    /** The unit that the user gives, or else the file's format, or else a name such as "Duration (s)". */
    private static @Nullable UnitOfTime unitOfCost(Draft draft, int cost) {
        NamedCosts time = draft.costs().get(cost);
        boolean ownForm = draft.field(JsonFields.OBJECTIVES).isPresent();
        UnitOfTime given = draft.options().get(UNIT);
        if (time.unit() == UnitOfTime.MINUTES && given != null && given != time.unit()) {
            throw UNIT.location()
                    .malformed(Names.quote(time.name())
                            + " comes from clock times or a speed, so it is in minutes. Leave the unit out.");
        }
        return Stream.of(
                        Stream.ofNullable(given),
                        Stream.ofNullable(time.unit()),
                        UnitOfTime.endingOf(time.name()).filter(unit -> !ownForm).stream())
                .flatMap(units -> units)
                .findFirst()
                .orElse(null);
    }

    /** Rounds down, so that an arrival that is exactly on time is never taken as late. */
    private static Table convert(Table table, UnitOfTime from, UnitOfTime to) {
        if (table instanceof Coordinates) {
            throw UNIT.location()
                    .malformed("costs from coordinates cannot be converted from " + Names.of(from) + " to "
                            + Names.of(to) + ". Leave the unit out, or upload a matrix.");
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
