package io.pplsd.engine.problem.vrp.search;

import io.pplsd.engine.problem.vrp.data.BisectionOrder;
import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.LegCosts;
import io.pplsd.engine.problem.vrp.data.Nodes;
import io.pplsd.engine.problem.vrp.route.Plan;
import io.pplsd.engine.problem.vrp.route.Route;
import io.pplsd.engine.problem.vrp.route.RouteDraft;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Builds a plan at once, with no tables and no search. It takes the required requests in an order that keeps neighbours together, or by their
 * hard deadlines, and appends each to the nearest route that can take it.
 */
public final class PlainPlan {
    private final FleetTables data;
    private final Nodes nodes;
    private final LegCosts costs;
    private final Plan plan;
    private final RouteDraft draft;
    private final Runnable cancellationCheck;

    public PlainPlan(FleetTables data, Runnable cancellationCheck) {
        this.data = data;
        this.cancellationCheck = cancellationCheck;
        nodes = data.nodes;
        costs = data.classes[0].tables[0];
        plan = new Plan(data);
        draft = new RouteDraft(data);
    }

    /** A feasible plan, or none if some request fits no route in this order. */
    public Optional<byte[]> build() {
        int[] requests = new BisectionOrder(nodes, costs, cancellationCheck)
                .of(Arrays.stream(data.requests).filter(nodes::isRequired).toArray(), data.classes[0].start);
        if (data.slots.timed && data.hardWindows) {
            requests = Arrays.stream(requests)
                    .boxed()
                    .sorted(Comparator.comparingLong(request -> nodes.latest[request]))
                    .mapToInt(request -> request)
                    .toArray();
        }
        for (int request : requests) {
            cancellationCheck.run();
            if (!appendToNearest(request, false)
                    && !(data.reloads && appendToNearest(request, true))
                    && !openRoute(request)) {
                return Optional.empty();
            }
            plan.commit();
        }
        return plan.isFeasible() ? Optional.of(plan.pack()) : Optional.empty();
    }

    private boolean appendToNearest(int request, boolean reloads) {
        Route nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < plan.garage.count; index++) {
            Route route = plan.garage.routes[index];
            if (reloads ? route.mayAddTrip() : route.vehicle.overloadWith(route.sums, request) == 0) {
                double distance = distance(route.nodes[route.size], request);
                if (distance < least && fits(route, request, reloads)) {
                    nearest = route;
                    least = distance;
                }
            }
        }
        return append(nearest, request, reloads);
    }

    private boolean openRoute(int request) {
        return append(
                Arrays.stream(data.classes)
                        .filter(vehicle -> plan.garage.spare(vehicle) > 0)
                        .map(plan.garage::emptyRoute)
                        .filter(route -> fits(route, request, false))
                        .min(Comparator.comparingDouble(route -> distance(route.vehicle.start, request)))
                        .orElse(null),
                request,
                false);
    }

    /** Whether a route may end with a request. */
    private boolean fits(Route route, int request, boolean reloads) {
        if (!route.vehicle.mayServeRequest(request)) {
            return false;
        }
        route.totals();
        if (!reloads && nodes.partners[request] == Nodes.NONE) {
            draft.insert(route, request, route.size + 1);
        } else {
            draft.head(route, route.size).request(request, reloads).tail(route, route.size + 1);
        }
        return draft.isFeasible();
    }

    private boolean append(@Nullable Route route, int request, boolean reloads) {
        if (route == null) {
            return false;
        }
        if (reloads) {
            plan.insert(route.vehicle.reload, route, route.size + 1);
        }
        plan.insert(request, route, route.size + 1);
        if (nodes.partners[request] != Nodes.NONE) {
            plan.insert(nodes.partners[request], route, route.size + 1);
        }
        return true;
    }

    private double distance(int from, int to) {
        return (double) costs.between(nodes.sites[from], nodes.sites[to]);
    }
}
