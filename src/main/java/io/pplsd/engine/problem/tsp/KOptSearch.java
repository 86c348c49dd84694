package io.pplsd.engine.problem.tsp;

/**
 * Finds sequential k-opt moves, as Lin and Kernighan do: cut an edge, join its loose end to a candidate, cut an edge
 * there, and so on, until the last loose end is joined to the first. A chain is dropped once it has lost too much.
 *
 * <p>On asymmetric roads there are two kinds of chain. Directed ones keep every piece's direction, and their gains are
 * exact. The others reverse pieces, and their gains are a guess that leaves the reversals out.
 */
final class KOptSearch {

    /** Receives each exchange that gains enough. It may not make one cycle. */
    interface Visitor {

        /** Returns true to end the search. */
        boolean visit(KOptMove move);
    }

    /** Reversing chains on asymmetric roads are rarely as good as they look, so they stay short. */
    private static final int MAX_GUESSED_JOINS = 2;

    private static final int MAX_CUTS = 8;

    private final EdgeCosts edgeCosts;
    private final Tour tour;
    private final Visitor visitor;
    private final KOptMove move = new KOptMove(MAX_CUTS);

    /** The chain's loose ends in order. Ends 2i and 2i+1 belong to one cut edge. */
    private final int[] ends = new int[2 * MAX_CUTS];

    private final boolean[] cut;
    private CandidateEdges candidates;
    private NeighbourLists lists;
    private int[] breadths = new int[0];
    private int joins;
    private double floor;

    private boolean directed;
    private int firstNode;
    private double cheapestClosing;
    private long evaluations;

    KOptSearch(EdgeCosts edgeCosts, Tour tour, Visitor visitor) {
        this.edgeCosts = edgeCosts;
        this.tour = tour;
        this.visitor = visitor;
        cut = new boolean[tour.size];
        candidates = new CandidateEdges(edgeCosts, new double[0]);
        lists = candidates.eitherWay;
    }

    /**
     * Sets how far the next searches go.
     *
     * @param breadths how many candidates to try at each join but the last, so one fewer than the most cuts
     * @param slack how much a move may lose, in {@link CandidateEdges#unit}s
     */
    void configure(CandidateEdges candidates, int[] breadths, double slack) {
        this.candidates = candidates;
        this.breadths = breadths;
        floor = -slack * candidates.unit;
    }

    /** The moves evaluated since the last call. */
    long takeEvaluations() {
        long taken = evaluations;
        evaluations = 0;
        return taken;
    }

    /** Tries the chains whose first join leaves a node. Tells whether the visitor ended the search. */
    boolean searchFrom(int node) {
        int position = tour.positions[node];
        int ahead = 2 * position;
        int behind = 2 * (position == 0 ? tour.size : position) - 1;
        if (edgeCosts.symmetric) {
            return search(ahead, false, breadths.length) || search(behind, false, breadths.length);
        }
        int guessed = Math.min(breadths.length, MAX_GUESSED_JOINS);
        return search(ahead, true, breadths.length) || search(ahead, false, guessed) || search(behind, false, guessed);
    }

    private boolean search(int end, boolean directed, int joins) {
        this.directed = directed;
        this.joins = joins;
        lists = directed ? candidates.outgoing : candidates.eitherWay;
        ends[0] = end ^ 1;
        ends[1] = end;
        firstNode = tour.node(end ^ 1);
        cheapestClosing = candidates.eitherWay.costs[firstNode * candidates.eitherWay.width];
        cut[end >> 1] = true;
        boolean ended = join(0, tour.node(end), tour.edges[end >> 1]);
        cut[end >> 1] = false;
        return ended;
    }

    /** Joins the loose node to each of its candidates in turn, after so many earlier joins. */
    private boolean join(int depth, int loose, double gain) {
        NeighbourLists lists = this.lists;
        int[] order = tour.order;
        int breadth = breadths[depth];
        // From one of its cuts, every move loses no faster than its average, so a chain that does can be dropped.
        double partialFloor = floor * (depth + 1) / (joins + 1);
        for (int at = loose * lists.width, stop = at + lists.width; at < stop; at++) {
            double joined = gain - lists.costs[at];
            if (joined <= partialFloor) {
                break;
            }
            int position = tour.positions[lists.nodes[at]];
            int before = (position == 0 ? tour.size : position) - 1;
            if (lists.ranks[at] >= breadth || order[before] == loose || (!directed && order[position + 1] == loose)) {
                continue;
            }
            if (cutAt(depth, 2 * before + 1, order[before], joined)
                    || (!directed && cutAt(depth, 2 * position, order[position + 1], joined))) {
                return true;
            }
        }
        return false;
    }

    /**
     * Cuts the edge at the end that was just joined, then tries to close the chain, and to go on from the loose node.
     */
    private boolean cutAt(int depth, int end, int loose, double joined) {
        int edge = end >> 1;
        if (cut[edge]) {
            return false;
        }
        double gain = joined + tour.edges[edge];
        ends[2 * depth + 2] = end;
        ends[2 * depth + 3] = end ^ 1;
        evaluations++;
        if (gain - cheapestClosing > floor && loose != firstNode && close(depth + 2, loose, gain)) {
            return true;
        }
        if (depth + 1 == joins) {
            return false;
        }
        cut[edge] = true;
        boolean ended = join(depth + 1, loose, gain);
        cut[edge] = false;
        return ended;
    }

    private boolean close(int cuts, int loose, double gain) {
        double closing = directed
                ? edgeCosts.weightedCost(loose, firstNode, candidates.weights)
                : edgeCosts.cheaperWay(firstNode, loose, candidates.weights);
        if (gain - closing <= floor || (!directed && adjacent(loose, firstNode))) {
            return false;
        }
        for (int i = 1; i < 2 * cuts; i++) {
            move.joins[i - 1] = ends[i];
        }
        move.joins[2 * cuts - 1] = ends[0];
        move.cuts = cuts;
        return visitor.visit(move);
    }

    private boolean adjacent(int first, int second) {
        int apart = Math.abs(tour.positions[first] - tour.positions[second]);
        return apart == 1 || apart == tour.size - 1;
    }
}
