package io.pplsd.engine.result;

/** Why a search ended. */
public enum StopReason {
    CONVERGED,
    TIME,
    EVALUATIONS,
    MEMORY,
    /** The service stopped the search because its disk is nearly full. */
    DISK,
    USER;

    /** Whether the search was stopped from outside, before it reached any limit of its own. */
    public boolean isInterruption() {
        return this == USER || this == DISK;
    }
}
