package io.pplsd.engine.problem.vrp.route;

import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.VehicleClass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Converts between solutions as users write them and the vehicles' itineraries. */
public final class PlanNotation {
    private PlanNotation() {}

    /** The itineraries of a well-formed solution, in the order in which it first names the vehicles. */
    public static List<Itinerary> read(FleetTables data, int[] solution) {
        int depot = data.classes[0].type.ends().start();
        boolean shortForm = data.fleet.shortForm();
        Map<Integer, int[]> routes = new LinkedHashMap<>();
        for (int from = 0, to = 1; from < solution.length; from = to++) {
            while (to < solution.length && (shortForm ? solution[to] != depot : solution[to] >= 0)) {
                to++;
            }
            int vehicle = shortForm ? routes.size() : -1 - solution[from];
            VehicleClass own = data.classOf[vehicle];
            int[] trip = new int[to - from - 1];
            for (int at = 0; at < trip.length; at++) {
                int number = solution[from + 1 + at];
                trip[at] = shortForm
                        ? number - (number > depot ? 1 : 0)
                        : data.nodes.isStop(number) ? number : own.firstBreak + number - data.nodes.stops;
            }
            routes.merge(
                    vehicle,
                    trip,
                    (before, next) -> Stream.of(before, new int[] {own.reload}, next)
                            .flatMapToInt(Arrays::stream)
                            .toArray());
        }
        List<Itinerary> itineraries = new ArrayList<>();
        routes.forEach((vehicle, nodes) -> itineraries.add(new Itinerary(vehicle, nodes)));
        return itineraries;
    }

    /**
     * The one solution that stands for some itineraries, whatever their order. The vehicles of each class are dealt out anew in the order of the
     * routes' first stops, and are written in their own order.
     */
    public static int[] write(FleetTables data, List<Itinerary> itineraries) {
        Itinerary[] routes = itineraries.toArray(Itinerary[]::new);
        Arrays.sort(routes, Comparator.comparingInt(route -> route.firstStop(data.nodes)));
        int[] dealt = new int[data.classes.length];
        int length = 0;
        for (int index = 0; index < routes.length; index++) {
            VehicleClass own = data.classOf[routes[index].vehicle()];
            routes[index] = new Itinerary(own.vehicles[dealt[own.index]++], routes[index].nodes());
            length += 1 + routes[index].nodes().length;
        }
        Arrays.sort(routes, Comparator.comparingInt(Itinerary::vehicle));

        int depot = data.classes[0].type.ends().start();
        boolean shortForm = data.fleet.shortForm();
        int[] solution = new int[length];
        int at = 0;
        for (Itinerary route : routes) {
            VehicleClass own = data.classOf[route.vehicle()];
            int marker = shortForm ? depot : -1 - route.vehicle();
            solution[at++] = marker;
            for (int node : route.nodes()) {
                solution[at++] = shortForm
                        ? data.nodes.places[node]
                        : data.nodes.isStop(node)
                                ? node
                                : node == own.reload ? marker : node - own.firstBreak + data.nodes.stops;
            }
        }
        return solution;
    }
}
