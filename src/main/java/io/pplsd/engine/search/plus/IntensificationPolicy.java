package io.pplsd.engine.search.plus;

import io.pplsd.engine.problem.SearchProfile;
import java.util.SplittableRandom;

/**
 * Decides how much work goes to improving the directions' incumbents, and to which. A direction gets its importance times
 * its <em>activity</em>: the cube of the part of its work so far that came before its last improvement.
 */
final class IntensificationPolicy {

    private static final double MAX_SHARE = 0.72;
    private static final double MIN_ACTIVITY = 0.02;

    /** The work, in evaluations, at which the search's {@link #maturity} is a half. */
    private static final double HALF_MATURITY_WORK = 3e7;

    private final SearchDirections directions;
    private final SearchProfile profile;
    private final long[] spent;
    private final long[] spentAtImprovement;
    private final double[] lastSums;
    private final double[] cumulativeWeights;
    private double share;

    IntensificationPolicy(SearchDirections directions, SearchProfile profile) {
        this.profile = profile;
        this.directions = directions;
        int count = directions.weights().size();
        spent = new long[count];
        spentAtImprovement = new long[count];
        lastSums = new double[count];
        cumulativeWeights = new double[count];
    }

    void record(int direction, long work) {
        spent[direction] += work;
    }

    /** Rises from 0 to 1 with the work done. A young search fills its front, and only a mature one polishes the last tenth of a per cent. */
    static double maturity(long work) {
        return work / (work + HALF_MATURITY_WORK);
    }

    /** Call this between rounds, once the incumbents are up to date, with the work of all lanes so far. */
    void update(long work) {
        double total = 0;
        double importance = 0;
        double boost = 0;
        for (int direction = 0; direction < spent.length; direction++) {
            if (directions.incumbentSum(direction) != lastSums[direction]) {
                lastSums[direction] = directions.incumbentSum(direction);
                spentAtImprovement[direction] = spent[direction];
            }
            double part = (spentAtImprovement[direction] + 1.0) / (spent[direction] + 1.0);
            double activity = Math.max(MIN_ACTIVITY, part * part * part);
            if (direction < directions.objectives()) {
                boost += profile.coarseBoost() * (1 - activity) / directions.objectives();
            } else if (direction < SearchDirections.COARSE_DIRECTIONS) {
                activity *= 1 + boost;
            }
            double weight = directions.isSeeded(direction) ? directions.importance(direction) : 0;
            importance += weight;
            total += weight * activity;
            cumulativeWeights[direction] = total;
        }
        share = importance == 0
                ? 0
                : Math.max(profile.minIntensification(), MAX_SHARE * maturity(work) * Math.min(1, total / importance));
    }

    /** The share of intensification in the work that is not set-up. */
    double share() {
        return share;
    }

    int randomDirection(SplittableRandom random) {
        double drawn = random.nextDouble() * cumulativeWeights[spent.length - 1];
        int direction = 0;
        while (cumulativeWeights[direction] <= drawn) {
            direction++;
        }
        return direction;
    }
}
