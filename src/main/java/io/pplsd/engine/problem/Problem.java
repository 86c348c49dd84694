package io.pplsd.engine.problem;

import java.util.List;
import java.util.SplittableRandom;

/**
 * An instance of a problem. It is immutable, and cheap to make from its {@link Costs}: what a search needs beyond them
 * is built on the search's clock, by {@link #operators}.
 */
public interface Problem {

    /** The number of cities or variables. */
    int size();

    List<Objective> objectives();

    /**
     * The scores of a solution in the user's form.
     *
     * @throws InvalidSolutionException if it is no solution, or not a feasible one
     */
    long[] evaluate(int[] solution);

    /** The compact form in which archives and stored fronts hold a valid solution. Releases must agree on it. */
    byte[] pack(int[] solution);

    /** The user's form of a packed solution. */
    int[] unpack(byte[] packed);

    /** The length of a packed solution. */
    int packedBytes();

    /** About how much heap a search needs for its tables, before it holds any solution. */
    long tableBytes();

    /** A packed solution, drawn uniformly. It need not be feasible. */
    byte[] randomSolution(SplittableRandom random);

    /**
     * The scores of a packed solution. Those of an infeasible one carry a penalty, so any feasible one dominates it.
     */
    long[] scores(byte[] packed);

    boolean feasible(long[] scores);

    /** The paper's z* for a search whose random solution is this one, in scores. */
    long[] origin(byte[] randomSolution);

    /** How one objective's scores are spread. It depends on the instance alone. */
    ScoreDistribution spread(int objective);

    /**
     * Builds the tables for one search.
     *
     * @param interruption called every millisecond or so; it throws to give the work up
     */
    SearchOperators operators(Runnable interruption);
}
