package io.pplsd.engine.problem.vrp;

import io.pplsd.engine.problem.Costs;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Stream;

/** The instance as flat arrays, which all lanes of one search share. */
final class FleetTables {

    static final int MAX_NEIGHBOURS = 100;

    /** The estimated bytes, for each place, of its neighbours and of all lanes' plans. */
    private static final int SEARCH_BYTES_PER_PLACE = 16_000;

    final int size;
    final int depot;
    final int[] stops;
    final int vehicles;
    final long capacity;
    final long[] demands;
    final long[] prizes;
    final long[] serviceTimes;
    final long[] earliest;
    final long[] latest;
    final boolean complete;
    final boolean hardWindows;

    /** Whether a plan's times can matter. If not, they are never computed. */
    final boolean timed;

    /** The costs that objectives sum, and the travel time if it matters. There is at least one. */
    final LegCosts[] tables;

    final int timeTable;
    final Measure[] measures;

    /** For each objective, the table of its cost. */
    final int[] tableOf;

    /** For each objective and for each table, as {@link FleetScales#unit}. */
    final double[] units;

    final double[] tableUnits;
    final PlanCodec codec;

    /** Each stop's list is built on first use. Two lanes may both build it, with the same result. */
    private final AtomicReferenceArray<int[]> neighbours;

    private final AtomicReferenceArray<int[]> neighboursInTime;

    FleetTables(Vrp problem, Runnable cancellationCheck) {
        size = problem.size();
        depot = problem.fleet.depot();
        stops = problem.stopIndices().toArray();
        vehicles = Math.min(stops.length, problem.fleet.vehicles());
        capacity = problem.fleet.capacity();
        demands = problem.stops.demands();
        prizes = problem.stops.prizes();
        serviceTimes = problem.times.serviceTimes();
        earliest = problem.times.earliest();
        latest = problem.times.latest().clone();
        latest[depot] = problem.fleet.closed() ? latest[depot] : Timetable.NO_DEADLINE;
        complete = problem.complete;
        hardWindows = problem.hardWindows();
        timed = timesMatter(problem);
        List<Costs> used = usedCosts(problem);
        tables = used.stream()
                .map(costs -> new LegCosts(problem, costs, cancellationCheck))
                .toArray(LegCosts[]::new);
        timeTable = Math.max(0, used.indexOf(problem.times.travel()));
        measures = problem.criteria.stream().map(FleetObjective::measure).toArray(Measure[]::new);
        tableOf = problem.criteria.stream()
                .mapToInt(each -> Math.max(0, used.indexOf(problem.costs.get(each.cost()))))
                .toArray();
        FleetScales scales = problem.scales();
        units = problem.criteria.stream()
                .mapToDouble(each -> scales.unit(each.measure(), each.cost()))
                .toArray();
        tableUnits = used.stream()
                .mapToInt(problem.costs::indexOf)
                .mapToDouble(cost -> cost < 0 ? scales.unit(Measure.MAKESPAN, 0) : scales.unit(Measure.TOTAL, cost))
                .toArray();
        codec = problem.codec();
        neighbours = new AtomicReferenceArray<>(size);
        neighboursInTime = new AtomicReferenceArray<>(size);
    }

    static long bytes(Vrp problem) {
        long size = problem.size();
        long entries = size > LegCosts.MAX_TABULATED_PLACES
                ? 0
                : 2 * size * size * usedCosts(problem).size();
        return Long.BYTES * entries + SEARCH_BYTES_PER_PLACE * size;
    }

    boolean isRequired(int stop) {
        return prizes[stop] == Stops.REQUIRED;
    }

    /**
     * When the service counts as begun. Where windows are hard, lateness is only a penalty, and a late service counts as
     * begun at its window's end, so that one delay is not charged at every later stop (time warp; Nagata and others, 2010).
     */
    long warped(int place, long begin) {
        return hardWindows ? Math.min(begin, latest[place]) : begin;
    }

    /** 1 if there is no road from one place to the other, and otherwise 0. */
    int missing(int from, int to) {
        return !complete && tables[0].between(from, to) == tables[0].missingCost ? 1 : 0;
    }

    /** The nearest other stops, nearest first, by all costs together. */
    int[] neighbours(int stop) {
        return neighbours(stop, false);
    }

    /** With {@code inTime}, the waiting and the lateness that their windows force between two stops count too. */
    int[] neighbours(int stop, boolean inTime) {
        AtomicReferenceArray<int[]> lists = inTime ? neighboursInTime : neighbours;
        int[] nearest = lists.get(stop);
        if (nearest == null) {
            nearest = findNearest(stop, inTime);
            lists.set(stop, nearest);
        }
        return nearest;
    }

    /** The least waiting or lateness when one stop follows another. */
    private double misfit(int from, int to) {
        double gap = serviceTimes[from] + tables[timeTable].between(from, to);
        return Math.max(0, earliest[to] - gap - latest[from]) + Math.max(0, earliest[from] + gap - latest[to]);
    }

    private int[] findNearest(int stop, boolean inTime) {
        int[] nearest = new int[Math.min(MAX_NEIGHBOURS, stops.length - 1)];
        double[] distances = new double[nearest.length];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        for (int other : stops) {
            double distance = 0;
            for (int table = 0; table < tables.length; table++) {
                distance += tables[table].cheaperWay(stop, other) / tableUnits[table];
            }
            int at = nearest.length - 1;
            if (inTime && distance < distances[at]) {
                distance += Math.min(misfit(stop, other), misfit(other, stop)) / tableUnits[timeTable];
            }
            if (other != stop && distance < distances[at]) {
                for (; at > 0 && distances[at - 1] > distance; at--) {
                    distances[at] = distances[at - 1];
                    nearest[at] = nearest[at - 1];
                }
                distances[at] = distance;
                nearest[at] = other;
            }
        }
        return nearest;
    }

    private static boolean timesMatter(Vrp problem) {
        return problem.criteria.stream().anyMatch(each -> each.measure().isTime()) || problem.times.hasDeadlines();
    }

    private static List<Costs> usedCosts(Vrp problem) {
        Stream<Costs> summed = problem.criteria.stream()
                .filter(each -> each.measure().hasCost())
                .map(each -> problem.costs.get(each.cost()));
        List<Costs> used = Stream.concat(
                        summed, Stream.of(problem.times.travel()).filter(travel -> timesMatter(problem)))
                .distinct()
                .toList();
        return used.isEmpty() ? List.of(problem.costs.get(0)) : used;
    }
}
