package io.pplsd.engine.problem.tsp;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.Neighbourhood;
import io.pplsd.engine.problem.PackedObjectives;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.SearchOperators;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The moves on tours. */
final class TourOperators implements SearchOperators {

    /** More nodes than this have more orders than a long can count. */
    private static final int MAX_COUNTED = 21;

    /** About what the candidate lists of all directions take for each node. */
    private static final int CANDIDATE_BYTES = 20_000;

    private final EdgeCosts edgeCosts;
    private final CycleCodec codec;
    private final PackedObjectives packing;
    private final Runnable cancellationCheck;

    /** Each edge's costs in one word, where the roads are symmetric and small enough. Built when first needed. */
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
                + (long) CANDIDATE_BYTES * edgeCosts.nodes;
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
        return (random, sink) -> new TourSearch(edgeCosts, codec, candidates, random, sink);
    }

    @Override
    public long solutionCount() {
        return edgeCosts.nodes > MAX_COUNTED
                ? Long.MAX_VALUE
                : Math.max(1, TourEnumeration.orders(edgeCosts.nodes) / (edgeCosts.symmetric ? 2 : 1));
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
                long lane = packing.pack(k, 1);
                for (int to = 0; to < edgeCosts.nodes; to++) {
                    packed[from][to] += lane * edgeCosts.cost(from, to, k);
                }
            }
        }
        return packed;
    }
}
