package io.pplsd.job;

import io.pplsd.engine.result.Effort;
import io.pplsd.engine.result.StopReason;
import io.pplsd.engine.result.WorkerStatus;
import io.pplsd.job.JobChanged.Change;
import io.pplsd.job.front.FrontStore;
import io.pplsd.job.front.FrontSummary;
import io.pplsd.job.shard.SavedProgress;
import io.pplsd.job.shard.ShardId;
import io.pplsd.job.shard.ShardRepository;
import io.pplsd.job.storage.BlobKind;
import io.pplsd.job.storage.BlobStore;
import io.pplsd.job.storage.Snapshot;
import io.pplsd.job.storage.SnapshotStore;
import io.pplsd.job.storage.StoredJson;
import io.pplsd.web.Notice;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;

/**
 * The state changes that a node may make to a shard. A claim starts a new attempt, whose number is a fencing token: a
 * write takes effect only while that attempt is the shard's latest, so a node that was paused and lost the shard cannot
 * overwrite its successor's work.
 */
@Service
public class AttemptService {

    private final JobLocks locks;
    private final ShardRepository shards;
    private final FrontStore fronts;
    private final BlobStore blobs;
    private final SnapshotStore snapshots;
    private final JobFinalizer finalizer;
    private final ApplicationEventPublisher events;

    AttemptService(
            JobLocks locks,
            ShardRepository shards,
            FrontStore fronts,
            BlobStore blobs,
            SnapshotStore snapshots,
            JobFinalizer finalizer,
            ApplicationEventPublisher events) {
        this.locks = locks;
        this.shards = shards;
        this.fronts = fronts;
        this.blobs = blobs;
        this.snapshots = snapshots;
        this.finalizer = finalizer;
        this.events = events;
    }

    /**
     * The right to run one attempt of a shard.
     *
     * @param saved the progress that earlier attempts saved
     * @param maxSeconds the part of the limit on a job's time that was left when the shard first started
     */
    public record Claim(ShardId shard, int attempt, boolean checkpoints, SavedProgress saved, double maxSeconds) {}

    /**
     * The data of one save. The front and the snapshots up to it are committed together, so a resumed job never starts
     * from a front older than its snapshots.
     *
     * @param front a draft, or null if the front has not changed
     * @param records the ids of the draft blobs of the trajectory and the checkpoints
     */
    public record Report(
            SavedProgress state,
            FrontStore.@Nullable Draft front,
            FrontSummary summary,
            List<Snapshot> snapshots,
            Map<BlobKind, String> records) {}

    /** Publishes an attempt's live progress, and returns what the attempt should do next. It does not lock the job. */
    public Instruction reportProgress(Claim claim, Effort effort, List<WorkerStatus> workers) {
        if (!shards.updateLiveProgress(claim.shard(), claim.attempt(), effort, workers)) {
            return Instruction.ABANDON;
        }
        return shards.stopRequested(claim.shard().jobId()) ? Instruction.STOP : Instruction.CONTINUE;
    }

    /** What an attempt is to do next. */
    public enum Instruction {
        CONTINUE,
        STOP,
        /** The job has been deleted, or the shard has a newer attempt. */
        ABANDON
    }

    /**
     * Stores an intermediate front. Like every write that takes a claim, it returns false if the claim has been lost.
     */
    public boolean save(Claim claim, Job.@Nullable Derived resolved, Report report) {
        return fenced(claim, job -> store(job, claim, resolved, report));
    }

    /** Records the size and hypervolume of the union of the shards' latest fronts. */
    public boolean summarise(Claim claim, FrontSummary union) {
        return fenced(claim, job -> {
            job.summarise(union);
            snapshots.add(
                    job.id,
                    List.of(Snapshot.of(
                            shards.savedEffort(job.id),
                            union.size(),
                            union.hypervolume().value())));
        });
    }

    public boolean warn(Claim claim, Notice warning) {
        return fenced(claim, job -> job.warn(warning));
    }

    /**
     * Stores the last report and ends the shard.
     *
     * @param failure if not null, the error with which the whole job fails
     */
    public boolean finish(
            Claim claim, Job.@Nullable Derived resolved, Report report, StopReason reason, @Nullable Notice failure) {
        return fenced(claim, job -> {
            store(job, claim, resolved, report);
            if (job.shards == 1) {
                finalizer.summariseFinal(job, report.summary());
            }
            if (failure != null) {
                job.fail(failure);
            }
            finalizer.finishShard(job, claim.shard(), reason);
        });
    }

    /** Ends the shard with the front that was last saved. */
    public boolean abort(Claim claim, StopReason reason, @Nullable Notice failure) {
        return fenced(claim, job -> {
            if (failure != null) {
                job.fail(failure);
            }
            finalizer.finishShard(job, claim.shard(), reason);
        });
    }

    /** Marks the shard as waiting at a clean shutdown, so that its next attempt does not count a crash. */
    public boolean release(Claim claim) {
        return fenced(claim, job -> {
            shards.release(claim.shard());
            events.publishEvent(JobChanged.ofAttempt(job, Change.SUSPENDED, claim));
            finalizer.finishIfDone(job);
        });
    }

    /** Retracts the crash that was counted for an attempt that had only been paused or cut off from the database. */
    public void retractCrash(Claim claim) {
        shards.decrementCrashes(claim.shard(), claim.attempt());
    }

    private boolean fenced(Claim claim, Consumer<JobEntity> write) {
        return locks.change(claim.shard().jobId(), job -> {
                    if (!shards.isRunning(claim.shard(), claim.attempt())) {
                        return null;
                    }
                    write.accept(job);
                    return job;
                })
                .isPresent();
    }

    private void store(JobEntity job, Claim claim, Job.@Nullable Derived resolved, Report report) {
        if (job.resolved == null && resolved != null) {
            job.resolved = StoredJson.write(resolved);
        }
        shards.save(claim.shard(), report.state());
        if (report.front() != null) {
            fronts.publish(claim.shard(), report.front(), ++job.frontVersion, job.shards);
        }
        report.records()
                .forEach((kind, id) ->
                        blobs.attach(id, job.id, kind, claim.shard().index()));
        if (job.shards == 1) {
            job.summarise(report.summary());
            snapshots.add(job.id, report.snapshots());
        }
    }
}
