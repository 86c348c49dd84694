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
     * The best of one or more candidates. The ideal point and the scale are those of the whole front, so that
     * tightening a bound which the recommended point meets does not move it. Of equals, the one with the least sum of
     * gaps wins.
     */
    public static int among(FrontPoints front, int[] candidates, double[] weights) {
        int objectives = front.objectives();
        long[] scores = front.scores();
        ScoreRange extremes = ScoreRange.of(scores, objectives);
        int chosen = candidates[0];
        double leastDistance = Double.POSITIVE_INFINITY;
        double leastSum = Double.POSITIVE_INFINITY;
        for (int point : candidates) {
            double distance = 0;
            double sum = 0;
            for (int k = 0; k < objectives; k++) {
                double gap = (extremes.best()[k] - scores[point * objectives + k]) / Math.max(1, extremes.range(k));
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
