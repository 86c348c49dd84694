package io.pplsd.engine.problem.tsp;

import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.Objective;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The costs, all to be minimised, of the complete graph on which every kind of route is a cycle. An open route passes
 * through one extra node. A missing road or a wrong end costs a penalty in every objective, large enough that a cycle
 * with fewer such faults dominates any with more.
 */
final class EdgeCosts {

    /** Past this many entries a table would cost more, in memory and cache misses, than computing its costs again. */
    private static final long MAX_TABULATED = 1 << 23;

    final int nodes;
    final int objectives;
    final boolean symmetric;

    private final int cities;
    private final RouteEnds route;
    private final Costs[] costs;
    private final long[] signs;
    private final long[] penalties;
    private final boolean complete;

    /** An edge's objectives side by side. */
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

    /** The same roads, read from a flat table if that is small enough. */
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
        return entries <= MAX_TABULATED ? Long.BYTES * entries : 0;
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
    double cheaperWay(int first, int second, double[] weights) {
        double there = weightedCost(first, second, weights);
        return symmetric ? there : Math.min(there, weightedCost(second, first, weights));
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
     * Writes prefix sums that give the cost of reversing any stretch of a cycle in constant time: entry {@code p *
     * objectives + k} is how much more the first p edges cost backwards than forwards.
     */
    void sumSkews(int[] cycle, long[] skews) {
        for (int p = 0; p < nodes; p++) {
            int next = cycle[p + 1 == nodes ? 0 : p + 1];
            for (int k = 0, at = p * objectives; k < objectives; k++, at++) {
                skews[at + objectives] = skews[at] + cost(next, cycle[p], k) - cost(cycle[p], next, k);
            }
        }
    }

    /** How many missing roads and wrong ends a cycle with these scores has. */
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

    /** The greatest cost of a real road, or 0 if there is none. */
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
                    * (from == cities ? endFaults(to, route.start()) : endFaults(from, route.end()));
        }
        return missing(from, to) ? penalties[objective] : signs[objective] * costs[objective].at(from, to);
    }

    /** How many penalties it costs to join a city to the extra node, at the end where another may be required. */
    private int endFaults(int city, @Nullable Integer required) {
        if (!symmetric) {
            return required == null || required == city ? 0 : 1;
        }
        // Symmetric roads stay symmetric, since they have the stronger moves: either end may be the fixed one.
        Integer start = route.start();
        Integer end = route.end();
        boolean fixed = (start != null && start == city) || (end != null && end == city);
        if (start != null && end != null) {
            return fixed ? 0 : 1;
        }
        // With one end free, that end's penalty is always paid, and the fixed end's bonus cancels it.
        return start == null && end == null ? 0 : fixed ? -1 : 1;
    }
}
