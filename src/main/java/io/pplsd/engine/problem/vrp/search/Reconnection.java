package io.pplsd.engine.problem.vrp.search;

import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.route.Plan;
import io.pplsd.engine.problem.vrp.route.Route;
import io.pplsd.engine.problem.vrp.route.RouteDraft;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Makes two nearby stops adjacent: by exchanging the tails of their routes or reversing the segment between them. It precedes some ruins, because removing and inserting a few stops cannot move long segments.
 */
final class Reconnection {
    private static final int NEIGHBOURS = 10;
    private static final int MAX_MOVED = 120;

    private final SearchTables tables;
    private final FleetTables data;
    private final Plan plan;
    private final SplittableRandom random;
    private final RouteDraft first;
    private final RouteDraft second;

    Reconnection(SearchTables tables, Plan plan, SplittableRandom random) {
        this.tables = tables;
        this.plan = plan;
        this.random = random;
        data = tables.data;
        first = new RouteDraft(data);
        second = new RouteDraft(data);
    }

    /**
     * Reconnects the plan after a stop, unless that would overload a vehicle or break a rule other than times and limits. Returns how many
     * stops it moved.
     *
     * @param spare a route with no stops that may take the rest of the stop's route, or null
     */
    int after(int stop, @Nullable Route spare, boolean inTime) {
        int[] neighbours = tables.neighbours.of(stop, inTime);
        int rank = random.nextInt(Math.min(NEIGHBOURS, neighbours.length) + 1);
        Route other = rank == 0 ? spare : plan.serves(neighbours[rank - 1]) ? plan.routeOf[neighbours[rank - 1]] : null;
        if (!plan.serves(stop) || other == null) {
            return 0;
        }
        Route route = plan.routeOf[stop];
        int position = plan.positionOf[stop];
        int otherPosition = rank == 0 ? 1 : plan.positionOf[neighbours[rank - 1]];
        return route.equals(other)
                ? reverse(route, Math.min(position, otherPosition) + 1, Math.max(position, otherPosition))
                : exchangeTails(route, position + 1, other, otherPosition);
    }

    private int reverse(Route route, int from, int to) {
        if (to - from >= MAX_MOVED) {
            return 0;
        }
        first.head(route, from - 1).segment(route, from, to, true).tail(route, to + 1);
        return apply(route) ? to - from + 1 : 0;
    }

    private int exchangeTails(Route route, int from, Route other, int otherFrom) {
        int moved = route.size + other.size + 2 - from - otherFrom;
        if (moved > MAX_MOVED) {
            return 0;
        }
        second.head(other, otherFrom - 1).tail(route, from);
        if (!isAllowed(second)) {
            return 0;
        }
        int[] taken = second.nodes();
        first.head(route, from - 1).tail(other, otherFrom);
        if (!apply(route)) {
            return 0;
        }
        plan.assign(other, taken);
        return moved;
    }

    /** Gives a route the nodes of the first draft, if that is allowed. */
    private boolean apply(Route route) {
        boolean allowed = isAllowed(first);
        if (allowed) {
            plan.assign(route, first.nodes());
        }
        return allowed;
    }

    private static boolean isAllowed(RouteDraft draft) {
        return draft.computeOverload() == 0 && draft.isWellFormed();
    }
}
