package io.pplsd.engine.problem.vrp;

import static java.util.Objects.requireNonNull;

import io.pplsd.engine.problem.vrp.data.Fleet;
import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.FleetWording;
import io.pplsd.engine.problem.vrp.data.Nodes;
import io.pplsd.engine.problem.vrp.data.Stop;
import io.pplsd.engine.problem.vrp.data.VehicleClass;
import io.pplsd.engine.problem.vrp.data.VehicleType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says which rule a well-formed plan breaks, and at which stop. */
final class PlanChecks {
    private final FleetTables data;
    private final Fleet fleet;
    private final Nodes nodes;
    private final FleetWording wording;
    private final List<Journey> journeys;
    private final int[] unserved;

    PlanChecks(FleetTables data, int[] solution) {
        this.data = data;
        fleet = data.fleet;
        nodes = data.nodes;
        wording = fleet.wording();
        journeys = Journey.all(data, solution, false);
        BitSet served = new BitSet();
        journeys.forEach(journey -> journey.visits(Visit.Kind.STOP).forEach(visit -> served.set(visit.index())));
        unserved = Arrays.stream(data.stops)
                .filter(stop -> nodes.isRequired(stop) && !served.get(stop))
                .toArray();
    }

    /** The first rule that the plan breaks. */
    Optional<String> fault() {
        return journeys.stream()
                .flatMap(journey -> Stream.<Function<Journey, Optional<String>>>of(
                                this::forbiddenStop,
                                this::splitShipment,
                                this::overload,
                                this::faultyVisit,
                                this::missingBreak,
                                this::exceededLimit)
                        .flatMap(check -> check.apply(journey).stream())
                        .map(fault -> (fleet.shortForm()
                                        ? "Route " + (journey.vehicle() + 1)
                                        : wording.vehicle(journey.vehicle()))
                                + " " + fault))
                .findFirst()
                .or(() -> unserved.length == 0
                        ? Optional.empty()
                        : Optional.of(
                                "The plan leaves out %s. Only a stop with a prize may be left out, and only where missed is an objective."
                                        .formatted(wording.stops(unserved))));
    }

    /** The stops that are not served as they must be, in a plan within its vehicles' rules. A faulty reload or end counts for the stop before it. */
    int[] misplacedStops() {
        IntStream.Builder misplaced = IntStream.builder();
        for (Journey journey : journeys) {
            for (int at = 1, stop = -1; at < journey.visits().size(); at++) {
                Visit visit = journey.visits().get(at);
                stop = visit.kind() == Visit.Kind.STOP ? visit.index() : stop;
                if (stop >= 0 && faultAt(journey, at).isPresent()) {
                    misplaced.add(stop);
                }
            }
        }
        return IntStream.concat(Arrays.stream(unserved), misplaced.build())
                .distinct()
                .sorted()
                .toArray();
    }

    /** Says what is wrong with the best plan of a search that found no feasible one, and what may help. */
    String explainFailure() {
        int[] misplaced = misplacedStops();
        if (misplaced.length == 0) {
            return "No feasible plan was found. In the best attempt, " + fault().orElseThrow();
        }
        List<String> remedies = new ArrayList<>(List.of("search for longer"));
        if (!fleet.shortForm() || fleet.vehicleCount() < nodes.stops) {
            remedies.add("add a vehicle");
        }
        if (fleet.types().stream().anyMatch(type -> !type.limits().isEmpty())) {
            remedies.add("raise the vehicles' limits");
        }
        if (fleet.types().stream().anyMatch(type -> !type.hours().breaks().isEmpty())) {
            remedies.add("widen the breaks' windows");
        }
        if (!fleet.roads().complete()) {
            remedies.add("add the missing roads");
        }
        if (data.hardWindows && fleet.deadlines().findAny().isPresent()) {
            remedies.add("make lateness an objective");
        }
        String last = Arrays.stream(data.stops).allMatch(nodes::isRequired)
                ? "give stops prizes and make missed an objective"
                : "give those stops prizes too";
        return "No feasible plan was found. The best attempt could not place %s. You can %s, or %s."
                .formatted(wording.stops(misplaced), String.join(", ", remedies), last);
    }

    private Optional<String> forbiddenStop(Journey journey) {
        VehicleClass vehicle = data.classOf[journey.vehicle()];
        return journey.visits(Visit.Kind.STOP)
                .map(Visit::index)
                .filter(stop -> !vehicle.mayServe(stop))
                .findFirst()
                .map(stop -> {
                    Stop.Assignment assignment = fleet.stops().get(stop).assignment();
                    return new TreeSet<>(assignment.skills())
                            .stream()
                                    .filter(skill -> !vehicle.type.skills().contains(skill))
                                    .findFirst()
                                    .map(skill -> "serves %s, but lacks the skill %s."
                                            .formatted(wording.stop(stop), wording.skill(skill)))
                                    .orElseGet(() -> "serves %s, which is pinned to %s."
                                            .formatted(
                                                    wording.stop(stop),
                                                    wording.vehicles(requireNonNull(assignment.pinned()))));
                });
    }

