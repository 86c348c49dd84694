package io.pplsd.engine.problem.vrp;

import io.pplsd.engine.problem.InvalidSolutionException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Says why a plan is malformed or infeasible. */
final class PlanChecks {

    private final Vrp problem;
    private final Fleet fleet;
    private final Stops stops;
    private final boolean hardWindows;

    PlanChecks(Vrp problem) {
        this.problem = problem;
        fleet = problem.fleet;
        stops = problem.stops;
        hardWindows = problem.hardWindows();
    }

    void requireFeasible(int[] solution) {
        requireWellFormed(solution);
        List<List<Visit>> routes = problem.routes(solution);
        if (routes.size() > fleet.vehicles()) {
            throw invalid(
                    "The plan has %s routes, but the fleet has %s %s.",
                    routes.size(), fleet.vehicles(), fleet.vehicles() == 1 ? "vehicle" : "vehicles");
        }
        for (int index = 0; index < routes.size(); index++) {
            requireFeasible(routes.get(index), index + 1);
        }
        int[] unserved = problem.leftOut(solution).filter(stops::isRequired).toArray();
        if (unserved.length > 0) {
            throw invalid(
                    "The plan leaves out %s. Only a stop with a prize may be left out, and only where missed is an objective.",
                    stops.list(unserved));
        }
    }

    /** The stops that a plan within the fleet's size and capacity does not serve as it must. A faulty return counts for the last stop. */
    int[] misplacedStops(int[] solution) {
        IntStream faulty = problem.routes(solution).stream()
                .flatMapToInt(route -> IntStream.range(1, route.size())
                        .filter(at -> route.get(at).tookMissingRoad()
                                || (hardWindows && route.get(at).lateness() > 0))
                        .map(at -> route.get(route.get(at).place() == fleet.depot() ? at - 1 : at)
                                .place()));
        return IntStream.concat(problem.leftOut(solution).filter(stops::isRequired), faulty)
                .distinct()
                .sorted()
                .toArray();
    }

    String explainFailure(int[] closest) {
        List<String> remedies = new ArrayList<>(List.of("search for longer"));
        if (fleet.vehicles() < problem.size() - 1) {
            remedies.add("add a vehicle");
        }
        if (!problem.complete) {
            remedies.add("add the missing roads");
        }
        if (hardWindows && problem.times.hasDeadlines()) {
            remedies.add("make lateness an objective");
        }
        if (problem.stopIndices().allMatch(stops::isRequired)) {
            remedies.add("give stops prizes and make missed an objective");
        } else {
            remedies.add("give those stops prizes too");
        }
        return "No feasible plan was found. The best attempt could not place " + stops.list(misplacedStops(closest))
                + ". You can " + String.join(", ", remedies.subList(0, remedies.size() - 1)) + ", or "
                + remedies.get(remedies.size() - 1) + ".";
    }

    private void requireWellFormed(int[] solution) {
        if (solution.length > 0 && solution[0] != fleet.depot()) {
            throw invalid("The plan begins with %s. Begin each route with the depot, %s.", solution[0], fleet.depot());
        }
        BitSet seen = new BitSet();
        for (int at = 0; at < solution.length; at++) {
            int place = solution[at];
            if (place < 0 || place >= problem.size()) {
                throw invalid(
                        "Position %s of the plan is %s. Places are numbered from 0 to %s.",
                        at, place, problem.size() - 1);
            }
            if (place == fleet.depot() && (at + 1 == solution.length || solution[at + 1] == place)) {
                throw invalid(
                        "The route at position %s of the plan is empty. Write the depot only before each route's stops.",
                        at);
            }
            if (place != fleet.depot() && seen.get(place)) {
                throw invalid(
                        "Position %s of the plan visits %s again. List each stop once.",
                        at, stops.names().apply(place));
            }
            seen.set(place);
        }
    }

    private void requireFeasible(List<Visit> route, int number) {
        long load = route.stream()
                .mapToLong(visit -> stops.demands()[visit.place()])
                .sum();
        if (load > fleet.capacity()) {
            throw invalid(
                    "Route %s has a load of %s, but the capacity is %s.",
                    number, stops.formatLoad(load), stops.formatLoad(fleet.capacity()));
        }
        for (int at = 1; at < route.size(); at++) {
            Visit visit = route.get(at);
            if (visit.tookMissingRoad()) {
                throw invalid(
                        "Route %s goes from %s to %s, but there is no such road.",
                        number, name(route.get(at - 1)), name(visit));
            }
            if (hardWindows && visit.lateness() > 0) {
                throw invalid(
                        "Route %s reaches %s at %s, but its window ends at %s. Windows are hard unless lateness is an objective.",
                        number,
                        name(visit),
                        problem.times.format(visit.arrival()),
                        problem.times.format(problem.times.latest()[visit.place()]));
            }
        }
    }

    private String name(Visit visit) {
        return stops.names().apply(visit.place());
    }

    @SuppressWarnings("AnnotateFormatMethod") // The engine depends on the JDK alone.
    private static InvalidSolutionException invalid(String format, Object... arguments) {
        return new InvalidSolutionException(format.formatted(arguments));
    }
}
