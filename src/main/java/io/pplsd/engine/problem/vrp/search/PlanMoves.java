package io.pplsd.engine.problem.vrp.search;

import static io.pplsd.engine.problem.vrp.data.Slots.FIRST_LOAD;
import static io.pplsd.engine.problem.vrp.data.Slots.STOPS;
import static io.pplsd.engine.problem.vrp.data.Slots.VEHICLE;

import io.pplsd.engine.problem.Scores;
import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.Nodes;
import io.pplsd.engine.problem.vrp.data.VehicleClass;
import io.pplsd.engine.problem.vrp.route.Itinerary;
import io.pplsd.engine.problem.vrp.route.Plan;
import io.pplsd.engine.problem.vrp.route.PlanNotation;
import io.pplsd.engine.problem.vrp.route.Route;
import io.pplsd.engine.problem.vrp.route.RouteDraft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Evaluates and builds the neighbours of a feasible plan, without changing it. A move allocates nothing until it is packed. */
final class PlanMoves {
    /** A move changes two routes at most, so the maximum over the others is among the highest three. */
    private static final int HIGHEST = 3;

    /** So many classes of vehicle are targets of each stop. */
    private static final int MAX_CLASSES = 8;

    /** The kinds that the fleet has. */
    final MoveKind[] kinds;

    /** The scores of the last move for which {@link #evaluate} returned true. */
    final long[] scores;

    private final SearchTables tables;
    private final FleetTables data;
    private final Nodes nodes;
    private final Plan plan;
    private final int classTargets;
    private final long[] planScores;
    private final RouteDraft first;
    private final RouteDraft second;

    /** For each objective that is a maximum, the routes with the highest values, in order. */
    private final Route[][] highest;

    /** The routes that the drafts replace. If they are the same, the second draft is not used. */
    private Route source;

    private Route destination;

    PlanMoves(SearchTables tables, Plan plan) {
        this.tables = tables;
        this.plan = plan;
        data = tables.data;
        nodes = data.nodes;
        kinds = Arrays.stream(MoveKind.values())
                .filter(kind -> (kind != MoveKind.EXCHANGE_VEHICLES || data.classes.length > 1)
                        && (kind != MoveKind.ADD_TRIP || data.reloads))
                .toArray(MoveKind[]::new);
        classTargets = Math.min(MAX_CLASSES, data.classes.length);
        scores = new long[data.measures.length];
        planScores = new long[scores.length];
        first = new RouteDraft(data);
        second = new RouteDraft(data);
        highest = new Route[scores.length][0];
        source = plan.garage.emptyRoute(data.classes[0]);
        destination = source;
    }

    /** How many targets a stop has, with at most so many neighbours among them. */
    int targets(int neighbours) {
        return classTargets + Math.min(neighbours, nodes.stops - 1);
    }

    /** One of a stop's targets: the complement of the index of a class of vehicle, or after those a neighbour. */
    int target(int stop, int rank) {
        return rank < classTargets
                ? ~((stop + rank) % data.classes.length)
                : tables.neighbours.of(stop)[rank - classTargets];
    }

    /** Call this whenever the plan has changed. */
    void prepare() {
        plan.score(planScores);
        for (int k = 0; k < scores.length; k++) {
            int slot = data.slotOf[k];
            if (data.measures[k].isMaximum()) {
                highest[k] = plan.garage.usedRoutes().stream()
                        .sorted(Comparator.comparingLong(route -> -route.totals()[slot]))
                        .limit(HIGHEST)
                        .toArray(Route[]::new);
            }
        }
    }

    /** Returns whether a move exists, is feasible, and improves at least one objective. */
    boolean evaluate(MoveKind kind, int stop, int target) {
        if (!(target < 0 ? draftAlone(kind, stop, data.classes[~target]) : draft(kind, stop, target))) {
            return false;
        }
        boolean two = !source.equals(destination);
        if (!score(two)) {
            return false;
        }
        return (data.slots.deliveriesOnly && !data.slots.timed)
                || (isFeasible(first) && (!two || isFeasible(second)) && score(two));
    }

