package io.pplsd.model.vrp;

import static io.pplsd.model.input.Fault.BAD_SHAPE;
import static io.pplsd.model.input.Fault.BAD_VALUE;
import static io.pplsd.model.input.Fault.MISSING_VALUE;
import static io.pplsd.model.input.Fault.PAST_LIMIT;
import static io.pplsd.model.input.Fault.REPEATED_VALUE;
import static io.pplsd.model.input.Fault.UNKNOWN_NAME;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.engine.problem.vrp.data.RouteSum;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.draft.FileContent.FullFleet;
import io.pplsd.model.draft.Interval;
import io.pplsd.model.draft.OrderRow;
import io.pplsd.model.draft.ShipmentRow;
import io.pplsd.model.draft.VehicleRow;
import io.pplsd.model.input.Located;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.vrp.form.FullForm;
import io.pplsd.model.vrp.form.SumNames;
import io.pplsd.model.vrp.form.VehicleNames;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks the rows of a fleet in the full form. */
final class FullFormBuilder {
    private static final int MAX_VEHICLES = 65_536;
    private static final int MAX_DIMENSIONS = 10;
    private static final int MAX_BREAKS = 20;
    private static final int MAX_RATES = 20;

    private final Draft draft;
    private final FullFleet given;
    private final SumNames sums;

    /** The first load that has any numbers. All others must have as many. */
    private @Nullable Located<Integer> dimensions;

    private FullFormBuilder(Draft draft, FullFleet given) {
        this.draft = draft;
        this.given = given;
        sums = SumNames.of(draft.costs(), List.of());
    }

    static FullForm build(Draft draft, FullFleet given) {
        return new FullFormBuilder(draft, given).build();
    }

    private FullForm build() {
        if (given.vehicles().isEmpty() || given.stops().isEmpty()) {
            throw given.location()
                    .malformed(MISSING_VALUE, "a fleet in the full form needs at least one vehicle and one stop.");
        }
        sums.costs().stream().filter(SumNames.BUILT_IN::containsKey).findFirst().ifPresent(name -> {
            throw given.location()
                    .invalid(
                            REPEATED_VALUE,
                            "{name} is what every vehicle has, so no cost can be named so. Rename the cost.",
                            name);
        });
        List<VehicleRow> vehicles = given.vehicles().stream()
                .map(row -> vehicle(row.value(), row.location()))
                .toList();
        if (vehicles.stream().mapToLong(VehicleRow::count).sum() > MAX_VEHICLES) {
            throw given.location().invalid(PAST_LIMIT, "a fleet has at most {limit} vehicles.", MAX_VEHICLES);
        }
        VehicleNames names = new VehicleNames(vehicles);
        requireDistinct(names, vehicles);
        FullForm form = new FullForm(
                vehicles,
                given.stops().stream()
                        .map(row -> stop(row.value(), row.location(), names))
                        .toList(),
                shipments());
        if (form.rates().size() > MAX_RATES) {
            throw given.location().invalid(PAST_LIMIT, "a fleet has at most {limit} rates.", MAX_RATES);
        }

        return form;
    }

