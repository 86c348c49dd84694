package io.pplsd.engine.search.plus;

import io.pplsd.engine.problem.ScalarizedSearch;

/**
 * Decides when to refine the grid, enlarge the neighbourhood, or stop. It counts work and not time, so runs are
 * reproducible.
 */
final class StagnationPolicy {

    /** The front counts as explored when at most one member in this many is unexplored. */
    private static final int MEMBERS_PER_UNEXPLORED = 50;

    /** The search has stalled when the work since the last improvement reaches the total work divided by this. */
    private static final int STALL_DIVISOR = 16;

    private static final long MIN_PATIENCE = 10_000_000;
    private static final long PATIENCE_PER_CUBED_ITEM = 500;

    private final SharedFront front;
    private final GridResolution resolution;

    /**
     * The work without improvement, in evaluations, after which the search may stop: a fraction of a second for 20
     * items, and many seconds for 100.
     */
    private final long patience;

    private boolean searching;
    private int level;
    private long workAtLastImprovement;

    StagnationPolicy(long size, double patienceFactor, SharedFront front, GridResolution resolution) {
        this.front = front;
        this.resolution = resolution;
        patience = (long) (patienceFactor * (MIN_PATIENCE + (double) PATIENCE_PER_CUBED_ITEM * size * size * size));
    }

    boolean searching() {
        return searching;
    }

    /** Returns the current neighbourhood level for {@link ScalarizedSearch#explore}. */
    int level() {
        return level;
    }

    /** Records the number of members that a round added, and the total work of all workers so far. */
    void recordRound(int admitted, long work) {
        workAtLastImprovement = admitted > 0 ? work : workAtLastImprovement;
    }

    void beginSearching() {
        searching = true;
        resolution.fitToFront();
    }

    /**
     * Refines the grid if the front is explored, or else raises the neighbourhood level if the search has stalled.
     * Returns whether it did either.
     */
    boolean widen(int backlog, long work) {
        if (backlog <= front.size() / MEMBERS_PER_UNEXPLORED && resolution.refine()) {
            return true;
        }
        if (backlog > 0 || level == ScalarizedSearch.MAX_LEVEL || work - workAtLastImprovement < work / STALL_DIVISOR) {
            return false;
        }
        level++;
        return true;
    }

    /**
     * Returns whether the search should stop. The work since the last improvement must exceed both {@link #patience}
     * and all the work before it.
     */
    boolean converged(int backlog, long work) {
        return backlog == 0
                && level == ScalarizedSearch.MAX_LEVEL
                && work - workAtLastImprovement > Math.max(patience, workAtLastImprovement);
    }
}
