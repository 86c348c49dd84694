package io.pplsd.engine.problem.tsp;

import io.pplsd.engine.problem.NeighbourBatch;
import io.pplsd.engine.problem.Neighbourhood;

/**
 * The 2-opt neighbourhood (the paper's Figure 3). Move (i, j) reverses positions i+1 to j of the cycle, for j from
 * i+2 up. Row i is the moves with that i. The scan starts at row {@code offset % rows} and wraps around. Reversing
 * the whole cycle is a move only with asymmetric costs, since otherwise it changes nothing.
 */
abstract class TwoOpt implements Neighbourhood {

    final EdgeCosts edgeCosts;

    /** The cycle that is being scanned, with its first node again at the end. */
    final int[] cycle;

    final long[] scores;

    private final CycleCodec codec;
    private final int rows;
    private byte[] solution = new byte[0];
    private int firstRow;
    private int row;
    private int column;
    private int ordinal;

    TwoOpt(EdgeCosts edgeCosts, CycleCodec codec) {
        this.edgeCosts = edgeCosts;
        this.codec = codec;
        cycle = new int[edgeCosts.nodes + 1];
        scores = new long[edgeCosts.objectives];
        rows = Math.max(1, edgeCosts.nodes - 2);
    }

    /** Precomputes the values that all rows use. It is called once for each new cycle. */
    abstract void prepare();

    /** Adds the moves (row, from) up to but not including (row, to) to the batch. The first has the given ordinal. */
    abstract void scanRow(int row, int from, int to, int ordinal, NeighbourBatch batch);

    @Override
    public final int size(byte[] solution) {
        long nodes = edgeCosts.nodes;
        return nodes < 3 ? 0 : (int) ((nodes - 1) * (nodes - 2) / 2) - (edgeCosts.symmetric ? 1 : 0);
    }

    @Override
    public final void begin(byte[] solution, long[] scores, int offset) {
        this.solution = solution;
        System.arraycopy(scores, 0, this.scores, 0, scores.length);
        codec.unpack(solution, cycle);
        cycle[edgeCosts.nodes] = cycle[0];
        firstRow = offset % rows;
        row = firstRow;
        column = row + 2;
        ordinal = 0;
        prepare();
    }

    @Override
    public void next(int count, NeighbourBatch batch) {
        batch.count = 0;
        for (int end = ordinal + count; ordinal < end; ) {
            int to = Math.min(rowEnd(row), column + end - ordinal);
            scanRow(row, column, to, ordinal, batch);
            ordinal += to - column;
            column = to;
            if (column == rowEnd(row)) {
                row = nextRow(row);
                column = row + 2;
            }
        }
    }

    @Override
    public final byte[] neighbour(int ordinal) {
        int i = firstRow;
        int j = i + 2 + ordinal;
        while (j >= rowEnd(i)) {
            j -= rowEnd(i);
            i = nextRow(i);
            j += i + 2;
        }
        return codec.reversed(solution, i + 1, j);
    }

    private int rowEnd(int i) {
        return i == 0 && edgeCosts.symmetric ? edgeCosts.nodes - 1 : edgeCosts.nodes;
    }

    private int nextRow(int i) {
        return i + 1 == rows ? 0 : i + 1;
    }
}
