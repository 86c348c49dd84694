package io.pplsd.engine.problem;

/** One worker's scan of the paper's neighbourhood. A neighbour is known by its ordinal: its place in the scan. */
public interface Neighbourhood {

    /** How many neighbours a solution has. */
    int size(byte[] solution);

    /**
     * Starts a scan around a solution. The order is circular.
     *
     * @param offset any number from 0 up, which picks where in the circle the scan begins
     */
    void begin(byte[] solution, long[] scores, int offset);

    /**
     * Evaluates the next neighbours, and puts them in the batch. It may leave out those that their parent covers.
     *
     * @param count at most the batch's capacity, and at most as many as are left
     */
    void next(int count, NeighbourBatch batch);

    /** Builds a neighbour of the solution that is being scanned. */
    byte[] neighbour(int ordinal);
}
