package io.pplsd.engine.problem;

/**
 * One worker's scan of the paper's neighbourhood N(x). A neighbour is identified by its ordinal: its index in the
 * scan order.
 */
public interface Neighbourhood {

    /** Whether an evaluation may be slow. Neighbours are then evaluated one at a time, and a limit may end a scan anywhere. */
    default boolean isExpensive() {
        return false;
    }

    /** How many neighbours a solution has. */
    int size(byte[] solution);

    /**
     * Starts a scan of a solution's neighbours. The scan order is cyclic.
     *
     * @param offset any non-negative number; it selects where in the cyclic order the scan starts
     */
    void begin(byte[] solution, long[] scores, int offset);

    /**
     * Evaluates the next neighbours and puts them in the batch. It may omit those that the scanned solution weakly
     * dominates.
     *
     * @param count at most the batch's capacity, and at most the number of neighbours left
     */
    void next(int count, NeighbourBatch batch);

    /** Replaces a neighbour's scores by the true ones, where the scan only estimates them, and returns whether they changed. */
    default boolean correct(int ordinal, long[] scores) {
        return false;
    }

    /** Builds a neighbour of the solution that is being scanned. */
    byte[] neighbour(int ordinal);
}
