package io.pplsd.engine.runner;

import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.result.StopReason;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/** Estimates a search's heap use from what it has stored, and halts the search when the estimate exceeds its budget. */
final class MemoryTracker {

    /** Bytes per worker and objective, for the neighbour batch, the kept candidates and the archive's first nodes. */
    private static final int WORKER_BYTES = 20_000;

    /** Bytes of a worker's arrays, per city or variable and per objective. */
    private static final int ITEM_BYTES = 32;

    /**
     * Bytes per member, excluding scores and solution: the object and its entries in an archive, a queue and the copies
     * made for observations.
     */
    private static final int MEMBER_BYTES = 200;

    /**
     * Bytes per score. A score is stored in its member and its archive, and copied for sorting, for fronts and for the
     * hypervolume.
     */
    private static final int SCORE_BYTES = 64;

    /**
     * Solutions counted per member, because removed members stay reachable for a while from queues and the last front.
     */
    private static final int SOLUTION_COPIES = 2;

    private final Problem problem;
    private final LongSupplier budget;
    private final Termination termination;
    private final AtomicLong bytes = new AtomicLong();

    MemoryTracker(Problem problem, LongSupplier budget, Termination termination) {
        this.problem = problem;
        this.budget = budget;
        this.termination = termination;
    }

    static long bytesPerMember(Problem problem) {
        return MEMBER_BYTES
                + (long) SCORE_BYTES * problem.objectives().size()
                + (long) SOLUTION_COPIES * problem.codec().maxBytes();
    }

    void addWorkers(int workers) {
        add((long) workers * problem.objectives().size() * (WORKER_BYTES + (long) ITEM_BYTES * problem.size()));
    }

    /** The count is negative where an archive has shrunk. */
    void addMembers(long members) {
        add(members * bytesPerMember(problem));
    }

    /**
     * Accounts for scores kept for a checkpoint. They count twice, because they are copied again when the search ends.
     */
    void addCheckpointScores(long scores) {
        add(2 * Long.BYTES * scores);
    }

    private void add(long more) {
        long total = bytes.addAndGet(more);
        if (more > 0 && total > budget.getAsLong()) {
            termination.halt(StopReason.MEMORY);
        }
    }
}
