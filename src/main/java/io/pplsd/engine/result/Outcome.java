package io.pplsd.engine.result;

import io.pplsd.engine.archive.ScoreRange;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a search ended.
 *
 * @param last the final front, which is empty if no feasible solution was found
 * @param stopReason null if the search failed
 * @param failure what a worker threw; {@code last} then holds what had been found
 * @param infeasibility why the front is empty, as a message for the user, or null if it is not empty
 */
public record Outcome(
        Observation last,
        @Nullable StopReason stopReason,
        @Nullable Throwable failure,
        @Nullable String infeasibility,
        List<WorkerStatus> workers,
        History history) {

    /**
     * What the search recorded while it ran.
     *
     * @param accepted the score range of all feasible solutions that it accepted, including the initial ones;
     *     meaningless if there were none
     */
    public record History(ScoreRange accepted, Trajectory trajectory, List<Checkpoint> checkpoints) {}
}
