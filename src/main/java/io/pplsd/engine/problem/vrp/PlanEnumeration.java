package io.pplsd.engine.problem.vrp;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.ResumableTask;
import java.util.Arrays;

/**
 * Enumerates plans by placing the stops in turn: each is left out, opens a route, or goes into any gap of the routes so
 * far. That yields every plan exactly once, whatever the order of its routes.
 */
final class PlanEnumeration implements ResumableTask {

    /** The parts take turns at the subtrees with this many stops left to place. */
    private static final int SUBTREE_STOPS = 2;

    private static final int MAX_COUNTABLE_STOPS = 16;

    private final FleetTables data;
    private final Plan plan;
    private final CandidateSink sink;
    private final int part;
    private final int parts;

    /** For each stop so far, the next of its choices to try. */
    private final int[] choices;

    private int depth;
    private long subtrees;

    PlanEnumeration(FleetTables data, int part, int parts, CandidateSink sink) {
        this.data = data;
        this.part = part;
        this.parts = parts;
        this.sink = sink;
        plan = new Plan(data);

        choices = new int[data.stops.length];
    }

    /** The number of plans within the fleet's size, by the recurrence of the Lah numbers. */
    static long count(FleetTables data) {
        int stops = data.stops.length;
        if (stops > MAX_COUNTABLE_STOPS) {
            return Long.MAX_VALUE;
        }
        long[][] plans = new long[stops + 1][data.vehicles + 1];
        plans[0][0] = 1;
        for (int stop : data.stops) {
            for (int served = stops; served >= 0; served--) {
                for (int routes = 0; routes <= data.vehicles; routes++) {
                    long serving = served == 0 || routes == 0
                            ? 0
                            : plans[served - 1][routes - 1] + (served - 1L + routes) * plans[served - 1][routes];
                    plans[served][routes] = serving + (data.isRequired(stop) ? 0 : plans[served][routes]);
                }
            }
        }
        return Arrays.stream(plans).flatMapToLong(Arrays::stream).sum();
    }

    @Override
    public boolean step() {
        if (depth == choices.length) {
            plan.offerTo(sink);
            return --depth >= 0;
        }
        int stop = data.stops[depth];
        if (plan.serves(stop)) {
            plan.remove(stop);
        }
        plan.commit();
        sink.worked(2);
        if (choices[depth] > 1 + plan.servedCount + plan.routeCount) {
            choices[depth] = 0;
            return --depth >= 0;
        }
        boolean placed = place(stop, choices[depth]++);
        if (placed && (depth != Math.max(0, choices.length - 1 - SUBTREE_STOPS) || subtrees++ % parts == part)) {
            depth++;
        }
        return true;
    }

    private boolean place(int stop, int choice) {
        if (choice == 0) {
            return !data.isRequired(stop);
        }
        if (choice == 1) {
            return plan.routeCount < data.vehicles && insert(stop, plan.emptyRoute(), 1);
        }
        int position = choice - 1;
        int index = 0;
        for (; position > plan.routes[index].size + 1; index++) {
            position -= plan.routes[index].size + 1;
        }
        return insert(stop, plan.routes[index], position);
    }

    private boolean insert(int stop, Route route, int position) {
        plan.insert(stop, route, position);
        return route.load <= data.capacity;
    }
}
