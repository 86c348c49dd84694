package io.pplsd.engine;

import java.util.random.RandomGenerator;

/**
 * A problem of your own, with any encoding of its solutions as whole numbers, and with moves whose effects are computed
 * without making them. Pass it to {@link Solver#of}.
 *
 * <p>The methods are called from all of the search's threads at once, and a few times from the thread that started it. So
 * they must be thread-safe, and give the same result for the same arguments. Only {@link #apply} may change a solution.
 */
public interface CustomProblem {

    /** A new solution, with all random choices drawn from {@code random}. Effort and memory are planned from its length, so that should be typical. */
    int[] randomSolution(RandomGenerator random);

    /** The solution's value in each objective. */
    double[] values(int[] solution);

    /** How many moves the solution has. They are numbered from 0. */
    int moves(int[] solution);

    /** Writes by how much a move would change each of the solution's values. The array is all zeros at first. */
    void deltas(int[] solution, int move, double[] deltas);

    /** Makes a move, and returns the result: the same array changed, or a new one of any length. */
    int[] apply(int[] solution, int move);
}
