package io.pplsd.job.run;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.result.Observation;
import io.pplsd.engine.result.Outcome;
import io.pplsd.engine.result.StopReason;
import io.pplsd.engine.result.WorkerStatus;
import io.pplsd.engine.runner.SearchRun;
import io.pplsd.engine.spec.SearchSpec;
import io.pplsd.job.AttemptService;
import io.pplsd.job.AttemptService.Claim;
import io.pplsd.job.AttemptService.Order;
import io.pplsd.job.schedule.DatabaseRetry;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One go at one shard. The search is observed on a thread of its own while the task's thread talks to the database, so
 * a slow or absent database never holds up the search or its clock.
 */
final class ShardAttempt {

    private static final Logger log = LoggerFactory.getLogger(ShardAttempt.class);
    private static final long LOOK_MILLIS = 100;
    private static final double PULSE_SECONDS = 0.4;
    // A pulse writes every worker's state.
    private static final double PULSE_SECONDS_PER_WORKER = 0.001;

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
    private final SaveInterval pace = new SaveInterval();
    private final long began = System.nanoTime();
    private double nextPulse = PULSE_SECONDS;
    private int savedScoresHash;
    private boolean lost;

    /** What an attempt searches, and what it builds on. */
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

    End execute(ClusterNode.Slot slot) throws InterruptedException, ExecutionException {
        slot.onStop(run::stop);
        Outcome outcome = follow(node.observe(() -> run.execute(progress)));
        if (outcome.failure() != null) {
            log.error("A worker of shard {} failed", claim.shard(), outcome.failure());
        }
        if (lost) {
            return End.LOST;
        }
        if (outcome.stopReason() == StopReason.USER && node.closing()) {
            return release(outcome) ? End.RELEASED : End.LOST;
        }
        return DatabaseRetry.patiently(node::closing, () -> writer.finish(claim, progress, outcome, resumePoint))
                ? End.FINISHED
                : End.LOST;
    }

    private Outcome follow(Future<Outcome> searching) throws InterruptedException, ExecutionException {
        try {
            while (true) {
                try {
                    return searching.get(LOOK_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillSearching) {
                    report();
                }
            }
        } finally {
            run.stop();
        }
    }

    private void report() {
        List<WorkerStatus> workers = run.workers();
        lease.holds(workers.stream().mapToLong(WorkerStatus::archiveSize).sum());
        try {
            if (seconds() >= nextPulse) {
                pulse(workers);
            }
            Observation observation = progress.unsaved();
            if (observation != null && !lost && pace.due(seconds())) {
                save(observation, workers);
            }
        } catch (RuntimeException failure) {
            // The search goes on, and the next report carries all that this one would have.
            log.warn("Could not store the progress of shard {}: {}", claim.shard(), failure.toString());
        }
        if (lost) {
            run.stop();
        }
    }

    private void pulse(List<WorkerStatus> workers) {
        nextPulse = seconds() + PULSE_SECONDS + PULSE_SECONDS_PER_WORKER * workers.size();
        Order order = attempts.pulse(claim, resumePoint.total(run.effort()), resumePoint.total(workers));
        lost |= order == Order.ABANDON;
        if (order == Order.STOP) {
            run.stop();
        }
    }

    private void save(Observation observation, List<WorkerStatus> workers) {
        double start = seconds();
        Front front = observation.front();
        // Should two fronts share a hash, readers see the older one until the next change. The last is always written.
        int hash = Arrays.hashCode(front.scores());
        boolean changed = front.size() > 0 && hash != savedScoresHash;
        lost |= !writer.save(claim, progress, observation, workers, changed);
        savedScoresHash = hash;
        long scoreBytes = (long) Long.BYTES * front.objectives();
        long bytes = changed ? front.size() * (problem.codec().maxBytes() + scoreBytes) : 0;
        if (search.placement().shards() > 1) {
            bytes += writer.summarise(claim, progress, problem) * scoreBytes;
        }
        pace.saved(start, seconds(), bytes);
    }

    private boolean release(Outcome outcome) {
        Observation last = outcome.last();
        if (!resumePoint.behind(last.effort())) {
            writer.save(claim, progress, last, outcome.workers(), last.front().size() > 0);
        }
        return attempts.release(claim);
    }

    private double seconds() {
        return (System.nanoTime() - began) / 1e9;
    }
}
