package io.pplsd.engine.problem;

/** A reused buffer of evaluated neighbours, in scan order. Its arrays are open, since filling them is the hot path. */
public final class NeighbourBatch {

    public static final int CAPACITY = 1024;

    /** An array of scores for each objective. */
    public final long[][] columns;

    public final int[] ordinals = new int[CAPACITY];

    /** Working space for whoever has the batch at the moment. */
    public final long[] scratch = new long[CAPACITY];

    public int count;

    public NeighbourBatch(int objectives) {
        columns = new long[objectives][CAPACITY];
    }

    /** Copies one neighbour's scores out. */
    public void read(int index, long[] scores) {
        for (int k = 0; k < scores.length; k++) {
            scores[k] = columns[k][index];
        }
    }
}
