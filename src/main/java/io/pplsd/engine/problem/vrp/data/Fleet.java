package io.pplsd.engine.problem.vrp.data;

import io.pplsd.engine.problem.Costs;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * An instance in whole numbers. Vehicles are numbered from 0 through all types.
 *
 * @param shortForm whether solutions are written with places. There is then one type, and a stop at each place but its start, in order.
 */
public record Fleet(
        List<FleetObjective> objectives,
        RoadCosts roads,
        List<VehicleType> types,
        List<Stop> stops,
        List<Shipment> shipments,
        FleetWording wording,
        boolean shortForm) {
    public int vehicleCount() {
        return types.stream().mapToInt(VehicleType::count).sum();
    }

    public int dimensions() {
        return types.get(0).hold().capacity().size();
    }

    /** Windows and shifts are hard unless lateness is an objective. */
    public boolean hardWindows() {
        return !measures(Measure.LATENESS);
    }

    public boolean measures(Measure measure) {
        return objectives.stream().anyMatch(each -> each.measure() == measure);
    }

    /** The earliest start of a shift. */
    public long opening() {
        return types.stream()
                .mapToLong(type -> type.hours().shift().opens())
                .min()
                .orElseThrow();
    }

    /** When the last window of each stop closes, and each type's shift ends. */
    public LongStream deadlines() {
        return Stream.concat(
                        stops.stream()
                                .map(stop -> stop.windows().get(stop.windows().size() - 1)),
                        types.stream().map(type -> type.hours().shift()))
                .mapToLong(TimeWindow::closes)
                .filter(time -> time < TimeWindow.NO_DEADLINE);
    }

    /** The places that a route can visit, in order. */
    public int[] visitedPlaces() {
        return IntStream.concat(
                        types.stream()
                                .flatMapToInt(type -> IntStream.of(
                                        type.ends().start(), type.ends().end())),
                        stops.stream().mapToInt(Stop::place))
                .distinct()
                .sorted()
                .toArray();
    }

    public Costs travelTime(VehicleType type) {
        return roads.travelTimes().get(type.hours().travelTime());
    }

    public PlanCodec codec() {
        return shortForm
                ? PlanCodec.ofPlaces(roads.places())
                : PlanCodec.ofTrips(
                        stops.size(),
                        vehicleCount(),
                        types.stream()
                                .mapToInt(type -> type.hours().breaks().size())
                                .max()
                                .orElseThrow());
    }
}
