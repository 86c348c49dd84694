package io.pplsd.job.run;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.pplsd.engine.result.StopReason;
import io.pplsd.format.read.HeapBudget;
import io.pplsd.instance.InstanceStore;
import io.pplsd.job.AttemptService;
import io.pplsd.job.AttemptService.Claim;
import io.pplsd.job.Job;
import io.pplsd.job.JobService;
import io.pplsd.job.ShardClaims;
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

/** Runs a shard's task: reserves memory for the shard, claims it, and launches it. */
@Component
class ShardRunner {

    private static final Logger log = LoggerFactory.getLogger(ShardRunner.class);

    private final Cache<String, MemoryEstimate> estimates =
            Caffeine.newBuilder().maximumSize(1000).build();

    private final JobService jobs;
    private final InstanceStore instances;
    private final ShardClaims claims;
    private final AttemptService attempts;
    private final ShardLauncher launcher;
    private final MemoryBudget memory;
    private final ClusterNode node;

    ShardRunner(
            JobService jobs,
            InstanceStore instances,
            ShardClaims claims,
            AttemptService attempts,
            ShardLauncher launcher,
            MemoryBudget memory,
            ClusterNode node) {
        this.jobs = jobs;
        this.instances = instances;
        this.claims = claims;
        this.attempts = attempts;
        this.launcher = launcher;
        this.memory = memory;
        this.node = node;
    }

    /** What to do with the shard's task afterwards. */
    enum Next {
        REMOVE,
        /** Return it to its place in the queue, for another node or for this one later. */
        REQUEUE
    }

    Next run(ShardId shard, ShardSlots.Slot slot) {
        return withRetry(() -> jobs.find(shard.jobId()))
                .filter(job -> !job.status().ended())
                .map(job -> leaseAndLaunch(job, shard, slot))
                .orElse(Next.REMOVE);
    }

    private Next leaseAndLaunch(Job job, ShardId shard, ShardSlots.Slot slot) {
        MemoryEstimate estimate;
        try {
            estimate = withRetry(() -> estimate(job.instanceId()));
        } catch (HeapBudget.BusyException busy) {
            return Next.REQUEUE;
        } catch (RuntimeException | OutOfMemoryError failure) {
            return withClaim(shard, claim -> fail(claim, failure));
        }
        Notice tooLarge = memory.checkFits(estimate, 0);
        if (tooLarge != null) {
            return withClaim(shard, claim -> abort(claim, tooLarge));
        }
        Optional<MemoryBudget.Lease> granted = memory.lease(job.id(), estimate);
        if (granted.isEmpty()) {
            return Next.REQUEUE;
        }
        try (MemoryBudget.Lease lease = granted.get()) {
            return withClaim(shard, claim -> {
                try {
                    return nextAction(launcher.launch(job.spec(), claim, lease, slot), claim);
                } catch (ExecutionException failure) {
                    return fail(claim, Objects.requireNonNullElse(failure.getCause(), failure));
                } catch (RuntimeException | OutOfMemoryError failure) {
                    return fail(claim, failure);
                } catch (InterruptedException shutdown) {
                    return attempts.release(claim) ? Next.REQUEUE : Next.REMOVE;
                }
            });
        }
    }

    /** Estimating needs the instance's costs, so the result is cached. Costs that could never fit are not loaded. */
    private MemoryEstimate estimate(String instanceId) {
        return estimates.get(instanceId, id -> {
            long bytes = instances.heapBytes(id).orElseThrow();
            return bytes > memory.total()
                    ? new MemoryEstimate(id, bytes, 0, 0)
                    : instances
                            .withCosts(id, instance -> MemoryEstimate.of(id, instance))
                            .orElseThrow();
        });
    }

    private Next nextAction(ShardAttempt.End end, Claim claim) {
        if (end == ShardAttempt.End.LOST) {
            attempts.retractCrash(claim);
        }
        return end == ShardAttempt.End.RELEASED ? Next.REQUEUE : Next.REMOVE;
    }

    private Next withClaim(ShardId shard, Function<Claim, Next> work) {
        return withRetry(() -> claims.claim(shard)).map(work).orElse(Next.REMOVE);
    }

    private Next fail(Claim claim, Throwable cause) {
        if (cause instanceof RuntimeException outage && DatabaseRetry.isTransient(outage)) {
            // Not the job's fault: the task is tried again, as after a crash.
            throw outage;
        }
        log.error("Shard {} failed", claim.shard(), cause);
        return abort(claim, ProgressWriter.failure(cause));
    }

    private Next abort(Claim claim, Notice failure) {
        withRetry(() -> attempts.abort(claim, StopReason.USER, failure));
        return Next.REMOVE;
    }

    private <T> T withRetry(Supplier<T> action) {
        return DatabaseRetry.withRetry(node::closing, action);
    }
}
