package io.pplsd.engine.problem.vrp.search;

import static io.pplsd.engine.problem.vrp.data.Slots.EXCEEDED;
import static io.pplsd.engine.problem.vrp.data.Slots.LATENESS;
import static io.pplsd.engine.problem.vrp.data.Slots.OVERLOAD;

import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.VehicleClass;
import io.pplsd.engine.problem.vrp.route.Plan;
import io.pplsd.engine.problem.vrp.route.Route;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Exchanges the vehicles of two routes, one of which may have no stops. It precedes some ruins, because moving a few stops at a time seldom
 * gives a route another vehicle. The stops that the new vehicles cannot take are removed.
 */
final class VehicleExchange {
    private final FleetTables data;
    private final Plan plan;
    private final PenalizedCost cost;
    private final SplittableRandom random;

    VehicleExchange(FleetTables data, Plan plan, PenalizedCost cost, SplittableRandom random) {
        this.data = data;
        this.plan = plan;
        this.cost = cost;
        this.random = random;
    }

    /** Gives a stop's route a random other vehicle, and returns how many stops that moved. */
    int around(int stop) {
        if (!plan.serves(stop)) {
            return 0;
        }
        Route route = plan.routeOf[stop];
        VehicleClass vehicle = data.classes[random.nextInt(data.classes.length)];
        Route other = plan.garage.spare(vehicle) > 0
                        && (!route.vehicle.underway || cost.mayOpen(vehicle, plan))
                        && random.nextBoolean()
                ? plan.garage.emptyRoute(vehicle)
                : plan.garage.routes[random.nextInt(plan.garage.count)];
        if (other.vehicle.equals(route.vehicle)) {
            return 0;
        }
        int moved = route.size + other.size;
        int[] own = nodesFor(other.vehicle, route);
        plan.assign(route, nodesFor(route.vehicle, other));
        plan.assign(other, own);
        shed(route, stop);
        shed(other, stop);
        return moved;
    }

    /** The stops of a route that a vehicle may serve, on as many of its trips as the vehicle has. */
    private int[] nodesFor(VehicleClass vehicle, Route route) {
        int[] nodes = new int[route.size];
        int count = 0;
        for (int position = 1, trips = 1; position <= route.size; position++) {
            int node = route.nodes[position];
            if (data.nodes.isStop(node) && vehicle.mayServeRequest(data.nodes.requestOf(node))) {
                if (count > 0 && !data.nodes.isStop(route.nodes[position - 1]) && trips++ < vehicle.trips) {
                    nodes[count++] = vehicle.reload;
                }
                nodes[count++] = node;
            }
        }
        return Arrays.copyOf(nodes, count);
    }

    /** Removes a string that grows from a stop, or from a random position, until the loads fit. Then it removes what is late or beyond a limit. */
    private void shed(Route route, int stop) {
        int position = plan.serves(stop) && plan.routeOf[stop].equals(route)
                ? plan.positionOf[stop]
                : 1 + random.nextInt(route.size + 1);
        while (!cost.overload.soft && route.totals()[OVERLOAD] > 0) {
            position = Math.max(1, Math.min(route.size, position - random.nextInt(2)));
            plan.remove(route.nodes[data.nodes.isStop(route.nodes[position]) ? position : position - 1]);
        }
        if (cost.keepsHardWindows()) {
            plan.shed(route, LATENESS);
        }
        plan.shed(route, EXCEEDED);
    }
}
