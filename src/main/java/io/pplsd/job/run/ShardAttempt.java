package io.pplsd.job.run;

import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.result.Observation;
import io.pplsd.engine.result.Outcome;
import io.pplsd.engine.result.StopReason;
import io.pplsd.engine.result.WorkerStatus;
import io.pplsd.engine.runner.SearchRun;
import io.pplsd.engine.spec.SearchSpec;
import io.pplsd.job.AttemptService;
import io.pplsd.job.AttemptService.Claim;
import io.pplsd.job.AttemptService.Instruction;
import io.pplsd.job.front.FrontChange;
import io.pplsd.job.front.FrontChangeTracker;
import io.pplsd.job.schedule.DatabaseRetry;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One attempt to run a shard. The search is observed on its own thread while the task's thread writes to the database,
 * so a slow or unavailable database never blocks the search or delays its time limit.
 */
final class ShardAttempt {

    private static final Logger log = LoggerFactory.getLogger(ShardAttempt.class);
    private static final long POLL_MILLIS = 100;
    private static final double PROGRESS_INTERVAL_SECONDS = 0.4;
    // Added to the progress interval for each worker, because a progress report writes every worker's state.
    private static final double PROGRESS_SECONDS_PER_WORKER = 0.001;

    private final Claim claim;
    private final Problem problem;
    private final SearchSpec search;
    private final ResumePoint resumePoint;
    private final MemoryBudget.Lease lease;
    private final ClusterNode node;
    private final AttemptService attempts;
    private final ProgressWriter writer;

    private final SearchRun run;
    private final ProgressBuffer progress;
    private final SaveInterval saveInterval = new SaveInterval();
    private final long startNanos = System.nanoTime();
    private double nextProgressReport = PROGRESS_INTERVAL_SECONDS;
    private FrontChangeTracker changes = new FrontChangeTracker();
    private boolean claimLost;

    /** The inputs of an attempt. */
    record Setup(Claim claim, Problem problem, SearchSpec search, ResumePoint resumePoint) {}

    ShardAttempt(
            Setup setup, MemoryBudget.Lease lease, ClusterNode node, AttemptService attempts, ProgressWriter writer) {
        this.claim = setup.claim();
        this.problem = setup.problem();
        this.search = setup.search();
        this.resumePoint = setup.resumePoint();
        this.lease = lease;
        this.node = node;
        this.attempts = attempts;
        this.writer = writer;
        this.run = new SearchRun(problem, search, node.pool(), lease::allowance);
        this.progress = new ProgressBuffer(search, problem.objectives(), resumePoint);
    }

    /** How an attempt ended. */
    enum End {
        FINISHED,
        /** The node is shutting down, and the shard is to run again. */
        RELEASED,
        LOST
    }

    End execute(ShardSlots.Slot slot) throws InterruptedException, ExecutionException {
        slot.onStop(run::stop);
        Outcome outcome = awaitOutcome(node.observe(() -> run.execute(progress)));
        if (outcome.failure() != null) {
            log.error("A worker of shard {} failed", claim.shard(), outcome.failure());
        }
        if (claimLost) {
            return End.LOST;
        }
        if (outcome.stopReason() == StopReason.USER && node.closing()) {
            return release(outcome) ? End.RELEASED : End.LOST;
        }
        return DatabaseRetry.withRetry(node::closing, () -> writer.finish(claim, progress, outcome, resumePoint))
                ? End.FINISHED
                : End.LOST;
    }

    private Outcome awaitOutcome(Future<Outcome> searching) throws InterruptedException, ExecutionException {
        try {
            while (true) {
                try {
                    return searching.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillSearching) {
                    poll();
                }
            }
        } finally {
            run.stop();
        }
    }

    private void poll() {
        List<WorkerStatus> workers = run.workers();
        lease.updateSolutionCount(
                workers.stream().mapToLong(WorkerStatus::archiveSize).sum());
        try {
            if (elapsedSeconds() >= nextProgressReport) {
                reportProgress(workers);
            }
            Observation observation = progress.unsaved();
            if (observation != null
                    && !claimLost
                    && saveInterval.due(elapsedSeconds(), run.effort().fraction())) {
                save(observation, workers);
            }
        } catch (RuntimeException failure) {
            // The search continues, and the next write includes everything that this one would have stored.
            log.warn("Could not store the progress of shard {}: {}", claim.shard(), failure.toString());
        }
        if (claimLost) {
            run.stop();
        }
    }

    private void reportProgress(List<WorkerStatus> workers) {
        nextProgressReport =
                elapsedSeconds() + PROGRESS_INTERVAL_SECONDS + PROGRESS_SECONDS_PER_WORKER * workers.size();
        Instruction instruction =
                attempts.reportProgress(claim, resumePoint.total(run.effort()), resumePoint.total(workers));
        claimLost |= instruction == Instruction.ABANDON;
        if (instruction == Instruction.STOP) {
            run.stop();
        }
    }

    private void save(Observation observation, List<WorkerStatus> workers) {
        double start = elapsedSeconds();
        FrontChange change = changes.next(observation.front()).orElse(null);
        try {
            claimLost |= !writer.save(claim, progress, observation, workers, change);
        } catch (RuntimeException failure) {
            // The failed write may or may not have been committed, so the next one must not build on it.
            changes = new FrontChangeTracker();
            throw failure;
        }
        long scoreBytes = (long) Long.BYTES * problem.objectives().size();
        long bytes = change == null ? 0 : change.bytes();
        if (search.placement().shards() > 1) {
            bytes += writer.summarise(claim, progress, problem) * scoreBytes;
        }
        saveInterval.saved(start, elapsedSeconds(), bytes);
    }

    private boolean release(Outcome outcome) {
        Observation last = outcome.last();
        if (!resumePoint.isBehindSaved(last.effort())) {
            writer.save(
                    claim,
                    progress,
                    last,
                    outcome.workers(),
                    changes.next(last.front()).orElse(null));
        }
        return attempts.release(claim);
    }

    private double elapsedSeconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }
}
