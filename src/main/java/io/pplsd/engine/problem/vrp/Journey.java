package io.pplsd.engine.problem.vrp;

import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.Nodes;
import io.pplsd.engine.problem.vrp.data.RoadCosts;
import io.pplsd.engine.problem.vrp.data.RouteSum;
import io.pplsd.engine.problem.vrp.data.VehicleClass;
import io.pplsd.engine.problem.vrp.route.Itinerary;
import io.pplsd.engine.problem.vrp.route.PlanNotation;
import io.pplsd.engine.problem.vrp.route.Schedule;
import io.pplsd.engine.problem.vrp.route.TimeSegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One vehicle's visits from its start to its end. An open route has an end too, at the place of its last visit.
 *
 * @param worktime from the latest departure at which it ends no later, and nothing is later than it must be
 */
public record Journey(int vehicle, List<Visit> visits, long worktime) {
    /** Those of a well-formed plan, and after them those of the vehicles that are under way with no stops. */
    static List<Journey> all(FleetTables data, int[] solution, boolean leaveLate) {
        List<Itinerary> itineraries = new ArrayList<>(PlanNotation.read(data, solution));
        Set<Integer> used = itineraries.stream().map(Itinerary::vehicle).collect(Collectors.toSet());
        IntStream.range(0, data.classOf.length)
                .filter(vehicle -> data.classOf[vehicle].underway && !used.contains(vehicle))
                .forEach(vehicle -> itineraries.add(new Itinerary(vehicle, new int[0])));
        return itineraries.stream()
                .map(itinerary -> of(data, itinerary, leaveLate))
                .toList();
    }

    /** Follows an itinerary from the start of its shift, or from its latest departure. A missing road takes no time. */
    private static Journey of(FleetTables data, Itinerary itinerary, boolean leavesLate) {
        VehicleClass vehicle = data.classOf[itinerary.vehicle()];
        Nodes nodes = data.nodes;
        int[] sequence = Stream.of(new int[] {vehicle.start}, itinerary.nodes(), new int[] {vehicle.end})
                .flatMapToInt(Arrays::stream)
                .toArray();
        int end = sequence.length - 1;
        int[] places = new int[sequence.length];
        long[] travel = new long[sequence.length];
        for (int at = 0; at <= end; at++) {
            places[at] = nodes.places[sequence[at]] == Nodes.NONE ? places[at - 1] : nodes.places[sequence[at]];
            if (at > 0 && places[at] != places[at - 1] && data.fleet.roads().exists(places[at - 1], places[at])) {
                travel[at - 1] = data.fleet.travelTime(vehicle.type).at(places[at - 1], places[at]);
            }
        }
        Schedule schedule = new Schedule(nodes, false);
        schedule.update(sequence, travel, end);

        TimeSegment clock = new TimeSegment(nodes, false);
        clock.start(leavesLate ? schedule.latestDeparture() : nodes.earliest[vehicle.start]);
        long[] onBoard = new long[nodes.deliveries.length];
        List<Visit> visits = new ArrayList<>();
        for (int at = 0; at <= end; at++) {
            int node = sequence[at];
            long leg = at == 0 ? 0 : travel[at - 1];
            long arrival = clock.clock + leg;
            long begin = clock.visit(node, leg);
            Visit.Kind kind = kindOf(node, vehicle, nodes);
            onBoard = loadAfter(kind, sequence, at, onBoard, vehicle, nodes);

            visits.add(new Visit(
                    kind,
                    kind == Visit.Kind.STOP ? node : kind == Visit.Kind.BREAK ? node - vehicle.firstBreak : 0,
                    places[at],
                    new Visit.Times(arrival, begin, clock.clock, nodes.windowAt(node, arrival)),
                    onBoard));
        }
        return new Journey(itinerary.vehicle(), visits, clock.clock - schedule.latestDeparture());
    }

    public Stream<Visit> visits(Visit.Kind kind) {
        return visits.stream().filter(visit -> visit.kind() == kind);
    }

    /** Its sum of a cost over the roads that exist, its worktime, its stops, or 1 for the vehicle. It knows no rates. */
    public long sum(RouteSum sum, RoadCosts roads) {
        return switch (sum.kind()) {
            case COST ->
                IntStream.range(1, visits.size())
                        .filter(at ->
                                visits.get(at - 1).place() != visits.get(at).place() && hasRoadTo(at, roads))
                        .mapToLong(at -> roads.costs()
                                .get(sum.index())
                                .at(visits.get(at - 1).place(), visits.get(at).place()))
                        .sum();
            case WORKTIME -> worktime;
            case STOPS -> visits(Visit.Kind.STOP).count();
            case VEHICLE -> 1;
            case RATE -> throw new IllegalArgumentException("A journey has no rates.");
        };
    }

    boolean hasRoadTo(int position, RoadCosts roads) {
        return roads.exists(
                visits.get(position - 1).place(), visits.get(position).place());
    }

    private static Visit.Kind kindOf(int node, VehicleClass vehicle, Nodes nodes) {
        if (nodes.isStop(node) || node >= vehicle.firstBreak) {
            return nodes.isStop(node) ? Visit.Kind.STOP : Visit.Kind.BREAK;
        }
        return node == vehicle.start ? Visit.Kind.START : node == vehicle.end ? Visit.Kind.END : Visit.Kind.RELOAD;
    }

    private static long[] loadAfter(
            Visit.Kind kind, int[] sequence, int at, long[] before, VehicleClass vehicle, Nodes nodes) {
        boolean loads = kind == Visit.Kind.START || kind == Visit.Kind.RELOAD;
        return IntStream.range(0, before.length)
                .mapToLong(dimension -> loads
                        ? Arrays.stream(sequence, at + 1, sequence.length)
                                .takeWhile(node -> node != vehicle.reload)
                                .mapToLong(node -> nodes.deliveries[dimension][node])
                                .sum()
                        : before[dimension]
                                + nodes.pickups[dimension][sequence[at]]
                                - nodes.deliveries[dimension][sequence[at]])
                .toArray();
    }
}
