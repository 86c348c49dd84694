package io.pplsd.engine.problem.vrp;

import io.pplsd.engine.problem.CandidateSink;
import java.util.SplittableRandom;

/** Inserts a stop where it adds least to a {@link PenalizedCost}.  */
final class GreedyInsertion {

    /** One position in this many is skipped, so that the same ruin is not always recreated alike. */
    private static final int BLINK_ODDS = 50;

    /** In a plan with more stops, only the positions next to a stop's nearest neighbours are tried at first. */
    private static final int MAX_FULLY_SCANNED_STOPS = 150;

    private static final int NEIGHBOURS = 16;

    /** Under hard windows, so many nearby routes are tried whole instead. */
    private static final int NEARBY_ROUTES = 8;

    /** How many positions are scanned in the time of one evaluation. */
    private static final int SCANS_PER_WORK = 6;

    private final FleetTables data;
    private final Plan plan;
    private final PenalizedCost cost;
    private final SplittableRandom random;

    /** For each route, the count of insertions when it was last scanned as a nearby one. */
    private final long[] scannedAt;

    private long insertions;
    private Route bestRoute;
    private int bestPosition;
    private double bestPrice;

    /** The leading cost that one unit of price stands for. */
    private double leadingPerPrice;

    private long scans;
    private long evaluations;

    GreedyInsertion(FleetTables data, Plan plan, PenalizedCost cost, SplittableRandom random) {
        this.data = data;
        this.plan = plan;
        this.cost = cost;
        this.random = random;
        bestRoute = plan.emptyRoute();
        scannedAt = new long[plan.routes.length];
    }

    /** Inserts a stop if some position costs less than {@code maxPrice}, and returns whether one did. */
    boolean insert(int stop, double maxPrice) {

        priceNewRoute(stop, maxPrice);
        double alone = bestPrice;
        boolean keepsHardWindows = data.timed && cost.hardWindows;
        boolean granular = plan.servedCount > MAX_FULLY_SCANNED_STOPS
                && !(keepsHardWindows && plan.routeCount <= 2 * NEARBY_ROUTES);
        if (granular && keepsHardWindows) {
            scanNearbyRoutes(stop);
        } else if (granular) {
            scanBesideNeighbours(stop);
        }
        if (!granular || (bestPrice == alone && maxPrice == Double.POSITIVE_INFINITY)) {
            for (int index = 0; index < plan.routeCount; index++) {
                scan(stop, plan.routes[index], 1, plan.routes[index].size + 1);
            }
            scans += 2L * plan.routeCount;
        }
        return insertAtBest(stop);
    }

    /** Opens a route for a stop, if that is feasible, and returns whether it was. */
    boolean insertAlone(int stop) {
        priceNewRoute(stop, PenalizedCost.FAULT_PRICE);
        return insertAtBest(stop);
    }

    /** Passes on the effort since the last call. */
    void report(CandidateSink sink) {
        sink.evaluated(evaluations);
        sink.worked(scans / SCANS_PER_WORK);
        evaluations = 0;
        scans = 0;
    }

    private void priceNewRoute(int stop, double maxPrice) {
        leadingPerPrice = 1 / cost.totals[cost.leadingTable].slope;
        setBest(plan.emptyRoute(), 0, maxPrice);
        if (plan.routeCount < cost.vehicleLimit() && data.demands[stop] <= data.capacity) {
            evaluate(stop, plan.emptyRoute(), 1);
        }
    }

    private boolean insertAtBest(int stop) {
        if (bestPosition > 0) {
            plan.insert(stop, bestRoute, bestPosition);
        }
        return bestPosition > 0;
    }

    private void scanBesideNeighbours(int stop) {
        int[] neighbours = data.neighbours(stop, cost.keepsWindows());
        for (int rank = 0; rank < NEIGHBOURS; rank++) {
            int near = neighbours[rank];
            if (plan.serves(near)) {
                scan(stop, plan.routeOf[near], plan.positionOf[near], plan.positionOf[near] + 1);
            }
        }
        scans += 2 * NEIGHBOURS;
    }

