package io.pplsd.engine.problem.tsp;

import org.jspecify.annotations.Nullable;

/**
 * Finds sequential k-opt moves in the style of Lin and Kernighan: remove an edge, add a candidate edge from its free
 * endpoint, remove an edge at that candidate, and so on, until an edge back to the first node closes the move. A
 * partial move is pruned by the gain criterion, relaxed by a slack, on costs that include the nodes' potentials.
 *
 * <p>A variable-depth search has several stages, as in LKH: if no move of up to k edges improves the tour, the
 * feasible one with the best prospect is extended by k - 1 more. The tour itself is not changed meanwhile.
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

    private static final int MAX_CUTS = 64;

    /** The number of candidates tried for each added edge after the first stage. */
    private static final int[] LATER_BREADTHS = {4, 2, 3, 2};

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
    private @Nullable Tour settled;
    private int stages;

    /** The number of added edges before this stage, and at its end. */
    private int stageStart;

    private int maxDepth;

    /** The ends of the move that the next stage will extend, its gain, and that gain after its cheapest next edge. */
    private final int[] bestEnds = new int[2 * MAX_CUTS];

    private double bestGain;
    private double bestProspect;
    private double minGain;

    private boolean directed;
    private int firstNode;

    /** The least cost of an edge back to the first node, and about the least from any node but its near candidates. */
    private double minClosingCost;

    private double minDistantClosingCost;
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
    void configure(CandidateEdges candidates, int[] breadths, int stages, double slack) {
        this.stages = stages;
        settled = null;
        this.candidates = candidates;
        this.breadths = breadths;
        minGain = -slack * candidates.unit;
    }

    /** Until the next configuration, starts no move by removing an edge of this locally optimal tour. */
    void skipEdgesOf(Tour optimum) {
        settled = optimum;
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

    private boolean search(int end, boolean directed, int depth) {
        if (settled != null && settled.hasEdge(tour.node(end & ~1), tour.node(end | 1))) {
            return false;
        }
        this.directed = directed;
        lists = directed ? candidates.outgoing : candidates.undirected;
        ends[0] = end ^ 1;
        ends[1] = end;
        firstNode = tour.node(end ^ 1);
        // Gains include the first node's potential, so that a list's costs can be subtracted from them as they are.
        double gain = tour.edges[end >> 1] + lists.potentials[firstNode];
        int closing = firstNode * candidates.undirected.width;
        minClosingCost = candidates.undirected.costs[closing] + lists.potentials[firstNode];
        minDistantClosingCost = candidates.undirected.costs[closing + nearCandidates()] + lists.potentials[firstNode];
        int stagesLeft = directed || edgeCosts.symmetric ? stages : 1;
        for (stageStart = 0; ; stageStart += depth) {
            markCuts(true);
            maxDepth = stageStart + depth;
            bestProspect = --stagesLeft > 0 ? 0 : Double.POSITIVE_INFINITY;
            bestGain = Double.NaN;
            boolean ended = addEdge(stageStart, tour.node(ends[2 * stageStart + 1]), gain);
            if (ended || Double.isNaN(bestGain)) {
                markCuts(false);
                return ended;
            }
            System.arraycopy(bestEnds, 0, ends, 0, 2 * maxDepth + 2);
            gain = bestGain;
        }
    }

    private void markCuts(boolean value) {
        for (int i = 0; i <= stageStart; i++) {
            cut[ends[2 * i] >> 1] = value;
        }
    }

    /**
     * Tries each candidate edge from the free node as the next added edge. {@code depth} edges have been added
     * already.
     */
    private boolean addEdge(int depth, int freeNode, double gain) {
        NeighbourLists lists = this.lists;
        int[] order = tour.order;
        int breadth = stageStart == 0 ? breadths[depth] : LATER_BREADTHS[depth - stageStart];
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
            double joined = gainAfterJoin + lists.potentials[lists.nodes[at]];
            if (cutAt(depth, 2 * before + 1, order[before], joined)
                    || (!directed && cutAt(depth, 2 * position, order[position + 1], joined))) {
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
        double spare = gain + candidates.undirected.potentials[freeNode] - minGain;
        if (spare > minClosingCost
                && (spare > minDistantClosingCost || isNearFirstNode(freeNode))
                && freeNode != firstNode
                && closeMove(depth + 2, freeNode, gain - lists.potentials[firstNode])) {
            return true;
        }
        if (depth + 1 == maxDepth) {
            double prospect = gain - lists.costs[freeNode * lists.width];
            if (prospect > bestProspect && freeNode != firstNode) {
                keepIfFeasible(prospect, gain);
            }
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
        return visitor.visit(closed(cuts));
    }

    private void keepIfFeasible(double prospect, double gain) {
        evaluations += maxDepth;
        if (closed(maxDepth + 1).orderSegments()) {
            bestProspect = prospect;
            bestGain = gain;
            System.arraycopy(ends, 0, bestEnds, 0, 2 * maxDepth + 2);
        }
    }

    private KOptMove closed(int cuts) {
        for (int i = 1; i < 2 * cuts; i++) {
            move.joins[i - 1] = ends[i];
        }
        move.joins[2 * cuts - 1] = ends[0];
        move.cuts = cuts;
        return move;
    }

    private int nearCandidates() {
        return candidates.undirected.width * 3 / 4;
    }

    /** This test spares most look-ups of a closing edge's cost, which miss the cache on a large instance. */
    private boolean isNearFirstNode(int node) {
        int[] nodes = candidates.undirected.nodes;
        boolean near = false;
        for (int at = firstNode * candidates.undirected.width, stop = at + nearCandidates(); at < stop; at++) {
            near |= nodes[at] == node;
        }
        return near;
    }

    private boolean adjacent(int first, int second) {
        int apart = Math.abs(tour.positions[first] - tour.positions[second]);
        return apart == 1 || apart == tour.size - 1;
    }
}
