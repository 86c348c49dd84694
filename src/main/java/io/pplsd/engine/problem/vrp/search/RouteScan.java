package io.pplsd.engine.problem.vrp.search;

import static io.pplsd.engine.problem.vrp.data.Slots.FIRST_LOAD;
import static io.pplsd.engine.problem.vrp.data.Slots.LATENESS;
import static io.pplsd.engine.problem.vrp.data.Slots.MOVED;
import static io.pplsd.engine.problem.vrp.data.Slots.OVERLOAD;
import static io.pplsd.engine.problem.vrp.data.Slots.SERVICE;
import static io.pplsd.engine.problem.vrp.data.Slots.STOPS;
import static io.pplsd.engine.problem.vrp.data.Slots.WORKTIME;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.LegCosts;
import io.pplsd.engine.problem.vrp.data.Nodes;
import io.pplsd.engine.problem.vrp.data.VehicleClass;
import io.pplsd.engine.problem.vrp.route.Plan;
import io.pplsd.engine.problem.vrp.route.Route;
import io.pplsd.engine.problem.vrp.route.RouteDraft;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds the positions in routes at which a request adds least to a {@link PenalizedCost}. A position is priced only if its detour in the
 * leading table leaves it a chance.
 */
final class RouteScan {
    /** One position in this many is skipped, so that the same ruin is not always recreated alike. */
    private static final int BLINK_ODDS = 50;

    /** How many positions are scanned in the time of one evaluation. */
    private static final int SCANS_PER_WORK = 6;

    /** The further work of an insertion whose times are walked from the start, in evaluations for each node. */
    private static final double WORK_PER_WALKED_NODE = 0.5;

    private static final long NO_DETOUR = Long.MAX_VALUE / 4;

    /** The best route so far, if any beats the price that was given. */
    @Nullable
    Route bestRoute;

    private final FleetTables data;
    private final Nodes nodes;
    private final Plan plan;
    private final PenalizedCost cost;
    private final SplittableRandom random;
    private final RouteDraft draft;

    private int request;
    private int partner;
    private double bestPrice;
    private boolean hardWindows;

    /** The request and its partner go before these of the route's present positions. */
    private int bestPosition;

    private int bestPartnerPosition;

    /** Where a reload goes once they are in, or 0. */
    private int bestReloadPosition;

    /** The request's first load, or one that fits anywhere if it may overload a vehicle. */
    private long hardLoad;

    /** The class and the draw of the cost's slopes that the next four are for. */
    private @Nullable VehicleClass pricedClass;

    private long pricedDraw;
    private double detourPerPrice;
    private double stopSlope;
    private double movedSlope;
    private double worktimeSlope;

    /** What the request costs in the present route, at least, besides its detour. */
    private double fixedPrice;

    private long[] partnerDetours = {};
    private long scans;
    private long evaluations;

    RouteScan(FleetTables data, Plan plan, PenalizedCost cost, SplittableRandom random) {
        this.data = data;
        this.plan = plan;
        this.cost = cost;
        this.random = random;
        nodes = data.nodes;
        draft = new RouteDraft(data);
    }

    /** Begins to look for a place that costs less than {@code maxPrice}. */
    void begin(int request, double maxPrice) {
        this.request = request;
        partner = nodes.partners[request];
        bestPrice = maxPrice;
        hardWindows = cost.keepsHardWindows();
        bestRoute = null;
        hardLoad = cost.overload.soft ? Long.MIN_VALUE : data.firstLoads[request];
        pricedClass = pricedDraw == cost.draws ? pricedClass : null;
    }

    void scan(Route route) {
        scan(route, 1, route.size + 1);
    }

    /** Tries a stop before each position in a range. A shipment is tried in the whole route. */
    void scan(Route route, int first, int last) {
        scans += 2;
        if (route.sums[FIRST_LOAD] + hardLoad <= route.vehicle.firstCapacity && admits(route)) {
            scanAdmitted(route, first, last);
        }
    }

    private void scanAdmitted(Route route, int from, int to) {
        int first = firstOpen(route, request, from, to);
        int last = lastOpen(route, request, first, to);
        if (partner == Nodes.NONE) {
            scanPositions(route, first, last);
        } else if (first <= last) {
            scanPairs(route, first, last);
        }
        if (data.reloads && route.mayAddTrip()) {
            scanNewTrips(route, first, last);
        }
        scans += to - from + 1;
    }

    private int firstOpen(Route route, int stop, int first, int last) {
        return hardWindows ? route.schedule().firstOpenPosition(stop, first, last) : first;
    }

    private int lastOpen(Route route, int stop, int first, int last) {
        return hardWindows ? route.schedule().lastOpenPosition(stop, first, last) : last;
    }

