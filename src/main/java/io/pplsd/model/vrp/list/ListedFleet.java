package io.pplsd.model.vrp.list;

import static io.pplsd.model.input.Fault.FILES_DISAGREE;

import io.pplsd.model.SharedFields;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.draft.Draft;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.Interval;
import io.pplsd.model.draft.ListedVehicle;
import io.pplsd.model.draft.OrderRow;
import io.pplsd.model.draft.PlanRow;
import io.pplsd.model.draft.ShipmentRow;
import io.pplsd.model.draft.StopRow;
import io.pplsd.model.draft.StopRules;
import io.pplsd.model.draft.VehicleRow;
import io.pplsd.model.input.Located;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Message;
import io.pplsd.model.input.Names;
import io.pplsd.model.vrp.form.FleetTerms;
import io.pplsd.model.vrp.form.FleetUnits;
import io.pplsd.model.vrp.form.FullForm;
import io.pplsd.model.vrp.form.ShortForm;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A fleet whose files have a row for each place, and perhaps a list of vehicles. */
public final class ListedFleet {
    private final Draft draft;
    private final Optional<FileContent.VehicleList> list;
    private final List<ListedVehicle> listed;
    private final VehicleBases bases;
    private final StopsBuilder places;
    private final FleetVehicles vehicles;
    private final DistanceCost distance;

    public ListedFleet(Draft draft) {
        this.draft = draft;
        List<FileContent.VehicleList> lists = draft.all(FileContent.VehicleList.class);
        list = lists.stream().findFirst();
        lists.stream()
                .filter(other -> !other.loadUnits().equals(lists.get(0).loadUnits()))
                .findFirst()
                .ifPresent(other -> {
                    throw other.location()
                            .invalid(
                                    FILES_DISAGREE,
                                    "these vehicles have other capacities than those at {earlier}. Put all in one list.",
                                    lists.get(0).location());
                });
        listed = lists.stream().flatMap(each -> each.rows().stream()).toList();
        bases = new VehicleBases(draft, listed);
        places = new StopsBuilder(draft, bases);
        vehicles = new FleetVehicles(draft, places);
        distance = new DistanceCost(draft);
    }

    /** The unit of its times, if it is known. */
    public @Nullable UnitOfTime unit() {
        boolean timed = listed.stream()
                        .map(vehicle -> vehicle.row().value())
                        .anyMatch(row -> !row.day().shift().equals(Interval.ALWAYS)
                                || !row.day().breaks().isEmpty()
                                || row.loading().reloadTime().signum() > 0
                                || row.sums().names().anyMatch("worktime"::equals))
                || listed.stream().anyMatch(vehicle -> vehicle.speed() != null);
        if (timed && places.unit != null && places.unit != UnitOfTime.MINUTES) {
            throw list.orElseThrow()
                    .location()
                    .invalid(
                            FILES_DISAGREE,
                            "these times are in minutes, but those of the stops are in {unit}. Give all in one.",
                            places.unit);
        }
        return places.unit != null
                ? places.unit
                : timed || draft.first(FileContent.DayRules.class).isPresent() ? UnitOfTime.MINUTES : null;
    }

    public FleetUnits units() {
        String demands = draft.all(FileContent.DemandUnit.class).stream()
                .map(FileContent.DemandUnit::unit)
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .orElse("");
        Map<String, String> rates =
                new HashMap<>(list.map(FileContent.VehicleList::rateUnits).orElse(Map.of()));
        MixedProfiles.of(draft).ifPresent(any -> rates.putAll(MixedProfiles.RATE_UNITS));
        return new FleetUnits(
                list.map(FileContent.VehicleList::loadUnits)
                        .filter(units -> units.stream().anyMatch(unit -> !unit.isEmpty()))
                        .orElse(List.of(demands)),
                rates);
    }

    /** Whether the short form holds all that was read, with no list of vehicles. */
    public boolean isShort() {
        return list.isEmpty()
                && places.depots.size() == 1
                && places.rows.stream()
                        .allMatch(row ->
                                row.rules().value().equals(StopRules.NONE) && row.depot() != StopRow.DepotHint.NO_STOP)
                && draft.first(FileContent.DayRules.class).isEmpty()
                && draft.first(FileContent.EarlierPlan.class).isEmpty()
                && !draft.options().has(SharedFields.UNAVAILABLE);
    }

    public ShortForm shortForm() {
        int depot = places.depots.get(0);
        places.fitTo(places.stops.get(depot).window());
        boolean optional = draft.options().has(SharedFields.OPTIONAL)
                && Boolean.TRUE.equals(draft.options().get(SharedFields.OPTIONAL));
        return new ShortForm(
                FleetTerms.of(draft, depot),
                IntStream.range(0, draft.size())
                        .mapToObj(place -> optional && place != depot
                                ? places.stops.get(place).optional()
                                : places.stops.get(place))
                        .toList());
    }

