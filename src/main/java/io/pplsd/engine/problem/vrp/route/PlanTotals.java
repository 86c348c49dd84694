package io.pplsd.engine.problem.vrp.route;

import static io.pplsd.engine.problem.vrp.data.Slots.MISSED;
import static io.pplsd.engine.problem.vrp.data.Slots.VEHICLE;

import io.pplsd.engine.problem.vrp.data.FleetTables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * The sums and maxima of all routes' totals, and the undo log of the routes. It keeps a copy of each route from before its first change since
 * the last commit, so that the plan's values follow from those few routes.
 */
public final class PlanTotals {
    private static final long NO_ROUTE = Long.MIN_VALUE;

    private final FleetTables data;
    private final Garage garage;

    /** As of the last commit. Only the slots of objectives that are maxima have one. */
    private final long[] sums;

    private final long[] maxima;

    private final List<Route> changed = new ArrayList<>();

    /** The changed routes as they were, and after them spare routes. */
    private final List<Route> copies = new ArrayList<>();

    /** Takes a garage with no stops, and the prizes of the stops that the plan covers. */
    PlanTotals(FleetTables data, Garage garage, long prizes) {
        this.data = data;
        this.garage = garage;
        sums = new long[data.slots.width];
        maxima = new long[sums.length];
        Arrays.fill(maxima, NO_ROUTE);
        for (Route route : garage.usedRoutes()) {
            Arrays.setAll(sums, slot -> sums[slot] + route.totals()[slot]);
        }
        sums[MISSED] += prizes;
    }

    public long value(int objective) {
        if (!data.measures[objective].isMaximum()) {
            return sum(data.slotOf[objective]);
        }
        long maximum = maximum(data.slotOf[objective]);
        return maximum == NO_ROUTE ? 0 : maximum;
    }

    public long sum(int slot) {
        return sums[slot] + change(slot);
    }

    /** The change in a slot's sum since the last commit. */
    public long change(int slot) {
        long change = 0;
        for (int i = 0; i < changed.size(); i++) {
            change += changed.get(i).totals()[slot] - copies.get(i).sums[slot];
        }
        return change;
    }

    /** The change since the last commit in the sum of what the routes have above a cap. */
    public long changeAbove(int slot, long cap) {
        long change = 0;
        for (int i = 0; i < changed.size(); i++) {
            change += Math.max(changed.get(i).totals()[slot], cap) - Math.max(copies.get(i).sums[slot], cap);
        }
        return change;
    }

    /** The routes that have changed since the last commit. */
    public List<Route> changedRoutes() {
        return changed;
    }

    /** Call this before a route changes. */
    void save(Route route) {
        if (!route.saved) {
            if (copies.size() == changed.size()) {
                copies.add(new Route(data, route.vehicle));
            }
            route.saveTo(copies.get(changed.size()));
            route.saved = true;
            changed.add(route);
        }
    }

    void commit() {
        for (int k = 0; k < data.measures.length; k++) {
            if (data.measures[k].isMaximum()) {
                maxima[data.slotOf[k]] = maximum(data.slotOf[k]);
            }
        }
        for (int i = 0; i < changed.size(); i++) {
            long[] now = changed.get(i).totals();
            long[] before = copies.get(i).sums;
            for (int slot = 0; slot < sums.length; slot++) {
                sums[slot] += now[slot] - before[slot];
            }
            changed.get(i).saved = false;
        }
        changed.clear();
    }

    /** Restores the changed routes, and passes on each. */
    void undo(Consumer<Route> restored) {
        for (int i = 0; i < changed.size(); i++) {
            Route route = changed.get(i);
            route.swap(copies.get(i));
            route.saved = false;
            restored.accept(route);
        }
        changed.clear();
    }

    /** All routes are searched only if the one with the maximum has changed. */
    private long maximum(int slot) {
        boolean known = maxima[slot] != NO_ROUTE;
        for (int i = 0; i < changed.size() && known; i++) {
            known = valueOf(copies.get(i).sums, slot) != maxima[slot];
        }
        long maximum = known ? maxima[slot] : NO_ROUTE;
        if (known || garage.idleUnderway > 0) {
            List<Route> routes = known ? changed : garage.usedRoutes();
            for (int i = 0; i < routes.size(); i++) {
                maximum = Math.max(maximum, valueOf(routes.get(i).totals(), slot));
            }
            return maximum;
        }
        for (int index = 0; index < garage.count; index++) {
            maximum = Math.max(maximum, garage.routes[index].totals()[slot]);
        }
        return maximum;
    }

    private static long valueOf(long[] totals, int slot) {
        return totals[VEHICLE] == 0 ? NO_ROUTE : totals[slot];
    }
}
