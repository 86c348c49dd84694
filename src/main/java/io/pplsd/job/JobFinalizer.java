package io.pplsd.job;

import com.github.kagkarlsson.scheduler.task.TaskInstance;
import io.pplsd.engine.result.Effort;
import io.pplsd.engine.result.StopReason;
import io.pplsd.job.JobChanged.Change;
import io.pplsd.job.front.FrontStore;
import io.pplsd.job.front.FrontSummary;
import io.pplsd.job.schedule.QueueKind;
import io.pplsd.job.schedule.TaskQueue;
import io.pplsd.job.shard.SavedProgress;
import io.pplsd.job.shard.ShardId;
import io.pplsd.job.shard.ShardRepository;
import io.pplsd.job.storage.Snapshot;
import io.pplsd.job.storage.SnapshotStore;
import io.pplsd.job.storage.StoredJson;
import io.pplsd.web.ApiNames;
import io.pplsd.web.Notice;
import java.util.Objects;
import java.util.function.Consumer;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Ends a job once none of its shards has anything left to do. */
@Component
public class JobFinalizer {

    /** The task that merges the fronts of a job's shards. Its task instance id is the job's id. */
    public static final String MERGE_TASK = "merge-shards";

    private static final Notice OUT_OF_MEMORY = new Notice(
            "memory",
            "The search outgrew its share of the memory and ended early. Give the service more heap, or use ppls-d-plus with a smaller maxFrontSize.");
    private static final Notice BEYOND_REFERENCE = new Notice(
            "beyond-reference-point",
            "Some points are no better than the reference point in an objective, and add nothing to the hypervolume.");
    static final Notice TIME_LIMIT = new Notice(
            "max-duration",
            "The search was cut short by the service's limit on a job's time, pplsd.jobs.max-duration.");
    public static final Notice DISK_FULL = new Notice(
            "disk-full",
            "The job was ended early because the service's disk was nearly full. Its front so far is kept.");

    private final JobLocks locks;
    private final ShardRepository shards;
    private final FrontStore fronts;
    private final SnapshotStore snapshots;
    private final TaskQueue tasks;
    private final ApplicationEventPublisher events;

    JobFinalizer(
            JobLocks locks,
            ShardRepository shards,
            FrontStore fronts,
            SnapshotStore snapshots,
            TaskQueue tasks,
            ApplicationEventPublisher events) {
        this.locks = locks;
        this.shards = shards;
        this.fronts = fronts;
        this.snapshots = snapshots;
        this.tasks = tasks;
        this.events = events;
    }

    /** Ends a job with the merged front of its shards, given as a draft blob's id. It is idempotent. */
    public void endMerged(String jobId, String front, FrontSummary summary) {
        endOnce(jobId, job -> {
            fronts.publishMerged(jobId, front, ++job.frontVersion);
            summariseFinal(job, summary);
        });
    }

    /** Fails a job whose shards are done, but whose fronts cannot be merged. Their union stays readable. */
    public void endUnmerged(String jobId, Notice cause) {
        endOnce(jobId, job -> job.fail(cause));
    }

    private void endOnce(String jobId, Consumer<JobEntity> lastChange) {
        locks.change(jobId, job -> {
            if (!job.status.ended()) {
                lastChange.accept(job);
                end(job);
            }
            return job;
        });
    }

    /**
     * Ends the job, or schedules its merge, if all its shards are done. Call it with the job locked, after every change
     * that may leave nothing to run.
     */
    void finishIfDone(JobEntity job) {
        if (job.stopRequested) {
            shards.stopWaitingShards(job.id, StopReason.USER);
        }
        if (!shards.allDone(job.id)) {
            return;
        }
        if (job.shards == 1 || job.frontVersion == 0) {
            end(job);
        } else {
            tasks.schedule(QueueKind.CHORE, new TaskInstance<>(MERGE_TASK, job.id));
        }
    }

    /** Ends one shard of a locked job, and the job too if that was its last. */
    void finishShard(JobEntity job, ShardId shard, StopReason reason) {
        shards.finish(shard, reason);
        if (reason == StopReason.DISK) {
            job.warn(DISK_FULL);
            job.stopRequested = true;
        }
        finishIfDone(job);
    }

    void summariseFinal(JobEntity job, FrontSummary summary) {
        job.summarise(summary);
        if (summary.beyondReference()) {
            job.warn(BEYOND_REFERENCE);
        }
    }

    private Notice noFeasibleSolution(JobEntity job) {
        return new Notice(
                "no-feasible-solution",
                shards.saved(job.id).stream()
                        .map(SavedProgress::infeasibility)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse("No feasible solution was found."));
    }

    private void end(JobEntity job) {
        StopReason reason = shards.stopReason(job.id);
        if (job.frontSize == 0 && !reason.isInterruption()) {
            job.fail(reason == StopReason.MEMORY ? OUT_OF_MEMORY : noFeasibleSolution(job));
        } else if (reason == StopReason.MEMORY) {
            job.warn(OUT_OF_MEMORY);
        } else if (reason == StopReason.TIME
                && !Objects.requireNonNull(
                                StoredJson.read(job.spec, JobSpec.class).stop())
                        .timed()) {
            job.warn(TIME_LIMIT);
        }
        Effort effort = shards.savedEffort(job.id);
        job.end(reason, effort);
        if (job.frontVersion > 0) {
            snapshots.addLast(job.id, Snapshot.of(effort, job.frontSize, job.hypervolume));
            fronts.retireEarlierVersions(job.id);
        }
        String cause =
                job.error != null ? StoredJson.read(job.error, Notice.class).code() : ApiNames.of(reason);
        events.publishEvent(
                new JobChanged(job.id, Change.ENDED, job.status, "%s, %s points".formatted(cause, job.frontSize)));
    }
}
