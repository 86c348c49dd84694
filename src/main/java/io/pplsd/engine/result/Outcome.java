package io.pplsd.engine.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a search ended.
 *
 * @param last the final front, which is empty if no feasible solution was found
 * @param stopReason null if the search failed
 * @param failure what a worker threw; {@code last} then holds what had been found
 * @param best the best score that a feasible accepted solution had in each objective, starts included
 * @param worst the worst such score; neither means anything if the front is empty
 */
public record Outcome(
        Observation last,
        @Nullable StopReason stopReason,
        @Nullable Throwable failure,
        List<WorkerStatus> workers,
        long[] best,
        long[] worst,
        Trajectory trajectory,
        List<Checkpoint> checkpoints) {}
