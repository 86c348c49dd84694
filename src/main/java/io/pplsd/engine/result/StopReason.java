package io.pplsd.engine.result;

/** Why a search ended. */
public enum StopReason {
    CONVERGED,
    TIME,
    EVALUATIONS,
    MEMORY,
    USER
}
