package io.pplsd.engine.problem.vrp;

import io.pplsd.engine.problem.Costs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Builds a plan at once, with no tables and no search. It takes the required stops in an order that keeps neighbours together, or by their
 * hard deadlines, and appends each to the nearest route that can take it.
 */
final class PlainPlan {

    private final Vrp problem;
    private final Timetable times;
    private final Costs costs;
    private final int depot;
    private final boolean timed;
    private final Runnable cancellationCheck;
    private final List<GrowingRoute> routes = new ArrayList<>();

    PlainPlan(Vrp problem, Runnable cancellationCheck) {
        this.problem = problem;
        this.cancellationCheck = cancellationCheck;
        times = problem.times;
        costs = problem.costs.get(0);
        depot = problem.fleet.depot();
        timed = problem.hardWindows() && times.hasDeadlines();
    }

    /** A feasible plan with its routes in the order of their first stops, or none if some stop fits no route in this order. */
    Optional<int[]> build() {
        int[] stops = problem.stopIndices().filter(problem.stops::isRequired).toArray();
        orderByBisection(stops, 0, stops.length);
        if (timed) {
            stops = Arrays.stream(stops)
                    .boxed()
                    .sorted(Comparator.comparingLong(stop -> times.latest()[stop]))
                    .mapToInt(stop -> stop)
                    .toArray();
        }
        for (int stop : stops) {
            cancellationCheck.run();
            if (!append(stop)) {
                return Optional.empty();
            }
        }
        return Optional.of(routes.stream()
                .map(route -> route.places.build().toArray())
                .sorted(Comparator.comparingInt(places -> places[1]))
                .flatMapToInt(Arrays::stream)
                .toArray());
    }

    /** Sorts a range along the line from the place before it to the farthest of its stops, and then each half likewise. */
    private void orderByBisection(int[] stops, int from, int to) {
        if (to - from < 2) {
            return;
        }
        cancellationCheck.run();
        int previous = from == 0 ? depot : stops[from - 1];
        double[] distances = new double[to - from];
        int farthest = 0;
        for (int i = 0; i < distances.length; i++) {
            distances[i] = distance(previous, stops[from + i]);
            farthest = distances[i] > distances[farthest] ? i : farthest;
        }
        // Each entry has its key in the upper half, as an int that sorts as the float does, and its stop in the lower.
        long[] entries = new long[distances.length];
        for (int i = 0; i < entries.length; i++) {
            int bits = Float.floatToIntBits((float) (distances[i] - distance(stops[from + i], stops[from + farthest])));
            entries[i] = ((long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE) | stops[from + i];
        }
        Arrays.sort(entries);
        for (int i = 0; i < entries.length; i++) {
            stops[from + i] = (int) entries[i];
        }
        int middle = (from + to) / 2;
        orderByBisection(stops, from, middle);
        orderByBisection(stops, middle, to);
    }

    private boolean append(int stop) {
        GrowingRoute nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (GrowingRoute route : routes) {
            double distance = route.hasRoomFor(stop) ? distance(route.last, stop) : Double.POSITIVE_INFINITY;
            if (distance < least && route.canReach(stop)) {
                nearest = route;
                least = distance;
            }
        }
        if (nearest == null) {
            nearest = new GrowingRoute();
            routes.add(nearest);
            if (routes.size() > problem.fleet.vehicles() || !nearest.hasRoomFor(stop) || !nearest.canReach(stop)) {
                return false;
            }
        }
        nearest.add(stop);
        return true;
    }

    private double distance(int from, int to) {
        long cost = costs.at(from, to);
        return (double) (cost == Costs.MISSING ? costs.magnitude() : cost);
    }

    private final class GrowingRoute {
        final IntStream.Builder places = IntStream.builder().add(depot);
        int last = depot;
        private long load;
        private long departure = problem.opening();

        boolean hasRoomFor(int stop) {
            return problem.stops.demands()[stop] <= problem.fleet.capacity() - load;
        }

        /** Whether the roads and the hard windows allow the route to end with this stop. */
        boolean canReach(int stop) {
            boolean closed = problem.fleet.closed();
            if (!problem.hasRoad(last, stop) || (closed && !problem.hasRoad(stop, depot))) {
                return false;
            }
            return !timed
                    || (begin(stop) <= times.latest()[stop]
                            && (!closed
                                    || begin(stop)
                                                    + times.serviceTimes()[stop]
                                                    + times.travel().at(stop, depot)
                                            <= times.latest()[depot]));
        }

        void add(int stop) {
            departure = begin(stop) + times.serviceTimes()[stop];
            load += problem.stops.demands()[stop];
            last = stop;
            places.add(stop);
        }

        private long begin(int stop) {
            return Math.max(departure + times.travel().at(last, stop), times.earliest()[stop]);
        }
    }
}
