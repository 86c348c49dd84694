package io.pplsd.benchmark.peer;

import static java.util.Objects.requireNonNull;

import com.google.ortools.Loader;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingDimension;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.RoutingSearchParameters;
import com.google.ortools.constraintsolver.main;
import io.pplsd.format.write.InstanceJsonWriter;
import io.pplsd.model.Instance;
import io.pplsd.model.table.Table;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * OR-Tools' routing solver with guided local search, run once for each of some weights on a fleet's second objective.
 * The threads share the weights, and every plan that a run reports is kept.
 */
public final class OrToolsSweep {

    static {
        Loader.loadNativeLibraries();
    }

    /** OR-Tools takes whole numbers, so the longest road becomes about this. */
    private static final double LONGEST_ROAD = 1e5;

    /** The cost of one unit of the first objective. It lets the second's weight be a fraction. */
    private static final long ARC_WEIGHT = 100;

    private static final long HORIZON = 1L << 36;

    /** Each measure's weights, which span the fronts of the usual instances. Those for prizes are in mean roads for a mean prize. */
    private static final Map<String, List<Double>> WEIGHTS = Map.of(
            "longest", List.of(0.0, 0.1, 0.3, 1.0, 3.0, 10.0, 30.0, 100.0),
            "lateness", List.of(0.0, 0.01, 0.03, 0.1, 0.3, 1.0, 5.0, 1000.0),
            "missed", List.of(0.03, 0.05, 0.08, 0.11, 0.15, 0.25, 0.5, 100.0));

    private final JsonNode instance;
    private final String measure;
    private final int size;
    private final int vehicles;
    private final double scale;
    private final long[][] costs;

    /** Takes a fleet whose depot is place 0, with one cost, whole demands, and {@code total} and one other objective. */
    public OrToolsSweep(Instance fleet) {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        InstanceJsonWriter.write(fleet, json);
        instance = JsonMapper.shared().readTree(json.toByteArray());
        measure = instance.at("/objectives/1/measure").asString();
        size = fleet.size();
        double demand = instance.path("demands")
                .valueStream()
                .mapToDouble(JsonNode::asDouble)
                .sum();
        // Each vehicle costs time, so an unlimited fleet gets only a few more than it needs.
        vehicles = instance.at("/fleet/vehicles")
                .asInt((int) (1.15 * demand / instance.at("/fleet/capacity").asDouble(1)) + 2);
        Table table = fleet.costs().get(0).table();
        double factor = Math.pow(10, Math.floor(Math.log10(LONGEST_ROAD / table.magnitude())));
        scale = factor * Math.pow(10, table.decimals());
        costs = new long[size][size];
        for (int from = 0; from < size; from++) {
            int origin = from;
            Arrays.setAll(costs[from], to -> (long) Math.ceil(factor * table.at(origin, to)));
        }
    }

