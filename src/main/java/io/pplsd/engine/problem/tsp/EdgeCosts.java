package io.pplsd.engine.problem.tsp;

import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.Objective;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The edge costs, all to be minimised, of a complete graph in which every kind of route is a cycle. An open route
 * passes through a dummy node. A missing road or a wrong start or end city costs a penalty in every objective, large
 * enough that a cycle with fewer penalties dominates any with more.
 */
final class EdgeCosts {

    /**
     * The maximum number of entries in {@link #table}. A larger one costs more, in memory and cache misses, than
     * recomputing the costs.
     */
    private static final long MAX_TABLE_ENTRIES = 1 << 23;

    final int nodes;
    final int objectives;
    final boolean symmetric;

    private final int cities;
    private final RouteEnds route;
    private final Costs[] costs;
    private final long[] signs;
    private final long[] penalties;
    private final boolean complete;

    /**
     * The precomputed costs, at index {@code (from * nodes + to) * objectives + objective}, or null if costs are
     * computed on demand.
     */
    private long @Nullable [] table;

    EdgeCosts(List<Objective> objectives, List<? extends Costs> costs, RouteEnds route) {
        this(
                costs.toArray(Costs[]::new),
                objectives.stream().mapToLong(each -> -each.sense().sign()).toArray(),
                route);
    }

    private EdgeCosts(Costs[] costs, long[] signs, RouteEnds route) {
        this.costs = costs;
        this.signs = signs;
        this.route = route;
        objectives = costs.length;
        cities = costs[0].size();
        nodes = route.nodes(cities);
        symmetric = cities > 1 && Arrays.stream(costs).allMatch(Costs::symmetric);
        complete = Arrays.stream(costs).allMatch(Costs::complete);
        penalties = Arrays.stream(costs)
                .mapToLong(each -> 2L * nodes * each.magnitude() + 1)
                .toArray();
    }

    /** Returns a copy that reads its costs from a precomputed table, or this object if the table would be too large. */
    EdgeCosts tabulated(Runnable cancellationCheck) {
        if (tableBytes() == 0) {
            return this;
        }
        long[] entries = new long[nodes * nodes * objectives];
        for (int from = 0, at = 0; from < nodes; from++) {
            cancellationCheck.run();
            for (int to = 0; to < nodes; to++) {
                for (int k = 0; k < objectives; k++) {
                    entries[at++] = compute(from, to, k);
                }
            }
        }
        EdgeCosts copy = new EdgeCosts(costs, signs, route);
        copy.table = entries;
        return copy;
    }

    long tableBytes() {
        long entries = (long) nodes * nodes * objectives;
        return entries <= MAX_TABLE_ENTRIES ? Long.BYTES * entries : 0;
    }

    long cost(int from, int to, int objective) {
        long[] entries = table;
        return entries != null ? entries[(from * nodes + to) * objectives + objective] : compute(from, to, objective);
    }

    double weightedCost(int from, int to, double[] weights) {
        long[] entries = table;
        if (entries != null && weights.length == 2) {
            int at = (from * nodes + to) * 2;
            return weights[0] * entries[at] + weights[1] * entries[at + 1];
        }
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += weights[k] * cost(from, to, k);
        }
        return sum;
    }

    /** The weighted cost between two nodes, in whichever direction is cheaper. */
    double undirectedCost(int first, int second, double[] weights) {
        double forwards = weightedCost(first, second, weights);
        return symmetric ? forwards : Math.min(forwards, weightedCost(second, first, weights));
    }

    void score(int[] cycle, long[] scores) {
        Arrays.fill(scores, 0);
        for (int i = 0, from = cycle[nodes - 1]; i < nodes; from = cycle[i++]) {
            for (int k = 0; k < objectives; k++) {
                scores[k] -= cost(from, cycle[i], k);
            }
        }
    }

    /**
     * Writes prefix sums from which the cost of reversing any segment of a cycle follows in constant time: entry
     * {@code p * objectives + k} is how much more the first p edges cost backwards than forwards in objective k.
     */
    void sumReversalCosts(int[] cycle, long[] reversalCosts) {
        for (int p = 0; p < nodes; p++) {
            int next = cycle[p + 1 == nodes ? 0 : p + 1];
            for (int k = 0, at = p * objectives; k < objectives; k++, at++) {
                reversalCosts[at + objectives] = reversalCosts[at] + cost(next, cycle[p], k) - cost(cycle[p], next, k);
            }
        }
    }

    /**
     * Returns the number of penalties, for missing roads and wrong start or end cities, in a cycle with these
     * scores.
     */
    long penaltyCount(long[] scores) {
        return (penalties[0] / 2 - scores[0]) / penalties[0];
    }

    boolean missing(int from, int to) {
        for (int k = 0; k < objectives && !complete && from != to; k++) {
            if (costs[k].at(from, to) == Costs.MISSING) {
                return true;
            }
        }
        return false;
    }

    /** The highest cost of a road that exists, or 0 if there is none. */
    long maxCost(int objective) {
        long maxCost = Long.MIN_VALUE;
        for (int from = 0; from < cities; from++) {
            for (int to = 0; to < cities; to++) {
                long cost = signs[objective] * costs[objective].at(from, to);
                if (cost > maxCost && from != to && !missing(from, to)) {
                    maxCost = cost;
                }
            }
        }
        return maxCost == Long.MIN_VALUE ? 0 : maxCost;
    }

    /** A bound on the magnitude of the weighted cost of every road that exists. It is positive. */
    double roadCostBound(double[] weights) {
        return IntStream.range(0, objectives)
                .mapToDouble(k -> weights[k] * (1 + costs[k].magnitude()))
                .sum();
    }

    /** A bound on the magnitude of every cost, penalties included. */
    long magnitude() {
        boolean penalised = !complete || route.start() != null || route.end() != null;
        return IntStream.range(0, objectives)
                .mapToLong(k -> penalised ? penalties[k] : costs[k].magnitude())
                .max()
                .orElseThrow();
    }

    private long compute(int from, int to, int objective) {
        if (from == to) {
            return 0;
        }
        if (from == cities || to == cities) {
            return penalties[objective]
                    * (from == cities ? endPenalties(to, route.start()) : endPenalties(from, route.end()));
        }
        return missing(from, to) ? penalties[objective] : signs[objective] * costs[objective].at(from, to);
    }

    /**
     * Returns the number of penalties on the edge between a city and the dummy node.
     *
     * @param required the city that must be at this end of the route, or null for any
     */
    private int endPenalties(int city, @Nullable Integer required) {
        if (!symmetric) {
            return required == null || required == city ? 0 : 1;
        }
        // Either end may be the fixed one. That keeps the costs symmetric, which allows stronger moves.
        Integer start = route.start();
        Integer end = route.end();
        boolean fixed = (start != null && start == city) || (end != null && end == city);
        if (start != null && end != null) {
            return fixed ? 0 : 1;
        }
        // With one end free, that end always pays a penalty, and a negative penalty at the fixed city cancels it.
        return start == null && end == null ? 0 : fixed ? -1 : 1;
    }
}
