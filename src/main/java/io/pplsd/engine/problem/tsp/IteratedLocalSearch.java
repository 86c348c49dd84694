package io.pplsd.engine.problem.tsp;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.Scores;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Iterated local search on one weighted sum. Each iteration descends with sequential k-opt moves, offers the local optimum
 * to the sink, and perturbs the tour with a double-bridge kick.
 */
final class IteratedLocalSearch implements ResumableTask {

    /** The number of candidates tried for each added edge of a move: for plain 3-opt, and for a stage of a variable-depth search. */
    private static final int[] BREADTHS = {8, 5};

    private static final int[] DEEP_BREADTHS = {5, 3};

    /** A directed move branches half as much, and takes three or five edges. */
    private static final int[] DEEP_DIRECTED_BREADTHS = {8, 5, 4, 3};

    private static final int STAGES = 10;

    /** Outside perturbation, the walk's length is doubled at random up to this many times. */
    private static final int MAX_WALK_DOUBLINGS = 3;

    private static final int MAX_SAMPLED_EDGES = 2048;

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
    private final int[] cuts = new int[4];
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
    /** If there are any, the nodes at which all kicks cut. */
    private int[] linkEnds = {};

    private int kicksLeft;
    private double temperature;
    private final KickChoice kickChoice = new KickChoice();
    private long descentEvaluations;

    /** Works on the tour of the crossover. */
    IteratedLocalSearch(
            EdgeCosts edgeCosts,
            Tour tour,
            EdgeAssemblyCrossover crossover,
            SplittableRandom random,
            CandidateSink sink) {
        this.edgeCosts = edgeCosts;
        this.random = random;
        this.sink = sink;
        this.tour = tour;
        incumbent = tour.emptyCopy();
        kOptSearch = new KOptSearch(edgeCosts, tour, this::applyIfImproving);
        this.crossover = crossover;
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
        linkEnds = new int[0];
        descentEvaluations = 0;
        System.arraycopy(scores, 0, startScores, 0, scores.length);
        tour.load(solution, scores, candidates.weights);
        incumbent.copyFrom(tour);
        kOptSearch.configure(candidates, edgeCosts.symmetric ? DEEP_BREADTHS : DEEP_DIRECTED_BREADTHS, STAGES, 0);
        sink.worked(tour.size / 2);
        return this;
    }

    /** Applies kicks at long edges that are kept whatever they cost, to leave the tour's basin of attraction. */
    void shake(int kicks) {
        for (int i = 0; i < kicks; i++) {
            kick(true);
        }
        incumbent.catchUpWith(tour);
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
     * optima that are rejected. The descents are then plain 3-opt, which ends at more different optima.
     */
    IteratedLocalSearch withCrossover(Supplier<byte[]> mates) {
        this.mates = mates;
        kOptSearch.configure(candidates, BREADTHS, 1, 0);
        return this;
    }

    /** Searches from the ends of a tour's links between clusters, and kicks only there. */
    IteratedLocalSearch between(ClusterLinks links) {
        linkEnds = links.ends;
        Arrays.stream(linkEnds).forEach(this::activate);
        kOptSearch.configure(candidates, edgeCosts.symmetric ? BREADTHS : DEEP_DIRECTED_BREADTHS, STAGES, 0);
        return this;
    }

    @Override
    public boolean step() {
        for (int i = 0; i < NODES_PER_STEP && activeCount > 0; i++) {
            int node = activeNodes[--activeCount];
            isActive[node] = false;
            kOptSearch.searchFrom(node);
        }
        long evaluations = 1 + kOptSearch.takeEvaluations();
        descentEvaluations += evaluations;
        sink.evaluated(evaluations);
        if (activeCount > 0) {
            return true;
        }
        offer();
        if (mates != null && promising()) {
            for (int i = 0; i < MATES; i++) {
                crossover.offerChildren(mates.get(), candidates.weights);
            }
        }
        double gain = Scores.gain(candidates.weights, incumbent.scores, tour.scores);
        kickChoice.record(Math.max(0, gain) / candidates.unit, descentEvaluations);
        descentEvaluations = 0;
        if (gain >= temperature * StrictMath.log(1 - random.nextDouble())) {
            incumbent.catchUpWith(tour);
        } else {
            tour.revertTo(incumbent);
        }
        if (kicksLeft-- == 0) {
            return false;
        }
        if (mates == null) {
            kOptSearch.skipEdgesOf(incumbent);
        }
        kick(mates == null && linkEnds.length == 0 && kickChoice.nextIsLong());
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

    /** Applies a double-bridge move to four edges that are near each other, or long. No single sequential move can undo it. */
    private void kick(boolean atLongEdges) {

        int steps = mates == null ? KICK_WALK_STEPS << random.nextInt(MAX_WALK_DOUBLINGS + 1) : KICK_WALK_STEPS;
        int node = linkEnds.length > 0 ? linkEnds[random.nextInt(linkEnds.length)] : random.nextInt(tour.size);
        for (int i = 0; i < cuts.length; i++) {
            cuts[i] = atLongEdges ? longEdge() : tour.positions[randomWalk(node, steps)];
            int previous = (cuts[i] == 0 ? tour.size : cuts[i]) - 1;
            if (linkEnds.length > 0 && tour.edges[previous] > tour.edges[cuts[i]]) {
                cuts[i] = previous;
            }
            node = tour.order[cuts[i] + random.nextInt(2)];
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

    /** The position of the longest among a random sample of edges. */
    private int longEdge() {
        int longest = random.nextInt(tour.size);
        for (int samples = Math.min(tour.size, MAX_SAMPLED_EDGES) >> random.nextInt(2, 6); samples > 0; samples--) {
            int position = random.nextInt(tour.size);
            longest = tour.edges[position] > tour.edges[longest] ? position : longest;
        }
        return longest;
    }

    private int randomWalk(int from, int steps) {
        NeighbourLists lists = candidates.undirected;
        int node = from;
        for (int step = 0; step < steps; step++) {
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
