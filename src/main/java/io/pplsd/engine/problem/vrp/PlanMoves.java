package io.pplsd.engine.problem.vrp;

import io.pplsd.engine.problem.Scores;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Evaluates and builds the neighbours of a feasible plan, without changing it. A move allocates nothing until it is packed. */
final class PlanMoves {

    static final List<MoveKind> KINDS = List.of(MoveKind.values());

    /** A move changes two routes at most, so the maximum over the others is among the highest three. */
    private static final int HIGHEST = 3;

    /** The scores of the last move for which {@link #evaluate} returned true. */
    final long[] scores;

    private final FleetTables data;
    private final Plan plan;
    private final long[] planScores;
    private final RouteDraft first;
    private final RouteDraft second;
    private final int[] buffer;

    /** For each objective that is a maximum, the routes with the highest values, in order. */
    private final Route[][] highest;

    /** The routes that the drafts replace. If they are the same, the second draft is not used. */
    private Route source;

    private Route destination;
    private long addedMissed;

    PlanMoves(FleetTables data, Plan plan) {
        this.data = data;
        this.plan = plan;
        scores = new long[data.measures.length];
        planScores = new long[scores.length];
        first = new RouteDraft(data);
        second = new RouteDraft(data);
        buffer = new int[2 * data.size];
        highest = new Route[scores.length][0];
        source = plan.emptyRoute();
        destination = source;
    }

    /** Call this whenever the plan has changed. */
    void prepare() {
        plan.score(planScores);
        for (int k = 0; k < scores.length; k++) {
            Measure measure = data.measures[k];
            int table = data.tableOf[k];
            if (measure.isMaximum()) {
                highest[k] = Arrays.stream(plan.routes, 0, plan.routeCount)
                        .sorted(Comparator.comparingLong(route -> -route.value(measure, table)))
                        .limit(HIGHEST)
                        .toArray(Route[]::new);
            }
        }
    }

    /** Returns whether a move exists, is feasible, and improves at least one objective. */
    boolean evaluate(MoveKind kind, int stop, int target) {
        if (!draft(kind, stop, target)) {
            return false;
        }
        boolean two = source != destination;
        if (!data.timed) {
            return score(two);
        }
        first.boundTimes();
        if (two) {
            second.boundTimes();
        }
        return score(two) && first.computeTimes() && (!two || second.computeTimes()) && score(two);
    }

    /** Builds the plan of the last move for which {@link #evaluate} returned true. */
    byte[] pack() {
        int length = 0;
        for (int index = 0; index <= plan.routeCount; index++) {
            Route route = index < plan.routeCount ? plan.routes[index] : plan.emptyRoute();
            if (route == source || route == destination) {
                length = (route == source ? first : second).writeTo(buffer, length);
            } else if (route.size > 0) {
                System.arraycopy(route.places, 0, buffer, length, route.size + 1);
                length += route.size + 1;
            }
        }
        return data.codec.pack(buffer, length);
    }

    private boolean draft(MoveKind kind, int stop, int target) {
        addedMissed = 0;
        if (target == data.depot) {
            return draftAlone(kind, stop);
        }
        if (!plan.serves(target)) {
            return false;
        }
        destination = plan.routeOf[target];
        int to = plan.positionOf[target];
        if (!plan.serves(stop)) {
            return switch (kind) {
                case RELOCATE_AFTER -> add(stop, to, to + 1);
                case RELOCATE_BEFORE -> add(stop, to - 1, to);
                case SWAP -> leaveOut(target) && add(stop, to - 1, to + 1);
                default -> false;
            };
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
            case JOIN -> source == destination ? reverse(from + 1, to) : exchangeTails(from + 1, to);
            case JOIN_REVERSED -> source == destination ? reverse(from, to - 1) : joinHeads(from, to);
        };
    }

