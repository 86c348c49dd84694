package io.pplsd.model.vrp.replan;

import static io.pplsd.model.input.Fault.MISSING_VALUE;
import static io.pplsd.model.input.Fault.NOT_SUPPORTED;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.pplsd.model.DoneCall;
import io.pplsd.model.SharedFields;
import io.pplsd.model.draft.OrderRow;
import io.pplsd.model.draft.PlanRow;
import io.pplsd.model.draft.ShipmentRow;
import io.pplsd.model.draft.VehicleRow;
import io.pplsd.model.input.Names;
import io.pplsd.model.vrp.form.FullForm;
import io.pplsd.model.vrp.form.VehicleNames;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the fleet that is left at the upload field {@code now}: the vehicles from where they are, and the goods from where they lie. */
public final class RestOfDay {
    /** A stop's visit in the earlier plan, or the call that loads its goods. */
    private record Planned(VehicleProgress vehicle, int at) {
        boolean isDone() {
            return at < vehicle.doneCount;
        }

        Call call() {
            return vehicle.calls.get(at);
        }
    }

    private final DayModel day;
    private final FullForm whole;
    private final List<VehicleProgress> vehicles = new ArrayList<>();
    private final Map<Integer, Planned> visits = new HashMap<>();
    private final Map<Integer, Planned> loadings = new HashMap<>();

    private final List<OrderRow> stops = new ArrayList<>();
    private final List<Replan.Origin> origins = new ArrayList<>();
    private final List<ShipmentRow> shipments = new ArrayList<>();

    /** For each stop of the whole day that is left, its index now, and that of the stop that loads for it. */
    private final Map<Integer, Integer> indices = new HashMap<>();

    private final Map<Integer, Integer> loaders = new HashMap<>();

    private final FullForm form;

    public RestOfDay(DayModel day, EarlierRounds earlier, Dropouts dropouts) {
        this.day = day;
        whole = day.form();
        Map<String, List<Call>> rounds = new LinkedHashMap<>(earlier.rounds);
        for (VehicleRow row : dropouts.vehicles) {
            String name = requireNonNull(row.name());
            vehicles.add(new VehicleProgress(
                    name,
                    row,
                    dropouts.isAvailable(vehicles.size()),
                    requireNonNullElse(rounds.remove(name), List.of()),
                    day));
        }
        rounds.forEach((name, calls) -> {
            if (calls.stream().noneMatch(call -> call.kind() == PlanRow.Activity.UNAVAILABLE)) {
                day.draft()
                        .warnings()
                        .warn(
                                "unknown-vehicle",
                                calls.get(0).location(),
                                "no vehicle is named {name}, so it was taken to have dropped out.",
                                name);
            }
            vehicles.add(new VehicleProgress(name, dropouts.vehicles.get(0), false, calls, day));
        });
        for (VehicleProgress vehicle : vehicles) {
            for (int at = 0; at < vehicle.calls.size(); at++) {
                Call call = vehicle.calls.get(at);
                if (call.stop() != Call.NONE) {
                    (call.serves() ? visits : loadings).put(call.stop(), new Planned(vehicle, at));
                }
            }
        }
        addStops();
        if (stops.isEmpty()) {
            throw SharedFields.NOW
                    .location()
                    .invalid(MISSING_VALUE, "every stop is done by then, so nothing is left to plan.");
        }
        warnOfPickups();
        form = countingStops(dropouts.withOnly(
                vehicles.stream()
                        .flatMap(vehicle -> vehicle.remainder().stream())
                        .toList(),
                new FullForm(List.of(), stops, shipments)));
    }

    public FullForm form() {
        return form;
    }

    public Replan replan() {
        List<String> names = new VehicleNames(form.vehicles()).all();
        List<Integer> start = new ArrayList<>();
        for (VehicleProgress vehicle : vehicles) {
            int index = vehicle.working && !vehicle.left().isEmpty() ? names.indexOf(vehicle.name) : -1;
            if (index >= 0) {
                start.add(-1 - index);
                start.addAll(remainingRoute(vehicle));
            }
        }
        return new Replan(
                start,
                origins,
                vehicles.stream().flatMap(this::history).toList(),
                carrying(vehicle -> vehicle.working)
                        .collect(Collectors.toMap(
                                vehicle -> vehicle.name, vehicle -> vehicle.pickups(whole.dimensions()))),
                whole.dimensions());
    }