    /** Its rows in the full form, which have not been checked. */
    public FileContent.FullFleet fullForm() {
        List<Integer> served = IntStream.range(0, draft.size())
                .filter(place ->
                        !places.depots.contains(place) && places.rows.get(place).depot() != StopRow.DepotHint.NO_STOP)
                .boxed()
                .toList();
        if (list.isPresent()) {
            vehicles.addListed(listed, bases, distance);
        } else {
            vehicles.addAlike(Math.max(1, served.size()), namedVehicles());
        }
        places.fitTo(vehicles.rows().stream()
                .map(row -> row.value().day().shift())
                .reduce(Interval::span)
                .orElseThrow());
        int dimensions =
                Math.max(1, vehicles.rows().get(0).value().loading().capacity().size());
        List<Located<OrderRow>> stops = served.stream()
                .map(place -> places.rows.get(place).rules().map(rules -> stop(place, rules, dimensions)))
                .collect(Collectors.toCollection(ArrayList::new));
        List<Located<ShipmentRow>> shipments = ship(served, stops);
        List<BigDecimal> allGoods = new FullForm(
                        List.of(),
                        stops.stream().map(Located::value).toList(),
                        shipments.stream().map(Located::value).toList())
                .totalGoods(dimensions);
        warnOfIdleCapacities(allGoods);
        return new FileContent.FullFleet(
                list.map(FileContent::location).orElse(Location.NOWHERE),
                vehicles.rows().stream()
                        .map(each -> each.map(row -> withoutBlanks(row, allGoods)))
                        .toList(),
                stops,
                shipments,
                unit());
    }

    /** The name that the fleet has for a vehicle that an earlier plan calls so. */
    public String vehicleName(String name) {
        return vehicles.nameOf(name);
    }

    private List<String> namedVehicles() {
        Map<String, String> names = new LinkedHashMap<>();
        Stream.concat(
                        places.rows.stream()
                                .map(row -> row.rules().value().crew())
                                .flatMap(crew -> Stream.concat(
                                        Stream.ofNullable(crew.vehicle()), Stream.ofNullable(crew.usual()))),
                        draft.all(FileContent.EarlierPlan.class).stream()
                                .flatMap(plan -> plan.rows().stream())
                                .map(PlanRow::vehicle))
                .forEach(name -> names.putIfAbsent(Names.key(name), name));
        return List.copyOf(names.values());
    }

    private OrderRow stop(int place, StopRules rules, int dimensions) {
        OrderRow plain = places.stops.get(place).at(place);
        OrderRow.Goods goods = rules.goods().equals(OrderRow.Goods.NONE) ? plain.goods() : rules.goods();
        return plain.with(new OrderRow.Goods(padded(goods.delivery(), dimensions), padded(goods.pickup(), dimensions)))
                .within(Stream.concat(
                                plain.windows().stream(),
                                rules.windows().stream().map(places::onItsDay))
                        .toList())
                .with(vehicles.withRoadTo(place, vehicles.resolved(rules.crew())));
    }

    private static List<BigDecimal> padded(List<BigDecimal> load, int dimensions) {
        return load.stream().allMatch(amount -> amount.signum() == 0)
                ? List.of()
                : IntStream.range(0, dimensions)
                        .mapToObj(k -> k < load.size() ? load.get(k) : BigDecimal.ZERO)
                        .toList();
    }

    /** Joins the ends of each shipment. The goods of its row become its amount, and its prize is that of its end. */
    private List<Located<ShipmentRow>> ship(List<Integer> served, List<Located<OrderRow>> stops) {
        Map<Integer, Integer> ends = new TreeMap<>();
        IntStream.range(0, served.size())
                .forEach(stop -> ends.put(
                        places.rows.get(served.get(stop)).rules().value().shipment(), stop));
        List<Located<ShipmentRow>> shipments = new ArrayList<>();
        ends.forEach((number, to) -> {
            Integer from = ends.get(-number);
            if (number > 0 && from != null) {
                OrderRow end = stops.get(to).value();
                boolean delivers = !end.goods().delivery().isEmpty();
                shipments.add(stops.get(to)
                        .map(any -> new ShipmentRow(
                                from,
                                to,
                                delivers ? end.goods().delivery() : end.goods().pickup())));
                stops.set(
                        to,
                        stops.get(to)
                                .map(any -> end.with(
                                        delivers
                                                ? new OrderRow.Goods(
                                                        List.of(), end.goods().pickup())
                                                : OrderRow.Goods.NONE)));
                boolean optional = end.prize() != null || draft.options().has(SharedFields.OPTIONAL);
                stops.set(from, stops.get(from).map(origin -> origin.worth(optional ? BigDecimal.ZERO : null)));
            }
        });
        return shipments;
    }

    /** A capacity that is left empty holds all goods. */
    private static VehicleRow withoutBlanks(VehicleRow row, List<BigDecimal> allGoods) {
        List<BigDecimal> capacity = row.loading().capacity();
        return row.withCapacity(
                capacity.stream().allMatch(ListedVehicle.UNLIMITED::equals)
                        ? List.of()
                        : IntStream.range(0, capacity.size())
                                .mapToObj(k -> capacity.get(k).compareTo(ListedVehicle.UNLIMITED) == 0
                                        ? allGoods.get(k)
                                        : capacity.get(k))
                                .toList());
    }

    private void warnOfIdleCapacities(List<BigDecimal> allGoods) {
        for (int k = 0; k < allGoods.size() && allGoods.stream().anyMatch(sum -> sum.signum() > 0); k++) {
            if (allGoods.get(k).signum() == 0) {
                String unit = list.orElseThrow().loadUnits().get(k);
                draft.warnings()
                        .warn(
                                "skipped-fields",
                                list.orElseThrow().location(),
                                "capacity {number}{unit} limits nothing, because no column of the stops measures the same. Put one unit in both headers, or name the demand in {@column}.",
                                k + 1,
                                unit.isEmpty() ? Message.NONE : Message.of(", in {unit},", unit));
            }
        }
    }
}
