package io.pplsd.benchmark.peer;

import com.google.ortools.Loader;
import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.RoutingDimension;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import io.pplsd.model.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * OR-Tools' routing solver with guided local search, for a fleet's cheapest punctual plan alone. Each thread makes one run, from another first
 * plan. It takes the API's JSON with one cost, one dimension of load and one window for each stop. The depot of a short form is place 0.
 */
public final class OrToolsFleet {
    static {
        Loader.loadNativeLibraries();
    }

    /** OR-Tools takes whole numbers. */
    private static final double SCALE = 1000;

    private static final long HORIZON = 1L << 36;
    private static final long FEWEST_VEHICLES_COST = 1L << 30;
    private static final long UNSERVED_COST = 1L << 40;
    private static final List<FirstSolutionStrategy.Value> STARTS = List.of(
            FirstSolutionStrategy.Value.PARALLEL_CHEAPEST_INSERTION, FirstSolutionStrategy.Value.PATH_CHEAPEST_ARC);

    private final JsonNode instance;
    private final boolean fewestVehicles;
    private final boolean shortForm;
    private final List<JsonNode> vehicles = new ArrayList<>();

    /** The stops, then visits to the first depot that stand for reloads, and then the depots. */
    private final List<JsonNode> nodes = new ArrayList<>();

    private final int stops;
    private final int firstDepot;
    private final List<Integer> depots;
    private final long[][] distances;

    /** With {@code fewestVehicles}, their number counts before the cost. */
    public OrToolsFleet(JsonNode instance, Table costs, boolean fewestVehicles) {
        this.instance = instance;
        this.fewestVehicles = fewestVehicles;
        shortForm = instance.has("fleet");
        if (shortForm) {
            expandShortForm();
        } else {
            instance.path("stops").forEach(nodes::add);
            instance.path("vehicles")
                    .forEach(type -> vehicles.addAll(
                            Collections.nCopies(type.path("count").asInt(1), type)));
        }
        stops = nodes.size();
        depots = vehicles.stream()
                .map(each -> each.path("start").asInt(0))
                .distinct()
                .toList();
        int reloads = vehicles.get(0).has("trips") ? trips() : 0;
        Stream.concat(Collections.nCopies(reloads, depots.get(0)).stream(), depots.stream())
                .forEach(place ->
                        nodes.add(JsonMapper.shared().createObjectNode().put("place", place)));
        firstDepot = stops + reloads;
        int[] places =
                nodes.stream().mapToInt(node -> node.path("place").asInt()).toArray();
        double factor = SCALE / Math.pow(10, costs.decimals());
        distances = matrix((from, to) ->
                places[from] == places[to] ? 0 : (long) Math.ceil(factor * costs.at(places[from], places[to]) - 1e-6));
    }

