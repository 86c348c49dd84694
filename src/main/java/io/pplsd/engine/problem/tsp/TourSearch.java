package io.pplsd.engine.problem.tsp;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.ScalarizedSearch;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Iterated local search along a direction, and a neighbourhood of the k-opt moves that lose little along it. */
final class TourSearch implements ScalarizedSearch {

    /** By reach: how many candidates each join tries. */
    private static final int[][] BREADTHS = {{8, 5}, {8, 6, 5}, {12, 8, 6, 4}};

    /** By reach: how many evaluations an exploration should take for each node. */
    private static final int[] EFFORTS = {12, 60, 400};

    /** A small tour gets the effort of one with so many nodes, which is often enough to try every short move. */
    private static final int MIN_NODES = 100;

    /** By reach: how many relatives a tour is recombined with. */
    private static final int[] RELATIVES = {8, 32, 128};

    private static final double FIRST_SLACK = 0.5;
    private static final double MIN_SLACK = 0.1;
    private static final double MAX_SLACK = 1e6;

    private static final int SKETCH_WORK_PER_NODE = 32;
    /** A perturbation takes this many kicks, doubled up to so many times: some of the front lies in remote basins. */
    private static final int PERTURBING_KICKS = 10;

    private static final int MAX_DOUBLINGS = 6;
    private static final double INTENSIFYING_TOLERANCE = 0.05;
    private static final double PERTURBING_TOLERANCE = 0.5;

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

    /** By reach. Each follows what its explorations cost, so no kind of instance needs its own setting. */
    private final double[] slacks = new double[EFFORTS.length];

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
        Arrays.fill(slacks, FIRST_SLACK);
    }

    @Override
    public ResumableTask construct(int direction) {
        return () -> {
            int[] cycle = TourConstruction.of(edgeCosts, directions.get(direction).weights);
            edgeCosts.score(cycle, scores);
            sink.evaluated(1);
            sink.worked((long) SKETCH_WORK_PER_NODE * cycle.length);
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
                        .thoroughly());
    }

    @Override
    public ResumableTask intensify(int direction, byte[] solution, long[] scores) {
        return search.restart(directions.get(direction), solution, scores, edgeCosts.nodes, INTENSIFYING_TOLERANCE)
                .thoroughly();
    }

    @Override
    public ResumableTask perturb(int direction, byte[] solution, long[] scores, Supplier<byte[]> relatives) {
        int kicks = PERTURBING_KICKS << Math.min(random.nextInt(1 + MAX_DOUBLINGS), random.nextInt(1 + MAX_DOUBLINGS));
        return search.restart(directions.get(direction), solution, scores, kicks, PERTURBING_TOLERANCE)
                .among(relatives);
    }

    @Override
    public ResumableTask explore(int direction, byte[] solution, long[] scores, int reach, Supplier<byte[]> relatives) {
        CandidateEdges candidates = directions.get(direction);
        tour.load(solution, scores, candidates.weights);
        kOptSearch.configure(candidates, BREADTHS[reach], slacks[reach]);
        sink.worked(tour.size / 2);
        return new ResumableTask() {
            private int node;
            private long evaluations;
            private int relativesLeft = RELATIVES[reach];

            @Override
            public boolean step() {
                if (relativesLeft-- > 0) {
                    crossover.offerChildren(relatives.get(), candidates.weights);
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
                adjustSlack(reach, evaluations);
                return false;
            }
        };
    }

    private void adjustSlack(int reach, long evaluations) {
        double room = (double) EFFORTS[reach] * Math.max(MIN_NODES, tour.size) / (1 + evaluations);
        double slack = slacks[reach] * Math.sqrt(Math.sqrt(Math.min(room, 16)));
        slacks[reach] = Math.max(MIN_SLACK, Math.min(MAX_SLACK, slack));
    }

    private boolean offer(KOptMove move) {
        sink.worked(4);
        if (move.connect()) {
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
