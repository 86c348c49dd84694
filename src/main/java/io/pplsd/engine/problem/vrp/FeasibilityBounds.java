package io.pplsd.engine.problem.vrp;

import io.pplsd.engine.problem.vrp.data.Fleet;
import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.FleetWording;
import io.pplsd.engine.problem.vrp.data.Nodes;
import io.pplsd.engine.problem.vrp.data.RouteSum;
import io.pplsd.engine.problem.vrp.data.Stop;
import io.pplsd.engine.problem.vrp.data.VehicleClass;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Necessary conditions for a feasible plan, which are checked before any search. */
final class FeasibilityBounds {
    private final FleetTables data;
    private final Fleet fleet;
    private final Nodes nodes;
    private final FleetWording wording;
    private final int[] required;

    FeasibilityBounds(FleetTables data) {
        this.data = data;
        fleet = data.fleet;
        nodes = data.nodes;
        wording = fleet.wording();
        required = Arrays.stream(data.requests).filter(nodes::isRequired).toArray();
    }

    Optional<String> impossibility() {
        Reachability reachability = new Reachability(data);
        return firstOf(this::noVehicle, "")
                .or(() -> firstOf(this::oversized, " Raise the capacity, or split the stop in two."))
                .or(this::excessLoad)
                .or(this::excessPinnedLoad)
                .or(this::excessStops)
                .or(() -> firstOf(
                        request -> reachability.obstacle(
                                request, () -> allowed(request).filter(vehicle -> carries(vehicle, request))),
                        ""))
                .or(reachability::strandedVehicle);
    }

    /** The first request's fault, with the other requests that have one of that kind. */
    private Optional<String> firstOf(IntFunction<Optional<String>> check, String advice) {
        int[] faulty = Arrays.stream(required)
                .filter(request -> check.apply(request).isPresent())
                .toArray();
        String others = faulty.length < 2
                ? ""
                : " Nor can " + wording.stops(Arrays.copyOfRange(faulty, 1, faulty.length)) + " be served.";
        return faulty.length == 0 ? Optional.empty() : check.apply(faulty[0]).map(fault -> fault + others + advice);
    }

    private Stream<VehicleClass> allowed(int request) {
        return Arrays.stream(data.classes).filter(vehicle -> vehicle.mayServeRequest(request));
    }

    private IntStream stopsOf(int request) {
        return IntStream.of(request, nodes.partners[request]).filter(stop -> stop != Nodes.NONE);
    }

    private Optional<String> noVehicle(int request) {
        if (allowed(request).findAny().isPresent()) {
            return Optional.empty();
        }
        for (int stop : stopsOf(request).toArray()) {
            Stop.Assignment assignment = fleet.stops().get(stop).assignment();
            if (Arrays.stream(data.classes).noneMatch(vehicle -> vehicle.mayServe(stop))) {
                String skills = (assignment.skills().size() == 1 ? "the skill " : "all of the skills ")
                        + assignment.skills().stream()
                                .sorted()
                                .map(wording::skill)
                                .collect(Collectors.joining(", "));
                return Optional.of(
                        assignment.pinned() == null
                                ? "no vehicle has %s, which %s needs.".formatted(skills, wording.stop(stop))
                                : "%s is pinned to %s, which does not have %s."
                                        .formatted(wording.stop(stop), wording.vehicles(assignment.pinned()), skills));
            }
        }
        return Optional.of("the skills and pins of %s and %s leave no vehicle for the shipment between them."
                .formatted(wording.stop(request), wording.stop(nodes.partners[request])));
    }

    private Optional<String> oversized(int request) {
        if (allowed(request).anyMatch(vehicle -> carries(vehicle, request))) {
            return Optional.empty();
        }
        for (int dimension = 0; dimension < fleet.dimensions(); dimension++) {
            int each = dimension;
            long capacity = allowed(request)
                    .mapToLong(vehicle -> vehicle.capacity[each])
                    .max()
                    .orElseThrow();
            if (peak(request, dimension) > capacity) {
                return Optional.of((fleet.shortForm()
                                ? "the demand of %s is %s, which is above the capacity of %s."
                                : "the load of %s is %s, but the vehicles that may serve it carry at most %s.")
                        .formatted(
                                wording.stop(request),
                                wording.load(dimension, peak(request, dimension)),
                                wording.load(dimension, capacity)));
            }
        }
        return Optional.of("no vehicle that may serve %s has the capacity for its load in all dimensions at once."
                .formatted(wording.stop(request)));
    }

