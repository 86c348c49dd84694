package io.pplsd.engine.indicator;

/** The additive epsilon indicator (Zitzler et al., 2003). Lower is better. */
public final class Epsilon {

    private Epsilon() {}

    /**
     * The least amount that, added to every objective of the front, makes it weakly dominate the reference front. It is
     * negative if the front is better throughout. Objectives are maximised, and neither set may be empty.
     */
    public static double of(double[] front, double[] referenceFront, int objectives) {
        KdTree tree = new KdTree(front.clone(), objectives);
        double epsilon = Double.NEGATIVE_INFINITY;
        for (int at = 0; at < referenceFront.length; at += objectives) {
            int target = at;
            // Only the worst reference point counts, so capping the function at the worst value so far prunes the tree
            // search.
            double cap = -epsilon;
            KdTree.MonotoneFunction minDifference = (points, point) -> {
                double least = cap;
                for (int k = 0; k < objectives; k++) {
                    least = Math.min(least, points[point + k] - referenceFront[target + k]);
                }
                return least;
            };
            epsilon = Math.max(epsilon, -tree.maximum(minDifference, Double.NEGATIVE_INFINITY));
        }
        return epsilon + 0.0; // Adding zero turns -0.0 into 0.0.
    }
}
