package io.pplsd.engine.problem;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** The operators that a problem offers to one search, with their tables. All workers of the search share it. */
public interface SearchOperators {

    /** The neighbourhood for the paper's algorithms. Each worker asks for its own. */
    Neighbourhood neighbourhood();

    /**
     * Prepares searches along weighted sums of the scores. A direction is then identified by its index in the list.
     *
     * @param directions vectors with a positive weight for each objective
     */
    SearchFactory scalarizedSearches(List<double[]> directions);

    /** The long runs that {@code ppls-d-plus} should make beside its other work. */
    default List<LongRun> longRuns(SplittableRandom random) {
        return List.of();
    }

    default SearchProfile profile() {
        return SearchProfile.DEFAULT;
    }

    /** Creates each lane's own search, and holds the tables that those searches share. */
    interface SearchFactory {
        ScalarizedSearch scalarizedSearch(SplittableRandom random, CandidateSink sink);

        /** The number of parts that {@link ScalarizedSearch#prepare} must build before any direction is seeded. */
        default int preparationParts() {
            return 0;
        }
    }

    /**
     * Searches for a feasible solution, from an infeasible one. The task ends when it has found one or gives up.
     *
     * @param improved receives each solution whose {@link Problem#violation} is the least so far
     * @param evaluated receives the evaluations that are to count against the search's limit
     */
    default ResumableTask repair(
            byte[] solution, SplittableRandom random, Consumer<byte[]> improved, LongConsumer evaluated) {
        return () -> false;
    }

    /** How many distinct solutions there are, or {@code Long.MAX_VALUE} if there are at least that many. */
    long solutionCount();

    /**
     * Enumerates part {@code part} of {@code parts} of the solution space into the sink. Together the parts offer
     * every distinct solution.
     */
    ResumableTask enumeration(int part, int parts, CandidateSink sink);
}
