package io.pplsd.job.run;

import io.pplsd.database.DiskSpace;
import io.pplsd.engine.indicator.HypervolumeResult;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.result.Observation;
import io.pplsd.engine.result.Outcome;
import io.pplsd.engine.result.StopReason;
import io.pplsd.engine.result.Trajectory;
import io.pplsd.engine.result.WorkerStatus;
import io.pplsd.engine.runner.SearchRun;
import io.pplsd.job.AttemptService;
import io.pplsd.job.AttemptService.Claim;
import io.pplsd.job.AttemptService.Report;
import io.pplsd.job.Job;
import io.pplsd.job.JobFinalizer;
import io.pplsd.job.front.FrontChange;
import io.pplsd.job.front.FrontStore;
import io.pplsd.job.front.FrontSummary;
import io.pplsd.job.front.StoredFront;
import io.pplsd.job.shard.ShardRepository;
import io.pplsd.job.storage.BlobKind;
import io.pplsd.job.storage.BlobStore;
import io.pplsd.job.storage.CheckpointsFormat;
import io.pplsd.job.storage.StoredTrajectory;
import io.pplsd.web.ApiException;
import io.pplsd.web.Notice;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Writes an attempt's fronts, trajectory and checkpoints to the database. The boolean methods return false if the claim
 * has been lost.
 */
@Component
class ProgressWriter {

    private final AttemptService attempts;
    private final FrontStore fronts;
    private final BlobStore blobs;
    private final ShardRepository shards;

    ProgressWriter(AttemptService attempts, FrontStore fronts, BlobStore blobs, ShardRepository shards) {
        this.attempts = attempts;
        this.fronts = fronts;
        this.blobs = blobs;
        this.shards = shards;
    }

    /** Stores the search so far. The change is null if the front is as it was last saved. */
    boolean save(
            Claim claim,
            ProgressBuffer progress,
            Observation observation,
            List<WorkerStatus> workers,
            @Nullable FrontChange change) {
        Report report = progress.report(observation, workers, change == null ? null : fronts.write(change), Map.of());
        boolean stored = commit(claim, report, () -> attempts.save(claim, progress.resolved(), report));
        progress.stored(observation, report);
        return stored;
    }

    /**
     * Updates a sharded job's front size, hypervolume and snapshots, and returns the size of the union of its fronts.
     * Only the running shard with the lowest index does so; the others return 0.
     */
    int summarise(Claim claim, ProgressBuffer progress, Problem problem) {
        Job.Derived resolved = progress.resolved();
        if (resolved == null || !shards.isFirstRunning(claim.shard())) {
            return 0;
        }
        StoredFront union =
                fronts.union(claim.shard().jobId(), problem.objectives().size(), Integer.MAX_VALUE);
        HypervolumeResult hypervolume =
                SearchRun.quickHypervolume(problem.objectives(), union.withoutSolutions(), resolved.referencePoint());
        attempts.summarise(claim, new FrontSummary(union.size(), hypervolume, false));
        return union.size();
    }

    /** Stores the end of the search, and ends the shard. */
    boolean finish(Claim claim, ProgressBuffer progress, Outcome outcome, ResumePoint resumePoint) {
        Observation last = outcome.last();
        Notice failure = outcome.failure() == null ? null : failure(outcome.failure());
        StopReason reason = Objects.requireNonNullElse(outcome.stopReason(), StopReason.USER);
        if ((reason.isInterruption() || reason == StopReason.MEMORY) && resumePoint.isBehindSaved(last.effort())) {
            // The attempt stopped before it caught up with an earlier one, so keep the front that the earlier one
            // saved.
            return attempts.abort(claim, reason, failure);
        }
        progress.ended(outcome);
        try {
            Report report = progress.report(
                    last,
                    outcome.workers(),
                    fronts.write(FrontChange.whole(last.front())),
                    records(outcome, resumePoint));
            return commit(claim, report, () -> attempts.finish(claim, progress.resolved(), report, reason, failure));
        } catch (ApiException noRoom) {
            // Writing a blob refuses only when the disk is full. The shard then ends with the front that it saved last.
            return attempts.abort(claim, StopReason.DISK, failure);
        }
    }

    static Notice failure(Throwable cause) {
        if (DiskSpace.isRefusal(cause)) {
            return JobFinalizer.DISK_FULL;
        }
        return cause instanceof OutOfMemoryError
                ? new Notice(
                        "memory",
                        "The node ran out of memory. Give the service more heap (-Xmx). The last front is kept.")
                : new Notice(
                        "search-failed",
                        "The search failed: %s. The last front is kept."
                                .formatted(Objects.requireNonNullElse(
                                        cause.getMessage(), cause.getClass().getSimpleName())));
    }

    private Map<BlobKind, String> records(Outcome outcome, ResumePoint resumePoint) {
        Map<BlobKind, String> records = new HashMap<>();
        if (!outcome.history().trajectory().nodes().isEmpty()) {
            // The tree of a resumed search lacks all that came before the saved front.
            Trajectory trajectory = new Trajectory(
                    outcome.history().trajectory().nodes(),
                    outcome.history().trajectory().truncated() || resumePoint.resumed());
            records.put(
                    BlobKind.TRAJECTORY,
                    blobs.write(out -> StoredTrajectory.write(
                            trajectory, outcome.last().front().objectives(), out)));
        }
        if (!outcome.history().checkpoints().isEmpty()) {
            records.put(
                    BlobKind.CHECKPOINTS,
                    blobs.write(out -> CheckpointsFormat.write(outcome.history().checkpoints(), out)));
        }
        return records;
    }

    private boolean commit(Claim claim, Report report, BooleanSupplier write) {
        boolean stored = write.getAsBoolean();
        if (stored) {
            blobs.sweep(claim.shard().jobId());
        } else {
            Stream.concat(
                            Stream.ofNullable(report.front()).map(FrontStore.Draft::id),
                            report.records().values().stream())
                    .forEach(blobs::deleteDraft);
        }
        return stored;
    }
}
