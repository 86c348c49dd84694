package io.pplsd.engine.problem.vrp.data;

import io.pplsd.engine.problem.Costs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An instance as flat arrays, which all lanes of one search share. */
public final class FleetTables {
    /** With more places, or more entries in all tables together, costs are computed on demand. */
    private static final int MAX_TABULATED_PLACES = 2048;

    private static final long MAX_ENTRIES = 1L << 25;

    /** The estimated bytes, for each stop, of its neighbours and of all lanes' plans. */
    private static final int SEARCH_BYTES_PER_STOP = 16_000;

    public final Fleet fleet;
    public final Nodes nodes;
    public final Slots slots;
    public final PlanCodec codec;

    /** The indices of all stops, and of all requests. */
    public final int[] stops;

    public final int[] requests;
    public final VehicleClass[] classes;

    /** For each vehicle. */
    public final VehicleClass[] classOf;

    public final boolean hardWindows;
    public final boolean reloads;
    public final boolean shipments;
    public final long opening;

    /** For each objective. */
    public final Measure[] measures;

    public final int[] slotOf;

    /** For each dimension, a factor that makes its loads about as large as those of the others. */
    public final long[] loadWeights;

    /** For each node, what it adds to {@link Slots#FIRST_LOAD}. */
    public final long[] firstLoads;

    /** The stops that have skills, a pin or a usual vehicle. */
    final int[] assigned;

    private FleetTables(Fleet fleet, boolean forSearch, Runnable cancellationCheck) {
        this.fleet = fleet;
        slots = new Slots(fleet);
        boolean tabulated = forSearch && tableEntries(fleet, slots) > 0;
        // The costs between neighbours are read most, and in this order they share cache lines.
        int[] places = tabulated
                ? new BisectionOrder(fleet.roads()::firstCost, cancellationCheck)
                        .of(fleet.visitedPlaces(), fleet.types().get(0).ends().start())
                : fleet.visitedPlaces();
        nodes = new Nodes(fleet, places);
        codec = fleet.codec();
        stops = IntStream.range(0, nodes.stops).toArray();
        requests = Arrays.stream(stops)
                .filter(stop -> nodes.requestOf(stop) == stop)
                .toArray();
        assigned = Arrays.stream(stops)
                .filter(stop -> !fleet.stops().get(stop).assignment().equals(Stop.Assignment.FREE))
                .toArray();
        hardWindows = fleet.hardWindows();
        reloads = fleet.types().stream().anyMatch(type -> type.hold().trips() > 1);
        shipments = !fleet.shipments().isEmpty();
        opening = fleet.opening();
        measures = fleet.objectives().stream().map(FleetObjective::measure).toArray(Measure[]::new);
        slotOf = fleet.objectives().stream().mapToInt(slots::of).toArray();

        long[] goods = IntStream.range(0, fleet.dimensions())
                .mapToLong(dimension -> Arrays.stream(stops)
                        .mapToLong(stop -> goods(dimension, stop))
                        .sum())
                .toArray();
        long most = Arrays.stream(goods).max().orElse(0);
        loadWeights = Arrays.stream(goods)
                .map(sum -> Math.max(1, most / Math.max(1, sum)))
                .toArray();

        firstLoads = !reloads && goods.length > 0 ? nodes.deliveries[0] : new long[nodes.places.length];

        Map<Costs, LegCosts> tables = new HashMap<>();
        classOf = new VehicleClass[fleet.vehicleCount()];
        List<VehicleClass> found = new ArrayList<>();
        for (VehicleGroups.Group group : VehicleGroups.of(fleet)) {
            cancellationCheck.run();
            LegCosts[] own = costsOf(fleet, slots, fleet.types().get(group.type()))
                    .map(costs -> tables.computeIfAbsent(
                            costs, key -> new LegCosts(fleet.roads(), key, places, tabulated, cancellationCheck)))
                    .toArray(LegCosts[]::new);
            VehicleClass vehicles = new VehicleClass(
                    this,
                    found.size(),
                    group.type(),
                    group.vehicles().stream().mapToInt(each -> each).toArray(),
                    own);
            found.add(vehicles);
            group.vehicles().forEach(vehicle -> classOf[vehicle] = vehicles);
        }
        classes = found.toArray(VehicleClass[]::new);
    }

    public static FleetTables forSearch(Fleet fleet, Runnable cancellationCheck) {
        return new FleetTables(fleet, true, cancellationCheck);
    }

    /** Tables that take no pass over the pairs of places. */
    public static FleetTables onDemand(Fleet fleet) {
        return new FleetTables(fleet, false, () -> {});
    }

    /** The estimated heap of a search. */
    public static long bytes(Fleet fleet) {
        return Long.BYTES * tableEntries(fleet, new Slots(fleet))
                + SEARCH_BYTES_PER_STOP * (fleet.stops().size() + 1L);
    }

    /** Whether no hard window and no limit of a vehicle makes a route infeasible. */
    public boolean limitsLoadsOnly() {
        return !(slots.timed && hardWindows)
                && fleet.types().stream().allMatch(type -> type.limits().isEmpty());
    }

    /** The most that a stop adds to a vehicle's load. */
    public long goods(int dimension, int stop) {
        return Math.max(nodes.deliveries[dimension][stop], nodes.pickups[dimension][stop]);
    }

    /** The same in all dimensions together, weighted as {@link Slots#OVERLOAD} is. */
    public long bulk(int stop) {
        long bulk = 0;
        for (int dimension = 0; dimension < loadWeights.length; dimension++) {
            bulk += loadWeights[dimension] * goods(dimension, stop);
        }
        return bulk;
    }

    private static Stream<Costs> costsOf(Fleet fleet, Slots slots, VehicleType type) {
        return IntStream.range(0, slots.tables)
                .mapToObj(table -> table < slots.costs.size()
                        ? fleet.roads().costs().get(slots.costs.get(table).index())
                        : fleet.travelTime(type));
    }

    /** The entries of all tables in both directions, or 0 if they are too many. */
    private static long tableEntries(Fleet fleet, Slots slots) {
        long places = fleet.visitedPlaces().length;
        long entries = 2
                * places
                * places
                * fleet.types().stream()
                        .flatMap(type -> costsOf(fleet, slots, type))
                        .distinct()
                        .count();
        return places > MAX_TABULATED_PLACES || entries > MAX_ENTRIES ? 0 : entries;
    }
}
