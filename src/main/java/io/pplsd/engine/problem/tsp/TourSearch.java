package io.pplsd.engine.problem.tsp;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.ScalarizedSearch;
import io.pplsd.engine.problem.Scores;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The weighted-sum searches for the TSP. It optimises by iterated local search, and explores by crossover and by the
 * k-opt moves that worsen the weighted sum by less than a slack.
 */
final class TourSearch implements ScalarizedSearch {

    /** For each neighbourhood level, the number of candidates tried for each added edge of a k-opt move. */
    private static final int[][] BREADTHS = {{8, 5}, {8, 6, 5}, {12, 8, 6, 4}};

    /** For each neighbourhood level, the target number of evaluations per node in one exploration. */
    private static final int[] TARGET_EVALUATIONS_PER_NODE = {12, 60, 400};

    /**
     * Smaller tours get the evaluation target of a tour with this many nodes, which is often enough to try every
     * short move.
     */
    private static final int MIN_NODES = 100;

    /** For each neighbourhood level, the number of mates that a tour is recombined with. */
    private static final int[] MATES = {8, 32, 128};

    private static final double INITIAL_SLACK = 0.5;
    private static final double MIN_SLACK = 0.1;
    private static final double MAX_SLACK = 1e6;

    /** The steps of the subgradient ascent for a single objective, where precision matters most, and for any other direction. */
    private static final int LONG_ASCENT = 150;

    private static final int SHORT_ASCENT = 30;

    /** Small tours need fewer steps, since their candidates are many for their size. */
    private static final int NODES_PER_ASCENT_STEP = 12;

    private static final int NODES_PER_SEEDING_KICK = 20;

    /** An intensification is short, so that those that run at once soon merge their gains. */
    private static final int INTENSIFICATION_KICKS = 100;

    /** After this many intensifications in vain, the next starts from a shaken tour and runs longer. */
    private static final int FAILURES_BEFORE_SHAKING = 2;

    /** In a direction that mixes objectives, a lane has too few runs to count failures, so this share is shaken at random. */
    private static final double SHAKEN_SHARE = 0.6;

    /** A shaken run grows with the tour. Beyond this size those runs would take too much from the single objectives. */
    private static final int MAX_SHAKEN_SHARE_NODES = 1200;

    /** One intensification in so many reorders the clusters, if the tour has enough of them. */
    private static final int LINK_ODDS = 8;

    private static final int MIN_LINKS = 8;

    private static final int MAX_SHAKE_DOUBLINGS = 3;

    private static final int CONSTRUCTION_WORK_PER_NODE = 32;
    /**
     * The minimum number of kicks in a perturbation. It is doubled at random up to {@link #MAX_DOUBLINGS} times,
     * because parts of the front lie in distant basins of attraction.
     */
    private static final int MIN_KICKS = 10;

    private static final int MAX_DOUBLINGS = 6;
    private static final double INTENSIFICATION_TEMPERATURE = 0.05;
    private static final double PERTURBATION_TEMPERATURE = 0.5;

    private final EdgeCosts edgeCosts;
    private final CycleCodec codec;
    private final CandidateGraph graph;
    private final List<CandidateEdges> directions;
    private final SplittableRandom random;
    private final CandidateSink sink;
    private final IteratedLocalSearch search;
    private final Tour tour;
    private final KOptSearch kOptSearch;
    private final EdgeAssemblyCrossover crossover;
    private final long[] scores;

    /** For each direction, the scores from which this lane last intensified, and how often in a row they were the same. */
    private final long[][] lastIntensified;

    private final int[] failures;

    /**
     * For each neighbourhood level, how much a move may worsen the weighted sum, in {@link CandidateEdges#unit}s. It
     * adapts to meet {@link #TARGET_EVALUATIONS_PER_NODE}, so no kind of instance needs tuning.
     */
    private final double[] slacks = new double[TARGET_EVALUATIONS_PER_NODE.length];

    TourSearch(
            EdgeCosts edgeCosts,
            CycleCodec codec,
            CandidateGraph graph,
            List<CandidateEdges> directions,
            SplittableRandom random,
            CandidateSink sink) {
        this.edgeCosts = edgeCosts;
        this.codec = codec;
        this.graph = graph;
        this.directions = directions;
        this.random = random;
        this.sink = sink;

        tour = new Tour(edgeCosts, codec);
        kOptSearch = new KOptSearch(edgeCosts, tour, this::offer);
        crossover = new EdgeAssemblyCrossover(edgeCosts, codec, tour, random, sink);
        search = new IteratedLocalSearch(edgeCosts, tour, crossover, random, sink);
        scores = new long[edgeCosts.objectives];
        lastIntensified = new long[directions.size()][];
        failures = new int[directions.size()];
        Arrays.fill(slacks, INITIAL_SLACK);
    }

    @Override
    public ResumableTask prepare(int part) {
        return graph.build(part, sink);
    }

    @Override
    public ResumableTask construct(int direction) {
        return () -> {
            int[] cycle = TourConstruction.of(edgeCosts, directions.get(direction).weights);
            edgeCosts.score(cycle, scores);
            sink.evaluated(1);
            sink.worked((long) CONSTRUCTION_WORK_PER_NODE * cycle.length);
            if (sink.wants(scores)) {
                sink.take(scores, codec.pack(cycle));
            }
            return false;
        };
    }

