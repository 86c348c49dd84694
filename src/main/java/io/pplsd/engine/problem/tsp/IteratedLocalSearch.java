package io.pplsd.engine.problem.tsp;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.Scores;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Iterated local search along one direction: descend, offer the local optimum, kick it with a double bridge, and again.
 */
final class IteratedLocalSearch implements ResumableTask {

    private static final int[] BREADTHS = {8, 5};
    private static final int NODES_PER_STEP = 16;
    private static final int KICK_WALK = 6;

    /** How much worse than the start, in {@link CandidateEdges#unit}s, a local optimum may be to be recombined. */
    private static final double PROMISING = 2;

    private static final int RELATIVES = 8;

    private final EdgeCosts edgeCosts;
    private final SplittableRandom random;
    private final CandidateSink sink;
    private final Tour tour;
    private final Tour incumbent;
    private final KOptSearch kOptSearch;
    private final EdgeAssemblyCrossover crossover;
    private final KOptMove kick = new KOptMove(4);
    private final int[] kickCuts = new int[4];
    private final long[] scores;
    private final long[] startScores;

    /** A stack of the nodes next to a changed edge. No other can begin a new improving chain, or hardly. */
    private final int[] dirty;

    private final boolean[] isDirty;
    private int dirtyCount;
    private CandidateEdges candidates;
    private @Nullable Supplier<byte[]> relatives;
    private int kicksLeft;
    private double tolerance;

    IteratedLocalSearch(EdgeCosts edgeCosts, CycleCodec codec, SplittableRandom random, CandidateSink sink) {
        this.edgeCosts = edgeCosts;
        this.random = random;
        this.sink = sink;
        tour = new Tour(edgeCosts, codec);
        incumbent = new Tour(edgeCosts, codec);
        kOptSearch = new KOptSearch(edgeCosts, tour, this::improve);
        crossover = new EdgeAssemblyCrossover(edgeCosts, codec, tour, random, sink);
        scores = new long[edgeCosts.objectives];
        startScores = new long[edgeCosts.objectives];
        dirty = new int[edgeCosts.nodes];
        isDirty = new boolean[edgeCosts.nodes];
        candidates = new CandidateEdges(edgeCosts, new double[0]);
    }

    /**
     * Starts again from a solution.
     *
     * @param tolerance how much worse, on average, a local optimum may be and replace the last, in
     *     {@link CandidateEdges#unit}s
     */
    IteratedLocalSearch restart(
            CandidateEdges candidates, byte[] solution, long[] scores, int kicks, double tolerance) {
        this.candidates = candidates;
        this.tolerance = tolerance * candidates.unit;
        kicksLeft = kicks;
        relatives = null;
        System.arraycopy(scores, 0, startScores, 0, scores.length);
        tour.load(solution, scores, candidates.weights);
        incumbent.copyFrom(tour);
        kOptSearch.configure(candidates, BREADTHS, 0);
        sink.worked(tour.size / 2);
        return this;
    }

    /** Makes the first descent look at the whole tour. */
    IteratedLocalSearch thoroughly() {
        for (int position = 0; position < tour.size; position++) {
            markDirty(tour.order[position]);
        }
        return this;
    }

    /** Recombines the promising local optima with solutions from the front, which saves the good parts of bad ones. */
    IteratedLocalSearch among(Supplier<byte[]> relatives) {
        this.relatives = relatives;
        return this;
    }

    @Override
    public boolean step() {
        for (int i = 0; i < NODES_PER_STEP && dirtyCount > 0; i++) {
            int node = dirty[--dirtyCount];
            isDirty[node] = false;
            kOptSearch.searchFrom(node);
        }
        sink.evaluated(1 + kOptSearch.takeEvaluations());
        if (dirtyCount > 0) {
            return true;
        }
        offer();
        if (relatives != null && promising()) {
            for (int i = 0; i < RELATIVES; i++) {
                crossover.offerChildren(relatives.get(), candidates.weights);
            }
        }
        if (kicksLeft-- == 0) {
            return false;
        }
        if (Scores.gain(candidates.weights, incumbent.scores, tour.scores)
                >= tolerance * StrictMath.log(1 - random.nextDouble())) {
            incumbent.copyFrom(tour);
        } else {
            tour.copyFrom(incumbent);
        }
        kick();
        return true;
    }

    private boolean improve(KOptMove move) {
        if (!move.connect()) {
            return false;
        }
        if (!gains(move) && (edgeCosts.symmetric || !move.reverses() || !gains(move.mirror()))) {
            return false;
        }
        apply(move);
        // On the way down from a poor start every tour would be a record, and worth nothing a moment later.
        if (relatives != null) {
            offer();
        }
        return true;
    }

    private void offer() {
        if (sink.wants(tour.scores)) {
            sink.take(tour.scores, tour.pack());
        }
    }

    private boolean promising() {
        return !Arrays.equals(tour.scores, incumbent.scores)
                && Scores.gain(candidates.weights, startScores, tour.scores) > -PROMISING * candidates.unit;
    }

    private boolean gains(KOptMove move) {
        tour.score(move, scores);
        return Scores.gain(candidates.weights, tour.scores, scores) > 0;
    }

    private void apply(KOptMove move) {
        for (int i = 0; i < 2 * move.cuts; i++) {
            markDirty(tour.node(move.joins[i]));
        }
        tour.apply(move, scores);
        sink.worked(16 + tour.size / 16);
    }

    /** Cuts four edges that lie near each other, and reorders the pieces in a way that no one chain can undo. */
    private void kick() {
        int[] cuts = kickCuts;
        int node = random.nextInt(tour.size);
        for (int i = 0; i < cuts.length; i++) {
            node = walk(node);
            cuts[i] = tour.positions[node];
            for (int j = 0; j < i; j++) {
                if (cuts[j] == cuts[i]) {
                    cuts[i] = (cuts[i] + 1) % tour.size;
                    j = -1;
                }
            }
        }
        Arrays.sort(cuts);
        for (int i = 0; i < cuts.length; i++) {
            kick.joins[2 * i] = 2 * cuts[i];
            kick.joins[2 * i + 1] = 2 * cuts[(i + 2) % cuts.length] + 1;
        }
        kick.cuts = cuts.length;
        kick.connect();
        tour.score(kick, scores);
        apply(kick);
    }

    private int walk(int from) {
        NeighbourLists lists = candidates.eitherWay;
        int node = from;
        for (int step = 0; step < KICK_WALK; step++) {
            node = lists.nodes[node * lists.width + random.nextInt(lists.width)];
        }
        return node;
    }

    private void markDirty(int node) {
        if (!isDirty[node]) {
            isDirty[node] = true;
            dirty[dirtyCount++] = node;
        }
    }
}
