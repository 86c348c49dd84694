package io.pplsd.engine.problem.vrp.search;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.LegCosts;
import io.pplsd.engine.problem.vrp.data.Nodes;
import io.pplsd.engine.problem.vrp.data.VehicleClass;
import io.pplsd.engine.problem.vrp.route.Itinerary;
import io.pplsd.engine.problem.vrp.route.Plan;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Clarke and Wright's construction (1964), on near neighbours. Each required stop starts on a route of its own, and routes are joined end to end
 * in the order of what that saves. It heeds the capacity alone, so the plan may be late, or leave routes without a vehicle.
 */
final class Savings implements ResumableTask {
    private static final int NEIGHBOURS = 20;

    private record Link(int from, int to, long saving) {}

    private record Chain(Deque<Integer> stops, long[] load) {}

    private final SearchTables tables;
    private final Nodes nodes;
    private final VehicleClass vehicle;
    private final Plan plan;
    private final LegCosts costs;
    private final CandidateSink sink;
    private final int[] required;
    private final Chain[] chainOf;
    private final PriorityQueue<Link> links =
            new PriorityQueue<>(Comparator.comparingLong(Link::saving).reversed());

    /** Whether a route costs the same in both directions. */
    private final boolean reversible;

    private int opened;

    Savings(SearchTables tables, Plan plan, int table, CandidateSink sink) {
        this.tables = tables;
        this.plan = plan;
        this.sink = sink;
        nodes = tables.data.nodes;
        vehicle = tables.data.classes[0];
        costs = vehicle.tables[table];
        reversible = costs.symmetric && nodes.sites[vehicle.start] == nodes.sites[vehicle.end];
        required = Arrays.stream(tables.data.stops).filter(nodes::isRequired).toArray();
        chainOf = new Chain[nodes.stops];
    }

    /** Whether all vehicles are alike, and their capacity is their only hard rule. */
    static boolean suits(FleetTables data) {
        return data.classes.length == 1 && data.slots.deliveriesOnly && data.limitsLoadsOnly();
    }

    @Override
    public boolean step() {
        if (opened < required.length) {
            open(required[opened++]);
        } else if (!links.isEmpty()) {
            join(links.remove());
        } else {
            plan.load(Arrays.stream(required)
                    .filter(stop -> chainOf[stop].stops.getFirst() == stop)
                    .limit(vehicle.vehicles.length)
                    .mapToObj(stop -> new Itinerary(
                            0,
                            chainOf[stop].stops.stream().mapToInt(each -> each).toArray()))
                    .toList());
            plan.offerTo(sink);
            return false;
        }
        return true;
    }

    private void open(int stop) {
        chainOf[stop] = new Chain(
                new ArrayDeque<>(List.of(stop)),
                Arrays.stream(nodes.deliveries)
                        .mapToLong(amounts -> amounts[stop])
                        .toArray());
        Arrays.stream(tables.neighbours.of(stop))
                .limit(NEIGHBOURS)
                .filter(nodes::isRequired)
                .mapToObj(next ->
                        new Link(stop, next, cost(stop, vehicle.end) + cost(vehicle.start, next) - cost(stop, next)))
                .filter(link -> link.saving >= 0)
                .forEach(links::add);
        sink.evaluated(NEIGHBOURS);
    }

    /** Appends one stop's route to the other's, if both stops are at ends. Routes are turned round only if that costs nothing. */
    private void join(Link link) {
        Chain head = chainOf[link.from];
        Chain tail = chainOf[link.to];
        boolean turnsHead = head.stops.getLast() != link.from;
        boolean turnsTail = tail.stops.getFirst() != link.to;
        if (head.equals(tail)
                || (turnsHead && !(reversible && head.stops.getFirst() == link.from))
                || (turnsTail && !(reversible && tail.stops.getLast() == link.to))
                || IntStream.range(0, head.load.length)
                        .anyMatch(dimension ->
                                head.load[dimension] + tail.load[dimension] > vehicle.capacity[dimension])) {
            return;
        }
        // The shorter route moves, so that no stop moves often.
        boolean movesTail = tail.stops.size() <= head.stops.size();
        Chain moving = movesTail ? tail : head;
        Chain staying = movesTail ? head : tail;
        boolean fromFront = movesTail != (movesTail ? turnsTail : turnsHead);
        boolean toBack = movesTail != (movesTail ? turnsHead : turnsTail);
        sink.worked(moving.stops.size());
        Arrays.setAll(staying.load, dimension -> staying.load[dimension] + moving.load[dimension]);
        while (!moving.stops.isEmpty()) {
            int stop = fromFront ? moving.stops.removeFirst() : moving.stops.removeLast();
            chainOf[stop] = staying;
            if (toBack) {
                staying.stops.addLast(stop);
            } else {
                staying.stops.addFirst(stop);
            }
        }
    }

    private long cost(int from, int to) {
        return costs.between(nodes.sites[from], nodes.sites[to]);
    }
}
