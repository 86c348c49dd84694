package io.pplsd.engine.problem.tsp;

import io.pplsd.engine.problem.NeighbourBatch;

/** The 2-opt neighbourhood for any costs. If they are asymmetric, the cost of the reversed segment changes too. */
final class GeneralTwoOpt extends TwoOpt {

    /**
     * The part of the gain of move (i, j) that depends on j alone, indexed by objective and j: the cost of the edge
     * from position j, minus the reversal cost of the edges before it.
     */
    private final long[][] savings;

    private final long[] reversalCosts;

    GeneralTwoOpt(EdgeCosts edgeCosts, CycleCodec codec) {
        super(edgeCosts, codec);
        savings = new long[edgeCosts.objectives][edgeCosts.nodes];
        reversalCosts = new long[(edgeCosts.nodes + 1) * edgeCosts.objectives];
    }

    @Override
    void prepare() {
        if (!edgeCosts.symmetric) {
            edgeCosts.sumReversalCosts(cycle, reversalCosts);
        }
        for (int j = 0; j < edgeCosts.nodes; j++) {
            for (int k = 0; k < edgeCosts.objectives; k++) {
                savings[k][j] = edgeCosts.cost(cycle[j], cycle[j + 1], k) - reversalCosts[j * edgeCosts.objectives + k];
            }
        }
    }

    @Override
    void scanRow(int row, int from, int to, int ordinal, NeighbourBatch batch) {
        int first = cycle[row];
        int second = cycle[row + 1];
        int shift = batch.count - from;
        for (int k = 0; k < edgeCosts.objectives; k++) {
            long base =
                    scores[k] + edgeCosts.cost(first, second, k) + reversalCosts[(row + 1) * edgeCosts.objectives + k];
            long[] column = batch.columns[k];
            long[] saving = savings[k];
            for (int j = from; j < to; j++) {
                column[j + shift] =
                        base + saving[j] - edgeCosts.cost(first, cycle[j], k) - edgeCosts.cost(second, cycle[j + 1], k);
            }
        }
        for (int j = from; j < to; j++) {
            batch.ordinals[j + shift] = ordinal + j - from;
        }
        batch.count += to - from;
    }
}
