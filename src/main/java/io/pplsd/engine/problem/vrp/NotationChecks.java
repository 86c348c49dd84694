package io.pplsd.engine.problem.vrp;

import io.pplsd.engine.problem.InvalidSolutionException;
import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.FleetWording;
import java.util.Arrays;
import java.util.BitSet;

/** Says why a solution's numbers are not a plan. */
final class NotationChecks {
    private final FleetTables data;
    private final FleetWording wording;
    private final int stops;
    private final BitSet seen = new BitSet();

    NotationChecks(FleetTables data) {
        this.data = data;
        wording = data.fleet.wording();
        stops = data.nodes.stops;
    }

    void requireWellFormed(int[] solution) {
        if (data.fleet.shortForm()) {
            requireRoutes(solution);
        } else {
            requireTrips(solution);
        }
    }

    private void requireRoutes(int[] solution) {
        int depot = data.classes[0].type.ends().start();
        if (solution.length > 0 && solution[0] != depot) {
            throw invalid("The plan begins with %s. Begin each route with the depot, %s.", solution[0], depot);
        }
        int routes = 0;
        for (int at = 0; at < solution.length; at++) {
            int place = solution[at];
            if (place < 0 || place > stops) {
                throw invalid("Position %s of the plan is %s. Places are numbered from 0 to %s.", at, place, stops);
            }
            if (place != depot) {
                requireNew(place > depot ? place - 1 : place, at);
            } else if (at + 1 == solution.length || solution[at + 1] == place) {
                throw invalid(
                        "The route at position %s of the plan is empty. Write the depot only before each route's stops.",
                        at);
            } else {
                routes++;
            }
        }
        int vehicles = data.classOf.length;
        if (routes > vehicles) {
            throw invalid(
                    "The plan has %s routes, but the fleet has %s %s.",
                    routes, vehicles, vehicles == 1 ? "vehicle" : "vehicles");
        }
    }

    private void requireTrips(int[] solution) {
        if (solution.length > 0 && solution[0] >= 0) {
            throw invalid(
                    "The plan begins with %s. Begin each trip with its vehicle: -1 for the first, -2 for the second, and so on.",
                    solution[0]);
        }
        int[] trips = new int[data.classOf.length];
        int[] breaks = new int[trips.length];
        for (int at = 0, vehicle = 0; at < solution.length; at++) {
            int number = solution[at];
            if (number < -trips.length) {
                throw invalid(
                        "Position %s of the plan is %s. Vehicles are numbered from -1 to %s.",
                        at, number, -trips.length);
            }
            if (number < 0) {
                vehicle = -1 - number;
                if (Arrays.stream(solution, at + 1, solution.length)
                        .takeWhile(next -> next >= 0)
                        .noneMatch(data.nodes::isStop)) {
                    throw invalid(
                            "The trip at position %s of the plan has no stop. Write a vehicle only before a trip's stops.",
                            at);
                }
                if (++trips[vehicle] > data.classOf[vehicle].trips) {
                    throw invalid(
                            "%s begins trip %s at position %s of the plan, but may make only %s.",
                            wording.vehicle(vehicle), trips[vehicle], at, trips[vehicle] - 1);
                }
            } else if (data.nodes.isStop(number)) {
                requireNew(number, at);
            } else if (number - stops >= data.classOf[vehicle].breaks) {
                throw invalid(
                        "Position %s of the plan is %s. Stops are numbered from 0 to %s, and %s has %s.",
                        at,
                        number,
                        stops - 1,
                        wording.vehicle(vehicle),
                        data.classOf[vehicle].breaks == 0
                                ? "no breaks"
                                : "breaks up to " + (stops + data.classOf[vehicle].breaks - 1));
            } else if (number - stops != breaks[vehicle]++) {
                throw invalid(
                        "Position %s of the plan is break %s of %s, which is not its next. Take its breaks in order, each once.",
                        at, number - stops + 1, wording.vehicle(vehicle));
            }
        }
    }

    private void requireNew(int stop, int at) {
        if (seen.get(stop)) {
            throw invalid("Position %s of the plan visits %s again. List each stop once.", at, wording.stop(stop));
        }
        seen.set(stop);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The engine depends on the JDK alone.
    private static InvalidSolutionException invalid(String format, Object... arguments) {
        return new InvalidSolutionException(format.formatted(arguments));
    }
}
