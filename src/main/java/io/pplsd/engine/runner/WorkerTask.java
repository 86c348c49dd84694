package io.pplsd.engine.runner;

import io.pplsd.engine.pool.WorkerPool;
import io.pplsd.engine.result.Checkpoint;
import io.pplsd.engine.result.WorkerStatus;
import io.pplsd.engine.search.Lane;
import io.pplsd.engine.search.Phase;
import io.pplsd.engine.search.Worker;
import io.pplsd.engine.spec.Limits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs one worker's lanes in time slices, enforces its limits, and publishes its status to other threads.
 * Slicing by time is fair, and cannot change the result, because workers exchange solutions only between rounds.
 */
final class WorkerTask {

    private static final double MIN_SLICE_SECONDS = 200e-6;

    /**
     * The longest time slice. Long slices keep a worker's archive in the cache; short ones keep the workers' progress
     * even, so that they finish a round together.
     */
    private static final double MAX_SLICE_SECONDS = 5e-3;

    private static final int MIN_SLICES_PER_WORKER = 16;

    /** The number of steps between clock reads. One read costs about as much as the shortest steps. */
    private static final int STEPS_PER_CLOCK_READ = 4;

    private final int index;
    private final double[] weights;
    private final Worker worker;
    private final Limits limits;
    private final Termination termination;
    private final WorkerPool pool;
    private final MemoryTracker memoryTracker;
    private final int workerCount;
    private final @Nullable CheckpointLog checkpoints;

    private double roundStartSeconds;
    private volatile double cpuSeconds;
    private volatile WorkerStatus status;

    WorkerTask(
            int index,
            Worker worker,
            SearchSetup setup,
            Termination termination,
            WorkerPool pool,
            MemoryTracker memoryTracker) {
        this.memoryTracker = memoryTracker;
        this.index = index;
        this.worker = worker;
        this.termination = termination;
        this.pool = pool;
        weights = setup.weights(index);
        limits = setup.spec().limits();
        workerCount = setup.indexes().length;
        checkpoints = setup.spec().reporting().checkpoints() ? new CheckpointLog(worker, memoryTracker) : null;
        status = new WorkerStatus(index, weights, Phase.STARTING, 0, 0);
    }

    /** Whether the worker has work to do and has not reached its per-worker limits. */
    boolean eligible() {
        return worker.lanes().stream().anyMatch(Lane::ready) && !atLimit();
    }

    void retireIfAtLimit() {
        if (atLimit()) {
            worker.retire();
        }
    }

    boolean outOfTime() {
        return cpuSeconds >= limits.secondsPerWorker() && status.phase() != Phase.CONVERGED;
    }

    /** Starts a round in which the worker may use up to {@code evaluations} more evaluations, and returns a task for each lane with work. */
    List<WorkerPool.Task> beginRound(long evaluations) {
        roundStartSeconds = termination.seconds();
        List<? extends Lane> lanes = worker.lanes().stream().filter(Lane::ready).toList();
        long allowed = Math.min(evaluations, limits.evaluationsPerWorker() - worker.evaluations());
        return lanes.stream()
                .<WorkerPool.Task>map(lane -> new LaneTask(lane, 1 + (allowed - 1) / lanes.size()))
                .toList();
    }

    /** Updates the status and the checkpoints. No other lane of the worker may be running. */
    void publish() {
        if (checkpoints != null) {
            checkpoints.recordUpTo(Checkpoint.Axis.SECONDS, termination.seconds());
            checkpoints.recordUpTo(Checkpoint.Axis.PARALLEL_SECONDS, cpuSeconds);
            if (worker.lanes().stream().noneMatch(Lane::inNeighbourhood)) {
                checkpoints.recordUpTo(Checkpoint.Axis.EVALUATIONS_PER_WORKER, (double) worker.evaluations());
            }
        }
        pool.addEvaluations(worker.evaluations() - status.evaluations());
        memoryTracker.addMembers(worker.archiveSize() - status.archiveSize());
        status = new WorkerStatus(index, weights, worker.phase(), worker.evaluations(), worker.archiveSize());
    }

    WorkerStatus status() {
        return status;
    }

    double cpuSeconds() {
        return cpuSeconds;
    }

    @Nullable
    CheckpointLog checkpoints() {
        return checkpoints;
    }

    private boolean atLimit() {
        return outOfTime() || worker.evaluations() >= limits.evaluationsPerWorker();
    }

    private synchronized void addCpuSeconds(double seconds) {
        cpuSeconds = cpuSeconds() + seconds;
    }

    /** One lane's work in one round. */
    private final class LaneTask implements WorkerPool.Task {

        private final Lane lane;
        private final long evaluationLimit;

        /** Whether the lane is the whole worker, which can then be read after each slice and paused exactly at a checkpoint. */
        private final boolean whole;

        LaneTask(Lane lane, long evaluations) {
            this.lane = lane;
            evaluationLimit = lane.evaluations() + evaluations;
            whole = worker instanceof Lane;
        }

        @Override
        public boolean run() {
            double now = termination.seconds();
            double sliceSeconds = Math.max(
                    MIN_SLICE_SECONDS,
                    Math.min(MAX_SLICE_SECONDS, (now - roundStartSeconds) / (MIN_SLICES_PER_WORKER * workerCount)));
            double cpuStop = limits.secondsPerWorker();
            long evaluationStop = Long.MAX_VALUE;
            if (checkpoints != null && whole) {
                checkpoints.recordUpTo(Checkpoint.Axis.SECONDS, now);
                cpuStop = Math.min(cpuStop, checkpoints.next(Checkpoint.Axis.PARALLEL_SECONDS));
                evaluationStop = (long) Math.ceil(checkpoints.next(Checkpoint.Axis.EVALUATIONS_PER_WORKER));
            }
            double cpuBefore = Termination.cpuSeconds();
            try {
                // A lane's round is short, so it takes the longest slice.
                runSteps(Math.min(whole ? sliceSeconds : MAX_SLICE_SECONDS, cpuStop - cpuSeconds), evaluationStop);
            } finally {
                addCpuSeconds(Termination.cpuSeconds() - cpuBefore);
            }
            if (whole) {
                publish();
            }
            return mayStep() && !outOfTime();
        }

        private void runSteps(double seconds, long evaluationStop) {
            double now = termination.seconds();
            double end = now + seconds;
            for (int steps = 1; mayStep() && (lane.evaluations() < evaluationStop || lane.inNeighbourhood()); steps++) {
                lane.step();
                if (steps % STEPS_PER_CLOCK_READ == 0
                        && ((now = termination.seconds()) >= end || termination.haltedAt(now))) {
                    break;
                }
            }
        }

        private boolean mayStep() {
            return lane.ready() && (lane.evaluations() < evaluationLimit || lane.inNeighbourhood());
        }
    }
}
