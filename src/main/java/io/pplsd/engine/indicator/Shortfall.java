package io.pplsd.engine.indicator;

/**
 * How far a front falls short of a reference front, in the objectives' own units. Less is better.
 *
 * @param epsilon the additive epsilon indicator: the least amount that, added to every objective of the front, makes it
 *     cover the reference front. It is negative if the front is better throughout.
 * @param igdPlus the mean distance from a reference point to the region that the front dominates
 */
public record Shortfall(double epsilon, double igdPlus) {

    /** Points are maximised and lie side by side. Neither set may be empty. */
    public static Shortfall of(double[] front, double[] referenceFront, int objectives) {
        KdTree tree = new KdTree(front.clone(), objectives);
        double[] target = new double[objectives];
        KdTree.Measure leastLead = (points, at) -> {
            double least = Double.POSITIVE_INFINITY;
            for (int k = 0; k < objectives; k++) {
                least = Math.min(least, points[at + k] - target[k]);
            }
            return least;
        };
        KdTree.Measure nearness = (points, at) -> {
            double squares = 0;
            for (int k = 0; k < objectives; k++) {
                double gap = Math.max(0, target[k] - points[at + k]);
                squares += gap * gap;
            }
            return -squares;
        };
        double epsilon = Double.NEGATIVE_INFINITY;
        double distances = 0;
        for (int at = 0; at < referenceFront.length; at += objectives) {
            System.arraycopy(referenceFront, at, target, 0, objectives);
            // Only the worst target counts, so a search may end at the first point that does as well as that.
            double enough = -epsilon;
            KdTree.Measure capped = (points, from) -> Math.min(enough, leastLead.of(points, from));
            epsilon = Math.max(epsilon, -tree.greatest(capped, Double.NEGATIVE_INFINITY));
            distances += Math.sqrt(-tree.greatest(nearness, Double.NEGATIVE_INFINITY));
        }
        return new Shortfall(epsilon + 0.0, distances * objectives / referenceFront.length);
    }
}
