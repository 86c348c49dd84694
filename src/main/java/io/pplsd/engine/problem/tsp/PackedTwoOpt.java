package io.pplsd.engine.problem.tsp;

import io.pplsd.engine.problem.NeighbourBatch;
import io.pplsd.engine.problem.PackedObjectives;

/**
 * The 2-opt neighbourhood for symmetric costs where all of an edge's objectives fit one long. Two matrix look-ups
 * then yield a move's gain in every objective.
 */
final class PackedTwoOpt extends TwoOpt {

    private final PackedObjectives packing;
    private final long[][] costs;
    private final long[] edges;

    PackedTwoOpt(EdgeCosts edgeCosts, CycleCodec codec, PackedObjectives packing, long[][] costs) {
        super(edgeCosts, codec);
        this.packing = packing;
        this.costs = costs;
        edges = new long[edgeCosts.nodes];
    }

    @Override
    void prepare() {
        for (int i = 0; i < edges.length; i++) {
            edges[i] = costs[cycle[i]][cycle[i + 1]];
        }
    }

    @Override
    public void next(int count, NeighbourBatch batch) {
        super.next(count, batch);
        for (int k = 0; k < scores.length; k++) {
            packing.unpack(k, batch.scratch, batch.count, scores[k], batch.columns[k]);
        }
    }

    /**
     * Writes every move's gain, but advances the count only if some objective improves. This avoids an unpredictable
     * branch.
     */
    @Override
    void scanRow(int row, int from, int to, int ordinal, NeighbourBatch batch) {
        int[] cycle = this.cycle;
        long[] edges = this.edges;
        long[] fromFirst = costs[cycle[row]];
        long[] fromSecond = costs[cycle[row + 1]];
        long[] gains = batch.scratch;
        int[] ordinals = batch.ordinals;
        long removed = edges[row];
        long bias = packing.positiveBias();
        long topBits = packing.topBits();
        int shift = ordinal - from;
        int count = batch.count;
        for (int j = from; j < to; j++) {
            long gain = removed + edges[j] - fromFirst[cycle[j]] - fromSecond[cycle[j + 1]];
            gains[count] = gain;
            ordinals[count] = j + shift;
            long positive = (gain + bias) & topBits;
            count += (int) ((positive | -positive) >>> 63);
        }
        batch.count = count;
    }
}
