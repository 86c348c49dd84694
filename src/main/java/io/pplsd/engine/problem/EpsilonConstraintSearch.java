package io.pplsd.engine.problem;

/**
 * A {@link ScalarizedSearch} that can also improve one objective under bounds on the others. Weighted sums miss the
 * non-convex parts of a front, which are large where an objective is not a sum, such as the length of the longest route.
 */
public interface EpsilonConstraintSearch extends ScalarizedSearch {

    /**
     * Searches from a solution for the best score in one objective, and offers the solutions it visits to the sink.
     * @param direction the direction in which the solution is nearest to the best, which shows how the objectives trade off there
     * @param bounds the minimum score wanted in each other objective; the starting solution may violate them
     */
    ResumableTask improveWithin(int direction, int objective, long[] bounds, byte[] solution, long[] scores);
}
