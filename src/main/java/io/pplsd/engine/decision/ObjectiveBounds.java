package io.pplsd.engine.decision;

import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Sense;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Inclusive bounds on each objective, stored as integer scores so that testing a point involves no rounding. */
public final class ObjectiveBounds {

    private static final BigDecimal LOWEST = BigDecimal.valueOf(Long.MIN_VALUE);
    private static final BigDecimal HIGHEST = BigDecimal.valueOf(Long.MAX_VALUE);

    private final long[] minScores;
    private final long[] maxScores;

    /** The bounds are in the user's units and signs. A null entry means no bound. */
    public ObjectiveBounds(List<Objective> objectives, List<@Nullable BigDecimal> min, List<@Nullable BigDecimal> max) {
        minScores = new long[objectives.size()];
        maxScores = new long[objectives.size()];
        for (int k = 0; k < minScores.length; k++) {
            Objective objective = objectives.get(k);
            boolean maximised = objective.sense() == Sense.MAX;
            BigDecimal worstAllowed = maximised ? min.get(k) : max.get(k);
            BigDecimal bestAllowed = maximised ? max.get(k) : min.get(k);
            minScores[k] = worstAllowed == null ? Long.MIN_VALUE : score(objective, worstAllowed, RoundingMode.CEILING);
            maxScores[k] = bestAllowed == null ? Long.MAX_VALUE : score(objective, bestAllowed, RoundingMode.FLOOR);
        }
    }

    /** The indices of the points within the bounds, in ascending order. */
    public int[] select(long[] scores) {
        return IntStream.range(0, scores.length / minScores.length)
                .filter(point -> contains(scores, point * minScores.length))
                .toArray();
    }

    private boolean contains(long[] scores, int at) {
        for (int k = 0; k < minScores.length; k++) {
            if (scores[at + k] < minScores[k] || scores[at + k] > maxScores[k]) {
                return false;
            }
        }
        return true;
    }

    private static long score(Objective objective, BigDecimal value, RoundingMode rounding) {
        BigDecimal score = value.scaleByPowerOfTen(objective.decimals())
                .multiply(BigDecimal.valueOf(objective.sense().sign()));
        return score.max(LOWEST).min(HIGHEST).setScale(0, rounding).longValueExact();
    }
}
