package io.pplsd.engine.problem.tsp;

import io.pplsd.engine.problem.NeighbourBatch;

/** 2-opt on any roads. Where they are asymmetric, the reversed stretch changes its cost too. */
final class GeneralTwoOpt extends TwoOpt {

    /** By objective, then position j: what a move saves by ending at j, which is j's edge less the skew before it. */
    private final long[][] savings;

    private final long[] skews;

    GeneralTwoOpt(EdgeCosts edgeCosts, CycleCodec codec) {
        super(edgeCosts, codec);
        savings = new long[edgeCosts.objectives][edgeCosts.nodes];
        skews = new long[(edgeCosts.nodes + 1) * edgeCosts.objectives];
    }

    @Override
    void prepare() {
        if (!edgeCosts.symmetric) {
            edgeCosts.sumSkews(cycle, skews);
        }
        for (int j = 0; j < edgeCosts.nodes; j++) {
            for (int k = 0; k < edgeCosts.objectives; k++) {
                savings[k][j] = edgeCosts.cost(cycle[j], cycle[j + 1], k) - skews[j * edgeCosts.objectives + k];
            }
        }
    }

    @Override
    void scanRow(int row, int from, int to, int ordinal, NeighbourBatch batch) {
        int first = cycle[row];
        int second = cycle[row + 1];
        int shift = batch.count - from;
        for (int k = 0; k < edgeCosts.objectives; k++) {
            long base = scores[k] + edgeCosts.cost(first, second, k) + skews[(row + 1) * edgeCosts.objectives + k];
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
