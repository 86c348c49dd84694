package io.pplsd.engine.search.plus;

import io.pplsd.engine.archive.Member;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Keeps the front's ε-grid as fine as its capacity allows. The grid is exact until it is first set. */
final class GridResolution {

    /** A curved front meets only about an eighth of the boxes that a flat one would. */
    private static final int BOXES_PER_MEMBER = 8;

    /** How full a change of the grid aims to leave the front. */
    private static final double FILL = 0.9;

    /** Each change costs a pass over the front, so none aims at less than this factor in its size. */
    private static final double MIN_CHANGE = 1.15;

    /** A front with so much room to grow is limited by the instance, not by the grid. */
    private static final double AMPLE_ROOM = 16;

    private final SharedFront front;
    private final int objectives;
    private final int capacity;

    /** The members number about the inverse of a side to this power: m - 1, but no grid gets fine enough for many. */
    private final int dimension;

    /** Before rounding; all zero while the grid is exact. */
    private double[] sides;

    private int coarseningsInARow;
    private boolean overflowed;

    GridResolution(SharedFront front, int objectives, int capacity) {
        this.front = front;
        this.objectives = objectives;
        this.capacity = capacity;
        dimension = Math.max(1, Math.min(objectives - 1, 3));
        sides = new double[objectives];
    }

    /** Lays a grid that the front should about fill. Starting from one is far cheaper than overflowing into one. */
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

    /** The members must then be received again. */
    void coarsen() {
        overflowed = true;
        if (Arrays.stream(sides).allMatch(side -> side == 0)) {
            sides = fittedSides();
            scale(AMPLE_ROOM);
        }
        // A grid that is much finer than the front's own spacing removes little, so the steps grow until one does.
        scale(Math.min(StrictMath.pow(MIN_CHANGE, - ++coarseningsInARow), FILL * capacity / front.size()));
    }

    /** Tells whether there was room for a finer grid. */
    boolean refine() {
        double room = FILL * capacity / front.size();
        if (front.grid().exact() || room < (overflowed ? AMPLE_ROOM : MIN_CHANGE)) {
            return false;
        }
        scale(room >= AMPLE_ROOM ? Double.POSITIVE_INFINITY : room);
        return true;
    }

    private void scale(double growth) {
        double factor = StrictMath.pow(growth, -1.0 / dimension);
        Arrays.setAll(sides, k -> sides[k] * factor);
        front.use(EpsilonGrid.of(sides));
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
