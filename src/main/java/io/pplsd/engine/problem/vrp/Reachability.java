package io.pplsd.engine.problem.vrp;

import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.FleetWording;
import io.pplsd.engine.problem.vrp.data.Nodes;
import io.pplsd.engine.problem.vrp.data.RouteSum;
import io.pplsd.engine.problem.vrp.data.VehicleClass;
import io.pplsd.engine.problem.vrp.route.TimeSegment;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says why no vehicle can get to a request and on to its end: for want of a road, of time or of range. */
final class Reachability {
    private static final String WIDEN = " Widen the window, or make lateness an objective.";

    /** What keeps one vehicle from a request. A later stage means that it got further. */
    private record Obstacle(int stage, Supplier<String> reason) {}

    private final FleetTables data;
    private final Nodes nodes;
    private final FleetWording wording;
    private final ShortestWays ways;

    Reachability(FleetTables data) {
        this.data = data;
        nodes = data.nodes;
        wording = data.fleet.wording();
        ways = new ShortestWays(data.fleet);
    }

    /** The reason of the vehicle that gets furthest, if none of these can serve a request. The direct roads settle most instances. */
    Optional<String> obstacle(int request, Supplier<Stream<VehicleClass>> vehicles) {
        int[] stops = IntStream.of(request, nodes.partners[request])
                .filter(stop -> stop != Nodes.NONE)
                .toArray();
        if (Stream.of(true, false)
                .anyMatch(direct -> vehicles.get()
                        .anyMatch(vehicle -> obstacle(vehicle, stops, direct).isEmpty()))) {
            return Optional.empty();
        }
        return vehicles.get()
                .flatMap(vehicle -> obstacle(vehicle, stops, false).stream())
                .max(Comparator.comparingInt(Obstacle::stage))
                .map(furthest -> furthest.reason.get());
    }

    /** Why a vehicle that is under way cannot get to its end, if one cannot. */
    Optional<String> strandedVehicle() {
        return Arrays.stream(data.classes)
                .filter(vehicle ->
                        vehicle.underway && obstacle(vehicle, new int[0], true).isPresent())
                .flatMap(vehicle -> obstacle(vehicle, new int[0], false).stream())
                .map(obstacle -> obstacle.reason.get())
                .findFirst();
    }

    private Optional<Obstacle> obstacle(VehicleClass vehicle, int[] stops, boolean direct) {
        int[] visited = IntStream.concat(Arrays.stream(stops), IntStream.of(vehicle.end))
                .toArray();
        long[] travel = legs(vehicle, visited, data.fleet.travelTime(vehicle.type), true, direct);
        TimeSegment times = new TimeSegment(nodes, false);
        times.start(nodes.earliest[vehicle.start]);
        for (int at = 0; at < visited.length; at++) {
            int leg = at;
            if (travel[at] == ShortestWays.UNREACHABLE) {
                return Optional.of(new Obstacle(0, () -> noRoad(vehicle, stops, leg)));
            }
        }
        for (int at = 0; at < visited.length; at++) {
            int node = visited[at];
            long begin = times.visit(node, travel[at]);
            if (data.hardWindows && times.lateness > 0) {
                return Optional.of(
                        new Obstacle(nodes.isStop(node) ? 1 : 2, () -> tooLate(vehicle, stops, node, begin)));
            }
        }
        for (Map.Entry<RouteSum, Long> limit : new TreeMap<>(vehicle.type.limits()).entrySet()) {
            RouteSum sum = limit.getKey();
            long least = switch (sum.kind()) {
                case COST ->
                    Arrays.stream(legs(
                                    vehicle, visited, data.fleet.roads().costs().get(sum.index()), false, direct))
                            .filter(leg -> leg != ShortestWays.UNREACHABLE)
                            .sum();
                case WORKTIME ->
                    Arrays.stream(travel).sum()
                            + Arrays.stream(stops)
                                    .mapToLong(stop -> nodes.service[stop])
                                    .sum();
                default -> stops.length;
            };
            if (least > limit.getValue()) {
                return Optional.of(new Obstacle(
                        3,
                        () -> "%s is out of range: its %s would be at least %s, and its limit is %s. Raise that limit."
                                .formatted(
                                        subject(vehicle, stops),
                                        wording.sum(sum),
                                        wording.amount(sum, least),
                                        wording.amount(sum, limit.getValue()))));
            }
        }
        return Optional.empty();
    }

    private String noRoad(VehicleClass vehicle, int[] stops, int leg) {
        boolean shortForm = data.fleet.shortForm();
        String from = leg > 0
                ? wording.stop(stops[leg - 1])
                : shortForm ? "the depot" : wording.place(nodes.places[vehicle.start]);
        String to = leg < stops.length
                ? " to " + wording.stop(stops[leg])
                : shortForm ? " back to the depot" : " to " + wording.place(nodes.places[vehicle.end]);
        return "no roads lead from " + from + to + ". Add the missing roads"
                + (stops.length > 0 ? ", or leave the stop out." : ".");
    }

    private String tooLate(VehicleClass vehicle, int[] stops, int node, long begin) {
        String when = wording.time(begin);
        String deadline = wording.time(nodes.latest[node]);
        if (nodes.isStop(node)) {
            return "no vehicle can reach %s before %s, but its window ends at %s."
                            .formatted(wording.stop(node), when, deadline)
                    + WIDEN;
        }
        return data.fleet.shortForm()
                ? "no vehicle that serves %s can be back before %s, but the depot's window ends at %s."
                                .formatted(wording.stop(stops[0]), when, deadline)
                        + WIDEN
                : "%s cannot end before %s, but its shift ends at %s. Lengthen the shift, or make lateness an objective."
                        .formatted(subject(vehicle, stops), when, deadline);
    }

    private String subject(VehicleClass vehicle, int[] stops) {
        String name = wording.vehicle(vehicle.vehicles[0]);
        return stops.length == 0
                ? name + " is under way, and"
                : "no vehicle can serve %s. With that stop alone, %s".formatted(wording.stop(stops[0]), name);
    }

    /** The cost of the way to each node from the one before, by the road or by the shortest way. */
    private long[] legs(VehicleClass vehicle, int[] visited, Costs costs, boolean isTime, boolean direct) {
        long[] legs = new long[visited.length];
        for (int at = 0; at < (vehicle.type.ends().closed() ? visited.length : visited.length - 1); at++) {
            int from = nodes.places[at == 0 ? vehicle.start : visited[at - 1]];
            int to = nodes.places[visited[at]];
            legs[at] = direct
                    ? ways.direct(costs, from, to)
                    : ways.least(costs, isTime, from, to, at < visited.length - 1);
        }
        return legs;
    }
}