    @Override
    public ResumableTask seed(int direction, byte[] solution, long[] startScores) {
        CandidateEdges candidates = directions.get(direction);
        int ascentSteps = direction < edgeCosts.objectives
                ? LONG_ASCENT
                : Math.min(SHORT_ASCENT, 1 + tour.size / NODES_PER_ASCENT_STEP);
        return candidates.build(graph.graph(), ascentSteps, sink).then(() -> {
            int kicks = tour.size / NODES_PER_SEEDING_KICK;
            // The first directions have no good tour nearby to start from.
            if (edgeCosts.symmetric && direction <= edgeCosts.objectives) {
                int[] greedy = GreedyTour.of(edgeCosts, candidates);
                edgeCosts.score(greedy, scores);
                if (Scores.gain(candidates.weights, startScores, scores) > 0) {
                    return search.restart(candidates, codec.pack(greedy), scores, kicks, 0)
                            .activateAllNodes();
                }
            }
            return search.restart(candidates, solution, startScores, kicks, 0).activateAllNodes();
        });
    }

    @Override
    public ResumableTask intensify(int direction, byte[] solution, long[] scores, Supplier<byte[]> best) {
        CandidateEdges candidates = directions.get(direction);
        if (edgeCosts.symmetric && edgeCosts.penaltyCount(scores) > 0 && random.nextBoolean()) {
            tour.load(solution, scores, candidates.weights);
            return new PosaRotation(edgeCosts, tour, candidates, random, sink)
                    .then(() -> search.restart(candidates, tour.pack(), tour.scores.clone(), 0, 0)
                            .activateAllNodes());
        }
        ResumableTask run = random.nextInt(LINK_ODDS) == 0 ? reorderClusters(candidates, solution, scores) : null;
        return (run != null ? run : iterate(direction, solution, scores))
                .andFinally(() -> crossover.offerMerged(best.get(), candidates.weights));
    }

    /** Returns null if the tour has too few clusters. */
    private @Nullable ResumableTask reorderClusters(CandidateEdges candidates, byte[] solution, long[] scores) {
        tour.load(solution, scores, candidates.weights);
        ClusterLinks links = new ClusterLinks(edgeCosts, candidates, tour);
        sink.worked(tour.size);
        int kicks = Math.max(INTENSIFICATION_KICKS, links.count());
        return links.count() < MIN_LINKS
                ? null
                : search.restart(links.candidates(sink), solution, scores, kicks, INTENSIFICATION_TEMPERATURE)
                        .between(links);
    }

    private ResumableTask iterate(int direction, byte[] solution, long[] scores) {
        failures[direction] = Arrays.equals(scores, lastIntensified[direction]) ? failures[direction] + 1 : 0;
        lastIntensified[direction] = scores;
        boolean shaken = failures[direction] >= FAILURES_BEFORE_SHAKING
                || (direction >= edgeCosts.objectives
                        && tour.size <= MAX_SHAKEN_SHARE_NODES
                        && random.nextDouble() < SHAKEN_SHARE);
        search.restart(
                directions.get(direction),
                solution,
                scores,
                shaken ? Math.max(INTENSIFICATION_KICKS, tour.size / 2) : INTENSIFICATION_KICKS,
                INTENSIFICATION_TEMPERATURE);
        if (shaken) {
            search.shake(2 << random.nextInt(MAX_SHAKE_DOUBLINGS + 1));
        }
        return search;
    }

    @Override
    public ResumableTask perturb(int direction, byte[] solution, long[] scores, Supplier<byte[]> mates) {
        int kicks = MIN_KICKS << Math.min(random.nextInt(1 + MAX_DOUBLINGS), random.nextInt(1 + MAX_DOUBLINGS));
        return search.restart(directions.get(direction), solution, scores, kicks, PERTURBATION_TEMPERATURE)
                .withCrossover(mates);
    }

    @Override
    public ResumableTask explore(int direction, byte[] solution, long[] scores, int level, Supplier<byte[]> mates) {
        CandidateEdges candidates = directions.get(direction);
        tour.load(solution, scores, candidates.weights);
        kOptSearch.configure(candidates, BREADTHS[level], 1, slacks[level]);
        sink.worked(tour.size / 2);
        return new ResumableTask() {
            private int node;
            private long evaluations;
            private int matesLeft = MATES[level];

            @Override
            public boolean step() {
                if (matesLeft-- > 0) {
                    crossover.offerChildren(mates.get(), candidates.weights);
                    return true;
                }
                kOptSearch.searchFrom(node);
                long taken = kOptSearch.takeEvaluations();
                evaluations += taken;
                sink.evaluated(taken);
                sink.worked(2);
                if (++node < tour.size) {
                    return true;
                }
                adjustSlack(level, evaluations);
                return false;
            }
        };
    }

    private void adjustSlack(int level, long evaluations) {
        double targetRatio =
                (double) TARGET_EVALUATIONS_PER_NODE[level] * Math.max(MIN_NODES, tour.size) / (1 + evaluations);
        double slack = slacks[level] * Math.sqrt(Math.sqrt(Math.min(targetRatio, 16)));
        slacks[level] = Math.max(MIN_SLACK, Math.min(MAX_SLACK, slack));
    }

    private boolean offer(KOptMove move) {
        sink.worked(4);
        if (move.orderSegments()) {
            offerConnected(move);
            if (!edgeCosts.symmetric && move.reverses()) {
                offerConnected(move.mirror());
            }
        }
        return false;
    }

    private void offerConnected(KOptMove move) {
        tour.score(move, scores);
        if (sink.wants(scores)) {
            sink.take(scores, tour.pack(move));
            sink.worked(tour.size / 4);
        }
    }
}
