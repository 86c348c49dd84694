package io.pplsd.engine.problem;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * A problem instance, as the search uses it. It is cheap to create, and only {@link #sample} may change it: {@link #operators} builds the
 * lookup tables for each search, and that counts towards the search's time.
 */
public interface Problem {

    int MAX_OBJECTIVES = 8;

    /** The number of places, variables or items, or the length of a typical solution. */
    int size();

    List<Objective> objectives();

    SolutionCodec codec();

    /**
     * Returns the scores of an unpacked solution, as a user would write it.
     *
     * @throws InvalidSolutionException if it is malformed or infeasible
     */
    long[] evaluate(int[] solution);

    /** The scores of a packed solution. Those of an infeasible one mean nothing, unless they are {@link #penalized}. */
    long[] scores(byte[] packed);

    /** A random packed solution. If it is infeasible, {@link SearchOperators#repair} runs before the search. */
    byte[] randomSolution(SplittableRandom random);

    /**
     * A feasible solution that needs no tables and no search, if the problem can build one. {@code ppls-d-plus} starts from it, and the other algorithms do if the repair is cut short or fails.
     *
     * @param cancellationCheck as for {@link #operators}
     */
    default Optional<byte[]> plainSolution(Runnable cancellationCheck) {
        return Optional.empty();
    }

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

    /**
     * Returns a message that explains why no feasible solution was found, given the solution with the least
     * violation.
     */
    default String explainInfeasibility(byte[] closest) {
        return "No feasible solution was found.";
    }

    /** The paper's reference point z*, in scores, for a search that starts from this random solution. By default it is the pessimistic scores. */
    default long[] origin(byte[] randomSolution) {
        return IntStream.range(0, objectives().size())
                .mapToLong(k -> (long) distribution(k).pessimisticScore())
                .toArray();
    }

    /** Runs first in a search, for a problem that must evaluate solutions to know its distributions. It should end early once {@code halted} holds. */
    default void sample(BooleanSupplier halted) {}

    /** An estimate of how one objective's scores are distributed. It depends on the instance alone. */
    ScoreDistribution distribution(int objective);

    /** The estimated heap, in bytes, that a search needs for its lookup tables, excluding solutions. */
    long tableBytes();

    /**
     * Builds the tables for one search.
     *
     * @param cancellationCheck to be called about every millisecond; it throws if the search has been stopped
     */
    SearchOperators operators(Runnable cancellationCheck);
}
