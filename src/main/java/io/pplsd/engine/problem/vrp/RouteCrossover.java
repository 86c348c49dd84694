package io.pplsd.engine.problem.vrp;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Partition crossover on routes. The stops fall into groups that both parents serve with whole routes of their own, and a
 * child can take each group from either parent.
 */
final class RouteCrossover {

    private final FleetTables data;
    private final Plan plan;

    /** A union-find forest over the stops. */
    private final int[] parents;

    /** For each stop, the place after it in the mate, or -1 if the mate does not serve it. */
    private final int[] successors;

    private final boolean[] beginsRoute;

    /** Lists of the stops of each group, which start at its root and end with -1. */
    private final int[] nextInGroup;

    RouteCrossover(FleetTables data, Plan plan) {
        this.data = data;
        this.plan = plan;
        parents = new int[data.size];
        successors = new int[data.size];
        beginsRoute = new boolean[data.size];
        nextInGroup = new int[data.size];
    }

    /** Takes each group in which a mate differs into the plan in turn, and undoes that unless {@code keep} then holds. */
    void cross(byte[] mate, BooleanSupplier keep) {
        group(data.codec.unpack(mate));
        for (int stop : data.stops) {
            if (parents[stop] == stop && differs(stop)) {
                takeGroup(stop);
                if (keep.getAsBoolean()) {
                    plan.commit();
                } else {
                    plan.undo();
                }
            }
        }
    }

    private void group(int[] mate) {
        Arrays.fill(successors, -1);
        Arrays.fill(nextInGroup, -1);
        Arrays.fill(beginsRoute, false);
        Arrays.setAll(
                parents, place -> place != data.depot && plan.serves(place) ? plan.routeOf[place].places[1] : place);
        for (int at = 1; at < mate.length; at++) {
            int stop = mate[at];
            successors[stop] = at + 1 < mate.length ? mate[at + 1] : data.depot;
            beginsRoute[stop] = mate[at - 1] == data.depot;
            if (stop != data.depot && !beginsRoute[stop]) {
                parents[root(stop)] = root(mate[at - 1]);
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

    private boolean differs(int root) {
        for (int stop = root; stop >= 0; stop = nextInGroup[stop]) {
            if (successors[stop] != (plan.serves(stop) ? plan.routeOf[stop].places[plan.positionOf[stop] + 1] : -1)) {
                return true;
            }
        }
        return false;
    }

    private void takeGroup(int root) {
        for (int stop = root; stop >= 0; stop = nextInGroup[stop]) {
            if (plan.serves(stop)) {
                plan.dissolve(plan.routeOf[stop]);
            }
        }
        for (int first = root; first >= 0; first = nextInGroup[first]) {
            Route route = plan.emptyRoute();
            for (int stop = first; beginsRoute[first] && stop != data.depot; stop = successors[stop]) {
                plan.insert(stop, route, route.size + 1);
            }
        }
    }
}
