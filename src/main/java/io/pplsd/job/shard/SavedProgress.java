package io.pplsd.job.shard;

import io.pplsd.engine.archive.ScoreRange;
import io.pplsd.engine.result.Effort;
import io.pplsd.engine.result.WorkerStatus;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a shard had spent and seen when its front was last saved, in all attempts that count.
 *
 * @param extremes null until there is a feasible solution
 * @param infeasibility why the shard ended without a feasible solution, if it did
 */
public record SavedProgress(
        Effort effort,
        List<WorkerStatus> workers,
        @Nullable ScoreRange extremes,
        @Nullable String infeasibility) {

    public static final SavedProgress NOTHING = new SavedProgress(Efforts.NONE, List.of(), null, null);
}
