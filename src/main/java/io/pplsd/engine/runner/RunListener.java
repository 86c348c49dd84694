package io.pplsd.engine.runner;

import io.pplsd.engine.result.Observation;
import io.pplsd.engine.result.Outcome;
import io.pplsd.engine.result.ResolvedParameters;

/**
 * Receives a search's progress. It is called on the thread that called {@link SearchRun#execute}, while the workers go
 * on.
 */
public interface RunListener {

    /** Called once, before the workers start. */
    default void started(ResolvedParameters resolved) {}

    /**
     * Called at growing intervals from 10 ms on, then about once a second, and less often where merging a large front
     * would take more than a small share of the time. The last observation is in the {@link Outcome} instead.
     */
    default void observed(Observation observation) {}
}