    private VehicleRow vehicle(VehicleRow row, Location location) {
        VehicleRow.Day day = row.day();
        if (row.count() < 1 || row.loading().trips() < 1) {
            throw location.invalid(BAD_VALUE, "the {=what} must be at least 1.", row.count() < 1 ? "count" : "trips");
        }
        if (!row.places().closed() && row.places().end() != row.places().start()) {
            throw location.invalid(
                    BAD_VALUE,
                    "an open route ends at its last stop, so it has no end. Leave the end out, or close the route.");
        }
        checkLoad(row.loading().capacity(), "capacity", location);
        requireNotNegative(row.loading().reloadTime(), "reload time", location);
        checkOrder(
                new Interval(
                        requireNonNullElse(day.shift().opens(), BigDecimal.ZERO),
                        day.shift().closes()),
                "shift",
                location);
        checkBreaks(day, location);
        Map<String, Map<String, BigDecimal>> rates = new LinkedHashMap<>();
        row.sums().rates().forEach((name, terms) -> {
            if (SumNames.BUILT_IN.containsKey(name) || sums.costs().contains(name)) {
                throw location.invalid(
                        REPEATED_VALUE,
                        "the rate {name} has the name of a sum that it could charge for. Rename it.",
                        name);
            }
            rates.put(name, byOwnNames(terms, per -> sums.charged(per, location), "rate", location));
        });
        return new VehicleRow(
                row.name(),
                row.count(),
                row.places(),
                new VehicleRow.Day(
                        day.shift(),
                        day.travelTime() == null ? null : sums.costs().get(sums.cost(day.travelTime(), location)),
                        day.breaks()),
                row.loading(),
                row.skills(),
                new VehicleRow.Sums(
                        byOwnNames(row.sums().max(), name -> sums.limited(name, location), "limit", location), rates));
    }

    /** The same amounts, by the exact names of the sums that they are for. */
    private Map<String, BigDecimal> byOwnNames(
            Map<String, BigDecimal> amounts, Function<String, RouteSum> meaning, String what, Location location) {
        Map<String, BigDecimal> named = new LinkedHashMap<>();
        amounts.forEach((name, amount) -> {
            requireNotNegative(amount, what + " for " + Names.quote(name), location);
            if (named.put(sums.name(meaning.apply(name)), amount) != null) {
                throw location.invalid(REPEATED_VALUE, "the {=what} for {name} is given twice.", what, name);
            }
        });
        return named;
    }

    /** Warns of breaks that a vehicle cannot take in their order even if it does nothing else. */
    private void checkBreaks(VehicleRow.Day day, Location location) {
        if (day.breaks().size() > MAX_BREAKS) {
            throw location.invalid(PAST_LIMIT, "a vehicle has at most {limit} breaks.", MAX_BREAKS);
        }
        BigDecimal clock = requireNonNullElse(day.shift().opens(), BigDecimal.ZERO);
        for (int index = 0; index < day.breaks().size(); index++) {
            VehicleRow.Rest rest = day.breaks().get(index);
            BigDecimal closes = rest.window().closes();
            checkOrder(rest.window(), "break's window", location);
            requireNotNegative(rest.duration(), "break's duration", location);
            if (closes == null) {
                throw location.invalid(
                        MISSING_VALUE, "break {number} needs the latest time at which it may begin.", index + 1);
            }
            if (clock.compareTo(closes) > 0) {
                draft.warnings()
                        .warn(
                                "doubtful-times",
                                location,
                                "break {number} must begin by {latest}, but the {=earlier} only at {earliest}, so the vehicle can hardly be used. Move the break, or leave it out.",
                                index + 1,
                                closes,
                                index == 0 ? "shift begins" : "break before it ends",
                                clock);
            }
            clock = clock.max(requireNonNullElse(rest.window().opens(), clock)).add(rest.duration());
        }
    }

    private void requireDistinct(VehicleNames names, List<VehicleRow> vehicles) {
        Set<String> taken = new HashSet<>();
        for (int row = 0, vehicle = 0;
                row < vehicles.size();
                vehicle += vehicles.get(row++).count()) {
            Set<String> own = new LinkedHashSet<>(
                    names.all().subList(vehicle, vehicle + vehicles.get(row).count()));
            Optional.ofNullable(vehicles.get(row).name()).ifPresent(own::add);
            for (String name : own) {
                if (!taken.add(name)) {
                    throw given.vehicles()
                            .get(row)
                            .location()
                            .invalid(
                                    REPEATED_VALUE,
                                    "an earlier vehicle is named {name} too. Give each a name of its own; one without a name goes by its number.",
                                    name);
                }
            }
        }
    }

