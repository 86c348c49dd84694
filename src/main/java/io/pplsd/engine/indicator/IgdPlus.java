package io.pplsd.engine.indicator;

/** The modified inverted generational distance, IGD+ (Ishibuchi et al., 2015). Lower is better. */
public final class IgdPlus {

    private IgdPlus() {}

    /**
     * The mean distance from a point of the reference front to the region that the front dominates. Objectives are
     * maximised, and neither set may be empty.
     */
    public static double of(double[] front, double[] referenceFront, int objectives) {
        KdTree tree = new KdTree(front.clone(), objectives);
        double distances = 0;
        for (int at = 0; at < referenceFront.length; at += objectives) {
            int target = at;
            KdTree.MonotoneFunction negatedSquare = (points, point) -> {
                double squares = 0;
                for (int k = 0; k < objectives; k++) {
                    double gap = Math.max(0, referenceFront[target + k] - points[point + k]);
                    squares += gap * gap;
                }
                return -squares;
            };
            distances += Math.sqrt(-tree.maximum(negatedSquare, Double.NEGATIVE_INFINITY));
        }
        return distances * objectives / referenceFront.length;
    }
}
