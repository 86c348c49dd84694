package io.pplsd.engine.problem;

import java.util.function.Supplier;

/**
 * One lane's problem-specific searches for {@code ppls-d-plus}. A <em>direction</em> is a weight vector, given by its index, and its objective is the weighted sum of the scores. The first directions are the single objectives, from the last to the first. Each task offers the solutions it visits to the lane's {@link CandidateSink}. Starting a task invalidates the previous one. Some lane must have finished {@link #seed} for a direction before it is explored.
 */
public interface ScalarizedSearch {

    /** The highest neighbourhood level that {@link #explore} accepts. */
    int MAX_LEVEL = 2;

    /** Builds one part of the tables that all directions share. A part that is interrupted may be built again. */
    default ResumableTask prepare(int part) {
        return () -> false;
    }

    /** Offers a solution for a direction from a fast construction heuristic. */
    ResumableTask construct(int direction);

    /** Builds a direction's lookup tables, and runs the first optimisation of its weighted sum from a solution. */
    ResumableTask seed(int direction, byte[] solution, long[] scores);

    /**
     * Offers the neighbours of a solution whose weighted sum is at most slightly worse.
     *
     * @param level the neighbourhood level, from 0 to {@link #MAX_LEVEL}; each is larger and several times more
     *     expensive than the one before
     * @param mates supplies second parents for crossover, drawn from nearby on the front
     */
    ResumableTask explore(int direction, byte[] solution, long[] scores, int level, Supplier<byte[]> mates);

    /**
     * Continues to optimise a direction's weighted sum, from the best solution known for it.
     *
     * @param best supplies the best solution known by then, which other searches may have improved meanwhile
     */
    ResumableTask intensify(int direction, byte[] solution, long[] scores, Supplier<byte[]> best);

    /**
     * Perturbs a solution and searches from there, to visit other solutions that are nearly optimal for a direction.
     */
    ResumableTask perturb(int direction, byte[] solution, long[] scores, Supplier<byte[]> mates);
}