    private void addStops() {
        Map<Integer, ShipmentRow> byEnd =
                whole.shipments().stream().collect(Collectors.toMap(ShipmentRow::to, shipment -> shipment));
        Map<Integer, ShipmentRow> byOrigin =
                whole.shipments().stream().collect(Collectors.toMap(ShipmentRow::from, shipment -> shipment));
        for (int index = 0; index < whole.stops().size(); index++) {
            if (!isDone(index)
                    && !(byOrigin.containsKey(index)
                            && isDone(byOrigin.get(index).to()))) {
                indices.put(index, stops.size());
                stops.add(whole.stops().get(index));
                origins.add(visits.containsKey(index) ? Replan.Origin.PLANNED : Replan.Origin.NEW);
            }
        }
        for (int index : new TreeSet<>(indices.keySet())) {
            ShipmentRow shipment = byEnd.get(index);
            List<BigDecimal> delivery = whole.stops().get(index).goods().delivery();
            if ((shipment != null || byOrigin.containsKey(index))
                    && delivery.stream().anyMatch(amount -> amount.signum() > 0)) {
                throw SharedFields.NOW
                        .location()
                        .invalid(
                                NOT_SUPPORTED,
                                "{stop} has a delivery, and is an end of a shipment too. Make those two stops at one place.",
                                whole.stopName(index, day.labels()));
            }
            if (shipment != null && !isDone(shipment.from())) {
                shipments.add(new ShipmentRow(
                        requireNonNull(indices.get(shipment.from())),
                        requireNonNull(indices.get(index)),
                        shipment.amount()));
            } else if (shipment != null) {
                place(index, shipment.amount(), loadings.getOrDefault(index, visits.get(shipment.from())));
            } else if (delivery.stream().anyMatch(amount -> amount.signum() > 0)) {
                place(index, delivery, loadings.get(index));
            }
        }
    }

    private boolean isDone(int stop) {
        return Optional.ofNullable(visits.get(stop)).filter(Planned::isDone).isPresent();
    }

    /**
     * Pins a stop to the vehicle that carries its goods, or else ships them from where they are.
     *
     * @param loading the call that loads them, unless the start of a trip does
     */
    private void place(int index, List<BigDecimal> goods, @Nullable Planned loading) {
        int own = requireNonNull(indices.get(index));
        OrderRow stop = stops.get(own);
        Planned visit = visits.get(index);
        Planned carrier = loading != null
                ? loading.isDone() ? loading : null
                : visit != null && visit.vehicle.hasLoadedFor(visit.at) ? visit : null;
        if (carrier != null && carrier.vehicle.working) {
            // Goods on board take up room whether they are delivered or not, so the stop cannot be left out.
            stops.set(
                    own,
                    stop.with(new OrderRow.Goods(goods, stop.goods().pickup()))
                            .with(stop.crew().pinnedTo(carrier.vehicle.name))
                            .worth(null));
            origins.set(own, Replan.Origin.PINNED);
            return;
        }
        int from = carrier != null
                ? carrier.vehicle.place
                : loading != null
                        ? loading.call().place()
                        : visit != null
                                ? visit.vehicle
                                        .calls
                                        .get(visit.vehicle.tripStart(visit.at))
                                        .place()
                                : day.nearestDepot(stop.place());
        stops.set(own, stop.with(new OrderRow.Goods(List.of(), stop.goods().pickup())));
        loaders.put(index, stops.size());
        shipments.add(new ShipmentRow(stops.size(), own, goods));
        stops.add(new OrderRow(
                from,
                Names.tidy(Replan.LOAD_PREFIX + whole.stopName(index, day.labels()), Names.MAX_LENGTH),
                OrderRow.Goods.NONE,
                BigDecimal.ZERO,
                List.of(),
                OrderRow.Crew.ANY,
                stop.prize() == null ? null : BigDecimal.ZERO));
        origins.add(Replan.Origin.LOADING);
    }

    /** The stops that a vehicle has left, in the plan's order. Each trip's goods are loaded before it. */
    private List<Integer> remainingRoute(VehicleProgress vehicle) {
        List<Integer> route = new ArrayList<>();
        int tripStart = 0;
        for (Call call : vehicle.left()) {
            Integer loader = loaders.get(call.stop());
            tripStart = call.kind() == PlanRow.Activity.RELOAD ? route.size() : tripStart;
            if (loader != null && (call.kind() == PlanRow.Activity.LOAD || !loadings.containsKey(call.stop()))) {
                route.add(call.serves() ? tripStart++ : route.size(), loader);
            }
            if (call.serves() && indices.containsKey(call.stop())) {
                route.add(indices.get(call.stop()));
            }
        }
        return route;
    }

