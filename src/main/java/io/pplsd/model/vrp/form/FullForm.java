package io.pplsd.model.vrp.form;

import static java.util.Objects.requireNonNullElse;

import io.pplsd.engine.problem.vrp.data.PlanCodec;
import io.pplsd.model.Instance;
import io.pplsd.model.TripLabels;
import io.pplsd.model.draft.FileContent;
import io.pplsd.model.draft.Interval;
import io.pplsd.model.draft.OrderRow;
import io.pplsd.model.draft.ShipmentRow;
import io.pplsd.model.draft.VehicleRow;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Vehicles that may differ, and stops apart from their places. Each stop's windows are in order and do not overlap. */
public record FullForm(List<VehicleRow> vehicles, List<OrderRow> stops, List<ShipmentRow> shipments)
        implements FleetForm {
    @Override
    public FullForm expanded() {
        return this;
    }

    @Override
    public Map<String, Object> toJson() {
        return FullFormJson.of(this);
    }

    @Override
    public void write(DataOutputStream out) throws IOException {
        FullFormCodec.write(this, out);
    }

    @Override
    public long bytes() {
        return (long) FileContent.FullFleet.ROW_BYTES * (vehicles.size() + stops.size() + shipments.size())
                + Stream.concat(
                                vehicles.stream().map(VehicleRow::skills),
                                stops.stream().map(stop -> stop.crew().skills()))
                        .mapToLong(Instance::bytesOf)
                        .sum();
    }

    /** How many dimensions loads have. */
    public int dimensions() {
        return Stream.concat(
                        goods(),
                        vehicles.stream().map(vehicle -> vehicle.loading().capacity()))
                .mapToInt(List::size)
                .max()
                .orElse(0);
    }

    /** Every delivery, pickup and shipment. */
    public Stream<List<BigDecimal>> goods() {
        return Stream.concat(
                stops.stream()
                        .flatMap(stop ->
                                Stream.of(stop.goods().delivery(), stop.goods().pickup())),
                shipments.stream().map(ShipmentRow::amount));
    }

    /** The sum of all goods in each dimension, which no load can exceed. */
    public List<BigDecimal> totalGoods(int dimensions) {
        return IntStream.range(0, dimensions)
                .mapToObj(k -> goods().filter(load -> k < load.size())
                        .map(load -> load.get(k))
                        .reduce(BigDecimal.ZERO, BigDecimal::add))
                .toList();
    }

    public FullForm withVehicles(List<VehicleRow> others) {
        return new FullForm(others, stops, shipments);
    }

    public FullForm withStops(List<OrderRow> others) {
        return new FullForm(vehicles, others, shipments);
    }

    public boolean hasGoods() {
        return goods().flatMap(List::stream).anyMatch(amount -> amount.signum() > 0);
    }

    /** Every window of a stop or a break, and every shift. */
    public Stream<Interval> intervals() {
        return Stream.concat(
                stops.stream().flatMap(stop -> stop.windows().stream()),
                vehicles.stream()
                        .map(VehicleRow::day)
                        .flatMap(day -> Stream.concat(
                                Stream.of(day.shift()), day.breaks().stream().map(VehicleRow.Rest::window))));
    }

    /** Whether a stop or a vehicle can be late. */
    public boolean hasDeadlines() {
        return Stream.concat(
                        stops.stream().flatMap(stop -> stop.windows().stream()),
                        vehicles.stream().map(vehicle -> vehicle.day().shift()))
                .anyMatch(window -> window.closes() != null);
    }

    public boolean hasPrizes() {
        return stops.stream().anyMatch(stop -> stop.prize() != null);
    }

    public boolean hasUsual() {
        return stops.stream().anyMatch(stop -> stop.crew().usual() != null);
    }

    /** The names of the rates, in the order in which they first appear. */
    public List<String> rates() {
        return vehicles.stream()
                .flatMap(vehicle -> vehicle.sums().rates().keySet().stream())
                .distinct()
                .toList();
    }

    public String stopName(int stop, List<String> labels) {
        return requireNonNullElse(
                stops.get(stop).name(), labels.get(stops.get(stop).place()));
    }

    public TripLabels tripLabels(List<String> labels) {
        return new TripLabels(
                new VehicleNames(vehicles).all(),
                IntStream.range(0, stops.size())
                        .mapToObj(stop -> stopName(stop, labels))
                        .toList());
    }

    public PlanCodec codec() {
        return PlanCodec.ofTrips(
                stops.size(),
                vehicles.stream().mapToInt(VehicleRow::count).sum(),
                vehicles.stream()
                        .mapToInt(vehicle -> vehicle.day().breaks().size())
                        .max()
                        .orElseThrow());
    }
}