    /** The best plan of each run that found any. */
    public List<int[]> run(int threads, double seconds) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<CompletableFuture<Optional<int[]>>> runs = STARTS.stream()
                    .limit(threads)
                    .map(start -> CompletableFuture.supplyAsync(() -> solve(start, seconds), pool))
                    .toList();
            return runs.stream().flatMap(run -> run.join().stream()).toList();
        } finally {
            pool.shutdown();
        }
    }

    private void expandShortForm() {
        for (int place = 1; place < instance.path("size").asInt(); place++) {
            ObjectNode stop = JsonMapper.shared()
                    .createObjectNode()
                    .put("place", place)
                    .put("service", instance.at("/serviceTimes/" + place).asDouble(0));
            stop.putArray("delivery").add(instance.at("/demands/" + place));
            if (instance.has("timeWindows")) {
                stop.putArray("windows").add(instance.at("/timeWindows/" + place));
            }
            nodes.add(stop);
        }
        ObjectNode vehicle = JsonMapper.shared().createObjectNode();
        vehicle.putArray("capacity").add(instance.at("/fleet/capacity"));
        if (instance.has("timeWindows")) {
            vehicle.set("shift", instance.at("/timeWindows/0"));
        }
        vehicles.add(vehicle);
        vehicles.addAll(Collections.nCopies(instance.at("/fleet/vehicles").asInt(trips()) - 1, vehicle));
    }

    /** Each vehicle and each reload costs time, so there are only a few more than the deliveries need. */
    private int trips() {
        return 2
                + (int) (1.15
                        * nodes.stream()
                                .mapToDouble(node -> node.at("/delivery/0").asDouble(0))
                                .sum()
                        / vehicles.get(0).at("/capacity/0").asDouble());
    }

    private Optional<int[]> solve(FirstSolutionStrategy.Value start, double seconds) {
        int[] ends = vehicles.stream()
                .mapToInt(each -> firstDepot + depots.indexOf(each.path("start").asInt(0)))
                .toArray();
        RoutingIndexManager indices = new RoutingIndexManager(nodes.size(), ends.length, ends, ends);
        RoutingModel model = new RoutingModel(indices);
        Map<Long, Integer> evaluators = new HashMap<>();
        for (int vehicle = 0; vehicle < ends.length; vehicle++) {
            JsonNode rate = vehicles.get(vehicle).at("/rates/cost");
            int evaluator = evaluators.computeIfAbsent(
                    rate.path("distance").asLong(1),
                    unit -> model.registerTransitMatrix(matrix((from, to) -> unit * distances[from][to])));
            model.setArcCostEvaluatorOfVehicle(evaluator, vehicle);
            model.setFixedCostOfVehicle(
                    fewestVehicles ? FEWEST_VEHICLES_COST : scaled(rate.path("vehicle"), 0), vehicle);
        }
        addLoads(model, indices);
        addSkills(model, indices);
        if (vehicles.get(0).has("shift") || vehicles.get(0).has("max")) {
            addTimes(model, indices);
        }
        // The first plan may leave stops out, or a tight fleet would get none.
        IntStream.range(0, stops)
                .forEach(stop -> model.addDisjunction(new long[] {indices.nodeToIndex(stop)}, UNSERVED_COST));
        Assignment best = model.solveWithParameters(OrToolsSweep.guidedLocalSearch(start, seconds));
        if (best == null || best.objectiveValue() >= UNSERVED_COST) {
            return Optional.empty();
        }
        IntStream.Builder plan = IntStream.builder();
        for (int vehicle = 0; vehicle < ends.length; vehicle++) {
            for (long at = model.start(vehicle); !model.isEnd(at); at = best.value(model.nextVar(at))) {
                int node = indices.indexToNode(at);
                if (node < stops) {
                    plan.add(shortForm ? node + 1 : node);
                } else if (indices.indexToNode(best.value(model.nextVar(at))) < stops) {
                    plan.add(shortForm ? 0 : -1 - vehicle);
                }
            }
        }
        return Optional.of(plan.build().toArray());
    }

    /** One dimension sums the deliveries, and a reload takes it back. Another is the load on board, where anything is picked up. */
    private void addLoads(RoutingModel model, RoutingIndexManager indices) {
        long[] capacities = vehicles.stream()
                .mapToLong(each -> each.at("/capacity/0").asLong())
                .toArray();
        long[] deliveries = nodes.stream()
                .mapToLong(node -> node.at("/delivery/0").asLong(0))
                .toArray();
        long[] changes = IntStream.range(0, nodes.size())
                .mapToLong(node -> nodes.get(node).at("/pickup/0").asLong(0) - deliveries[node])
                .toArray();
        Arrays.fill(deliveries, stops, firstDepot, -capacities[0]);
        model.addDimensionWithVehicleCapacity(
                model.registerUnaryTransitVector(deliveries),
                firstDepot > stops ? capacities[0] : 0,
                capacities,
                true,
                "delivered");
        RoutingDimension delivered = model.getMutableDimension("delivered");
        IntStream.range(0, stops)
                .forEach(stop -> delivered.slackVar(indices.nodeToIndex(stop)).setValue(0));
        IntStream.range(stops, firstDepot)
                .forEach(reload -> model.addDisjunction(new long[] {indices.nodeToIndex(reload)}, 0));
        for (JsonNode shipment : instance.path("shipments")) {
            changes[shipment.path("from").asInt()] += shipment.at("/amount/0").asLong();
            changes[shipment.path("to").asInt()] -= shipment.at("/amount/0").asLong();
        }
        boolean pickups = nodes.get(0).has("pickup");
        if (pickups || instance.has("shipments")) {
            model.addDimensionWithVehicleCapacity(
                    model.registerUnaryTransitVector(changes), 0, capacities, !pickups, "on board");
            for (int vehicle = 0; vehicle < capacities.length && pickups; vehicle++) {
                model.solver()
                        .addConstraint(model.solver()
                                .makeEquality(
                                        model.getMutableDimension("on board").cumulVar(model.start(vehicle)),
                                        delivered.cumulVar(model.end(vehicle))));
            }
        }
    }

    private void addSkills(RoutingModel model, RoutingIndexManager indices) {
        for (int stop = 0; stop < stops; stop++) {
            for (int vehicle = 0; vehicle < vehicles.size() && nodes.get(stop).has("skills"); vehicle++) {
                if (!vehicles.get(vehicle)
                        .path("skills")
                        .values()
                        .containsAll(nodes.get(stop).path("skills").values())) {
                    model.vehicleVar(indices.nodeToIndex(stop)).removeValue(vehicle);
                }
            }
        }
    }

    private void addTimes(RoutingModel model, RoutingIndexManager indices) {
        long[] services = nodes.stream()
                .mapToLong(node -> scaled(node.path("service"), 0))
                .toArray();
        model.addDimension(
                model.registerTransitMatrix(matrix((from, to) -> services[from] + distances[from][to])),
                HORIZON,
                HORIZON,
                false,
                "time");
        RoutingDimension times = model.getMutableDimension("time");
        IntStream.range(0, stops)
                .forEach(stop ->
                        limit(times, indices.nodeToIndex(stop), nodes.get(stop).at("/windows/0")));
        for (int vehicle = 0; vehicle < vehicles.size(); vehicle++) {
            limit(times, model.start(vehicle), vehicles.get(vehicle).path("shift"));
            limit(times, model.end(vehicle), vehicles.get(vehicle).path("shift"));
            if (vehicles.get(vehicle).has("max")) {
                times.setSpanUpperBoundForVehicle(scaled(vehicles.get(vehicle).at("/max/worktime"), HORIZON), vehicle);
            }
        }
        for (JsonNode shipment : instance.path("shipments")) {
            long from = indices.nodeToIndex(shipment.path("from").asInt());
            long to = indices.nodeToIndex(shipment.path("to").asInt());
            model.addPickupAndDelivery(from, to);
            model.solver().addConstraint(model.solver().makeEquality(model.vehicleVar(from), model.vehicleVar(to)));
            model.solver().addConstraint(model.solver().makeLessOrEqual(times.cumulVar(from), times.cumulVar(to)));
        }
    }

    private static void limit(RoutingDimension times, long index, JsonNode window) {
        times.cumulVar(index).setRange(scaled(window.path(0), 0), scaled(window.path(1), HORIZON));
    }

    private static long scaled(JsonNode number, long absent) {
        return number.isNumber() ? Math.round(SCALE * number.asDouble()) : absent;
    }

    private long[][] matrix(ToLongBiFunction<Integer, Integer> cell) {
        return OrToolsSweep.matrix(nodes.size(), cell);
    }
}
