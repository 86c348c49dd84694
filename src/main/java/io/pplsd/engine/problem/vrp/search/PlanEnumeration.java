package io.pplsd.engine.problem.vrp.search;

import static io.pplsd.engine.problem.vrp.data.Slots.EXCEEDED;
import static io.pplsd.engine.problem.vrp.data.Slots.OVERLOAD;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.Nodes;
import io.pplsd.engine.problem.vrp.data.VehicleClass;
import io.pplsd.engine.problem.vrp.route.Plan;
import io.pplsd.engine.problem.vrp.route.Route;
import java.util.Arrays;

/**
 * Enumerates plans by placing the stops in turn: each is left out, opens a route, goes into any gap of the routes so far, or becomes a trip of its
 * own in one. That yields every plan exactly once, whichever vehicles of a class drive its routes. Each is then offered with its breaks at
 * every position.
 */
final class PlanEnumeration implements ResumableTask {
    /** The parts take turns at the subtrees with this many stops left to place. */
    private static final int SUBTREE_STOPS = 2;

    private static final int MAX_COUNTABLE_STOPS = 16;

    private final FleetTables data;
    private final Nodes nodes;
    private final Plan plan;
    private final CandidateSink sink;
    private final int part;
    private final int parts;

    /** For each stop so far, the next of its choices to try. */
    private final int[] choices;

    private int stop;
    private long subtrees;

    PlanEnumeration(FleetTables data, int part, int parts, CandidateSink sink) {
        this.data = data;
        this.part = part;
        this.parts = parts;
        this.sink = sink;
        nodes = data.nodes;
        plan = new Plan(data);
        choices = new int[nodes.stops];
    }

    /** The number of plans, by the recurrence of the Lah numbers. It is an upper bound unless all vehicles are alike, with one trip and no breaks. */
    static long count(FleetTables data) {
        int stops = data.nodes.stops;
        if (stops > MAX_COUNTABLE_STOPS) {
            return Long.MAX_VALUE;
        }
        int vehicles = data.classOf.length;
        int mostTrips = (int) Math.min(
                stops, Arrays.stream(data.classOf).mapToLong(each -> each.trips).sum());
        double[][] plans = new double[stops + 1][mostTrips + 1];
        plans[0][0] = 1;
        for (int stop : data.stops) {
            for (int served = stops; served >= 0; served--) {
                for (int trips = 0; trips <= mostTrips; trips++) {
                    int openings = data.classes.length
                            + (data.reloads ? trips - 1 + Math.min(trips - 1, vehicles - 1) + (trips > 1 ? 1 : 0) : 0);
                    double serving = served == 0 || trips == 0
                            ? 0
                            : openings * plans[served - 1][trips - 1] + (served - 1 + trips) * plans[served - 1][trips];
                    plans[served][trips] = serving + (data.nodes.isRequired(stop) ? 0 : plans[served][trips]);
                }
            }
        }
        int breaks =
                Arrays.stream(data.classes).mapToInt(each -> each.breaks).max().orElseThrow();
        double count = plans[0][0];
        for (int served = 1; served <= stops; served++) {
            for (int trips = 1; trips <= Math.min(served, mostTrips); trips++) {
                int routes = Math.min(trips, vehicles);
                count += plans[served][trips]
                        * StrictMath.pow(1 + (double) (served + trips) / routes, (double) routes * breaks);
            }
        }
        return (long) count;
    }

    @Override
    public boolean step() {
        if (stop == choices.length) {
            if (!data.shipments || keepsShipments()) {
                offerWithBreaks(0);
            }
            return --stop >= 0;
        }
        if (plan.serves(stop)) {
            plan.remove(plan.routeOf[stop], plan.positionOf[stop]);
        }
        plan.commit();
        sink.worked(2);
        int gaps = 0;
        for (int index = 0; index < plan.garage.count; index++) {
            gaps += gapsOf(plan.garage.routes[index]);
        }
        if (choices[stop] > data.classes.length + gaps) {
            choices[stop] = 0;
            return --stop >= 0;
        }
        boolean placed = place(choices[stop]++);
        if (placed && (stop != Math.max(0, choices.length - 1 - SUBTREE_STOPS) || subtrees++ % parts == part)) {
            stop++;
        }
        return true;
    }