    /** Hard windows make legs long, and the best position is often on one that passes the stop, far from both its ends. */
    private void scanNearbyRoutes(int stop) {
        int[] neighbours = data.neighbours(stop);
        insertions++;
        for (int rank = 0, routes = 0; rank < neighbours.length && routes < NEARBY_ROUTES; rank++, scans++) {
            Route route = plan.routeOf[neighbours[rank]];
            if (plan.serves(neighbours[rank]) && scannedAt[route.index] != insertions) {
                scannedAt[route.index] = insertions;
                scan(stop, route, 1, route.size + 1);
                routes++;
            }
        }
    }

    private void scan(int stop, Route route, int first, int last) {
        double loading = cost.ofLoading(route.load, data.demands[stop]);
        if (loading >= bestPrice) {
            return;
        }
        if (data.timed && cost.hardWindows) {
            Schedule schedule = route.schedule();
            scanPositions(
                    stop,
                    route,
                    schedule.firstOpenPosition(stop, first, last),
                    schedule.lastOpenPosition(stop, first, last),
                    loading);
        } else {
            scanPositions(stop, route, first, last, loading);
        }
        scans += last - first + 1;
    }

    private void scanPositions(int stop, Route route, int first, int last, double loading) {
        long maxDetour = maxDetour(loading);
        LegCosts leading = data.tables[cost.leadingTable];
        long[] legs = route.legs[cost.leadingTable];
        int[] places = route.places;
        for (int position = first; position <= last; position++) {
            if (leading.into(stop, places[position - 1]) + leading.between(stop, places[position]) - legs[position - 1]
                    < maxDetour) {
                evaluate(stop, route, position);
                maxDetour = maxDetour(loading);
            }
        }
    }

    private void evaluate(int stop, Route route, int position) {
        evaluations++;
        double price = price(stop, route, position, bestPrice);
        if (price < bestPrice && (route.size == 0 || random.nextInt(BLINK_ODDS) > 0)) {
            setBest(route, position, price);
        }
    }

    /** What inserting a stop at a position adds to the cost. Any price from {@code limit} up stands for one that is at least that. */
    double price(int stop, Route route, int position, double limit) {
        int before = route.places[position - 1];
        int after = route.places[position];
        double price = route.size == 0 ? cost.vehicles.weight : cost.ofLoading(route.load, data.demands[stop]);
        for (int table = 0; table < data.tables.length; table++) {
            long detour = data.tables[table].into(stop, before)
                    + data.tables[table].between(stop, after)
                    - route.legs[table][position - 1];
            price += cost.totals[table].slope * detour
                    + cost.longest[table].ofChange(route.sums[table], route.sums[table] + detour);
        }
        if (!data.complete) {
            price += PenalizedCost.FAULT_PRICE
                    * (data.missing(before, stop) + data.missing(stop, after) - data.missing(before, after));
        }
        return cost.dependsOnTimes() && price < limit
                ? price + priceOfDelay(stop, route, position, limit - price)
                : price;
    }

    private double priceOfDelay(int stop, Route route, int position, double limit) {
        LegCosts travel = data.tables[data.timeTable];
        Schedule schedule = route.schedule();
        long begin = Math.max(
                schedule.departures[position - 1] + travel.into(stop, route.places[position - 1]), data.earliest[stop]);
        long late = Math.max(0, begin - data.latest[stop]);
        long arrival =
                data.warped(stop, begin) + data.serviceTimes[stop] + travel.between(stop, route.places[position]);
        if (cost.hardWindows && (late > 0 || !schedule.allows(position, arrival))) {
            return Double.POSITIVE_INFINITY;
        }
        double slope = cost.lateness.slope;
        double price =
                slope * late + cost.makespan.ofChange(schedule.duration, schedule.durationFrom(position, arrival));
        return slope == 0 || price >= limit
                ? price
                : price + slope * schedule.addedLateness(position, arrival, (long) ((limit - price) / slope));
    }

    private void setBest(Route route, int position, double price) {
        bestRoute = route;
        bestPosition = position;
        bestPrice = price;
    }

    /** A position whose detour in the leading cost is not below this is unlikely to beat the best. */
    private long maxDetour(double loading) {
        return (long) ((bestPrice - loading) * leadingPerPrice + 1);
    }
}
