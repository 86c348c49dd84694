package io.pplsd.engine.decision;

import io.pplsd.engine.archive.FrontPoints;
import io.pplsd.engine.archive.ScoreRange;
import java.util.Arrays;

/** Picks the point with the least weighted Tchebycheff distance to the ideal point. */
public final class Recommendation {

    private Recommendation() {}

    /** Weights under which all objectives matter equally. */
    public static double[] equalWeights(int objectives) {
        double[] weights = new double[objectives];
        Arrays.fill(weights, 1);
        return weights;
    }

    /**
     * Returns the index of the best candidate; there must be at least one. The ideal point and the scale come from the
     * whole front, so tightening a bound that the recommended point still meets does not change the recommendation.
     * Ties go to the smallest sum of scaled gaps to the ideal point.
     */
    public static int among(FrontPoints front, int[] candidates, double[] weights) {
        int objectives = front.objectives();
        long[] scores = front.scores();
        ScoreRange range = ScoreRange.of(scores, objectives);
        int chosen = candidates[0];
        double leastDistance = Double.POSITIVE_INFINITY;
        double leastSum = Double.POSITIVE_INFINITY;
        for (int point : candidates) {
            double distance = 0;
            double sum = 0;
            for (int k = 0; k < objectives; k++) {
                double gap = (range.best()[k] - scores[point * objectives + k]) / Math.max(1, range.range(k));
                distance = Math.max(distance, weights[k] * gap);
                sum += gap;
            }
            if (distance < leastDistance || (distance == leastDistance && sum < leastSum)) {
                chosen = point;
                leastDistance = distance;
                leastSum = sum;
            }
        }
        return chosen;
    }
}
