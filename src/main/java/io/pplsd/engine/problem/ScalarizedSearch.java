package io.pplsd.engine.problem;

import java.util.function.Supplier;

/**
 * One worker's problem-specific searches for {@code ppls-d-plus}. Each offers what it meets to the worker's {@link
 * CandidateSink}, and ends the one before it. A direction must have been seeded, by any navigator, before it is explored.
 */
public interface ScalarizedSearch {

    /** The greatest reach that {@link #explore} takes. */
    int FULL_REACH = 2;

    /** Offers a rough solution for a direction, as quickly as it can. */
    ResumableTask construct(int direction);

    /** Builds a direction's tables, and searches for its optimum from a solution. */
    ResumableTask seed(int direction, byte[] solution, long[] scores);

    /**
     * Offers the neighbours that lose little along a direction.
     *
     * @param reach from 0 up; each step widens the neighbourhood and costs several times more
     * @param relatives draws other good solutions from nearby on the front
     */
    ResumableTask explore(int direction, byte[] solution, long[] scores, int reach, Supplier<byte[]> relatives);

    /** Goes on searching for a direction's optimum, from the best solution known. */
    ResumableTask intensify(int direction, byte[] solution, long[] scores);

    /** Wanders from a solution among the nearly optimal ones of a direction. */
    ResumableTask perturb(int direction, byte[] solution, long[] scores, Supplier<byte[]> relatives);
}
