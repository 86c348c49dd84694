package io.pplsd.job.run;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.result.StopReason;
import io.pplsd.engine.spec.Limits;
import io.pplsd.engine.spec.SearchSpec;
import io.pplsd.engine.spec.Start;
import io.pplsd.instance.InstanceStore;
import io.pplsd.job.AttemptService;
import io.pplsd.job.AttemptService.Claim;
import io.pplsd.job.Job;
import io.pplsd.job.JobService;
import io.pplsd.job.JobSettings;
import io.pplsd.job.JobSpec;
import io.pplsd.job.JobSpec.StartSpec;
import io.pplsd.job.front.FrontStore;
import io.pplsd.job.front.StoredFront;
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

/** Takes a shard from the queue to its end: makes room for it, claims it, and maps its spec to a search. */
@Component
class ShardRunner {

    private static final Logger log = LoggerFactory.getLogger(ShardRunner.class);
    private static final Notice RESUMED = new Notice(
            "resumed",
            "The job was interrupted and went on from its saved front, so the same spec may give another front.");

    private final JobService jobs;
    private final InstanceStore instances;
    private final AttemptService attempts;
    private final FrontStore fronts;
    private final ProgressWriter writer;
    private final MemoryBudget memory;
    private final ClusterNode node;
    private final JobSettings settings;
    private final Cache<String, MemoryEstimate> measured =
            Caffeine.newBuilder().maximumSize(1000).build();

    ShardRunner(
            JobService jobs,
            InstanceStore instances,
            AttemptService attempts,
            FrontStore fronts,
            ProgressWriter writer,
            MemoryBudget memory,
            ClusterNode node,
            JobSettings settings) {
        this.jobs = jobs;
        this.instances = instances;
        this.attempts = attempts;
        this.fronts = fronts;
        this.writer = writer;
        this.memory = memory;
        this.node = node;
        this.settings = settings;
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
                    return search(job.spec(), claim, lease, slot);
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

    private Next search(JobSpec spec, Claim claim, MemoryBudget.Lease lease, ClusterNode.Slot slot)
            throws InterruptedException, ExecutionException {
        Problem problem = patiently(() -> instances.data(lease.estimate().instanceId()))
                .orElseThrow()
                .problem();
        ResumePoint resumePoint = ResumePoint.of(spec, claim);
        Optional<StoredFront> given = patiently(
                () -> given(spec, claim, resumePoint, problem.objectives().size()));
        Notice tooLarge =
                memory.refusal(lease.estimate(), given.map(StoredFront::size).orElse(0));
        if (tooLarge != null) {
            return abort(claim, tooLarge);
        }
        if (resumePoint.resumed()) {
            patiently(() -> attempts.warn(claim, RESUMED));
        }
        Limits limits = Objects.requireNonNull(spec.stop()).limits(settings.maxDuration());
        SearchSpec search = spec.search(claim.shard().index(), resumePoint.remaining(limits, spec.shardCount()))
                .start(given.<Start>map(front -> new Start.Given(patiently(front::load)))
                        .orElseGet(() -> seeded(spec)))
                .checkpoints(claim.checkpoints())
                .build(problem);
        return switch (new ShardAttempt(claim, problem, search, resumePoint, lease, node, attempts, writer)
                .execute(slot)) {
            case FINISHED -> Next.REMOVE;
            case RELEASED -> Next.GIVE_BACK;
            case LOST -> {
                attempts.survived(claim);
                yield Next.REMOVE;
            }
        };
    }

    private Optional<StoredFront> given(JobSpec spec, Claim claim, ResumePoint resumePoint, int objectives) {
        if (resumePoint.resumed()) {
            return Optional.of(fronts.saved(claim.shard(), objectives));
        }
        StartSpec start = Objects.requireNonNull(spec.start());
        return start.solutions() != null || start.jobId() != null
                ? Optional.of(fronts.start(claim.shard().jobId(), objectives))
                : Optional.empty();
    }

    private static Start seeded(JobSpec spec) {
        return Objects.requireNonNull(spec.start()).kind() == StartSpec.Kind.LOCAL_SEARCH
                ? new Start.LocalSearch()
                : new Start.Random();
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