    /** The moves whose target is the depot. */
    private boolean draftAlone(MoveKind kind, int stop) {
        destination = plan.emptyRoute();
        boolean hasVehicle = plan.routeCount < data.vehicles;
        if (!plan.serves(stop)) {
            return kind == MoveKind.RELOCATE_AFTER && hasVehicle && add(stop, 0, 1);
        }
        source = plan.routeOf[stop];
        int from = plan.positionOf[stop];
        return switch (kind) {
            case RELOCATE_AFTER -> hasVehicle && exchange(from, from, 1, 0, false);
            case RELOCATE_PAIR -> hasVehicle && exchange(from, from + 1, 1, 0, false);
            case JOIN -> hasVehicle && exchangeTails(from + 1, 1);
            case JOIN_REVERSED -> reverse(from, source.size);
            case SWAP -> leaveOut(stop) && alone().head(source, from - 1).tail(source, from + 1);
            default -> false;
        };
    }

    /** Exchanges a segment of the source with one of the destination, which may be empty (CROSS exchange). */
    private boolean exchange(int from, int to, int otherFrom, int otherTo, boolean reversed) {
        if (to > source.size || otherTo > destination.size) {
            return false;
        }
        if (source != destination) {
            return second.head(destination, otherFrom - 1)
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
                && alone().head(source, from - 1)
                        .segment(source, from, to, true)
                        .tail(source, to + 1);
    }

    private boolean exchangeTails(int from, int otherFrom) {
        return first.head(source, from - 1).tail(destination, otherFrom)
                && second.head(destination, otherFrom - 1).tail(source, from);
    }

    private boolean joinHeads(int last, int otherLast) {
        return first.head(source, last).segment(destination, 1, otherLast, true).tail(source, source.size + 1)
                && second.head(destination, 0)
                        .segment(source, last + 1, source.size, true)
                        .tail(destination, otherLast + 1);
    }

    /** Serves a stop between two positions of the destination. */
    private boolean add(int stop, int before, int after) {
        source = destination;
        addedMissed -= data.prizes[stop];
        return first.head(source, before).stop(stop).tail(source, after);
    }

    private boolean leaveOut(int stop) {
        addedMissed += data.prizes[stop];
        return !data.isRequired(stop);
    }

    /** The draft of a move that changes only the source. */
    private RouteDraft alone() {
        destination = source;
        return first;
    }

    /** Scores the drafts, and returns whether they improve an objective. */
    private boolean score(boolean two) {
        for (int k = 0; k < scores.length; k++) {
            int table = data.tableOf[k];
            scores[k] = switch (data.measures[k]) {
                case TOTAL ->
                    planScores[k]
                            + source.sums[table]
                            - first.sums[table]
                            + (two ? destination.sums[table] - second.sums[table] : 0);
                case LONGEST -> -maximum(k, first.sums[table], second.sums[table], two);
                case MAKESPAN -> -maximum(k, first.duration, second.duration, two);
                case LATENESS ->
                    planScores[k]
                            + source.schedule().lateness
                            - first.lateness
                            + (two ? destination.schedule().lateness - second.lateness : 0);
                case VEHICLES ->
                    planScores[k]
                            + Integer.signum(source.size)
                            - Integer.signum(first.size)
                            + (two ? Integer.signum(destination.size) - Integer.signum(second.size) : 0);
                case MISSED -> planScores[k] - addedMissed;
            };
        }
        return !Scores.covers(planScores, scores);
    }

    /** The greatest value of the drafts and the unchanged routes, or 0 if no route is left. */
    private long maximum(int objective, long ofFirst, long ofSecond, boolean two) {
        long maximum =
                Math.max(first.size > 0 ? ofFirst : Long.MIN_VALUE, two && second.size > 0 ? ofSecond : Long.MIN_VALUE);
        for (Route route : highest[objective]) {
            if (route != source && route != destination) {
                return Math.max(maximum, route.value(data.measures[objective], data.tableOf[objective]));
            }
        }
        return maximum == Long.MIN_VALUE ? 0 : maximum;
    }
}
