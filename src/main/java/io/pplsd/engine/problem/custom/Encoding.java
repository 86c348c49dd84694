package io.pplsd.engine.problem.custom;

import io.pplsd.engine.problem.InvalidSolutionException;
import java.util.List;
import java.util.SplittableRandom;

/** What the solutions of a user's problem are, and the kinds of move between them. A move is a kind and an index. */
public interface Encoding {

    int[] randomSolution(SplittableRandom random);

    /** Solutions of other sorts than random ones, which are tried first where a random one is infeasible. */
    default List<int[]> unusualSolutions(SplittableRandom random) {
        return List.of();
    }

    default int kinds() {
        return 1;
    }

    /** How many of the first kinds make up the neighbourhood of the paper's algorithms. */
    default int basicKinds(boolean constrained) {
        return kinds();
    }

    int moves(int[] solution, int kind);

    /** Whether a move of another kind has the same result, so that this one is skipped. */
    default boolean isRedundant(int kind, int move) {
        return false;
    }

    /** Whether {@link #moveTowards} is implemented. */
    default boolean recombines() {
        return false;
    }

    /** A random move of a kind that gives a solution a feature of its mate, or -1 if none was found. */
    default int moveTowards(int[] solution, int[] mate, int kind, SplittableRandom random) {
        return -1;
    }

    /** Returns the solution after a move. That may be the same array, changed. */
    int[] apply(int[] solution, int kind, int move);

    /** Throws an {@link InvalidSolutionException} if an array is no solution. */
    default void requireValid(int[] solution) {}

    /** The number of solutions, or {@code Long.MAX_VALUE} if that is unknown or larger. */
    default long solutionCount() {
        return Long.MAX_VALUE;
    }

    /** One of the solutions, by an index below {@link #solutionCount}. */
    default int[] solution(long index) {
        throw new UnsupportedOperationException("The solutions cannot be counted");
    }
}
