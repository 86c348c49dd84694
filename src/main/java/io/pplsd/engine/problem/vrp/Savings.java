package io.pplsd.engine.problem.vrp;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.ResumableTask;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PrimitiveIterator;
import java.util.PriorityQueue;

/**
 * Clarke and Wright's construction (1964), on near neighbours. Each required stop starts on a route of its own, and routes are joined end to end
 * in the order of what that saves. It heeds the capacity alone, so the plan may be late, or have too many routes.
 */
final class Savings implements ResumableTask {

    private static final int NEIGHBOURS = 20;

    private record Link(int from, int to, long saving) {}

    private final FleetTables data;
    private final Plan plan;
    private final LegCosts costs;
    private final CandidateSink sink;
    private final PrimitiveIterator.OfInt unplaced;
    private final PriorityQueue<Link> links =
            new PriorityQueue<>(Comparator.comparingLong(Link::saving).reversed());

    /** Takes an empty plan. */
    Savings(FleetTables data, Plan plan, int table, CandidateSink sink) {
        this.data = data;
        this.plan = plan;
        this.sink = sink;
        costs = data.tables[table];
        unplaced = Arrays.stream(data.stops).filter(data::isRequired).iterator();
    }

    @Override
    public boolean step() {
        if (unplaced.hasNext()) {
            open(unplaced.nextInt());
        } else if (!links.isEmpty()) {
            join(links.remove());
        } else {
            plan.offerTo(sink);
            return false;
        }
        plan.commit();
        return true;
    }

    private void open(int stop) {
        plan.insert(stop, plan.emptyRoute(), 1);
        Arrays.stream(data.neighbours(stop))
                .limit(NEIGHBOURS)
                .filter(data::isRequired)
                .mapToObj(next -> new Link(
                        stop,
                        next,
                        costs.between(stop, data.depot) + costs.between(data.depot, next) - costs.between(stop, next)))
                .filter(link -> link.saving >= 0)
                .forEach(links::add);
        sink.evaluated(NEIGHBOURS);
    }

    /** Appends one stop's route to the other's, if both stops are at ends. Routes are turned round only if that costs nothing. */
    private void join(Link link) {
        Route head = plan.routeOf[link.from];
        Route tail = plan.routeOf[link.to];
        boolean turnsHead = plan.positionOf[link.from] != head.size;
        boolean turnsTail = plan.positionOf[link.to] != 1;
        if (head == tail
                || head.load + tail.load > data.capacity
                || (turnsHead && !(costs.symmetric && plan.positionOf[link.from] == 1))
                || (turnsTail && !(costs.symmetric && plan.positionOf[link.to] == tail.size))) {
            return;
        }
        // The shorter route moves, so that no stop moves often.
        boolean movesTail = tail.size <= head.size;
        Route moving = movesTail ? tail : head;
        Route staying = movesTail ? head : tail;
        boolean fromFront = movesTail != (movesTail ? turnsTail : turnsHead);
        boolean toBack = movesTail != (movesTail ? turnsHead : turnsTail);
        sink.worked(moving.size);
        while (moving.size > 0) {
            int stop = moving.places[fromFront ? 1 : moving.size];
            plan.remove(stop);
            plan.insert(stop, staying, toBack ? staying.size + 1 : 1);
        }
    }
}
