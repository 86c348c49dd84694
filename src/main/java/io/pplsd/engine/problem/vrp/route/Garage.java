package io.pplsd.engine.problem.vrp.route;

import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.VehicleClass;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** A plan's vehicles: the routes that have stops, and for each class those that have none. */
public final class Garage {
    /** The routes that have stops are the first {@link #count}. */
    public final Route[] routes;

    public int count;

    /** How many vehicles are under way with no stops. */
    int idleUnderway;

    private final FleetTables data;

    /** For each class, how many more of its vehicles may get stops. */
    private final int[] spare;

    /** For each class, its routes without stops. They are made when they are first needed. */
    private final List<Deque<Route>> idle;

    /** Takes how many vehicles of each class there are. */
    Garage(FleetTables data, int[] vehicles, int stops) {
        this.data = data;
        // While changes are undone, the old routes and the new ones may have stops at once.
        routes = new Route[2 * stops];
        spare = vehicles.clone();
        idle = Stream.<Deque<Route>>generate(ArrayDeque::new)
                .limit(spare.length)
                .toList();
        for (VehicleClass vehicle : data.classes) {
            for (int left = vehicle.underway ? spare[vehicle.index] : 0; left > 0; left--, idleUnderway++) {
                idle.get(vehicle.index).push(new Route(data, vehicle));
            }
        }
    }

    public int spare(VehicleClass vehicle) {
        return spare[vehicle.index];
    }

    /** How many vehicles count as used. */
    public int used() {
        return count + idleUnderway;
    }

    /** A route with no stops, of a class that has a spare vehicle. It joins the plan when it gets one. */
    public Route emptyRoute(VehicleClass vehicle) {
        Deque<Route> empty = idle.get(vehicle.index);
        if (empty.isEmpty()) {
            empty.push(new Route(data, vehicle));
        }
        return empty.getFirst();
    }

    /** The routes of the vehicles that count as used. */
    public List<Route> usedRoutes() {
        List<Route> used = new ArrayList<>(Arrays.asList(routes).subList(0, count));
        for (int index = 0; index < spare.length && idleUnderway > 0; index++) {
            if (data.classes[index].underway) {
                used.addAll(idle.get(index));
            }
        }
        return used;
    }

    /** Moves a route that has got its first stop, or has lost its last. */
    void update(Route route) {
        if ((route.size > 0) == (route.index >= 0)) {
            return;
        }
        int change = route.size > 0 ? -1 : 1;
        spare[route.vehicle.index] += change;
        idleUnderway += route.vehicle.underway ? change : 0;
        if (route.size > 0) {
            idle.get(route.vehicle.index).remove(route);
            route.index = count;
            routes[count++] = route;
        } else {
            Route last = routes[--count];
            last.index = route.index;
            routes[last.index] = last;
            route.index = -1;
            idle.get(route.vehicle.index).push(route);
        }
    }
}
