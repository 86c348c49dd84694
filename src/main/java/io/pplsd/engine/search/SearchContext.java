package io.pplsd.engine.search;

import io.pplsd.engine.archive.Member;
import io.pplsd.engine.decomposition.Decomposition;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.SearchOperators;
import java.util.List;
import java.util.SplittableRandom;

/**
 * What an algorithm is given.
 *
 * @param start mutually non-dominated; it joins the final merge whatever the workers do with it
 * @param indexes which of all the decomposition's workers run here
 * @param streams a random stream for each of all the workers
 * @param interruption to call during long set-up work; it throws to give that up
 */
public record SearchContext(
        Problem problem,
        SearchOperators operators,
        Decomposition decomposition,
        List<Member> start,
        int[] indexes,
        List<SplittableRandom> streams,
        AcceptanceHistory history,
        Runnable interruption) {

    public int objectives() {
        return problem.objectives().size();
    }

    public AcceptanceLog acceptanceLog(int worker) {
        return history.acceptanceLog(worker, streams.size(), start.size());
    }
}
