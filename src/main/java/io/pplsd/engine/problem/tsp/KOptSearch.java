package io.pplsd.engine.problem.tsp;

/**
 * Finds sequential k-opt moves in the style of Lin and Kernighan: remove an edge, add a candidate edge from its free
 * endpoint, remove an edge at that candidate, and so on, until an edge back to the first node closes the move. A
 * partial move is pruned by the gain criterion, relaxed by a slack.
 *
 * <p>With asymmetric costs there are two kinds of move. Directed moves keep the orientation of every segment, and
 * their gains are exact. The others reverse segments, and their gains are estimates that ignore the cost of
 * reversal.
 */
final class KOptSearch {

    /** Receives each move whose gain is high enough. The move may create subtours. */
    interface Visitor {

        /** Returns true to end the search. */
        boolean visit(KOptMove move);
    }

    /**
     * The maximum depth of a move that reverses segments under asymmetric costs. It is low because the estimated gain ignores the cost of the reversal, and so is usually too high.
     */
    private static final int MAX_REVERSING_DEPTH = 2;

    private static final int MAX_CUTS = 8;

    private final EdgeCosts edgeCosts;
    private final Tour tour;
    private final Visitor visitor;
    private final KOptMove move = new KOptMove(MAX_CUTS);

    /**
     * The endpoints of the removed edges, in order (Lin and Kernighan's t1, t2, ...). Entries 2i and 2i + 1 belong
     * to one edge.
     */
    private final int[] ends = new int[2 * MAX_CUTS];

    private final boolean[] cut;
    private CandidateEdges candidates;
    private NeighbourLists lists;
    private int[] breadths = new int[0];
    private int maxDepth;
    private double minGain;

    private boolean directed;
    private int firstNode;
    private double minClosingCost;
    private long evaluations;

    KOptSearch(EdgeCosts edgeCosts, Tour tour, Visitor visitor) {
        this.edgeCosts = edgeCosts;
        this.tour = tour;
        this.visitor = visitor;
        cut = new boolean[tour.size];
        candidates = new CandidateEdges(edgeCosts, new double[0]);
        lists = candidates.undirected;
    }

    /**
     * Sets the candidates and the limits for the following searches.
     *
     * @param breadths the number of candidates to try for each added edge except the closing one; its length is the
     *     largest k minus 1
     * @param slack how much a move may worsen the weighted cost, in {@link CandidateEdges#unit}s
     */
    void configure(CandidateEdges candidates, int[] breadths, double slack) {
        this.candidates = candidates;
        this.breadths = breadths;
        minGain = -slack * candidates.unit;
    }

    /** Returns the number of moves evaluated since the last call. */
    long takeEvaluations() {
        long taken = evaluations;
        evaluations = 0;
        return taken;
    }

    /** Tries the moves whose first added edge starts at a node. Returns whether the visitor ended the search. */
    boolean searchFrom(int node) {
        int position = tour.positions[node];
        int ahead = 2 * position;
        int behind = 2 * (position == 0 ? tour.size : position) - 1;
        if (edgeCosts.symmetric) {
            return search(ahead, false, breadths.length) || search(behind, false, breadths.length);
        }
        int reversingDepth = Math.min(breadths.length, MAX_REVERSING_DEPTH);
        return search(ahead, true, breadths.length)
                || search(ahead, false, reversingDepth)
                || search(behind, false, reversingDepth);
    }

    private boolean search(int end, boolean directed, int maxDepth) {
        this.directed = directed;
        this.maxDepth = maxDepth;
        lists = directed ? candidates.outgoing : candidates.undirected;
        ends[0] = end ^ 1;
        ends[1] = end;
        firstNode = tour.node(end ^ 1);
        minClosingCost = candidates.undirected.costs[firstNode * candidates.undirected.width];
        cut[end >> 1] = true;
        boolean ended = addEdge(0, tour.node(end), tour.edges[end >> 1]);
        cut[end >> 1] = false;
        return ended;
    }

    /**
     * Tries each candidate edge from the free node as the next added edge. {@code depth} edges have been added
     * already.
     */
    private boolean addEdge(int depth, int freeNode, double gain) {
        NeighbourLists lists = this.lists;
        int[] order = tour.order;
        int breadth = breadths[depth];
        // Gain criterion: every move has a starting edge from which its partial loss never exceeds a proportional share
        // of its total loss, so a partial move that loses more can be pruned.
        double minPartialGain = minGain * (depth + 1) / (maxDepth + 1);
        for (int at = freeNode * lists.width, stop = at + lists.width; at < stop; at++) {
            double gainAfterJoin = gain - lists.costs[at];
            if (gainAfterJoin <= minPartialGain) {
                break;
            }
            int position = tour.positions[lists.nodes[at]];
            int before = (position == 0 ? tour.size : position) - 1;
            if (lists.ranks[at] >= breadth
                    || order[before] == freeNode
                    || (!directed && order[position + 1] == freeNode)) {
                continue;
            }
            if (cutAt(depth, 2 * before + 1, order[before], gainAfterJoin)
                    || (!directed && cutAt(depth, 2 * position, order[position + 1], gainAfterJoin))) {
                return true;
            }
        }
        return false;
    }

    /**
     * Removes the tour edge at the endpoint that was just joined, then tries to close the move, and then to extend
     * it from the new free node.
     */
    private boolean cutAt(int depth, int end, int freeNode, double gainAfterJoin) {
        int edge = end >> 1;
        if (cut[edge]) {
            return false;
        }
        double gain = gainAfterJoin + tour.edges[edge];
        ends[2 * depth + 2] = end;
        ends[2 * depth + 3] = end ^ 1;
        evaluations++;
        if (gain - minClosingCost > minGain && freeNode != firstNode && closeMove(depth + 2, freeNode, gain)) {
            return true;
        }
        if (depth + 1 == maxDepth) {
            return false;
        }
        cut[edge] = true;
        boolean ended = addEdge(depth + 1, freeNode, gain);
        cut[edge] = false;
        return ended;
    }

    private boolean closeMove(int cuts, int freeNode, double gain) {
        double closingCost = directed
                ? edgeCosts.weightedCost(freeNode, firstNode, candidates.weights)
                : edgeCosts.undirectedCost(firstNode, freeNode, candidates.weights);
        if (gain - closingCost <= minGain || (!directed && adjacent(freeNode, firstNode))) {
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
