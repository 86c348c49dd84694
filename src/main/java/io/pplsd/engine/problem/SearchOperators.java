package io.pplsd.engine.problem;

import java.util.List;
import java.util.SplittableRandom;

/** The moves that a problem offers to one search. Its workers share it, and each takes its own tools from it. */
public interface SearchOperators {

    /** The paper's neighbourhood. */
    Neighbourhood neighbourhood();

    /**
     * Prepares to search along weighted sums of the scores, which are then known by their place in the list.
     *
     * @param directions positive weights, one for each objective
     */
    SearchFactory scalarizedSearches(List<double[]> directions);

    /** Weighted searches and pruned neighbourhoods, with the tables that they share. */
    interface SearchFactory {

        ScalarizedSearch scalarizedSearch(SplittableRandom random, CandidateSink sink);
    }

    /** How many distinct solutions there are, or {@code Long.MAX_VALUE} if they are more. */
    long solutionCount();

    /** Offers one part of all solutions. Together the parts offer every distinct one. */
    ResumableTask enumeration(int part, int parts, CandidateSink sink);
}