    private boolean carries(VehicleClass vehicle, int request) {
        return IntStream.range(0, fleet.dimensions())
                .allMatch(dimension -> peak(request, dimension) <= vehicle.capacity[dimension]);
    }

    /** The greatest load of a trip that serves a request alone. */
    private long peak(int request, int dimension) {
        long load = stopsOf(request)
                .mapToLong(stop -> nodes.deliveries[dimension][stop])
                .sum();
        long peak = load;
        for (int stop : stopsOf(request).toArray()) {
            load += nodes.pickups[dimension][stop] - nodes.deliveries[dimension][stop];
            peak = Math.max(peak, load);
        }
        return peak;
    }

    private Optional<String> excessLoad() {
        return IntStream.range(0, fleet.dimensions())
                .boxed()
                .flatMap(dimension -> Stream.of(
                        excessLoad(dimension, nodes.deliveries, "deliveries"),
                        excessLoad(dimension, nodes.pickups, "pickups")))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<String> excessLoad(int dimension, long[][] amounts, String name) {
        long load = Arrays.stream(required)
                .flatMap(this::stopsOf)
                .mapToLong(stop -> amounts[dimension][stop])
                .sum();
        BigInteger room = Arrays.stream(data.classes)
                .map(vehicle -> BigInteger.valueOf(vehicle.capacity[dimension])
                        .multiply(BigInteger.valueOf((long) vehicle.trips * vehicle.vehicles.length)))
                .reduce(BigInteger.ZERO, BigInteger::add);
        if (room.compareTo(BigInteger.valueOf(load)) >= 0) {
            return Optional.empty();
        }
        if (!fleet.shortForm()) {
            return Optional.of(
                    "the %s add up to %s, but all vehicles together can carry %s on their trips. Add a vehicle or a trip, or give stops prizes and make missed an objective."
                            .formatted(name, wording.load(dimension, load), wording.load(dimension, room.longValue())));
        }
        long capacity = data.classes[0].capacity[dimension];
        int vehicles = data.classOf.length;
        return Optional.of(
                "the demands add up to %s, but %s %s with a capacity of %s can carry %s. It takes at least %s vehicles."
                        .formatted(
                                wording.load(dimension, load),
                                vehicles,
                                vehicles == 1 ? "vehicle" : "vehicles",
                                wording.load(dimension, capacity),
                                wording.load(dimension, room.longValue()),
                                1 + (load - 1) / capacity));
    }

    private Optional<String> excessPinnedLoad() {
        Map<Stop.Vehicles, List<Integer>> pinned = new LinkedHashMap<>();
        Arrays.stream(required)
                .flatMap(this::stopsOf)
                .forEach(stop -> Optional.ofNullable(
                                fleet.stops().get(stop).assignment().pinned())
                        .ifPresent(vehicles -> pinned.computeIfAbsent(vehicles, absent -> new ArrayList<>())
                                .add(stop)));
        for (Map.Entry<Stop.Vehicles, List<Integer>> own : pinned.entrySet()) {
            for (int dimension = 0; dimension < fleet.dimensions(); dimension++) {
                int each = dimension;
                long load = own.getValue().stream()
                        .mapToLong(stop -> nodes.deliveries[each][stop])
                        .sum();
                double room = IntStream.rangeClosed(
                                own.getKey().first(), own.getKey().last())
                        .mapToObj(vehicle -> data.classOf[vehicle])
                        .mapToDouble(vehicle -> (double) vehicle.capacity[each] * vehicle.trips)
                        .sum();
                if ((double) load > room) {
                    return Optional.of("the deliveries that are pinned to %s add up to %s, but there is room for %s."
                            .formatted(
                                    wording.vehicles(own.getKey()),
                                    wording.load(dimension, load),
                                    wording.load(dimension, (long) room)));
                }
            }
        }
        return Optional.empty();
    }

    private Optional<String> excessStops() {
        long stops = Arrays.stream(required).flatMap(this::stopsOf).count();
        long most = fleet.types().stream()
                .mapToLong(type -> type.count() * Math.min(stops, type.limits().getOrDefault(RouteSum.STOPS, stops)))
                .sum();
        return stops <= most
                ? Optional.empty()
                : Optional.of(
                        "%s stops must be served, but the vehicles' limits allow %s. Raise them, or add a vehicle."
                                .formatted(stops, most));
    }
}
