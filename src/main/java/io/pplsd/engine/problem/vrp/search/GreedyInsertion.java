package io.pplsd.engine.problem.vrp.search;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.Nodes;
import io.pplsd.engine.problem.vrp.data.VehicleClass;
import io.pplsd.engine.problem.vrp.route.Garage;
import io.pplsd.engine.problem.vrp.route.Plan;
import io.pplsd.engine.problem.vrp.route.Route;
import java.util.SplittableRandom;

/** Inserts a request where it adds least to a {@link PenalizedCost}. It chooses the routes for a {@link RouteScan} to try. */
final class GreedyInsertion {
    /** In a plan with more stops, only the positions next to a stop's nearest neighbours are tried at first. */
    private static final int MAX_FULLY_SCANNED_STOPS = 150;

    private static final int NEIGHBOURS = 16;

    /** Under hard windows, and for shipments and trips, so many nearby routes are tried whole instead. */
    private static final int NEARBY_ROUTES = 8;

    /** A new route is tried with so many classes of vehicle, and with more only until some place is found. */
    private static final int TRIED_CLASSES = 8;

    private final SearchTables tables;
    private final FleetTables data;
    private final Plan plan;
    private final PenalizedCost cost;
    private final SplittableRandom random;
    private final RouteScan scan;

    /** For each route, the count of insertions when it was last scanned as a nearby one. */
    private final long[] scannedAt;

    private long insertions;

    GreedyInsertion(SearchTables tables, Plan plan, PenalizedCost cost, SplittableRandom random) {
        this.tables = tables;
        this.plan = plan;
        this.cost = cost;
        this.random = random;
        data = tables.data;
        scan = new RouteScan(data, plan, cost, random);
        scannedAt = new long[plan.garage.routes.length];
    }

    /**
     * Inserts a request if some place costs less than {@code maxPrice}. Returns that place's price, or else infinity.
     *
     * @param insists whether to try all routes if no nearby one takes it
     */
    double insert(int request, double maxPrice, boolean insists) {
        scan.begin(request, maxPrice);
        Garage garage = plan.garage;
        boolean wholeRoutes = cost.keepsHardWindows() || data.reloads || data.nodes.partners[request] != Nodes.NONE;
        boolean granular =
                plan.servedCount > MAX_FULLY_SCANNED_STOPS && !(wholeRoutes && garage.count <= 2 * NEARBY_ROUTES);
        if (!granular) {
            scanAllRoutes(request);
        } else if (wholeRoutes) {
            scanNearbyRoutes(request);
        } else {
            scanBesideNeighbours(request);
        }
        VehicleClass usual = tables.usualClass[request];
        if (usual != null) {
            scanClass(usual, granular);
        }
        scanNewRoutes();
        if (granular && insists && (scan.bestRoute == null || scan.bestRoute.size == 0)) {
            scanAllRoutes(request);
        }
        return scan.insertAtBest();
    }

    /** Opens a route of a random class for a request, if that is feasible. Returns its price, or else infinity. */
    double insertAlone(int request) {
        scan.begin(request, PenalizedCost.FAULT_PRICE);
        scanNewRoute(data.classes[random.nextInt(data.classes.length)]);
        return scan.insertAtBest();
    }

    /** Passes on the effort since the last call. */
    void report(CandidateSink sink) {
        scan.report(sink);
    }

    /** The nearest route comes first, because a good price rules out most other positions at once. */
    private void scanAllRoutes(int request) {
        int first = 0;
        for (int near : tables.neighbours.of(request)) {
            if (plan.serves(near)) {
                first = plan.routeOf[near].index;
                break;
            }
        }
        Route[] routes = plan.garage.routes;
        for (int index = first; index < plan.garage.count; index++) {
            scan.scan(routes[index]);
        }
        for (int index = 0; index < first; index++) {
            scan.scan(routes[index]);
        }
    }

    /** A stop's usual vehicle may be far from its neighbours' routes. */
    private void scanClass(VehicleClass vehicle, boolean usedRoutesToo) {
        for (int index = 0; usedRoutesToo && vehicle.vehicles.length == 1 && index < plan.garage.count; index++) {
            if (plan.garage.routes[index].vehicle.equals(vehicle)) {
                scan.scan(plan.garage.routes[index]);
            }
        }
        scanNewRoute(vehicle);
    }

    private void scanNewRoutes() {
        int count = data.classes.length;
        int first = count > TRIED_CLASSES ? random.nextInt(count) : 0;
        for (int step = 0, tried = 0; step < count && (tried < TRIED_CLASSES || scan.bestRoute == null); step++) {
            tried += scanNewRoute(data.classes[(first + step) % count]) ? 1 : 0;
        }
    }

    private boolean scanNewRoute(VehicleClass vehicle) {
        boolean opens = cost.mayOpen(vehicle, plan);
        if (opens) {
            scan.scan(plan.garage.emptyRoute(vehicle));
        }
        return opens;
    }

    private void scanBesideNeighbours(int stop) {
        int[] neighbours = tables.neighbours.of(stop, cost.keepsWindows());
        for (int rank = 0; rank < NEIGHBOURS; rank++) {
            int near = neighbours[rank];
            if (plan.serves(near)) {
                scan.scan(plan.routeOf[near], plan.positionOf[near], plan.positionOf[near] + 1);
            }
        }
    }

    /** Hard windows make legs long, and the best position is often on one that passes the stop, far from both its ends. */
    private void scanNearbyRoutes(int stop) {
        int[] neighbours = tables.neighbours.of(stop);
        insertions++;
        for (int rank = 0, routes = 0; rank < neighbours.length && routes < NEARBY_ROUTES; rank++) {
            Route route = plan.routeOf[neighbours[rank]];
            if (plan.serves(neighbours[rank]) && scannedAt[route.index] != insertions) {
                scannedAt[route.index] = insertions;
                scan.scan(route);
                routes++;
            }
        }
    }
}
