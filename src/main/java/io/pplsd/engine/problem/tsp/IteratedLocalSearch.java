package io.pplsd.engine.problem.tsp;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.Scores;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Iterated local search on one weighted sum. Each iteration descends with sequential 3-opt, offers the local optimum
 * to the sink, and perturbs the tour with a double-bridge kick.
 */
final class IteratedLocalSearch implements ResumableTask {

    /** The number of candidates tried for the first and second added edge of a move. */
    private static final int[] BREADTHS = {8, 5};

    private static final int NODES_PER_STEP = 16;
    /** The length of the random walk, over candidate edges, from one cut of a kick to the next. */
    private static final int KICK_WALK_STEPS = 6;

    /**
     * A local optimum is recombined only if it is worse than the starting tour by less than this many
     * {@link CandidateEdges#unit}s.
     */
    private static final double MAX_CROSSOVER_LOSS = 2;

    /** The number of mates that each promising local optimum is recombined with. */
    private static final int MATES = 8;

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

    /**
     * A stack of the nodes whose don't-look bit is off: those next to a changed edge. Other nodes rarely start an
     * improving move.
     */
    private final int[] activeNodes;

    private final boolean[] isActive;
    private int activeCount;
    private CandidateEdges candidates;
    private @Nullable Supplier<byte[]> mates;
    private int kicksLeft;
    private double temperature;

    IteratedLocalSearch(EdgeCosts edgeCosts, CycleCodec codec, SplittableRandom random, CandidateSink sink) {
        this.edgeCosts = edgeCosts;
        this.random = random;
        this.sink = sink;
        tour = new Tour(edgeCosts, codec);
        incumbent = new Tour(edgeCosts, codec);
        kOptSearch = new KOptSearch(edgeCosts, tour, this::applyIfImproving);
        crossover = new EdgeAssemblyCrossover(edgeCosts, codec, tour, random, sink);
        scores = new long[edgeCosts.objectives];
        startScores = new long[edgeCosts.objectives];
        activeNodes = new int[edgeCosts.nodes];
        isActive = new boolean[edgeCosts.nodes];
        candidates = new CandidateEdges(edgeCosts, new double[0]);
    }

    /**
     * Restarts the search from a solution.
     *
     * @param temperature the temperature of the simulated-annealing acceptance of a worse local optimum, in
     *     {@link CandidateEdges#unit}s
     */
    IteratedLocalSearch restart(
            CandidateEdges candidates, byte[] solution, long[] scores, int kicks, double temperature) {
        this.candidates = candidates;
        this.temperature = temperature * candidates.unit;
        kicksLeft = kicks;
        mates = null;
        System.arraycopy(scores, 0, startScores, 0, scores.length);
        tour.load(solution, scores, candidates.weights);
        incumbent.copyFrom(tour);
        kOptSearch.configure(candidates, BREADTHS, 0);
        sink.worked(tour.size / 2);
        return this;
    }

    /** Clears all don't-look bits, so that the first descent starts from every node. */
    IteratedLocalSearch activateAllNodes() {
        for (int position = 0; position < tour.size; position++) {
            activate(tour.order[position]);
        }
        return this;
    }

    /**
     * Enables crossover of promising local optima with solutions from the front, which keeps the good parts of
     * optima that are rejected.
     */
    IteratedLocalSearch withCrossover(Supplier<byte[]> mates) {
        this.mates = mates;
        return this;
    }

    @Override
    public boolean step() {
        for (int i = 0; i < NODES_PER_STEP && activeCount > 0; i++) {
            int node = activeNodes[--activeCount];
            isActive[node] = false;
            kOptSearch.searchFrom(node);
        }
        sink.evaluated(1 + kOptSearch.takeEvaluations());
        if (activeCount > 0) {
            return true;
        }
        offer();
        if (mates != null && promising()) {
            for (int i = 0; i < MATES; i++) {
                crossover.offerChildren(mates.get(), candidates.weights);
            }
        }
        if (kicksLeft-- == 0) {
            return false;
        }
        if (Scores.gain(candidates.weights, incumbent.scores, tour.scores)
                >= temperature * StrictMath.log(1 - random.nextDouble())) {
            incumbent.copyFrom(tour);
        } else {
            tour.copyFrom(incumbent);
        }
        kick();
        return true;
    }

    private boolean applyIfImproving(KOptMove move) {
        if (!move.orderSegments()) {
            return false;
        }
        if (!improves(move) && (edgeCosts.symmetric || !move.reverses() || !improves(move.mirror()))) {
            return false;
        }
        apply(move);
        // Only perturbation offers intermediate tours. From a poor start, each would be a new best and obsolete at the
        // next move.
        if (mates != null) {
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
                && Scores.gain(candidates.weights, startScores, tour.scores) > -MAX_CROSSOVER_LOSS * candidates.unit;
    }

    private boolean improves(KOptMove move) {
        tour.score(move, scores);
        return Scores.gain(candidates.weights, tour.scores, scores) > 0;
    }

    private void apply(KOptMove move) {
        for (int i = 0; i < 2 * move.cuts; i++) {
            activate(tour.node(move.joins[i]));
        }
        tour.apply(move, scores);
        sink.worked(16 + tour.size / 16);
    }

    /** Applies a double-bridge move to four nearby edges. No single sequential move can undo it. */
    private void kick() {
        int[] cuts = kickCuts;
        int node = random.nextInt(tour.size);
        for (int i = 0; i < cuts.length; i++) {
            node = randomWalk(node);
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
        kick.orderSegments();
        tour.score(kick, scores);
        apply(kick);
    }

    private int randomWalk(int from) {
        NeighbourLists lists = candidates.undirected;
        int node = from;
        for (int step = 0; step < KICK_WALK_STEPS; step++) {
            node = lists.nodes[node * lists.width + random.nextInt(lists.width)];
        }
        return node;
    }

    private void activate(int node) {
        if (!isActive[node]) {
            isActive[node] = true;
            activeNodes[activeCount++] = node;
        }
    }
}