    /** Inserts the request at the best place. Returns its price, or infinity if there is none. */
    double insertAtBest() {
        Route route = bestRoute;
        if (route == null) {
            return Double.POSITIVE_INFINITY;
        }
        if (partner != Nodes.NONE) {
            plan.insert(partner, route, bestPartnerPosition);
        }
        plan.insert(request, route, bestPosition);
        if (bestReloadPosition > 0) {
            plan.insert(route.vehicle.reload, route, bestReloadPosition);
        }
        return bestPrice;
    }

    /** Passes on the effort since the last call. */
    void report(CandidateSink sink) {
        sink.evaluated(evaluations);
        sink.worked(scans / SCANS_PER_WORK);
        evaluations = 0;
        scans = 0;
    }

    /** What the draft in place of a route adds to the cost. Any price from {@code limit} up stands for one that is at least that. */
    double price(Route route, RouteDraft changed, double limit) {
        boolean timed = cost.pricesTimes();
        long[] before = timed || !data.slots.deliveriesOnly ? route.totals() : route.sums;
        long[] after = changed.totals;

        double price = cost.ofInsertion(before, after);
        if (price < limit && !data.slots.deliveriesOnly) {
            changed.computeOverload();
            price = cost.ofInsertion(before, after);
        }
        if (!timed || price >= limit) {
            return price;
        }
        scans += route.vehicle.breaks > 0 ? (long) (WORK_PER_WALKED_NODE * SCANS_PER_WORK * route.size) : 0;
        long maxLateness = cost.hardWindows ? 0 : (long) (after[LATENESS] + (limit - price) / cost.lateness.slope);
        return changed.computeTimes(maxLateness) ? cost.ofInsertion(before, after) : Double.POSITIVE_INFINITY;
    }

    /** Whether the vehicle may take the request at less than the best price. */
    private boolean admits(Route route) {
        VehicleClass vehicle = route.vehicle;
        long overload = vehicle.overloadWith(route.sums, request);
        fixedPrice = overload == 0 ? 0 : cost.overload.of(Math.max(0, overload - route.sums[OVERLOAD]));
        if (fixedPrice > 0 && fixedPrice >= bestPrice) {
            return false;
        }
        if (!vehicle.equals(pricedClass)) {
            pricedClass = vehicle;
            pricedDraw = cost.draws;
            detourPerPrice = 1 / cost.slope(vehicle, data.slots.firstTable + cost.leadingTable);
            worktimeSlope = data.slots.durations ? cost.slope(vehicle, WORKTIME) : 0;
            stopSlope = cost.slope(vehicle, STOPS);
            movedSlope = cost.slope(vehicle, MOVED);
        }
        fixedPrice += stopSlope;
        if (vehicle.isRestricted) {
            fixedPrice += !vehicle.mayServeRequest(request)
                    ? Double.POSITIVE_INFINITY
                    : vehicle.moves(request) ? movedSlope : 0;
        }
        if (worktimeSlope > 0) {
            long[] totals = route.totals();
            long waiting = totals[WORKTIME]
                    - totals[SERVICE]
                    - totals[data.slots.firstTable + data.slots.timeTable]
                    - route.restTime();
            fixedPrice += worktimeSlope * Math.max(0, nodes.service[request] - waiting);
        }
        return fixedPrice < Double.POSITIVE_INFINITY;
    }

    /** A position whose detour in the leading table is not below this is unlikely to beat the best. */
    private long maxDetour() {
        return (long) ((bestPrice - fixedPrice) * detourPerPrice + 1);
    }

    private void scanPositions(Route route, int first, int last) {
        LegCosts leading = route.vehicle.tables[cost.leadingTable];
        long[] legs = route.legs[cost.leadingTable];
        int[] sites = route.sites;
        int site = nodes.sites[request];
        long maxDetour = maxDetour();
        for (int position = first; position <= last; position++) {
            if (leading.into(site, sites[position - 1]) + leading.between(site, sites[position]) - legs[position - 1]
                    < maxDetour) {
                evaluate(route, position);
                maxDetour = maxDetour();
            }
        }
    }

    private void evaluate(Route route, int position) {
        evaluations++;
        if (mayFit(route, request, position)
                && (data.slots.deliveriesOnly
                        || cost.overload.soft
                        || route.loads().fits(route.vehicle, request, position))) {
            if (cost.pricesTimes() || !data.slots.deliveriesOnly) {
                route.totals();
            }
            draft.insert(route, request, position);
            consider(route, position, 0, 0);
        }
    }