    private Optional<String> splitShipment(Journey journey) {
        SortedSet<Integer> onBoard = new TreeSet<>();
        for (Visit visit : journey.visits()) {
            int stop = visit.index();
            if (visit.kind() == Visit.Kind.STOP && nodes.shipped[stop] > 0) {
                onBoard.add(stop);
            } else if (visit.kind() == Visit.Kind.STOP
                    && nodes.shipped[stop] < 0
                    && !onBoard.remove(nodes.partners[stop])) {
                return Optional.of("unloads a shipment at %s that it has not loaded at %s earlier on that trip."
                        .formatted(wording.stop(stop), wording.stop(nodes.partners[stop])));
            } else if ((visit.kind() == Visit.Kind.RELOAD || visit.kind() == Visit.Kind.END) && !onBoard.isEmpty()) {
                return Optional.of("loads a shipment at %s, but does not take it to %s on that trip."
                        .formatted(wording.stop(onBoard.first()), wording.stop(nodes.partners[onBoard.first()])));
            }
        }
        return Optional.empty();
    }

    private Optional<String> overload(Journey journey) {
        long[] capacity = data.classOf[journey.vehicle()].capacity;
        List<Visit> visits = journey.visits();
        for (int at = 0; at < visits.size(); at++) {
            for (int dimension = 0; dimension < capacity.length; dimension++) {
                long load = visits.get(at).onBoard()[dimension];
                if (load > capacity[dimension]) {
                    Visit stop = visits.stream()
                            .skip(at)
                            .filter(visit -> visit.kind() == Visit.Kind.STOP)
                            .findFirst()
                            .orElseThrow();
                    String where = fleet.shortForm()
                            ? ""
                            : (visits.get(at).kind() == Visit.Kind.STOP ? " after " : " on the way to ") + name(stop);
                    return Optional.of("has a load of %s%s, but the capacity is %s."
                            .formatted(
                                    wording.load(dimension, load),
                                    where,
                                    wording.load(dimension, capacity[dimension])));
                }
            }
        }
        return Optional.empty();
    }

    private Optional<String> faultyVisit(Journey journey) {
        return IntStream.range(1, journey.visits().size())
                .boxed()
                .flatMap(at -> faultAt(journey, at).stream())
                .findFirst();
    }

    private Optional<String> faultAt(Journey journey, int at) {
        Visit visit = journey.visits().get(at);
        if (!journey.hasRoadTo(at, fleet.roads())) {
            return Optional.of("goes from %s to %s, but there is no such road."
                    .formatted(wording.place(journey.visits().get(at - 1).place()), wording.place(visit.place())));
        }
        if (visit.times().lateness() == 0 || !(data.hardWindows || visit.kind() == Visit.Kind.BREAK)) {
            return Optional.empty();
        }
        String arrival = wording.time(visit.times().arrival());
        String closes = wording.time(visit.times().window().closes());
        if (visit.kind() == Visit.Kind.BREAK) {
            return Optional.of(
                    "begins break %s at %s, but it must begin by %s.".formatted(visit.index() + 1, arrival, closes));
        }
        return Optional.of((visit.kind() == Visit.Kind.END && !fleet.shortForm()
                        ? "ends at %s, but its shift ends at %s.".formatted(arrival, closes)
                        : "reaches %s at %s, but its window ends at %s.".formatted(name(visit), arrival, closes))
                + " Windows are hard unless lateness is an objective.");
    }

    private Optional<String> missingBreak(Journey journey) {
        List<VehicleType.Break> breaks =
                data.classOf[journey.vehicle()].type.hours().breaks();
        long end = journey.visits().get(journey.visits().size() - 1).times().departure();
        return IntStream.range(
                        (int) journey.visits(Visit.Kind.BREAK).count(),
                        journey.visits(Visit.Kind.STOP).findAny().isEmpty() ? 0 : breaks.size())
                .filter(index -> end > breaks.get(index).window().closes())
                .mapToObj(
                        index -> "works until %s without break %s, which must begin by %s. Its number in a plan is %s."
                                .formatted(
                                        wording.time(end),
                                        index + 1,
                                        wording.time(breaks.get(index).window().closes()),
                                        nodes.stops + index))
                .findFirst();
    }

    private Optional<String> exceededLimit(Journey journey) {
        return new TreeMap<>(data.classOf[journey.vehicle()].type.limits())
                .entrySet().stream()
                        .filter(limit -> journey.sum(limit.getKey(), fleet.roads()) > limit.getValue())
                        .map(limit -> "has a sum of %s for %s, but its limit is %s."
                                .formatted(
                                        wording.amount(limit.getKey(), journey.sum(limit.getKey(), fleet.roads())),
                                        wording.sum(limit.getKey()),
                                        wording.amount(limit.getKey(), limit.getValue())))
                        .findFirst();
    }

    private String name(Visit visit) {
        return visit.kind() == Visit.Kind.STOP ? wording.stop(visit.index()) : wording.place(visit.place());
    }
}
