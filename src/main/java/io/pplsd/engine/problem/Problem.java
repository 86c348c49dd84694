package io.pplsd.engine.problem;

import java.util.List;
import java.util.SplittableRandom;

/**
 * An instance as the search sees it. It is immutable and cheap to create: the tables that a search needs are built on
 * that search's clock, by {@link #operators}.
 */
public interface Problem {

    /** The number of cities, variables or items. */
    int size();

    List<Objective> objectives();

    SolutionCodec codec();

    /**
     * The scores of a solution in the user's form.
     *
     * @throws InvalidSolutionException if it is malformed or infeasible
     */
    long[] evaluate(int[] solution);

    /** The scores of a packed solution, feasible or not. */
    long[] scores(byte[] packed);

    /** A random packed solution. If it is infeasible, {@link SearchOperators#repair} runs before the search. */
    byte[] randomSolution(SplittableRandom random);

    /** How far a packed solution is from meeting the constraints, in any unit. Zero means feasible. */
    default double violation(byte[] packed) {
        return 0;
    }

    /**
     * Whether scores belong to an infeasible solution. Operators normally offer only feasible solutions. A problem may
     * offer infeasible ones too if it lowers their scores so that every feasible solution dominates them, and it then
     * recognises those scores here. Tours do so, because the paper's algorithms start from a random tour.
     */
    default boolean penalized(long[] scores) {
        return false;
    }

    /** Tells the user why a search found no feasible solution, given the one with the least violation. */
    default String explainInfeasibility(byte[] closest) {
        return "No feasible solution was found.";
    }

    /** The paper's z*, in scores, for a search that starts from this random solution. */
    long[] origin(byte[] randomSolution);

    /** An estimate of how one objective's scores are distributed. It depends on the instance alone. */
    ScoreDistribution distribution(int objective);

    /** About how much heap a search needs for its tables, before it holds any solution. */
    long tableBytes();

    /**
     * Builds the tables for one search.
     *
     * @param cancellationCheck to be called about every millisecond; it throws if the search has been stopped
     */
    SearchOperators operators(Runnable cancellationCheck);
}
