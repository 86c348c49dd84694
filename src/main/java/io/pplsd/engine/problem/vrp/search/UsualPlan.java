package io.pplsd.engine.problem.vrp.search;

import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.Nodes;
import io.pplsd.engine.problem.vrp.data.Slots;
import io.pplsd.engine.problem.vrp.data.VehicleClass;
import io.pplsd.engine.problem.vrp.route.Plan;
import io.pplsd.engine.problem.vrp.route.Route;
import io.pplsd.engine.problem.vrp.route.RouteDraft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds the plan that moves as few stops as it can, with no tables and no search. It keeps what is feasible of an earlier plan, and inserts each
 * other request where it adds least: on its usual vehicle if it fits there.
 */
public final class UsualPlan {
    private final FleetTables data;
    private final Nodes nodes;
    private final Plan plan;
    private final RouteDraft draft;

    /** The cheapest insertion of a request so far. Its second stop, if it has one, goes before the position {@link #second} of the route as it is. */
    private @Nullable Route bestRoute;

    private long bestPrice;
    private int first;
    private int second;

    /** Begins with what is feasible of a plan in the full form. */
    public UsualPlan(FleetTables data, List<Integer> earlier) {
        this.data = data;
        nodes = data.nodes;
        plan = new Plan(data);
        draft = new RouteDraft(data);
        Map<Integer, List<List<Integer>>> trips = new LinkedHashMap<>();
        List<Integer> trip = new ArrayList<>();
        for (int number : earlier) {
            if (number < 0) {
                trip = new ArrayList<>();
                trips.computeIfAbsent(-1 - number, absent -> new ArrayList<>()).add(trip);
            } else {
                trip.add(number);
            }
        }
        trips.forEach((vehicle, own) -> keep(data.classOf[vehicle], own));
    }

    public byte[] pack() {
        return plan.pack();
    }

    /** A feasible plan, or none if some required request fits nowhere. */
    public Optional<byte[]> complete(Runnable cancellationCheck) {
        for (boolean usualOnly : new boolean[] {true, false}) {
            for (int request : Arrays.stream(data.requests)
                    .boxed()
                    .sorted(Comparator.comparing(each -> !nodes.isRequired(each)))
                    .toList()) {
                cancellationCheck.run();
                if (!plan.serves(request) && (!usualOnly || hasUsual(request))) {
                    insert(request, usualOnly);
                }
            }
        }
        return plan.isFeasible() ? Optional.of(plan.pack()) : Optional.empty();
    }

    private void keep(VehicleClass vehicle, List<List<Integer>> trips) {
        List<Integer> sequence = new ArrayList<>();
        int count = 0;
        for (List<Integer> trip : trips) {
            List<Integer> kept = trip.stream()
                    .filter(stop -> vehicle.mayServeRequest(stop)
                            && (nodes.shipped[stop] == 0
                                    || (trip.contains(nodes.partners[stop])
                                            && Integer.signum(trip.indexOf(nodes.partners[stop]) - trip.indexOf(stop))
                                                    == nodes.shipped[stop])))
                    .toList();
            if (!kept.isEmpty() && ++count > 1 && count <= vehicle.trips) {
                sequence.add(vehicle.reload);
            }
            sequence.addAll(kept);
        }
        Route route = plan.garage.emptyRoute(vehicle);
        plan.assign(route, sequence.stream().mapToInt(node -> node).toArray());
        // Taking a stop out to mend one fault may cause another, where roads are missing or do not obey the triangle
        // inequality.
        for (int size = 0; size != route.size; ) {
            size = route.size;
            IntStream.of(
                            Slots.OVERLOAD,
                            Slots.MISSING_ROADS,
                            Slots.EXCEEDED,
                            data.hardWindows ? Slots.LATENESS : Slots.OVERLOAD)
                    .forEach(slot -> plan.shed(route, slot));
        }
        plan.commit();
    }

    private boolean hasUsual(int request) {
        return Arrays.stream(data.classes).anyMatch(vehicle -> moves(vehicle, request));
    }

    private boolean moves(VehicleClass vehicle, int request) {
        return vehicle.moves(request)
                || (nodes.partners[request] != Nodes.NONE && vehicle.moves(nodes.partners[request]));
    }

    private void insert(int request, boolean usualOnly) {
        bestRoute = null;
        bestPrice = Long.MAX_VALUE;
        List<Route> routes = Stream.concat(
                        Arrays.stream(plan.garage.routes, 0, plan.garage.count),
                        Arrays.stream(data.classes)
                                .filter(vehicle -> plan.garage.spare(vehicle) > 0)
                                .map(plan.garage::emptyRoute))
                .filter(route ->
                        route.vehicle.mayServeRequest(request) && !(usualOnly && moves(route.vehicle, request)))
                .toList();
        routes.forEach(route -> scan(route, request));
        Route route = bestRoute;
        if (route == null) {
            route = routes.stream()
                    .filter(each -> each.mayAddTrip()
                            && draft.head(each, each.size)
                                    .request(request, true)
                                    .tail(each, each.size + 1)
                            && draft.isFeasible())
                    .findFirst()
                    .orElse(null);
            if (route == null) {
                return;
            }
            plan.insert(route.vehicle.reload, route, route.size + 1);
            first = route.size + 1;
            second = first;
        }
        if (nodes.partners[request] != Nodes.NONE) {
            plan.insert(nodes.partners[request], route, second);
        }
        plan.insert(request, route, first);
        plan.commit();
    }

    private void scan(Route route, int request) {
        long before = route.totals()[data.slots.firstTable];
        int partner = nodes.partners[request];
        for (int at = 1; at <= route.size + 1; at++) {
            draft.insert(route, request, at);
            if (draft.totals[data.slots.firstTable] - before >= bestPrice) {
                continue;
            }
            for (int end = at; end <= (partner == Nodes.NONE ? at : route.size + 1); end++) {
                boolean possible = partner == Nodes.NONE
                        || draft.head(route, at - 1)
                                .node(request)
                                .segment(route, at, end - 1, false)
                                .node(partner)
                                .tail(route, end);
                long price = draft.totals[data.slots.firstTable] - before;
                if (possible
                        && price < bestPrice
                        && (partner == Nodes.NONE || draft.isWellFormed())
                        && draft.isFeasible()) {
                    bestRoute = route;
                    bestPrice = price;
                    first = at;
                    second = end;
                }
            }
        }
    }
}
