package io.pplsd.job.shard;

import io.pplsd.engine.archive.ScoreRange;
import io.pplsd.engine.result.Effort;
import io.pplsd.engine.result.WorkerStatus;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A shard's progress when its front was last saved, including that of the attempts that it resumed from.
 *
 * @param extremes the best and worst scores accepted, or null until there is a feasible solution
 * @param infeasibility why the shard ended without a feasible solution, if it did
 */
public record SavedProgress(
        Effort effort,
        List<WorkerStatus> workers,
        @Nullable ScoreRange extremes,
        @Nullable String infeasibility) {

    public static final SavedProgress NOTHING = new SavedProgress(EffortSums.NONE, List.of(), null, null);
}
