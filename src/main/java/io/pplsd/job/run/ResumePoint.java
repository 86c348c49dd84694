package io.pplsd.job.run;

import io.pplsd.engine.result.Effort;
import io.pplsd.engine.result.WorkerStatus;
import io.pplsd.engine.spec.Limits;
import io.pplsd.job.AttemptService.Claim;
import io.pplsd.job.JobSpec;
import io.pplsd.job.shard.Efforts;
import io.pplsd.job.shard.SavedProgress;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * How an attempt relates to the ones before it. A timed job goes on from its saved front with what is left of its
 * limits. Any other starts again from its seed, and so repeats exactly.
 *
 * @param base the work that this attempt builds on
 * @param savedEvaluations what an attempt that starts again must pass before its front is worth saving
 */
record ResumePoint(boolean resumed, SavedProgress base, long savedEvaluations) {

    /** A limit that has been used up still lets the search start, and hand back the front that it was given. */
    private static final double MIN_SECONDS = 0.001;

    static ResumePoint of(JobSpec spec, Claim claim) {
        SavedProgress saved = claim.saved();
        boolean resumed =
                Objects.requireNonNull(spec.stop()).timed() && !claim.checkpoints() && saved.extremes() != null;
        return new ResumePoint(
                resumed, resumed ? saved : SavedProgress.NOTHING, saved.effort().evaluations());
    }

    Limits remaining(Limits limits, int shards) {
        if (!resumed) {
            return limits;
        }
        Effort spent = base.effort();
        long busiest = base.workers().stream()
                .mapToLong(WorkerStatus::evaluations)
                .max()
                .orElse(0);
        return new Limits(
                Math.max(MIN_SECONDS, limits.seconds() - spent.elapsedSeconds()),
                // The search takes one shard's share of this limit, so scale what one shard has spent.
                less(limits.evaluations(), spent.evaluations() * shards),
                Math.max(MIN_SECONDS, limits.secondsPerWorker() - spent.parallelSeconds()),
                less(limits.evaluationsPerWorker(), busiest));
    }

    Effort total(Effort own) {
        return Efforts.inTurn(base.effort(), own);
    }

    List<WorkerStatus> total(List<WorkerStatus> own) {
        if (own.isEmpty()) {
            // The search is still being set up.
            return base.workers();
        }
        Map<Integer, Long> earlier =
                base.workers().stream().collect(Collectors.toMap(WorkerStatus::index, WorkerStatus::evaluations));
        return own.stream()
                .map(worker -> new WorkerStatus(
                        worker.index(),
                        worker.weights(),
                        worker.phase(),
                        worker.evaluations() + earlier.getOrDefault(worker.index(), 0L),
                        worker.archiveSize()))
                .toList();
    }

    /** Whether an attempt that started again is still short of the front that an earlier one saved. */
    boolean behind(Effort own) {
        return !resumed && own.evaluations() < savedEvaluations;
    }

    private static long less(long limit, long spent) {
        return limit == Long.MAX_VALUE ? limit : Math.max(1, limit - spent);
    }
}
