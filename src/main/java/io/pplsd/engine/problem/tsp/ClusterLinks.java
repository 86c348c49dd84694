package io.pplsd.engine.problem.tsp;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.Ranking;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The edges by which a tour goes from one tight cluster to the next, such as the stops at one address. Nearly all candidates
 * of such a stop are in its own cluster, so moves cannot change the order of the clusters. Here the ends of the links get
 * each other as candidates instead.
 */
final class ClusterLinks {

    /** An edge is a link if it exceeds the cheapest candidate of one of its nodes by this many times as much as the middle candidate does. */
    private static final double MIN_EXCESS = 6;

    private static final int MAX_LINKS = 400;

    /** Each link's first node and then its second, in the order of the tour. */
    final int[] ends;

    private final EdgeCosts edgeCosts;
    private final CandidateEdges usual;

    /** The tour must have been loaded with the candidates' weights. */
    ClusterLinks(EdgeCosts edgeCosts, CandidateEdges usual, Tour tour) {
        this.edgeCosts = edgeCosts;
        this.usual = usual;
        int[] links = IntStream.range(0, tour.size)
                .filter(at -> leavesCluster(tour.order[at], tour.edges[at])
                        || leavesCluster(tour.order[at + 1], tour.edges[at]))
                .toArray();
        ends = Arrays.stream(Ranking.ascending(links, at -> -tour.edges[at]))
                .limit(MAX_LINKS)
                .sorted()
                .flatMap(at -> IntStream.of(tour.order[at], tour.order[at + 1]))
                .toArray();
    }

    int count() {
        return ends.length / 2;
    }

    CandidateEdges candidates(CandidateSink sink) {
        CandidateEdges candidates = new CandidateEdges(edgeCosts, usual.weights);
        candidates.unit = usual.unit;
        candidates.undirected = lists(usual.undirected, false);
        candidates.outgoing = edgeCosts.symmetric ? usual.outgoing : lists(usual.outgoing, true);
        sink.worked(4L * edgeCosts.nodes + (long) ends.length * ends.length / 2);
        return candidates;
    }

    private boolean leavesCluster(int node, double cost) {
        NeighbourLists lists = usual.undirected;
        double cheapest = costOf(node * lists.width);
        return cost - cheapest > MIN_EXCESS * Math.abs(costOf(node * lists.width + lists.width / 2) - cheapest);
    }

    private double costOf(int entry) {
        return usual.undirected.costs[entry] - usual.undirected.potentials[usual.undirected.nodes[entry]];
    }

    private NeighbourLists lists(NeighbourLists old, boolean directed) {
        NeighbourLists lists = new NeighbourLists(edgeCosts.nodes, old.width);
        boolean[] done = new boolean[edgeCosts.nodes];
        for (int i = 0; i < ends.length; i += directed ? 2 : 1) {
            int from = ends[i];
            int sameCluster = ends[Math.floorMod(i + (i % 2 == 0 ? -1 : 1), ends.length)];
            for (int j = directed ? 1 : 0; j < ends.length && !done[from]; j += directed ? 2 : 1) {
                int to = ends[j];
                // A cluster of one node is at the end of two links.
                if (to != from && to != sameCluster && (directed || to != ends[(j + 1) % ends.length])) {
                    double cost = directed
                            ? edgeCosts.weightedCost(from, to, usual.weights)
                            : edgeCosts.undirectedCost(from, to, usual.weights);
                    lists.offer(from, to, cost + old.potentials[to], cost);
                }
            }
            done[from] = true;
        }
        // The usual candidates fill the places that are left, in their own order.
        for (int entry = 0; entry < old.nodes.length; entry++) {
            lists.offer(
                    entry / old.width,
                    old.nodes[entry],
                    old.costs[entry],
                    Double.MAX_VALUE / (old.width - old.ranks[entry]));
        }
        return lists.seal(old.potentials);
    }
}
