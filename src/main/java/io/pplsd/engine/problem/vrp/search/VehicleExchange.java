package io.pplsd.engine.problem.vrp.search;

import static io.pplsd.engine.problem.vrp.data.Slots.EXCEEDED;
import static io.pplsd.engine.problem.vrp.data.Slots.LATENESS;
import static io.pplsd.engine.problem.vrp.data.Slots.OVERLOAD;

import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.LegCosts;
import io.pplsd.engine.problem.vrp.data.VehicleClass;
import io.pplsd.engine.problem.vrp.route.Garage;
import io.pplsd.engine.problem.vrp.route.Plan;
import io.pplsd.engine.problem.vrp.route.Route;
import io.pplsd.engine.problem.vrp.route.RouteDraft;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Exchanges the vehicles of two routes, one of which may have no stops. Moving a few stops at a time seldom gives a route another vehicle, so a
 * random exchange precedes some ruins, and the best one follows some recreations.
 */
final class VehicleExchange {
    /** A route is compared with at most so many others, and so many classes of spare vehicle. */
    private static final int MAX_PARTNERS = 24;

    private final FleetTables data;
    private final Plan plan;
    private final PenalizedCost cost;
    private final SplittableRandom random;
    private final RouteDraft first;
    private final RouteDraft second;
    private final long[] estimate;
    private @Nullable Route bestPartner;
    private double bestPrice;

    VehicleExchange(FleetTables data, Plan plan, PenalizedCost cost, SplittableRandom random) {
        this.data = data;
        this.plan = plan;
        this.cost = cost;
        this.random = random;
        first = new RouteDraft(data);
        second = new RouteDraft(data);
        estimate = new long[data.slots.width];
    }

    /** Gives each route that has changed the vehicle that saves most, if any does. Returns how many exchanges it priced. */
    int improveChanged() {
        Garage garage = plan.garage;
        List<Route> changed = plan.totals.changedRoutes();
        int priced = 0;
        for (int i = 0, count = changed.size(); i < count; i++) {
            Route route = changed.get(i);
            bestPartner = null;
            bestPrice = 0;
            for (int left = Math.min(MAX_PARTNERS, garage.count), at = random.nextInt(garage.count + 1);
                    left > 0 && route.size > 0;
                    left--, priced++) {
                consider(route, garage.routes[at++ % garage.count]);
            }
            for (int left = Math.min(MAX_PARTNERS, data.classes.length), at = random.nextInt(data.classes.length);
                    left > 0 && route.size > 0;
                    left--, priced++) {
                VehicleClass vehicle = data.classes[at++ % data.classes.length];
                if (mayTakeOver(vehicle, route)) {
                    consider(route, garage.emptyRoute(vehicle));
                }
            }
            Route partner = bestPartner;
            if (partner != null) {
                int[] own = nodesFor(partner.vehicle, route);
                plan.assign(route, nodesFor(route.vehicle, partner));
                plan.assign(partner, own);
            }
        }
        return priced;
    }

    private boolean mayTakeOver(VehicleClass vehicle, Route route) {
        return plan.garage.spare(vehicle) > 0 && (!route.vehicle.underway || cost.mayOpen(vehicle, plan));
    }

    private void consider(Route route, Route other) {
        if (route.vehicle.equals(other.vehicle) || estimate(route, other) + estimate(other, route) >= bestPrice) {
            return;
        }
        first.head(route, 0).tail(other, 1);
        second.head(other, 0).tail(route, 1);
        double price = price(route, first) + price(other, second);
        if (price < bestPrice) {
            bestPartner = other;
            bestPrice = price;
        }
    }

    /** The price of giving one route's vehicle another's stops, as if their times stayed as they are. */
    private double estimate(Route route, Route stops) {
        VehicleClass vehicle = route.vehicle;
        System.arraycopy(stops.totals(), 0, estimate, 0, estimate.length);
        int start = route.sites[0];
        int end = route.sites[route.size + 1];
        if (stops.size > 0 && (start != stops.sites[0] || end != stops.sites[stops.size + 1])) {
            for (int table = 0; table < data.slots.tables; table++) {
                LegCosts costs = vehicle.tables[table];
                estimate[data.slots.firstTable + table] += costs.between(start, stops.sites[1])
                        + costs.into(end, stops.sites[stops.size])
                        - stops.legs[table][0]
                        - stops.legs[table][stops.size];
            }
        }
        vehicle.derive(estimate);
        return cost.ofInsertion(route.totals(), estimate);
    }

    private double price(Route route, RouteDraft draft) {
        draft.computeOverload();
        return draft.isWellFormed() && draft.computeTimes(cost.hardWindows ? 0 : Long.MAX_VALUE)
                ? cost.ofInsertion(route.totals(), draft.totals)
                : Double.POSITIVE_INFINITY;
    }

    /** Gives a stop's route a random other vehicle, and removes the stops that the new vehicles cannot take. Returns how many it moved. */
    int around(int stop) {
        if (!plan.serves(stop)) {
            return 0;
        }
        Route route = plan.routeOf[stop];
        VehicleClass vehicle = data.classes[random.nextInt(data.classes.length)];
        Route other = mayTakeOver(vehicle, route) && random.nextBoolean()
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
