package io.pplsd.job.run;

import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.result.StopReason;
import io.pplsd.engine.spec.Limits;
import io.pplsd.engine.spec.SearchSpec;
import io.pplsd.engine.spec.Start;
import io.pplsd.instance.InstanceStore;
import io.pplsd.job.AttemptService;
import io.pplsd.job.AttemptService.Claim;
import io.pplsd.job.JobSpec;
import io.pplsd.job.JobSpec.StartSpec;
import io.pplsd.job.front.FrontStore;
import io.pplsd.job.front.StoredFront;
import io.pplsd.job.schedule.DatabaseRetry;
import io.pplsd.web.Notice;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/** Maps a claimed shard's spec and saved progress to a search, and runs it. */
@Component
class ShardLauncher {

    private static final Notice RESUMED = new Notice(
            "resumed",
            "The job was interrupted and went on from its saved front, so the same spec may give another front.");

    private final InstanceStore instances;
    private final AttemptService attempts;
    private final FrontStore fronts;
    private final ProgressWriter writer;
    private final MemoryBudget memory;
    private final ClusterNode node;

    ShardLauncher(
            InstanceStore instances,
            AttemptService attempts,
            FrontStore fronts,
            ProgressWriter writer,
            MemoryBudget memory,
            ClusterNode node) {
        this.instances = instances;
        this.attempts = attempts;
        this.fronts = fronts;
        this.writer = writer;
        this.memory = memory;
        this.node = node;
    }

    ShardAttempt.End launch(JobSpec spec, Claim claim, MemoryBudget.Lease lease, ShardSlots.Slot slot)
            throws InterruptedException, ExecutionException {
        Problem problem = withRetry(
                        () -> instances.loadReserved(lease.estimate().instanceId()))
                .orElseThrow()
                .problem();
        ResumePoint resumePoint = ResumePoint.of(spec, claim);
        Optional<StoredFront> storedStart = withRetry(
                () -> storedStart(spec, claim, resumePoint, problem.objectives().size()));
        Notice tooLarge = memory.checkFits(
                lease.estimate(), storedStart.map(StoredFront::size).orElse(0));
        if (tooLarge != null) {
            withRetry(() -> attempts.abort(claim, StopReason.USER, tooLarge));
            return ShardAttempt.End.FINISHED;
        }
        if (resumePoint.resumed()) {
            withRetry(() -> attempts.warn(claim, RESUMED));
        }
        Limits limits = Objects.requireNonNull(spec.stop()).limits(claim.maxSeconds());
        SearchSpec search = spec.search(claim.shard().index(), resumePoint.remaining(limits, spec.shardCount()))
                .start(storedStart
                        .<Start>map(front -> new Start.Given(withRetry(front::load)))
                        .orElseGet(() -> generatedStart(spec)))
                .checkpoints(claim.checkpoints())
                .build(problem);
        return new ShardAttempt(
                        new ShardAttempt.Setup(claim, problem, search, resumePoint), lease, node, attempts, writer)
                .execute(slot);
    }

    private Optional<StoredFront> storedStart(JobSpec spec, Claim claim, ResumePoint resumePoint, int objectives) {
        if (resumePoint.resumed()) {
            return Optional.of(fronts.saved(claim.shard(), objectives));
        }
        StartSpec start = Objects.requireNonNull(spec.start());
        return start.solutions() != null || start.jobId() != null
                ? Optional.of(fronts.start(claim.shard().jobId(), objectives))
                : Optional.empty();
    }

    private static Start generatedStart(JobSpec spec) {
        return Objects.requireNonNull(spec.start()).kind() == StartSpec.Kind.LOCAL_SEARCH
                ? new Start.LocalSearch()
                : new Start.Random();
    }

    private <T> T withRetry(Supplier<T> action) {
        return DatabaseRetry.withRetry(node::closing, action);
    }
}
