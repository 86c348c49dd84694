package io.pplsd.engine.result;

/**
 * The non-dominated scores that a search had reached at a fixed point of one axis. The points are the same for all
 * searches, four to a decade. A search keeps them from the first, up to and including the first at or past its end.
 *
 * @param scores each point's scores, side by side
 */
public record Checkpoint(Axis axis, double at, long[] scores) {

    /** A way to measure how long a search has run. */
    public enum Axis {
        SECONDS,
        PARALLEL_SECONDS,
        EVALUATIONS_PER_WORKER
    }
}
