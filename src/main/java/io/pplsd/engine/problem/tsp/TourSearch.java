package io.pplsd.engine.problem.tsp;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.ScalarizedSearch;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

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
    private final List<CandidateEdges> directions;
    private final SplittableRandom random;
    private final CandidateSink sink;
    private final IteratedLocalSearch search;
    private final Tour tour;
    private final KOptSearch kOptSearch;
    private final EdgeAssemblyCrossover crossover;
    private final long[] scores;

    /**
     * For each neighbourhood level, how much a move may worsen the weighted sum, in {@link CandidateEdges#unit}s. It
     * adapts to meet {@link #TARGET_EVALUATIONS_PER_NODE}, so no kind of instance needs tuning.
     */
    private final double[] slacks = new double[TARGET_EVALUATIONS_PER_NODE.length];

    TourSearch(
            EdgeCosts edgeCosts,
            CycleCodec codec,
            List<CandidateEdges> directions,
            SplittableRandom random,
            CandidateSink sink) {
        this.edgeCosts = edgeCosts;
        this.codec = codec;
        this.directions = directions;
        this.random = random;
        this.sink = sink;
        search = new IteratedLocalSearch(edgeCosts, codec, random, sink);
        tour = new Tour(edgeCosts, codec);
        kOptSearch = new KOptSearch(edgeCosts, tour, this::offer);
        crossover = new EdgeAssemblyCrossover(edgeCosts, codec, tour, random, sink);
        scores = new long[edgeCosts.objectives];
        Arrays.fill(slacks, INITIAL_SLACK);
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
    public ResumableTask seed(int direction, byte[] solution, long[] scores) {
        CandidateEdges candidates = directions.get(direction);
        return candidates
                .build(sink)
                .then(() -> search.restart(candidates, solution, scores, tour.size, 0)
                        .activateAllNodes());
    }

    @Override
    public ResumableTask intensify(int direction, byte[] solution, long[] scores) {
        return search.restart(directions.get(direction), solution, scores, edgeCosts.nodes, INTENSIFICATION_TEMPERATURE)
                .activateAllNodes();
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
        kOptSearch.configure(candidates, BREADTHS[level], slacks[level]);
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
