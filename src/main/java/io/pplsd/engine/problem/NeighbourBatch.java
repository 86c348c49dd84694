package io.pplsd.engine.problem;

/**
 * A reusable buffer of evaluated neighbours, in scan order. The arrays are public because filling them is the hot
 * path.
 */
public final class NeighbourBatch {

    public static final int CAPACITY = 1024;

    /** The neighbours' scores, indexed by objective and then by position in the batch. */
    public final long[][] columns;

    public final int[] ordinals = new int[CAPACITY];

    /** Temporary storage for whichever method is filling or filtering the batch. */
    public final long[] scratch = new long[CAPACITY];

    public int count;

    public NeighbourBatch(int objectives) {
        columns = new long[objectives][CAPACITY];
    }

    public void add(int ordinal, long[] scores) {
        for (int k = 0; k < scores.length; k++) {
            columns[k][count] = scores[k];
        }
        ordinals[count++] = ordinal;
    }

    /** Copies one neighbour's scores into {@code scores}. */
    public void read(int index, long[] scores) {
        for (int k = 0; k < scores.length; k++) {
            scores[k] = columns[k][index];
        }
    }
}
