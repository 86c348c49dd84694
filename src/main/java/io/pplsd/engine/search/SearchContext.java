package io.pplsd.engine.search;

import io.pplsd.engine.archive.Member;
import io.pplsd.engine.decomposition.Decomposition;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.SearchOperators;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The inputs of an algorithm.
 *
 * @param start the initial solutions, mutually non-dominated; the final merge includes them even if the workers drop
 *     them
 * @param cancellationCheck to be called during long set-up work; it throws if the search has been stopped
 */
public record SearchContext(
        Problem problem,
        SearchOperators operators,
        Decomposition decomposition,
        List<Member> start,
        Workers workers,
        AcceptanceHistory history,
        Runnable cancellationCheck) {

    /**
     * The workers of the whole search.
     *
     * @param local the indexes of those that run in this shard
     * @param streams a random stream for each worker of every shard
     */
    public record Workers(int[] local, List<SplittableRandom> streams, int shards) {

        /** It is the same in every shard, unlike the number of local workers. */
        public int fewestPerShard() {
            return streams.size() / shards;
        }
    }

    public int objectives() {
        return problem.objectives().size();
    }

    public int[] indexes() {
        return workers.local();
    }

    public int workerCount() {
        return workers.streams().size();
    }

    public SplittableRandom random(int worker) {
        return workers.streams().get(worker);
    }

    public AcceptanceLog acceptanceLog(int worker) {
        return acceptanceLog(worker, 0, 1);
    }

    public AcceptanceLog acceptanceLog(int worker, int lane, int lanesPerWorker) {
        return history.acceptanceLog(worker + lane * workerCount(), workerCount() * lanesPerWorker, start.size());
    }
}