    /** A vehicle's calls that are done, and where it dropped out. */
    private Stream<DoneCall> history(VehicleProgress vehicle) {
        Stream<DoneCall> done = vehicle.done().stream()
                .map(call -> new DoneCall(
                        vehicle.name,
                        Names.of(call.kind()),
                        call.serves() ? whole.stopName(call.stop(), day.labels()) : call.name(),
                        call.place(),
                        call.stop() == Call.NONE
                                ? Call.NONE
                                : whole.stops().get(call.stop()).place(),
                        call.begins(),
                        call.departs()));
        boolean dropsOut = !vehicle.working
                && !vehicle.calls.isEmpty()
                && vehicle.done().stream().noneMatch(call -> call.kind() == PlanRow.Activity.UNAVAILABLE);
        return dropsOut
                ? Stream.concat(
                        done,
                        Stream.of(new DoneCall(
                                vehicle.name,
                                Names.of(PlanRow.Activity.UNAVAILABLE),
                                day.labels().get(vehicle.place),
                                vehicle.place,
                                Call.NONE,
                                day.now(),
                                day.now())))
                : done;
    }

    /**
     * A limit on a vehicle's stops must not count those that were added for loading. With one trip, a further dimension of load does that: each
     * other stop picks up 1, and the limit is the capacity.
     */
    private FullForm countingStops(FullForm rest) {
        if (loaders.isEmpty()
                || rest.vehicles().stream().noneMatch(row -> row.sums().max().containsKey("stops"))) {
            return rest;
        }
        int dimensions = whole.dimensions();
        List<BigDecimal> allGoods = rest.totalGoods(dimensions);
        BiFunction<List<BigDecimal>, BigDecimal, List<BigDecimal>> extended = (load, last) -> Stream.concat(
                        (load.isEmpty() ? Collections.nCopies(dimensions, BigDecimal.ZERO) : load).stream(),
                        Stream.of(last))
                .toList();
        return new FullForm(
                rest.vehicles().stream()
                        .map(row -> {
                            Map<String, BigDecimal> max =
                                    new LinkedHashMap<>(row.sums().max());
                            BigDecimal limit =
                                    requireNonNullElse(max.remove("stops"), BigDecimal.valueOf(stops.size()));
                            return row.withCapacity(extended.apply(
                                            row.loading().capacity().isEmpty()
                                                    ? allGoods
                                                    : row.loading().capacity(),
                                            limit))
                                    .with(new VehicleRow.Sums(max, row.sums().rates()));
                        })
                        .toList(),
                IntStream.range(0, stops.size())
                        .mapToObj(index -> {
                            OrderRow stop = rest.stops().get(index);
                            return stop.with(new OrderRow.Goods(
                                    extended.apply(stop.goods().delivery(), BigDecimal.ZERO),
                                    extended.apply(
                                            stop.goods().pickup(),
                                            origins.get(index) == Replan.Origin.LOADING
                                                    ? BigDecimal.ZERO
                                                    : BigDecimal.ONE)));
                        })
                        .toList(),
                rest.shipments().stream()
                        .map(each ->
                                new ShipmentRow(each.from(), each.to(), extended.apply(each.amount(), BigDecimal.ZERO)))
                        .toList());
    }

    /** Those of some vehicles that have pickups on board. */
    private Stream<VehicleProgress> carrying(Predicate<VehicleProgress> among) {
        return vehicles.stream()
                .filter(among)
                .filter(vehicle ->
                        vehicle.pickups(whole.dimensions()).stream().anyMatch(amount -> amount.signum() > 0));
    }

    private void warnOfPickups() {
        List<String> stranded = carrying(vehicle -> !vehicle.working)
                .map(vehicle -> vehicle.name)
                .toList();
        if (!stranded.isEmpty()) {
            day.draft()
                    .warn(
                            "skipped-fields",
                            "What {vehicles} had picked up stays on board, and is not fetched.",
                            stranded);
        }
        List<String> reloading = carrying(vehicle -> vehicle.working
                        && vehicle.left().stream().anyMatch(call -> call.kind() == PlanRow.Activity.RELOAD))
                .map(vehicle -> vehicle.name)
                .toList();
        if (!reloading.isEmpty()) {
            day.draft()
                    .warn(
                            "skipped-fields",
                            "What {vehicles} has picked up takes up room for the rest of the day, though the earlier plan unloads it between trips. To free that room, plan again once it is back at its depot.",
                            reloading);
        }
    }
}
