package io.pplsd.engine.problem.vrp.search;

import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.VehicleClass;
import io.pplsd.engine.problem.vrp.route.Itinerary;
import io.pplsd.engine.problem.vrp.route.Plan;
import io.pplsd.engine.problem.vrp.route.PlanNotation;
import io.pplsd.engine.problem.vrp.route.Route;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Partition crossover on routes. The stops fall into groups that both parents serve with whole routes of their own, and a child can take each
 * group from either parent.
 */
final class RouteCrossover {
    private static final int END = -1;

    private final FleetTables data;
    private final Plan plan;

    /** A union-find forest over the stops. */
    private final int[] parents;

    /** For each stop, the mate's itinerary that serves it, or null. */
    private final @Nullable Itinerary[] mateOf;

    /** Lists of the stops of each group, which start at its root. */
    private final int[] nextInGroup;

    RouteCrossover(FleetTables data, Plan plan) {
        this.data = data;
        this.plan = plan;
        parents = new int[data.stops.length];
        mateOf = new Itinerary[parents.length];
        nextInGroup = new int[parents.length];
    }

    /**
     * Takes each group in which a mate differs into the plan in turn, if there are vehicles for it, and undoes that unless {@code keep} then
     * holds.
     */
    void cross(byte[] mate, BooleanSupplier keep) {
        group(PlanNotation.read(data, data.codec.unpack(mate)));
        for (int stop : data.stops) {
            if (parents[stop] == stop && differs(stop)) {
                if (takeGroup(stop) && keep.getAsBoolean()) {
                    plan.commit();
                } else {
                    plan.undo();
                }
            }
        }
    }

    private void group(List<Itinerary> mate) {
        Arrays.fill(mateOf, null);
        Arrays.fill(nextInGroup, END);
        Arrays.setAll(parents, stop -> plan.serves(stop) ? plan.routeOf[stop].nodes[1] : stop);
        for (Itinerary route : mate) {
            int first = route.firstStop(data.nodes);
            for (int node : route.nodes()) {
                if (data.nodes.isStop(node)) {
                    mateOf[node] = route;
                    parents[root(node)] = root(first);
                }
            }
        }
        for (int stop : data.stops) {
            int root = root(stop);
            if (root != stop) {
                nextInGroup[stop] = nextInGroup[root];
                nextInGroup[root] = stop;
            }
        }
    }

    private int root(int stop) {
        int root = stop;
        for (; parents[root] != root; root = parents[root]) {
            parents[root] = parents[parents[root]];
        }
        return root;
    }

    /** A group that is the same in both parents is one route, or one stop that neither serves. */
    private boolean differs(int root) {
        Itinerary other = mateOf[root];
        if (other == null || !plan.serves(root)) {
            return other != null || plan.serves(root);
        }
        Route own = plan.routeOf[root];
        return !own.vehicle.equals(data.classOf[other.vehicle()])
                || !Arrays.equals(own.itinerary().nodes(), other.nodes());
    }

    private boolean takeGroup(int root) {
        for (int stop = root; stop != END; stop = nextInGroup[stop]) {
            if (plan.serves(stop)) {
                plan.dissolve(plan.routeOf[stop]);
            }
        }
        for (int stop = root; stop != END; stop = nextInGroup[stop]) {
            Itinerary route = mateOf[stop];
            if (route != null && !plan.serves(stop)) {
                VehicleClass vehicle = data.classOf[route.vehicle()];
                if (plan.garage.spare(vehicle) == 0) {
                    return false;
                }
                plan.assign(plan.garage.emptyRoute(vehicle), route.nodes());
            }
        }
        return true;
    }
}
