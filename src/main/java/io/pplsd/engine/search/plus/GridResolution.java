package io.pplsd.engine.search.plus;

import io.pplsd.engine.archive.Member;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Keeps the front's ε-grid as fine as the front's capacity allows. Until a grid is first set, dominance is exact. */
final class GridResolution {

    /**
     * The number of boxes planned per member of capacity. A curved front intersects only about an eighth as many
     * boxes as a flat one.
     */
    private static final int BOXES_PER_MEMBER = 8;

    /** The fraction of its capacity that the front should fill after a change of the grid. */
    private static final double TARGET_FILL = 0.9;

    /**
     * The smallest factor by which a new grid aims to change the front's size, because each change costs a pass over
     * the front.
     */
    private static final double MIN_SIZE_FACTOR = 1.15;

    /**
     * The ratio of target size to actual size from which the front is limited by the instance, not the grid, so the
     * grid can be dropped.
     */
    private static final double EXACT_GRID_HEADROOM = 16;

    /** The same ratio, for a front that the last refinement brought less than half of the way to its target. */
    private static final double SATURATED_HEADROOM = 2;

    private final SharedFront front;
    private final int objectives;
    private final int capacity;

    /**
     * The exponent d in: front size is proportional to (1 / box side)^d. It is m - 1 for m objectives, but at most
     * 3, because no usable grid is fine enough to show more dimensions.
     */
    private final int dimension;

    /** The box side for each objective, in scores, before rounding. All are zero while the grid is exact. */
    private double[] sides;

    private int coarseningsInARow;
    private boolean overflowed;
    private double lastHeadroom = Double.POSITIVE_INFINITY;

    GridResolution(SharedFront front, int objectives, int capacity) {
        this.front = front;
        this.objectives = objectives;
        this.capacity = capacity;
        dimension = Math.max(1, Math.min(objectives - 1, 3));
        sides = new double[objectives];
    }

    /**
     * Sets a grid at which the front should roughly reach its capacity. That is much cheaper than coarsening after
     * an overflow.
     */
    void fitToFront() {
        if (!overflowed) {
            sides = fittedSides();
            scale(1);
        }
    }

    boolean overflows() {
        boolean overflows = front.size() > capacity;
        coarseningsInARow = overflows ? coarseningsInARow : 0;
        return overflows;
    }

    /** Enlarges the boxes. The caller must then reinsert the front's members. */
    void coarsen() {
        overflowed = true;
        if (Arrays.stream(sides).allMatch(side -> side == 0)) {
            sides = fittedSides();
            scale(EXACT_GRID_HEADROOM);
        }
        // A grid much finer than the spacing of the front's points removes few, so each consecutive step is larger.
        scale(Math.min(StrictMath.pow(MIN_SIZE_FACTOR, - ++coarseningsInARow), TARGET_FILL * capacity / front.size()));
    }

    /** Shrinks the boxes if the front is far enough below its capacity, and returns whether it did. */
    boolean refine() {
        double headroom = TARGET_FILL * capacity / front.size();
        if (front.grid().exact() || headroom < (overflowed ? EXACT_GRID_HEADROOM : MIN_SIZE_FACTOR)) {
            return false;
        }

        boolean saturated = !overflowed && headroom > SATURATED_HEADROOM && headroom * headroom > lastHeadroom;
        lastHeadroom = headroom;
        scale(headroom >= EXACT_GRID_HEADROOM || saturated ? Double.POSITIVE_INFINITY : headroom);
        return true;
    }

    /** Scales the box sides so that the front's size should change by the factor {@code growth}. */
    private void scale(double growth) {
        double factor = StrictMath.pow(growth, -1.0 / dimension);
        Arrays.setAll(sides, k -> sides[k] * factor);
        front.setGrid(EpsilonGrid.of(sides));
    }

    private double[] fittedSides() {
        List<Member> members = front.members();
        double perAxis = StrictMath.pow((double) BOXES_PER_MEMBER * capacity, 1.0 / dimension);
        return IntStream.range(0, objectives)
                .mapToObj(k ->
                        members.stream().mapToLong(member -> member.scores()[k]).summaryStatistics())
                .mapToDouble(range -> (range.getMax() - range.getMin()) / perAxis)
                .toArray();
    }
}
