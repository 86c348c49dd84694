package io.pplsd.engine.runner;

import io.pplsd.engine.pool.WorkerPool;
import io.pplsd.engine.result.Checkpoint;
import io.pplsd.engine.result.WorkerStatus;
import io.pplsd.engine.search.Phase;
import io.pplsd.engine.search.Worker;
import io.pplsd.engine.spec.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A worker's place in the pool: it gives the worker its turns, holds it to its limits, and shows its state to other
 * threads. A turn is measured in time, which is fair, and cannot change a result, since workers meet only between
 * rounds.
 */
final class WorkerTask implements WorkerPool.Task {

    private static final double SHORTEST_TURN = 200e-6;

    /**
     * Long turns keep a worker's archive in the cache, and short ones keep the workers level, so that they end a round
     * together.
     */
    private static final double LONGEST_TURN = 5e-3;

    private static final int MIN_TURNS_EACH = 16;

    /** Reading the clock costs about as much as the shortest steps do. */
    private static final int STEPS_PER_LOOK = 4;

    private final int index;
    private final double[] weights;
    private final Worker worker;
    private final Limits limits;
    private final Termination termination;
    private final WorkerPool pool;
    private final MemoryTracker memoryTracker;
    private final int tasks;
    private final @Nullable CheckpointLog checkpoints;
    private long allowance;
    private double roundBegan;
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
        tasks = setup.indexes().length;
        checkpoints = setup.spec().reporting().checkpoints() ? new CheckpointLog(worker, memoryTracker) : null;
        status = new WorkerStatus(index, weights, Phase.STARTING, 0, 0);
    }

    /** Whether the worker has work, and may do it as far as its own limits go. */
    boolean eligible() {
        return worker.ready() && !spent();
    }

    void retireIfSpent() {
        if (spent()) {
            worker.retire();
        }
    }

    boolean outOfTime() {
        return cpuSeconds >= limits.secondsPerWorker() && status.phase() != Phase.CONVERGED;
    }

    /** Lets the worker spend so many more evaluations in this round. */
    void allow(long evaluations) {
        roundBegan = termination.seconds();
        allowance = worker.evaluations() + Math.min(evaluations, limits.evaluationsPerWorker() - worker.evaluations());
    }

    @Override
    public boolean run() {
        double now = termination.seconds();
        double length = Math.max(SHORTEST_TURN, Math.min(LONGEST_TURN, (now - roundBegan) / (MIN_TURNS_EACH * tasks)));
        double cpuStop = limits.secondsPerWorker();
        long evaluationStop = Long.MAX_VALUE;
        if (checkpoints != null) {
            checkpoints.reach(Checkpoint.Axis.SECONDS, now);
            cpuStop = Math.min(cpuStop, checkpoints.next(Checkpoint.Axis.PARALLEL_SECONDS));
            evaluationStop = (long) Math.ceil(checkpoints.next(Checkpoint.Axis.EVALUATIONS_PER_WORKER));
        }
        work(Math.min(length, cpuStop - cpuSeconds), evaluationStop);
        if (checkpoints != null) {
            checkpoints.reach(Checkpoint.Axis.PARALLEL_SECONDS, cpuSeconds);
        }
        if (checkpoints != null && !worker.inNeighbourhood()) {
            checkpoints.reach(Checkpoint.Axis.EVALUATIONS_PER_WORKER, (double) worker.evaluations());
        }
        publish();
        return mayStep() && !outOfTime();
    }

    void publish() {
        pool.count(worker.evaluations() - status.evaluations());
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

    private void work(double seconds, long evaluationStop) {
        double cpuBefore = Termination.cpuSeconds();
        double now = termination.seconds();
        double end = now + seconds;
        for (int steps = 1; mayStep() && (worker.evaluations() < evaluationStop || worker.inNeighbourhood()); steps++) {
            worker.step();
            if (steps % STEPS_PER_LOOK == 0 && ((now = termination.seconds()) >= end || termination.haltedAt(now))) {
                break;
            }
        }
        cpuSeconds = cpuSeconds() + Termination.cpuSeconds() - cpuBefore;
    }

    private boolean spent() {
        return outOfTime() || worker.evaluations() >= limits.evaluationsPerWorker();
    }

    private boolean mayStep() {
        return worker.ready() && (worker.evaluations() < allowance || worker.inNeighbourhood());
    }
}