    private OrderRow stop(OrderRow row, Location location, VehicleNames names) {
        checkLoad(row.goods().delivery(), "delivery", location);
        checkLoad(row.goods().pickup(), "pickup", location);
        requireNotNegative(row.service(), "service time", location);
        requireNotNegative(requireNonNullElse(row.prize(), BigDecimal.ZERO), "prize", location);
        row.windows().forEach(window -> checkOrder(window, "window", location));
        String pinned = row.crew().vehicle();
        if (pinned != null && names.find(pinned).isEmpty()) {
            throw location.invalid(
                    UNKNOWN_NAME, "{name} is not among the vehicles, which are {names}.", pinned, names.all());
        }
        return row.within(merged(row.windows()));
    }

    /** The same times as windows that are in order and do not overlap. */
    private static List<Interval> merged(List<Interval> windows) {
        List<Interval> merged = new ArrayList<>();
        for (Interval next : windows.stream()
                .sorted(Comparator.comparing(Interval::opens, Comparator.nullsFirst(Comparator.naturalOrder())))
                .toList()) {
            Interval last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last == null
                    || (last.closes() != null
                            && next.opens() != null
                            && last.closes().compareTo(next.opens()) < 0)) {
                merged.add(next);
            } else {
                merged.set(
                        merged.size() - 1,
                        new Interval(
                                last.opens(),
                                last.closes() == null || next.closes() == null
                                        ? null
                                        : last.closes().max(next.closes())));
            }
        }
        return merged.equals(List.of(Interval.ALWAYS)) ? List.of() : merged;
    }

    private List<ShipmentRow> shipments() {
        BitSet taken = new BitSet();
        for (Located<ShipmentRow> row : given.shipments()) {
            checkLoad(row.value().amount(), "amount", row.location());
            if (row.value().from() == row.value().to()) {
                throw row.location()
                        .invalid(
                                BAD_VALUE,
                                "a shipment goes from one stop to another, but both ends are stop {index}.",
                                row.value().to());
            }
            for (int stop : new int[] {row.value().from(), row.value().to()}) {
                if (taken.get(stop)) {
                    throw row.location()
                            .invalid(
                                    REPEATED_VALUE,
                                    "stop {index} is an end of a shipment already. Give each end a stop of its own; several stops may share a place.",
                                    stop);
                }
                taken.set(stop);
            }
        }
        return given.shipments().stream().map(Located::value).toList();
    }

    private void checkLoad(List<BigDecimal> load, String what, Location location) {
        load.forEach(amount -> requireNotNegative(amount, what, location));
        if (load.size() > MAX_DIMENSIONS) {
            throw location.invalid(
                    PAST_LIMIT,
                    "the {=what} has {count} numbers, but loads have at most {limit} dimensions.",
                    what,
                    load.size(),
                    MAX_DIMENSIONS);
        }
        if (dimensions == null && !load.isEmpty()) {
            dimensions = new Located<>(load.size(), location);
        } else if (dimensions != null && !load.isEmpty() && load.size() != dimensions.value()) {
            throw location.invalid(
                    BAD_SHAPE,
                    "the {=what} has a length of {count}, but the load at {earlier} has {needed}. Give each a number for every dimension.",
                    what,
                    load.size(),
                    dimensions.location(),
                    dimensions.value());
        }
    }

    private static void checkOrder(Interval interval, String what, Location location) {
        if (interval.opens() != null
                && interval.closes() != null
                && interval.opens().compareTo(interval.closes()) > 0) {
            throw location.invalid(
                    BAD_VALUE,
                    "the {=what} ends at {latest}, before it begins at {earliest}.",
                    what,
                    interval.closes(),
                    interval.opens());
        }
    }

    private static void requireNotNegative(BigDecimal value, String what, Location location) {
        if (value.signum() < 0) {
            throw location.invalid(BAD_VALUE, "the {=what} is {value}, but cannot be negative.", what, value);
        }
    }
}
