package io.pplsd.engine.runner;

import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.result.StopReason;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/**
 * Estimates the heap that a search holds, from what it has stored, and halts the search when that passes its budget.
 */
final class MemoryTracker {

    /** A worker's batch, its kept candidates and its archive's first nodes, for each objective. */
    private static final int WORKER_BYTES = 20_000;

    /** A worker's arrays, for each city or variable and each objective. */
    private static final int ITEM_BYTES = 32;

    /** A member with its place in an archive, a queue and the copies that observe it, scores and solution aside. */
    private static final int MEMBER_BYTES = 200;

    /** A score is held by its member and its archive, and is copied to be sorted, kept in fronts and measured. */
    private static final int SCORE_BYTES = 64;

    /** Members that have been pushed out linger for a while, in queues and in the last front. */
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

    static long ofMember(Problem problem) {
        return MEMBER_BYTES
                + (long) SCORE_BYTES * problem.objectives().size()
                + (long) SOLUTION_COPIES * problem.codec().maxBytes();
    }

    void addWorkers(int workers) {
        add((long) workers * problem.objectives().size() * (WORKER_BYTES + (long) ITEM_BYTES * problem.size()));
    }

    /** The count is negative where an archive has shrunk. */
    void addMembers(long members) {
        add(members * ofMember(problem));
    }

    /** Scores kept for a checkpoint, which are copied once more when the search ends. */
    void addCopies(long scores) {
        add(2 * Long.BYTES * scores);
    }

    private void add(long more) {
        long total = bytes.addAndGet(more);
        if (more > 0 && total > budget.getAsLong()) {
            termination.halt(StopReason.MEMORY);
        }
    }
}