    /** The plans found, as solutions of the instance. */
    public List<int[]> run(int threads, double seconds) {
        List<Double> weights = requireNonNull(WEIGHTS.get(measure));
        double each = seconds / Math.ceil((double) weights.size() / threads);
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<CompletableFuture<List<int[]>>> runs = weights.stream()
                    .map(weight -> CompletableFuture.supplyAsync(() -> solve(weight, each), pool))
                    .toList();
            return runs.stream().flatMap(run -> run.join().stream()).toList();
        } finally {
            pool.shutdown();
        }
    }

    private List<int[]> solve(double weight, double seconds) {
        RoutingIndexManager indices = new RoutingIndexManager(size, vehicles, 0);
        RoutingModel model = new RoutingModel(indices);
        model.setArcCostEvaluatorOfAllVehicles(
                model.registerTransitMatrix(matrix(size, (from, to) -> ARC_WEIGHT * costs[from][to])));
        if (instance.has("demands")) {
            long[] demands = instance.path("demands")
                    .valueStream()
                    .mapToLong(JsonNode::asLong)
                    .toArray();
            model.addVectorDimension(demands, instance.at("/fleet/capacity").asLong(), true, "load");
        }
        switch (measure) {
            case "longest" -> priceLongest(model, Math.round(ARC_WEIGHT * weight));
            case "lateness" -> priceLateness(model, indices, Math.round(ARC_WEIGHT * weight));
            default -> pricePrizes(model, indices, ARC_WEIGHT * weight);
        }
        List<int[]> plans = new ArrayList<>();
        model.addAtSolutionCallback(() -> plans.add(plan(model, indices)));
        model.solveWithParameters(guidedLocalSearch(FirstSolutionStrategy.Value.PATH_CHEAPEST_ARC, seconds));
        return plans;
    }

    static RoutingSearchParameters guidedLocalSearch(FirstSolutionStrategy.Value start, double seconds) {
        return main.defaultRoutingSearchParameters().toBuilder()
                .setFirstSolutionStrategy(start)
                .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH)
                .setTimeLimit(com.google.protobuf.Duration.newBuilder()
                        .setSeconds((long) seconds)
                        .setNanos((int) (seconds % 1 * 1e9)))
                .build();
    }

    private void priceLongest(RoutingModel model, long price) {
        if (price > 0) {
            model.addMatrixDimension(costs, HORIZON, true, "length");
            model.getMutableDimension("length").setGlobalSpanCostCoefficient(price);
        }
    }

    private void priceLateness(RoutingModel model, RoutingIndexManager indices, long price) {
        if (price == 0) {
            return;
        }
        int transit = model.registerTransitMatrix(
                matrix(size, (from, to) -> time("/serviceTimes/" + from) + costs[from][to]));
        model.addDimension(transit, HORIZON, HORIZON, true, "time");
        RoutingDimension times = model.getMutableDimension("time");
        for (int stop = 1; stop < size; stop++) {
            times.cumulVar(indices.nodeToIndex(stop)).setMin(time("/timeWindows/" + stop + "/0"));
            times.setCumulVarSoftUpperBound(indices.nodeToIndex(stop), time("/timeWindows/" + stop + "/1"), price);
        }
        IntStream.range(0, vehicles)
                .forEach(vehicle ->
                        times.setCumulVarSoftUpperBound(model.end(vehicle), time("/timeWindows/0/1"), price));
    }

    private void pricePrizes(RoutingModel model, RoutingIndexManager indices, double weight) {
        double meanRoad =
                Arrays.stream(costs).flatMapToLong(Arrays::stream).average().orElseThrow();
        double meanPrize = instance.path("prizes")
                .valueStream()
                .skip(1)
                .mapToDouble(JsonNode::asDouble)
                .average()
                .orElseThrow();
        for (int stop = 1; stop < size; stop++) {
            model.addDisjunction(
                    new long[] {indices.nodeToIndex(stop)},
                    Math.round(
                            weight * meanRoad * instance.at("/prizes/" + stop).asDouble() / meanPrize));
        }
    }

    private int[] plan(RoutingModel model, RoutingIndexManager indices) {
        IntStream.Builder plan = IntStream.builder();
        for (int vehicle = 0; vehicle < vehicles; vehicle++) {
            boolean used = !model.isEnd(model.nextVar(model.start(vehicle)).value());
            for (long at = model.start(vehicle);
                    used && !model.isEnd(at);
                    at = model.nextVar(at).value()) {
                plan.add(indices.indexToNode(at));
            }
        }
        return plan.build().toArray();
    }

    private long time(String pointer) {
        return Math.round(scale * instance.at(pointer).asDouble(0));
    }

    static long[][] matrix(int size, ToLongBiFunction<Integer, Integer> cell) {
        return IntStream.range(0, size)
                .mapToObj(from -> IntStream.range(0, size)
                        .mapToLong(to -> cell.applyAsLong(from, to))
                        .toArray())
                .toArray(long[][]::new);
    }
}
