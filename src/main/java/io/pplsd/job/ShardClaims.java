package io.pplsd.job;

import static java.util.Objects.requireNonNull;

import io.pplsd.engine.result.StopReason;
import io.pplsd.job.AttemptService.Claim;
import io.pplsd.job.JobChanged.Change;
import io.pplsd.job.schedule.TaskQueue;
import io.pplsd.job.shard.ShardId;
import io.pplsd.job.shard.ShardRepository;
import io.pplsd.job.shard.ShardState;
import io.pplsd.job.storage.StoredJson;
import io.pplsd.web.Notice;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;

/** Starts the attempts of shards, and gives up on a shard that keeps crashing or whose job has no time left. */
@Service
public class ShardClaims {

    /**
     * The crashes in a row, with no progress saved, after which a job fails. A restarted node takes about a second to
     * save, so with fewer, unrelated kills would now and then fail a healthy job.
     */
    static final int MAX_CRASHES = 5;

    /** With less of the job's time left than this, no further shard is started. */
    private static final double MIN_SECONDS = 0.1;

    private static final Notice CRASHED = new Notice(
            "crashed",
            "The node died " + MAX_CRASHES
                    + " times in a row before this job saved any progress, so it is not tried again. The last saved front is kept.");

    private final JobLocks locks;
    private final ShardRepository shards;
    private final JobFinalizer finalizer;
    private final TaskQueue tasks;
    private final JobSettings settings;
    private final ApplicationEventPublisher events;

    ShardClaims(
            JobLocks locks,
            ShardRepository shards,
            JobFinalizer finalizer,
            TaskQueue tasks,
            JobSettings settings,
            ApplicationEventPublisher events) {
        this.locks = locks;
        this.shards = shards;
        this.finalizer = finalizer;
        this.tasks = tasks;
        this.settings = settings;
        this.events = events;
    }

    /** Starts the shard's next attempt. Returns empty if the shard is not to run any more. */
    public Optional<Claim> claim(ShardId id) {
        return locks.change(id.jobId(), job -> claim(job, id));
    }

    private @Nullable Claim claim(JobEntity job, ShardId id) {
        ShardRepository.Row shard = shards.row(id);
        if (shard.state() == ShardState.DONE) {
            return null;
        }
        // A clean shutdown leaves a shard waiting, so one that is still running has crashed.
        int crashes = shard.progressed() ? 0 : shard.crashes() + (shard.state() == ShardState.RUNNING ? 1 : 0);
        if (crashes >= MAX_CRASHES && !job.stopRequested) {
            job.fail(CRASHED);
        }
        if (job.stopRequested) {
            finalizer.finishShard(job, id, StopReason.USER);
            return null;
        }
        boolean first = shard.attempts() == 0;
        double startSeconds = first ? shards.searchedSeconds(job.id) : shard.startSeconds();
        double maxSeconds = settings.maxDuration().toMillis() / 1e3 - startSeconds;
        Double wanted =
                requireNonNull(StoredJson.read(job.spec, JobSpec.class).stop()).seconds();
        if (wanted != null && wanted > maxSeconds) {
            job.warn(JobFinalizer.TIME_LIMIT);
        }
        if (first && startSeconds > 0 && maxSeconds < MIN_SECONDS) {
            job.warn(JobFinalizer.TIME_LIMIT);
            shards.stopUnstartedShards(job.id, StopReason.TIME);
            finalizer.finishIfDone(job);
            return null;
        }
        if (first && id.index() + 1 < job.shards) {
            // A job queues one shard at a time, so that a node never has to pass over many of them.
            tasks.scheduleBeside(id.task(), new ShardId(job.id, id.index() + 1).task());
        }
        Claim claim =
                new Claim(id, shard.attempts() + 1, job.checkpoints, shard.saved(), Math.max(MIN_SECONDS, maxSeconds));
        shards.start(id, claim.attempt(), crashes, startSeconds);
        job.start(claim.attempt());
        events.publishEvent(JobChanged.ofAttempt(job, Change.STARTED, claim));
        return claim;
    }
}
