package io.pplsd.engine.problem.vrp.search;

import io.pplsd.engine.problem.vrp.data.FleetScales;
import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.Measure;
import io.pplsd.engine.problem.vrp.data.Nodes;
import io.pplsd.engine.problem.vrp.data.Stop;
import io.pplsd.engine.problem.vrp.data.StopNeighbours;
import io.pplsd.engine.problem.vrp.data.VehicleClass;
import io.pplsd.engine.problem.vrp.route.Plan;
import io.pplsd.engine.problem.vrp.route.Route;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What all lanes of one search share besides the instance: its neighbours, and estimates that steer the search. */
final class SearchTables {
    final FleetTables data;
    final StopNeighbours neighbours;

    /** For each objective and for each table, as {@link FleetScales#unit}. */
    final double[] units;

    final double[] tableUnits;

    /** For each stop, the class of the first of its usual vehicles, or null. */
    final @Nullable VehicleClass[] usualClass;

    /** Whether the vehicles differ in what they can carry. */
    final boolean mixedCapacities;

    /** Whether a {@link SuccessorExchange} suits the costs. */
    final boolean veryAsymmetric;

    /** For each dimension, the deliveries or else the pickups that must be carried, whichever are more. Shipments do not count. */
    private final double[] requiredLoads;

    private long @Nullable [] floors;

    SearchTables(FleetTables data, FleetScales scales) {
        this.data = data;
        units = data.fleet.objectives().stream().mapToDouble(scales::unit).toArray();
        tableUnits = IntStream.range(0, data.slots.tables)
                .mapToDouble(table -> scales.tableUnit(data.slots, table))
                .toArray();
        neighbours = new StopNeighbours(data, tableUnits);
        usualClass = data.fleet.stops().stream()
                .map(stop -> stop.assignment().usual())
                .map(usual -> usual == null || usual.equals(Stop.Vehicles.NONE) ? null : data.classOf[usual.first()])
                .toArray(VehicleClass[]::new);
        veryAsymmetric = SuccessorExchange.suits(data, neighbours);
        mixedCapacities =
                Arrays.stream(data.classes).anyMatch(each -> !Arrays.equals(each.capacity, data.classes[0].capacity));
        requiredLoads = IntStream.range(0, data.fleet.dimensions())
                .mapToDouble(dimension -> Math.max(
                        required(data, data.nodes.deliveries[dimension]),
                        required(data, data.nodes.pickups[dimension])))
                .toArray();
    }

    /** The greatest share, in any dimension, that the required loads take of the capacity of the largest vehicles. */
    double fullness(int vehicles) {
        return IntStream.range(0, requiredLoads.length)
                .mapToDouble(dimension -> fullness(vehicles, dimension))
                .max()
                .orElse(0);
    }

    double fullness(int vehicles, int dimension) {
        double room = 0;
        int left = vehicles;
        for (VehicleClass each : Arrays.stream(data.classes)
                .sorted(Comparator.comparingDouble(own -> -(double) own.capacity[dimension] * own.trips))
                .toList()) {
            int taken = Math.max(0, Math.min(left, each.vehicles.length));
            room += (double) taken * each.capacity[dimension] * each.trips;
            left -= taken;
        }
        return requiredLoads[dimension] / Math.max(1, room);
    }

    /** A value that an objective is unlikely to get below. For a maximum it is a bound only under the triangle inequality. */
    synchronized long floor(int objective) {
        if (floors == null) {
            floors = IntStream.range(0, units.length)
                    .mapToLong(k -> data.measures[k].isMaximum()
                            ? hardestRequest(data.slotOf[k])
                            : data.measures[k] == Measure.VEHICLES ? fewestVehicles() : 0)
                    .toArray();
        }
        return floors[objective];
    }

    private long fewestVehicles() {
        int underway =
                (int) Arrays.stream(data.classOf).filter(each -> each.underway).count();
        int fewest = Math.max(
                underway,
                Arrays.stream(data.stops).anyMatch(data.nodes::isRequired)
                        ? (int) Math.max(1, Math.ceil(fullness(1)))
                        : 0);
        while (fewest > 0 && fewest < data.classOf.length && fullness(fewest) > 1) {
            fewest++;
        }
        return fewest;
    }

    /** The greatest value that a required request gives a slot, alone on the vehicle that suits it best. */
    private long hardestRequest(int slot) {
        Plan plan = new Plan(data);
        long hardest = 0;
        for (int request : data.requests) {
            long least = data.nodes.isRequired(request) ? Long.MAX_VALUE : 0;
            int partner = data.nodes.partners[request];
            for (int index = 0; index < data.classes.length && least > hardest; index++) {
                if (data.classes[index].mayServeRequest(request)) {
                    Route alone = plan.garage.emptyRoute(data.classes[index]);
                    plan.assign(alone, partner == Nodes.NONE ? new int[] {request} : new int[] {request, partner});
                    least = Math.min(least, alone.totals()[slot]);
                    plan.undo();
                }
            }
            hardest = Math.max(hardest, least);
        }
        return hardest;
    }

    private static double required(FleetTables data, long[] amounts) {
        return Arrays.stream(data.stops)
                .filter(data.nodes::isRequired)
                .mapToDouble(stop -> amounts[stop])
                .sum();
    }
}
