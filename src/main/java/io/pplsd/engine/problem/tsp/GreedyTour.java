package io.pplsd.engine.problem.tsp;

import io.pplsd.engine.problem.Ranking;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The greedy edge heuristic for symmetric costs: it takes the candidate edges by rising penalised cost wherever they
 * extend a path, and then joins the paths by their nearest ends. Its few bad edges are easy for a descent to remove.
 */
final class GreedyTour {

    private static final int NONE = -1;

    /** Two entries for each node: its neighbours so far. */
    private final int[] neighbours;

    /** For each end of a path, the other end. */
    private final int[] otherEnds;

    private GreedyTour(int nodes) {
        neighbours = new int[2 * nodes];
        otherEnds = IntStream.range(0, nodes).toArray();
        Arrays.fill(neighbours, NONE);
    }

    static int[] of(EdgeCosts edgeCosts, CandidateEdges candidates) {
        GreedyTour tour = new GreedyTour(edgeCosts.nodes);
        NeighbourLists lists = candidates.undirected;
        for (int entry :
                Ranking.ascending(lists.nodes.length, at -> lists.costs[at] + lists.potentials[at / lists.width])) {
            tour.joinIfEnds(entry / lists.width, lists.nodes[entry]);
        }
        for (int[] ends = tour.ends(); ends.length > 2; ends = tour.ends()) {
            tour.joinNearest(ends, edgeCosts, candidates.weights);
        }
        return tour.cycle();
    }

    /** Tries to join each end to the nearest end of another path, the cheapest pair first. */
    private void joinNearest(int[] ends, EdgeCosts edgeCosts, double[] weights) {
        int[] nearest = new int[ends.length];
        double[] costs = new double[ends.length];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        for (int i = 0; i < ends.length; i++) {
            for (int other : ends) {
                double cost = other == ends[i] || other == otherEnds[ends[i]]
                        ? Double.POSITIVE_INFINITY
                        : edgeCosts.weightedCost(ends[i], other, weights);
                if (cost < costs[i]) {
                    costs[i] = cost;
                    nearest[i] = other;
                }
            }
        }
        for (int i : Ranking.ascending(ends.length, at -> costs[at])) {
            joinIfEnds(ends[i], nearest[i]);
        }
    }

    private void joinIfEnds(int first, int second) {
        if (isEnd(first) && isEnd(second) && otherEnds[first] != second) {
            neighbours[2 * first + (neighbours[2 * first] == NONE ? 0 : 1)] = second;
            neighbours[2 * second + (neighbours[2 * second] == NONE ? 0 : 1)] = first;
            int firstEnd = otherEnds[first];
            int secondEnd = otherEnds[second];
            otherEnds[firstEnd] = secondEnd;
            otherEnds[secondEnd] = firstEnd;
        }
    }

    private boolean isEnd(int node) {
        return neighbours[2 * node + 1] == NONE;
    }

    private int[] ends() {
        return IntStream.range(0, otherEnds.length).filter(this::isEnd).toArray();
    }

    private int[] cycle() {
        int[] cycle = new int[otherEnds.length];
        for (int i = 0, previous = NONE, node = ends()[0]; i < cycle.length; i++) {
            cycle[i] = node;
            int next = neighbours[2 * node] == previous ? neighbours[2 * node + 1] : neighbours[2 * node];
            previous = node;
            node = next;
        }
        return cycle;
    }
}
