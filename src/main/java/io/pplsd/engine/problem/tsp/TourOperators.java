package io.pplsd.engine.problem.tsp;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.Neighbourhood;
import io.pplsd.engine.problem.PackedObjectives;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.ScalarizedSearch;
import io.pplsd.engine.problem.SearchOperators;
import io.pplsd.engine.problem.SearchProfile;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The search operators for the TSP. */
final class TourOperators implements SearchOperators {

    /** The most nodes for which the number of tours, (n - 1)!, fits a long. */
    private static final int MAX_COUNTABLE_NODES = 21;

    /** The estimated bytes per node of the candidate lists of all directions, and of all lanes' tours. */
    private static final int CANDIDATE_BYTES_PER_NODE = 24_000;

    private static final SearchProfile PROFILE = new SearchProfile(0.04, 3, 0.18, 1);

    /** The weighted sums of a large tour stay far from optimal for long, and exploring near them gains little. */
    private static final SearchProfile LARGE_PROFILE = new SearchProfile(0.85, 3, 0.18, 1);

    private static final int MIN_LARGE_NODES = 2000;

    private final EdgeCosts edgeCosts;
    private final CycleCodec codec;
    private final PackedObjectives packing;
    private final Runnable cancellationCheck;

    /** Each edge's objectives packed into one long, if the costs are symmetric and small enough. Built on first use. */
    private long @Nullable [][] packedCosts;

    TourOperators(EdgeCosts edgeCosts, CycleCodec codec, Runnable cancellationCheck) {
        this.edgeCosts = edgeCosts;
        this.codec = codec;
        packing = new PackedObjectives(edgeCosts.objectives, 4 * edgeCosts.magnitude());
        this.cancellationCheck = cancellationCheck;
    }

    static long bytes(EdgeCosts edgeCosts) {
        return edgeCosts.tableBytes()
                + edgeCosts.tableBytes() / edgeCosts.objectives
                + (long) CANDIDATE_BYTES_PER_NODE * edgeCosts.nodes;
    }

    @Override
    public SearchProfile profile() {
        return edgeCosts.nodes < MIN_LARGE_NODES ? PROFILE : LARGE_PROFILE;
    }

    @Override
    public synchronized Neighbourhood neighbourhood() {
        if (packedCosts == null && edgeCosts.symmetric && packing.words() == 1 && edgeCosts.tableBytes() > 0) {
            packedCosts = packCosts();
        }
        return packedCosts != null
                ? new PackedTwoOpt(edgeCosts, codec, packing, packedCosts)
                : new GeneralTwoOpt(edgeCosts, codec);
    }

    @Override
    public SearchFactory scalarizedSearches(List<double[]> directions) {
        List<CandidateEdges> candidates = directions.stream()
                .map(weights -> new CandidateEdges(edgeCosts, weights))
                .toList();
        CandidateGraph graph = new CandidateGraph(edgeCosts, directions);
        return new SearchFactory() {
            @Override
            public int preparationParts() {
                return graph.parts();
            }

            @Override
            public ScalarizedSearch scalarizedSearch(SplittableRandom random, CandidateSink sink) {
                return new TourSearch(edgeCosts, codec, graph, candidates, random, sink);
            }
        };
    }

    @Override
    public long solutionCount() {
        return edgeCosts.nodes > MAX_COUNTABLE_NODES
                ? Long.MAX_VALUE
                : Math.max(1, TourEnumeration.cycleCount(edgeCosts.nodes) / (edgeCosts.symmetric ? 2 : 1));
    }

    @Override
    public ResumableTask enumeration(int part, int parts, CandidateSink sink) {
        return new TourEnumeration(edgeCosts, codec, part, parts, sink);
    }

    private long[][] packCosts() {
        long[][] packed = new long[edgeCosts.nodes][edgeCosts.nodes];
        for (int from = 0; from < edgeCosts.nodes; from++) {
            cancellationCheck.run();
            for (int k = 0; k < edgeCosts.objectives; k++) {
                long packedOne = packing.pack(k, 1);
                for (int to = 0; to < edgeCosts.nodes; to++) {
                    packed[from][to] += packedOne * edgeCosts.cost(from, to, k);
                }
            }
        }
        return packed;
    }
}