    /** Builds the plan of the last move for which {@link #evaluate} returned true. */
    byte[] pack() {
        List<Itinerary> itineraries = new ArrayList<>();
        for (int index = 0; index < plan.garage.count; index++) {
            Route route = plan.garage.routes[index];
            if (!route.equals(source) && !route.equals(destination)) {
                itineraries.add(route.itinerary());
            }
        }
        for (RouteDraft draft : source.equals(destination) ? List.of(first) : List.of(first, second)) {
            if (draft.totals[STOPS] > 0) {
                itineraries.add(draft.itinerary());
            }
        }
        return data.codec.pack(PlanNotation.write(data, itineraries));
    }

    private boolean isFeasible(RouteDraft draft) {
        return draft.isFeasible() && draft.isWellFormed();
    }

    private boolean draft(MoveKind kind, int stop, int target) {
        if (!plan.serves(target)) {
            return false;
        }
        destination = plan.routeOf[target];
        int to = plan.positionOf[target];
        boolean changesRoute = !plan.serves(stop) || !plan.routeOf[stop].equals(destination);
        if (kind == MoveKind.ADD_TRIP) {
            return changesRoute
                    && !nodes.isStop(destination.nodes[to + 1])
                    && leave(stop)
                    && arrive(stop, to, to + 1, true);
        }
        if (!plan.serves(stop) || (changesRoute && nodes.shipped[stop] > 0)) {
            boolean relocates = kind == MoveKind.RELOCATE_AFTER || kind == MoveKind.RELOCATE_BEFORE;
            int after = kind == MoveKind.RELOCATE_AFTER ? to : to - 1;
            if (relocates || !plan.serves(stop)) {
                return (relocates || (kind == MoveKind.SWAP && !nodes.isRequired(target)))
                        && leave(stop)
                        && arrive(stop, after, relocates ? after + 1 : to + 1, false);
            }
        }
        source = plan.routeOf[stop];
        int from = plan.positionOf[stop];
        return switch (kind) {
            case RELOCATE_AFTER -> exchange(from, from, to + 1, to, false);
            case RELOCATE_BEFORE -> exchange(from, from, to, to - 1, false);
            case RELOCATE_PAIR -> exchange(from, from + 1, to + 1, to, false);
            case RELOCATE_PAIR_REVERSED -> exchange(from, from + 1, to, to - 1, true);
            case RELOCATE_TRIPLE -> exchange(from, from + 2, to + 1, to, false);
            case SWAP -> exchange(from, from, to, to, false);
            case SWAP_PAIR_WITH_ONE -> exchange(from, from + 1, to, to, false);
            case SWAP_PAIRS -> exchange(from, from + 1, to, to + 1, false);
            case JOIN -> changesRoute ? exchangeTails(from + 1, to) : reverse(from + 1, to);
            case JOIN_REVERSED -> changesRoute ? joinHeads(from, to) : reverse(from, to - 1);
            case EXCHANGE_VEHICLES -> exchangeVehicles(from);
            case ADD_TRIP -> false;
        };
    }

    /** The moves whose target is a spare vehicle. Those that need none are made whether there is one or not. */
    private boolean draftAlone(MoveKind kind, int stop, VehicleClass vehicle) {
        if (plan.serves(stop)) {
            source = plan.routeOf[stop];
            destination = source;
            if (kind == MoveKind.SWAP || kind == MoveKind.JOIN_REVERSED) {
                return kind == MoveKind.SWAP
                        ? !nodes.isRequired(stop) && leave(stop)
                        : reverse(plan.positionOf[stop], source.size);
            }
        }
        if (plan.garage.spare(vehicle) == 0) {
            return false;
        }
        destination = plan.garage.emptyRoute(vehicle);
        int from = plan.positionOf[stop];
        return switch (kind) {
            case RELOCATE_AFTER -> leave(stop) && arrive(stop, 0, 1, false);
            case RELOCATE_PAIR -> plan.serves(stop) && exchange(from, from + 1, 1, 0, false);
            case JOIN -> plan.serves(stop) && exchangeTails(from + 1, 1);
            case EXCHANGE_VEHICLES -> plan.serves(stop) && exchangeVehicles(from);
            default -> false;
        };
    }

    /** Takes a request out of its route, if it has one, in the first draft. A trip that is then empty goes too. */
    private boolean leave(int request) {
        if (nodes.shipped[request] < 0 || !plan.serves(request)) {
            source = destination;
            return nodes.shipped[request] >= 0;
        }
        source = plan.routeOf[request];
        int from = plan.positionOf[request];
        int to = nodes.shipped[request] == 0 ? from : plan.positionOf[nodes.partners[request]];
        boolean wholeTrip =
                to <= from + 1 && !nodes.isStop(source.nodes[from - 1]) && !nodes.isStop(source.nodes[to + 1]);
        return first.head(source, wholeTrip && from > 1 ? from - 2 : from - 1)
                .segment(source, from + 1, to - 1, false)
                .tail(source, wholeTrip && from == 1 && to < source.size ? to + 2 : to + 1);
    }

