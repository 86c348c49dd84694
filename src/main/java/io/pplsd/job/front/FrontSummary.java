package io.pplsd.job.front;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.archive.ScoreRange;
import io.pplsd.engine.indicator.HypervolumeResult;
import io.pplsd.engine.problem.Objective;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The size and hypervolume of a front, as reported in a job's progress.
 *
 * @param beyondReference whether some point adds nothing to the hypervolume
 */
public record FrontSummary(int size, HypervolumeResult hypervolume, boolean beyondReference) {

    /** The reference point is in the user's units, and null if the search ended before it had one. */
    public static FrontSummary of(
            Front front,
            HypervolumeResult hypervolume,
            List<Objective> objectives,
            double @Nullable [] referencePoint) {
        if (front.size() == 0 || referencePoint == null) {
            return new FrontSummary(front.size(), hypervolume, false);
        }
        long[] worst = ScoreRange.of(front.scores(), front.objectives()).worst();
        boolean beyond = IntStream.range(0, worst.length)
                .anyMatch(k -> (double) worst[k] < objectives.get(k).score(referencePoint[k]));
        return new FrontSummary(front.size(), hypervolume, beyond);
    }
}