    /** Tries a shipment's stops side by side, and apart wherever each would fit alone. */
    private void scanPairs(Route route, int first, int last) {
        if (partnerDetours.length < route.nodes.length) {
            partnerDetours = new long[route.nodes.length];
        }
        int firstLater = firstOpen(route, partner, first, route.size + 1);
        int lastLater = lastOpen(route, partner, firstLater, route.size + 1);
        long leastPartnerDetour = NO_DETOUR;
        for (int position = firstLater; position <= lastLater; position++) {
            long detour = detour(route, position, partner, partner);
            partnerDetours[position] = detour < maxDetour() && mayFit(route, partner, position) ? detour : NO_DETOUR;
            leastPartnerDetour = Math.min(leastPartnerDetour, partnerDetours[position]);
        }
        // Without the triangle inequality, the two stops may fit together where neither does alone.
        boolean together = route.size == 0 || !data.fleet.roads().complete();
        for (int position = first; position <= Math.min(last, lastLater); position++) {
            long detour = detour(route, position, request, request);
            boolean fits = detour < maxDetour() && mayFit(route, request, position);
            if ((together || (fits && position >= firstLater && partnerDetours[position] < NO_DETOUR))
                    && detour(route, position, request, partner) < maxDetour()) {
                evaluations++;
                draft.head(route, position - 1).request(request, false).tail(route, position);
                consider(route, position, position, 0);
            }
            if (fits && detour + leastPartnerDetour < maxDetour()) {
                scanPartners(route, position, detour, firstLater, lastLater);
            }
        }
        scans += 3L * (last - first + lastLater - firstLater + 2);
    }

    /** Tries the second stop of a shipment in a range of the positions after the first one's, as far as that trip goes. */
    private void scanPartners(Route route, int position, long detour, int first, int last) {
        for (int later = position + 1; later <= last && nodes.isStop(route.nodes[later - 1]); later++, scans++) {
            if (later >= first && partnerDetours[later] < NO_DETOUR && detour + partnerDetours[later] < maxDetour()) {
                evaluations++;
                draft.head(route, position - 1)
                        .node(request)
                        .segment(route, position, later - 1, false)
                        .node(partner)
                        .tail(route, later);
                consider(route, position, later, 0);
            }
        }
    }

    /** Tries the request as the first of a new trip, and as the last before one. */
    private void scanNewTrips(Route route, int first, int last) {
        int reload = route.vehicle.reload;
        int end = partner == Nodes.NONE ? request : partner;
        int count = partner == Nodes.NONE ? 1 : 2;
        long maxDetour = maxDetour();
        for (int position = first; position <= last; position++, scans += 3) {
            if (detour(route, position, request, end) >= maxDetour
                    || route.loads().carriesShipment(position - 1)
                    || (partner == Nodes.NONE && !mayFit(route, request, position))) {
                continue;
            }
            if (nodes.isStop(route.nodes[position - 1]) && detour(route, position, reload, request, end) < maxDetour) {
                evaluations++;
                draft.head(route, position - 1).request(request, true).tail(route, position);
                consider(route, position, position, position);
            }
            if (nodes.isStop(route.nodes[position]) && detour(route, position, request, end, reload) < maxDetour) {
                evaluations++;
                draft.head(route, position - 1)
                        .request(request, false)
                        .node(reload)
                        .tail(route, position);
                consider(route, position, position, position + count);
            }
            maxDetour = maxDetour();
        }
    }

    /** Whether hard windows allow a stop alone before a position. */
    private boolean mayFit(Route route, int stop, int position) {
        LegCosts travel = route.vehicle.travel;
        int site = nodes.sites[stop];
        return !hardWindows
                || route.schedule()
                        .fits(
                                stop,
                                position,
                                travel.into(site, route.sites[position - 1]),
                                travel.between(site, route.sites[position]));
    }

    private long detour(Route route, int position, int first, int last) {
        return detour(route, position, first, last, last);
    }

    /** What visiting three nodes before a position adds in the leading table. A node may be repeated. */
    private long detour(Route route, int position, int first, int second, int third) {
        LegCosts leading = route.vehicle.tables[cost.leadingTable];
        int[] sites = nodes.sites;
        return leading.into(sites[first], route.sites[position - 1])
                + (first == second ? 0 : leading.between(sites[first], sites[second]))
                + (second == third ? 0 : leading.between(sites[second], sites[third]))
                + leading.between(sites[third], route.sites[position])
                - route.legs[cost.leadingTable][position - 1];
    }

    /** Takes the draft as the best if it is. */
    private void consider(Route route, int position, int partnerPosition, int reloadPosition) {
        double price = price(route, draft, bestPrice);
        if (price < bestPrice && (route.size == 0 || random.nextInt(BLINK_ODDS) > 0)) {
            bestRoute = route;
            bestPrice = price;
            bestPosition = position;
            bestPartnerPosition = partnerPosition;
            bestReloadPosition = reloadPosition;
        }
    }
}
