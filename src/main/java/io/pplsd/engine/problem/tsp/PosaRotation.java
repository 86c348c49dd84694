package io.pplsd.engine.problem.tsp;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.ResumableTask;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Rids a tour of missing roads by Pósa's rotations, for symmetric costs. Each is a random 2-opt move that replaces a
 * missing road by a real one at one of its ends. It ignores costs, which would keep the other end from travelling far.
 */
final class PosaRotation implements ResumableTask {

    private static final int ROTATIONS_PER_NODE = 50;
    private static final int NONE = -1;

    private final EdgeCosts edgeCosts;
    private final Tour tour;
    private final CandidateEdges candidates;
    private final double bound;
    private final SplittableRandom random;
    private final CandidateSink sink;
    private final KOptMove move = new KOptMove(2);
    private final long[] scores;
    private long rotationsLeft;

    PosaRotation(
            EdgeCosts edgeCosts, Tour tour, CandidateEdges candidates, SplittableRandom random, CandidateSink sink) {
        this.edgeCosts = edgeCosts;
        this.tour = tour;
        this.candidates = candidates;
        bound = edgeCosts.roadCostBound(candidates.weights);
        this.random = random;
        this.sink = sink;
        scores = new long[edgeCosts.objectives];
        rotationsLeft = (long) ROTATIONS_PER_NODE * tour.size;
    }

    @Override
    public boolean step() {
        int gap = missingRoad();
        if (gap == NONE) {
            return false;
        }
        NeighbourLists lists = candidates.undirected;
        int side = random.nextInt(2);
        int from = tour.order[gap + side];
        int to = lists.nodes[from * lists.width + random.nextInt(lists.width)];
        int other = Math.floorMod(tour.positions[to] - side, tour.size);
        if (other != gap && edgeCosts.weightedCost(from, to, candidates.weights) <= bound) {
            move.cuts = 2;
            Arrays.setAll(move.joins, i -> 2 * (i % 2 == 0 ? gap : other) + i / 2);
            move.orderSegments();
            tour.score(move, scores);
            tour.apply(move, scores);
            sink.worked(tour.size / 8);
        }
        sink.evaluated(1);
        return --rotationsLeft > 0;
    }

    /** The position of a missing road, from a random one onwards. */
    private int missingRoad() {
        for (int left = tour.size, at = random.nextInt(left); left > 0; left--, at = at + 1 == tour.size ? 0 : at + 1) {
            if (tour.edges[at] > bound) {
                return at;
            }
        }
        return NONE;
    }
}
