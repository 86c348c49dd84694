package io.pplsd.engine.decision;

import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Sense;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Inclusive bounds on each objective, held as scores so that no rounding decides whether a point is within them. */
public final class ObjectiveBounds {

    private static final BigDecimal LOWEST = BigDecimal.valueOf(Long.MIN_VALUE);
    private static final BigDecimal HIGHEST = BigDecimal.valueOf(Long.MAX_VALUE);

    private final long[] least;
    private final long[] most;

    /** The limits are in the user's values, with null for no bound. */
    public ObjectiveBounds(List<Objective> objectives, List<@Nullable BigDecimal> min, List<@Nullable BigDecimal> max) {
        least = new long[objectives.size()];
        most = new long[objectives.size()];
        for (int k = 0; k < least.length; k++) {
            Objective objective = objectives.get(k);
            boolean maximised = objective.sense() == Sense.MAX;
            BigDecimal poorest = maximised ? min.get(k) : max.get(k);
            BigDecimal finest = maximised ? max.get(k) : min.get(k);
            least[k] = poorest == null ? Long.MIN_VALUE : score(objective, poorest, RoundingMode.CEILING);
            most[k] = finest == null ? Long.MAX_VALUE : score(objective, finest, RoundingMode.FLOOR);
        }
    }

    /** The indices of the points within the bounds, in ascending order. */
    public int[] select(long[] scores) {
        return IntStream.range(0, scores.length / least.length)
                .filter(point -> contains(scores, point * least.length))
                .toArray();
    }

    private boolean contains(long[] scores, int at) {
        for (int k = 0; k < least.length; k++) {
            if (scores[at + k] < least[k] || scores[at + k] > most[k]) {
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
