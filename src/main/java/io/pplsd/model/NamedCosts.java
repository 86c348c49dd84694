package io.pplsd.model;

import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Sense;
import io.pplsd.model.input.Names;
import io.pplsd.model.road.RoadProfile;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Metric;
import io.pplsd.model.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table of costs, with its name and whether it is minimised or maximised.
 *
 * @param unit set where the costs are known to be times
 * @param length set where they are known to be distances
 * @param profile set where they are along the roads of a map
 */
public record NamedCosts(
        String name,
        Sense sense,
        Table table,
        @Nullable UnitOfTime unit,
        @Nullable UnitOfLength length,
        @Nullable RoadProfile profile) {

    /** The names that a travel time has by default, the most usual first. */
    private static final List<Pattern> TIME_NAMES = Stream.of(
                    "minutes", "duration", "(travel|driving|drive)?(durations?|times?)(matrix)?|seconds|hours")
            .map(Pattern::compile)
            .toList();

    public NamedCosts(String name, Sense sense, Table table) {
        this(name, sense, table, null);
    }

    public NamedCosts(String name, Sense sense, Table table, @Nullable UnitOfTime unit) {
        this(name, sense, table, unit, null, null);
    }

    /** The unit of its distances, if the input tells it apart from its name. */
    public Optional<UnitOfLength> statedLength() {
        return table instanceof Coordinates points && points.metric() == Metric.HAVERSINE && points.speed() == 0
                ? Optional.of(UnitOfLength.M)
                : Optional.ofNullable(length);
    }

    /** As {@link Quantity#unit}. */
    public @Nullable String unitName() {
        if (table instanceof Coordinates points && points.speed() != 0) {
            return Names.of(UnitOfTime.MINUTES);
        }
        return statedLength().map(UnitOfLength::title).orElse(unit == null ? null : Names.of(unit));
    }

    /** The index of the cost that is a travel time by its name or its unit, if any is. */
    public static Optional<Integer> usualTravelTime(List<NamedCosts> costs) {
        Stream<Predicate<NamedCosts>> byName = TIME_NAMES.stream()
                .map(usual -> each -> Stream.of(each.name, UnitOfTime.withoutEnding(each.name))
                        .map(Names::normalised)
                        .anyMatch(usual.asMatchPredicate()));
        return Stream.<Predicate<NamedCosts>>concat(byName, Stream.of(each -> each.unit != null))
                .flatMap(isTime -> IntStream.range(0, costs.size())
                        .filter(k -> isTime.test(costs.get(k)))
                        .boxed())
                .findFirst();
    }

    public NamedCosts named(String other) {
        return new NamedCosts(other, sense, table, unit, length, profile);
    }

    public NamedCosts in(@Nullable UnitOfLength other) {
        return new NamedCosts(name, sense, table, unit, other, profile);
    }

    public NamedCosts with(Table other) {
        return new NamedCosts(name, sense, other, unit, length, profile);
    }

    /** The same as a table of times. */
    public NamedCosts with(Table times, @Nullable UnitOfTime in) {
        return new NamedCosts(name, sense, times, in, null, profile);
    }

    /** Tables with the default sense, named f1, f2 and so on. */
    public static List<NamedCosts> numbered(CostKind kind, List<? extends Table> tables) {
        return IntStream.range(0, tables.size())
                .mapToObj(k -> new NamedCosts("f" + (k + 1), kind.defaultSense(), tables.get(k)))
                .toList();
    }

    /** An objective for each table, for problems whose objectives are sums over one table each. */
    public static List<Objective> objectives(List<NamedCosts> costs) {
        return costs.stream()
                .map(each -> new Objective(each.name, each.sense, each.table.decimals()))
                .toList();
    }

    public static List<Table> tables(List<NamedCosts> costs) {
        return costs.stream().map(NamedCosts::table).toList();
    }
}
