package io.pplsd.job.run;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.pplsd.engine.result.StopReason;
import io.pplsd.instance.InstanceStore;
import io.pplsd.job.AttemptService;
import io.pplsd.job.AttemptService.Claim;
import io.pplsd.job.Job;
import io.pplsd.job.JobService;
import io.pplsd.job.schedule.DatabaseRetry;
import io.pplsd.job.shard.ShardId;
import io.pplsd.web.Notice;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Takes a shard from the queue to its end: makes room for it, claims it, and launches it. */
@Component
class ShardRunner {

    private static final Logger log = LoggerFactory.getLogger(ShardRunner.class);

    private final Cache<String, MemoryEstimate> measured =
            Caffeine.newBuilder().maximumSize(1000).build();

    private final JobService jobs;
    private final InstanceStore instances;
    private final AttemptService attempts;
    private final ShardLauncher launcher;
    private final MemoryBudget memory;
    private final ClusterNode node;

    ShardRunner(
            JobService jobs,
            InstanceStore instances,
            AttemptService attempts,
            ShardLauncher launcher,
            MemoryBudget memory,
            ClusterNode node) {
        this.jobs = jobs;
        this.instances = instances;
        this.attempts = attempts;
        this.launcher = launcher;
        this.memory = memory;
        this.node = node;
    }

    /** What is to become of the shard's task. */
    enum Next {
        REMOVE,
        /** It keeps its place in the queue, for another node or the next start of this one. */
        GIVE_BACK,
        /** Its tables do not fit beside those of the running jobs. */
        WAIT
    }

    Next run(ShardId shard) {
        Optional<ClusterNode.Slot> taken = node.take(shard);
        if (taken.isEmpty()) {
            return Next.GIVE_BACK;
        }
        try (ClusterNode.Slot slot = taken.get()) {
            return patiently(() -> jobs.find(shard.jobId()))
                    .filter(job -> !job.status().ended())
                    .map(job -> admit(job, shard, slot))
                    .orElse(Next.REMOVE);
        }
    }

    private Next admit(Job job, ShardId shard, ClusterNode.Slot slot) {
        MemoryEstimate estimate;
        try {
            estimate = patiently(() -> estimate(job.instanceId()));
        } catch (RuntimeException | OutOfMemoryError failure) {
            return claimed(shard, claim -> fail(claim, failure));
        }
        Notice tooLarge = memory.refusal(estimate, 0);
        if (tooLarge != null) {
            return claimed(shard, claim -> abort(claim, tooLarge));
        }
        Optional<MemoryBudget.Lease> granted = memory.lease(estimate);
        if (granted.isEmpty()) {
            return Next.WAIT;
        }
        try (MemoryBudget.Lease lease = granted.get()) {
            return claimed(shard, claim -> {
                try {
                    return after(launcher.launch(job.spec(), claim, lease, slot), claim);
                } catch (ExecutionException failure) {
                    return fail(claim, Objects.requireNonNullElse(failure.getCause(), failure));
                } catch (RuntimeException | OutOfMemoryError failure) {
                    return fail(claim, failure);
                } catch (InterruptedException shutdown) {
                    return attempts.release(claim) ? Next.GIVE_BACK : Next.REMOVE;
                }
            });
        }
    }

    /** Measuring loads the instance before it has a lease, so it is done once, and for one instance at a time. */
    private synchronized MemoryEstimate estimate(String instanceId) {
        return measured.get(
                instanceId, id -> MemoryEstimate.of(id, instances.data(id).orElseThrow()));
    }

    private Next after(ShardAttempt.End end, Claim claim) {
        if (end == ShardAttempt.End.LOST) {
            attempts.survived(claim);
        }
        return end == ShardAttempt.End.RELEASED ? Next.GIVE_BACK : Next.REMOVE;
    }

    private Next claimed(ShardId shard, Function<Claim, Next> work) {
        return patiently(() -> attempts.claim(shard)).map(work).orElse(Next.REMOVE);
    }

    private Next fail(Claim claim, Throwable cause) {
        if (cause instanceof RuntimeException outage && DatabaseRetry.mayPass(outage)) {
            // Not the job's fault: the task is tried again, as after a crash.
            throw outage;
        }
        log.error("Shard {} failed", claim.shard(), cause);
        return abort(claim, ProgressWriter.failure(cause));
    }

    private Next abort(Claim claim, Notice failure) {
        patiently(() -> attempts.abort(claim, StopReason.USER, failure));
        return Next.REMOVE;
    }

    private <T> T patiently(Supplier<T> action) {
        return DatabaseRetry.patiently(node::closing, action);
    }
}
