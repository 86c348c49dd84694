package io.pplsd.engine.archive;

import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The best and the worst score in each objective, among some solutions. */
public record ScoreRange(long[] best, long[] worst) {

    /** Returns the range of one or more points, given as a flat array, point by point. */
    public static ScoreRange of(long[] scores, int objectives) {
        long[] best = Arrays.copyOf(scores, objectives);
        long[] worst = best.clone();
        for (int at = objectives; at < scores.length; at += objectives) {
            for (int k = 0; k < objectives; k++) {
                best[k] = Math.max(best[k], scores[at + k]);
                worst[k] = Math.min(worst[k], scores[at + k]);
            }
        }
        return new ScoreRange(best, worst);
    }

    /** Returns the smallest range that includes this one and the other, if there is one. */
    public ScoreRange union(@Nullable ScoreRange other) {
        if (other == null) {
            return this;
        }
        return of(
                Stream.of(best, worst, other.best, other.worst)
                        .flatMapToLong(Arrays::stream)
                        .toArray(),
                best.length);
    }

    public double range(int objective) {
        return (double) (best[objective] - worst[objective]);
    }
}