    /** Each gap counts twice if it may take a trip. */
    private static int gapsOf(Route route) {
        return (route.mayAddTrip() ? 2 : 1) * (route.size + 1);
    }

    private boolean place(int choice) {
        if (choice == 0) {
            return !nodes.isRequired(stop);
        }
        if (choice <= data.classes.length) {
            VehicleClass vehicle = data.classes[choice - 1];
            return plan.garage.spare(vehicle) > 0 && insert(plan.garage.emptyRoute(vehicle), 1);
        }
        int gap = choice - data.classes.length;
        int index = 0;
        for (; gap > gapsOf(plan.garage.routes[index]); index++) {
            gap -= gapsOf(plan.garage.routes[index]);
        }
        Route route = plan.garage.routes[index];
        return gap <= route.size + 1 ? insert(route, gap) : addTrip(route, gap - route.size - 1);
    }

    /** Makes the stop the first trip, or one after the trip that ends before a position. */
    private boolean addTrip(Route route, int position) {
        boolean added = (position == 1 || !nodes.isStop(route.nodes[position])) && insert(route, position);
        if (added) {
            plan.insert(route.vehicle.reload, route, position == 1 ? 2 : position);
        }
        return added;
    }

    private boolean insert(Route route, int position) {
        if (!route.vehicle.mayServe(stop)) {
            return false;
        }
        plan.insert(stop, route, position);
        return !data.slots.deliveriesOnly || route.sums[OVERLOAD] == 0;
    }

    private boolean keepsShipments() {
        return data.fleet.shipments().stream()
                .allMatch(each ->
                        isCarried(each.from(), each.to()) || !(plan.serves(each.from()) || plan.serves(each.to())));
    }

    /** Whether one trip serves a stop and later another. */
    private boolean isCarried(int from, int to) {
        return plan.serves(from)
                && plan.serves(to)
                && plan.routeOf[from].equals(plan.routeOf[to])
                && plan.positionOf[from] < plan.positionOf[to]
                && Arrays.stream(plan.routeOf[to].nodes, plan.positionOf[from], plan.positionOf[to])
                        .allMatch(nodes::isStop);
    }

    /** Offers the plan with each placing of the breaks of the routes from one on. */
    private void offerWithBreaks(int index) {
        if (index == plan.garage.count) {
            plan.offerTo(sink);
        } else if (plan.garage.routes[index].vehicle.breaks == 0) {
            offerWithBreaks(index + 1);
        } else {
            Route route = plan.garage.routes[index];
            placeBreaks(index, Arrays.copyOfRange(route.nodes, 1, route.size + 1), 0, 0);
        }
    }

    /** Goes on with an itinerary if it needs no more breaks, and with its next break at each index from one on. */
    private void placeBreaks(int index, int[] itinerary, int taken, int from) {
        Route route = plan.garage.routes[index];
        plan.assign(route, itinerary);
        sink.worked(itinerary.length);
        if (route.totals()[EXCEEDED] == 0 && route.itinerary().nodes().length == itinerary.length) {
            offerWithBreaks(index + 1);
        }
        for (int at = from; taken < route.vehicle.breaks && at <= itinerary.length; at++) {
            int[] longer = new int[itinerary.length + 1];
            System.arraycopy(itinerary, 0, longer, 0, at);
            System.arraycopy(itinerary, at, longer, at + 1, itinerary.length - at);
            longer[at] = route.vehicle.firstBreak + taken;
            placeBreaks(index, longer, taken + 1, at + 1);
        }
    }
}
