package io.pplsd.model.vrp.replan;

import static io.pplsd.model.input.Fault.UNKNOWN_NAME;

import io.pplsd.model.SharedFields;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.OrderRow;
import io.pplsd.model.draft.PlaceIndex;
import io.pplsd.model.draft.PlanRow;
import io.pplsd.model.draft.ShipmentRow;
import io.pplsd.model.draft.VehicleRow;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.Word;
import io.pplsd.model.input.Words;
import io.pplsd.model.vrp.form.FullForm;
import io.pplsd.model.vrp.form.VehicleNames;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What each vehicle does in an earlier plan, in terms of today's stops, places and vehicles. */
public final class EarlierRounds {
    /** The calls of each vehicle, by its name today. A vehicle that is no longer in the fleet keeps the plan's name. */
    final Map<String, List<Call>> rounds = new LinkedHashMap<>();

    /** For each stop, the name of the vehicle that served it, or another order at its place. */
    private final Map<Integer, String> usual = new HashMap<>();

    private final FullForm form;
    private final Draft draft;
    private final PlaceIndex places;
    private final Set<Integer> bases;

    /**
     * @param vehicleName the name that the fleet has for a vehicle that the plan calls so
     * @param unit that of the instance's times
     */
    public EarlierRounds(FullForm form, Draft draft, UnaryOperator<String> vehicleName, UnitOfTime unit) {
        this.form = form;
        this.draft = draft;
        places = PlaceIndex.of(draft);
        bases = form.vehicles().stream()
                .flatMap(row -> Stream.of(row.places().start(), row.places().end()))
                .collect(Collectors.toSet());
        VehicleNames names = new VehicleNames(form.vehicles());
        Map<String, List<PlanRow>> byVehicle = new LinkedHashMap<>();
        for (PlanRow row : draft.all(FileContent.EarlierPlan.class).stream()
                .flatMap(plan -> plan.rows().stream())
                .toList()) {
            String name = vehicleName.apply(row.vehicle());
            byVehicle
                    .computeIfAbsent(names.find(name).map(names::of).orElse(name), absent -> new ArrayList<>())
                    .add(row);
        }
        byVehicle.replaceAll((name, rows) -> withActivities(rows));
        boolean sameDay = draft.options().has(SharedFields.NOW);
        PrimitiveIterator.OfInt served = stopsOf(PlanRow.Activity.STOP, byVehicle, unit);
        PrimitiveIterator.OfInt loaded = stopsOf(PlanRow.Activity.LOAD, byVehicle, unit);
        byVehicle.forEach((name, rows) -> rounds.put(
                name,
                rows.stream()
                        .map(row -> call(
                                row,
                                row.activity() == PlanRow.Activity.STOP
                                        ? served.nextInt()
                                        : row.activity() == PlanRow.Activity.LOAD ? loaded.nextInt() : Call.NONE,
                                unit))
                        .toList()));
        rounds.forEach(
                (name, calls) -> calls.stream().filter(Call::serves).forEach(call -> usual.put(call.stop(), name)));
        if (!sameDay) {
            addNeighbours(byVehicle);
        }
        warn();
    }

    /** The fleet, with the vehicle that served each stop as its usual one. A shipment is one order, and so has one only at its end. */
    public FullForm withUsualVehicles() {
        Set<Integer> origins = form.shipments().stream().map(ShipmentRow::from).collect(Collectors.toSet());
        return form.withStops(IntStream.range(0, form.stops().size())
                .mapToObj(index -> {
                    OrderRow stop = form.stops().get(index);
                    return usual.containsKey(index) && !origins.contains(index)
                            ? stop.with(stop.crew().usually(usual.get(index)))
                            : stop;
                })
                .toList());
    }

    /** What a whole day's instance keeps of the plan. Takes the vehicles that are left in it. */
    public Replan replan(List<VehicleRow> vehicles) {
        VehicleNames names = new VehicleNames(vehicles);
        List<Integer> start = new ArrayList<>();
        rounds.forEach((name, calls) -> names.find(name)
                .filter(found -> found.first() == found.last())
                .ifPresent(vehicle -> {
                    start.add(-1 - vehicle.first());
                    calls.stream()
                            .filter(call -> call.serves() || call.kind() == PlanRow.Activity.RELOAD)
                            .forEach(call -> start.add(call.serves() ? call.stop() : -1 - vehicle.first()));
                }));
        return new Replan(
                start,
                IntStream.range(0, form.stops().size())
                        .mapToObj(stop -> usual.containsKey(stop) ? Replan.Origin.PLANNED : Replan.Origin.NEW)
                        .toList(),
                List.of(),
                Map.of(),
                form.dimensions());
    }

    /** A time of day as a time of the plan, which in a night shift may be past 24:00. */
    public BigDecimal onItsDay(BigDecimal time, BigDecimal day) {
        List<BigDecimal> times = rounds.values().stream()
                .flatMap(List::stream)
                .flatMap(call -> Stream.ofNullable(call.begin()))
                .sorted()
                .toList();
        if (times.isEmpty() || time.compareTo(times.get(0)) >= 0) {
            return time;
        }
        BigDecimal later = time.add(day);
        BigDecimal last = times.get(times.size() - 1);
        boolean nearerTheEnd = last.compareTo(day) > 0
                && later.subtract(last).compareTo(times.get(0).subtract(time)) < 0;
        boolean inShift = form.vehicles().stream()
                .map(row -> row.day().shift())
                .anyMatch(shift -> shift.opens() != null
                        && shift.closes() != null
                        && time.compareTo(shift.opens()) < 0
                        && later.compareTo(shift.closes()) <= 0);
        return nearerTheEnd || inShift ? later : time;
    }

