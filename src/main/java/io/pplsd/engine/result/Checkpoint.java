package io.pplsd.engine.result;

/**
 * The non-dominated scores that a search had reached at a fixed time or evaluation count. The positions are the same
 * for all searches, four per power of ten. A search records every checkpoint up to and including the first one at or
 * after its end.
 *
 * @param scores a flat array, point by point
 */
public record Checkpoint(Axis axis, double at, long[] scores) {

    /** A way to measure how long a search has run. */
    public enum Axis {
        SECONDS,
        PARALLEL_SECONDS,
        EVALUATIONS_PER_WORKER
    }
}
