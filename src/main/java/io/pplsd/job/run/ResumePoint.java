package io.pplsd.job.run;

import io.pplsd.engine.result.Effort;
import io.pplsd.engine.result.WorkerStatus;
import io.pplsd.engine.spec.Limits;
import io.pplsd.job.AttemptService.Claim;
import io.pplsd.job.JobSpec;
import io.pplsd.job.shard.EffortSums;
import io.pplsd.job.shard.SavedProgress;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * Where an attempt starts after earlier ones. A job with a time limit resumes from its saved front with what is left of
 * its limits. Any other job, and any run that records checkpoints, restarts from its seed.
 *
 * @param base the work that this attempt builds on
 * @param savedEvaluations the evaluations that a restarted attempt must reach before its front is worth saving
 */
record ResumePoint(boolean resumed, SavedProgress base, long savedEvaluations) {

    /**
     * The least remaining time limit, so that a search with no time left still starts and returns its starting front.
     */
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
                remainingCount(limits.evaluations(), spent.evaluations() * shards),
                Math.max(MIN_SECONDS, limits.secondsPerWorker() - spent.parallelSeconds()),
                remainingCount(limits.evaluationsPerWorker(), busiest));
    }

    Effort total(Effort own) {
        return EffortSums.sequential(base.effort(), own);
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

    /** Whether a restarted attempt has made fewer evaluations than an earlier one had when it last saved. */
    boolean isBehindSaved(Effort own) {
        return !resumed && own.evaluations() < savedEvaluations;
    }

    private static long remainingCount(long limit, long spent) {
        return limit == Long.MAX_VALUE ? limit : Math.max(1, limit - spent);
    }
}
