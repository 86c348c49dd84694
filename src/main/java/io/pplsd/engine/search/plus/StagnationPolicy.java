package io.pplsd.engine.search.plus;

import io.pplsd.engine.problem.ScalarizedSearch;

/** Decides, from the work done alone, when the search looks more closely and when it gives up. */
final class StagnationPolicy {

    /** The front counts as explored while no more than one member in so many is not. */
    private static final int MEMBERS_PER_UNEXPLORED = 50;

    /** The search has stalled when one part in so many of all its work has found nothing. */
    private static final int WORK_PER_STALL = 16;

    private static final long MIN_PATIENCE = 10_000_000;
    private static final long PATIENCE_PER_CUBED_ITEM = 500;

    private final SharedFront front;
    private final GridResolution resolution;

    /** How much fruitless work ends the search: a fraction of a second on 20 items, and many seconds on 100. */
    private final long patience;

    private boolean pastSeeding;
    private int reach;
    private long workAtLastImprovement;

    StagnationPolicy(long size, SharedFront front, GridResolution resolution) {
        this.front = front;
        this.resolution = resolution;
        patience = MIN_PATIENCE + PATIENCE_PER_CUBED_ITEM * size * size * size;
    }

    boolean pastSeeding() {
        return pastSeeding;
    }

    /** See {@link ScalarizedSearch#explore}. */
    int reach() {
        return reach;
    }

    /** Notes what a round added, and how much all workers have done so far. */
    void noteRound(int admitted, long work) {
        workAtLastImprovement = admitted > 0 ? work : workAtLastImprovement;
    }

    void endSeeding() {
        pastSeeding = true;
        resolution.fitToFront();
    }

    /** Refines the grid of an explored front, or widens the neighbourhood of a stalled one. Tells whether it did. */
    boolean widen(int backlog, long work) {
        if (backlog <= front.size() / MEMBERS_PER_UNEXPLORED && resolution.refine()) {
            return true;
        }
        if (backlog > 0
                || reach == ScalarizedSearch.FULL_REACH
                || work - workAtLastImprovement < work / WORK_PER_STALL) {
            return false;
        }
        reach++;
        return true;
    }

    /** A search that was still finding points late goes on at least as long again. */
    boolean converged(int backlog, long work) {
        return backlog == 0
                && reach == ScalarizedSearch.FULL_REACH
                && work - workAtLastImprovement > Math.max(patience, workAtLastImprovement);
    }
}