    /** Serves a request between two positions of the destination, after it has left any other route. */
    private boolean arrive(int request, int before, int after, boolean reloads) {
        return (source.equals(destination) ? first : second)
                .head(destination, before)
                .request(request, reloads)
                .tail(destination, after);
    }

    /** Exchanges a segment of the source with one of the destination, which may be empty (CROSS exchange). */
    private boolean exchange(int from, int to, int otherFrom, int otherTo, boolean reversed) {
        if (to > source.size || otherTo > destination.size) {
            return false;
        }
        if (!source.equals(destination)) {
            return carry(source.firstLoad(from, to + 1) - destination.firstLoad(otherFrom, otherTo + 1))
                    && second.head(destination, otherFrom - 1)
                            .segment(source, from, to, reversed)
                            .tail(destination, otherTo + 1)
                    && first.head(source, from - 1)
                            .segment(destination, otherFrom, otherTo, false)
                            .tail(source, to + 1);
        }
        if (to < otherFrom) {
            return first.head(source, from - 1)
                    .segment(source, otherFrom, otherTo, false)
                    .segment(source, to + 1, otherFrom - 1, false)
                    .segment(source, from, to, reversed)
                    .tail(source, otherTo + 1);
        }
        return otherTo < from
                && first.head(source, otherFrom - 1)
                        .segment(source, from, to, reversed)
                        .segment(source, otherTo + 1, from - 1, false)
                        .segment(source, otherFrom, otherTo, false)
                        .tail(source, to + 1);
    }

    private boolean reverse(int from, int to) {
        return from < to
                && first.head(source, from - 1).segment(source, from, to, true).tail(source, to + 1);
    }

    private boolean exchangeVehicles(int from) {
        return from == 1 && !source.vehicle.equals(destination.vehicle) && exchangeTails(1, 1);
    }

    private boolean exchangeTails(int from, int otherFrom) {
        return carry(source.firstLoad(from, source.size + 1) - destination.firstLoad(otherFrom, destination.size + 1))
                && first.head(source, from - 1).tail(destination, otherFrom)
                && second.head(destination, otherFrom - 1).tail(source, from);
    }

    private boolean joinHeads(int last, int otherLast) {
        return carry(source.firstLoad(last + 1, source.size + 1) - destination.firstLoad(1, otherLast + 1))
                && first.head(source, last)
                        .segment(destination, 1, otherLast, true)
                        .tail(source, source.size + 1)
                && second.head(destination, 0)
                        .segment(source, last + 1, source.size, true)
                        .tail(destination, otherLast + 1);
    }

    /** Whether both vehicles can carry their first load if so much of it passes from the source to the destination. */
    private boolean carry(long passed) {
        return destination.sums[FIRST_LOAD] + passed <= destination.vehicle.firstCapacity
                && source.sums[FIRST_LOAD] - passed <= source.vehicle.firstCapacity;
    }

    /** Scores the drafts, and returns whether they improve an objective. */
    private boolean score(boolean two) {
        for (int k = 0; k < scores.length; k++) {
            int slot = data.slotOf[k];
            scores[k] = data.measures[k].isMaximum()
                    ? -maximum(k, two)
                    : planScores[k]
                            + source.totals()[slot]
                            - first.totals[slot]
                            + (two ? destination.totals()[slot] - second.totals[slot] : 0);
        }
        return !Scores.covers(planScores, scores);
    }

    /** The greatest value of the drafts and the unchanged routes, or 0 if no vehicle is used. */
    private long maximum(int objective, boolean two) {
        int slot = data.slotOf[objective];
        long maximum = Math.max(
                first.totals[VEHICLE] > 0 ? first.totals[slot] : Long.MIN_VALUE,
                two && second.totals[VEHICLE] > 0 ? second.totals[slot] : Long.MIN_VALUE);
        for (Route route : highest[objective]) {
            if (!route.equals(source) && !route.equals(destination)) {
                return Math.max(maximum, route.totals()[slot]);
            }
        }
        return maximum == Long.MIN_VALUE ? 0 : maximum;
    }
}