    /** A planner's sheet does not say which rows are depots and breaks, so their names must. */
    private List<PlanRow> withActivities(List<PlanRow> rows) {
        Set<Integer> stopPlaces = form.stops().stream()
                .map(OrderRow::place)
                .filter(bases::contains)
                .collect(Collectors.toSet());
        return IntStream.range(0, rows.size())
                .mapToObj(at -> {
                    PlanRow row = rows.get(at);
                    if (row.activity() != PlanRow.Activity.UNKNOWN) {
                        return row;
                    }
                    boolean terminal = at == 0 || at == rows.size() - 1;
                    List<Integer> named = places.named(row.label()).limit(1).toList();
                    boolean loop = terminal
                            && rows.size() > 2
                            && rows.get(0)
                                    .label()
                                    .equals(rows.get(rows.size() - 1).label());
                    boolean depot = loop
                            || (named.isEmpty()
                                    ? Words.of(row.label()).areOnly(Word.DEPOT, Word.MAIN)
                                    : bases.contains(named.get(0)) && !stopPlaces.contains(named.get(0)));
                    return row.as(
                            depot
                                    ? at == 0
                                            ? PlanRow.Activity.START
                                            : terminal ? PlanRow.Activity.END : PlanRow.Activity.RELOAD
                                    : named.isEmpty() && Word.BREAK.is(row.label())
                                            ? PlanRow.Activity.BREAK
                                            : named.isEmpty() && row.label().startsWith(Replan.LOAD_PREFIX)
                                                    ? PlanRow.Activity.LOAD
                                                    : PlanRow.Activity.STOP);
                })
                .toList();
    }

    /** The stop of each row with an activity, in the order of the rows. */
    private PrimitiveIterator.OfInt stopsOf(
            PlanRow.Activity activity, Map<String, List<PlanRow>> byVehicle, UnitOfTime unit) {
        List<PlanRow> rows = byVehicle.values().stream()
                .flatMap(List::stream)
                .filter(row -> row.activity() == activity)
                .map(row -> activity == PlanRow.Activity.LOAD ? row.withoutPrefix(Replan.LOAD_PREFIX) : row)
                .toList();
        return Arrays.stream(rows.isEmpty() ? new int[0] : new StopMatcher(rows, form, draft, unit).match())
                .iterator();
    }

    private Call call(PlanRow row, int stop, UnitOfTime unit) {
        int place = row.activity() == PlanRow.Activity.STOP && stop != Call.NONE
                ? form.stops().get(stop).place()
                : places.find(row.place()).stream()
                        .min(Comparator.comparing(
                                each -> row.activity() != PlanRow.Activity.STOP && !bases.contains(each)))
                        .orElse(Call.NONE);
        Optional<BigDecimal> begin = Optional.ofNullable(row.begin()).or(() -> Optional.ofNullable(row.departure()));
        // A depot's row may have only the one time that it needs.
        Optional<BigDecimal> departure = Optional.ofNullable(row.departure())
                .or(() -> begin.filter(any -> row.activity() != PlanRow.Activity.STOP));
        return new Call(
                row.activity(),
                stop,
                place,
                row.label(),
                begin.map(unit::ofMinutes).orElse(null),
                departure.map(unit::ofMinutes).orElse(null),
                row.place().location());
    }

    /** On another day, a customer's further orders go with the vehicle that came to that customer. */
    private void addNeighbours(Map<String, List<PlanRow>> byVehicle) {
        Map<Integer, String> byPlace = new HashMap<>();
        byVehicle.forEach((name, rows) -> rows.stream()
                .filter(row -> row.activity() == PlanRow.Activity.STOP)
                .flatMap(row -> Stream.concat(
                        places.named(Names.undistinguished(row.label())),
                        places.at(row.place().point())))
                .forEach(place -> byPlace.putIfAbsent(place, name)));
        for (int stop = 0; stop < form.stops().size(); stop++) {
            String name = byPlace.get(form.stops().get(stop).place());
            if (name != null) {
                usual.putIfAbsent(stop, name);
            }
        }
    }

    private void warn() {
        Location plan = draft.first(FileContent.EarlierPlan.class).orElseThrow().location();
        List<String> gone = rounds.values().stream()
                .flatMap(List::stream)
                .filter(call -> call.kind() == PlanRow.Activity.STOP && call.stop() == Call.NONE)
                .map(Call::name)
                .toList();
        if (usual.isEmpty() && draft.options().has(SharedFields.NOW)) {
            throw plan.invalid(
                    UNKNOWN_NAME,
                    "none of the plan's stops, {names}, is among the instance's. They are matched by label or id, so spell them alike.",
                    gone);
        }
        if (!gone.isEmpty()) {
            draft.warnings()
                    .warn(
                            "unmatched-stops",
                            plan,
                            "{count} of the earlier plan's stops {=are} not among today's: {names}.",
                            gone.size(),
                            gone.size() == 1 ? "is" : "are",
                            gone);
        }
    }
}
