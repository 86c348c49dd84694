package io.pplsd.engine.search.plus;

import io.pplsd.engine.archive.Archive;
import io.pplsd.engine.archive.Member;
import java.util.Arrays;

/**
 * The ε-grid that bounds the front. It holds one member to a box at most, and none in a box that another member's box
 * dominates. With sides of 1 that is plain dominance.
 */
final class EpsilonGrid {

    private final long[] sides;
    private final boolean exact;

    EpsilonGrid(long[] sides) {
        this.sides = sides;
        exact = Arrays.stream(sides).allMatch(side -> side == 1);
    }

    static EpsilonGrid exact(int objectives) {
        return of(new double[objectives]);
    }

    static EpsilonGrid of(double[] sides) {
        return new EpsilonGrid(Arrays.stream(sides)
                .mapToLong(side -> Math.max(1, Math.round(side)))
                .toArray());
    }

    boolean exact() {
        return exact;
    }

    /**
     * The worst point of a point's box, which a member covers if its box covers that box. It may be the point itself.
     */
    long[] floor(long[] point, long[] buffer) {
        if (exact) {
            return point;
        }
        for (int k = 0; k < sides.length; k++) {
            buffer[k] = point[k] - Math.floorMod(point[k], sides[k]);
        }
        return buffer;
    }

    /** The best point of a point's box, which covers the members whose boxes that box covers. */
    long[] ceiling(long[] point, long[] buffer) {
        long[] corner = floor(point, buffer);
        for (int k = 0; k < sides.length && !exact; k++) {
            corner[k] += sides[k] - 1;
        }
        return corner;
    }

    /**
     * Whether a point takes its box from a member that covers the box's floor: both are in it, the point further up.
     */
    boolean displaces(long[] point, long[] floor, long[] member) {
        double lead = 0;
        for (int k = 0; k < sides.length; k++) {
            if (member[k] - floor[k] >= sides[k]) {
                return false;
            }
            lead += (double) (point[k] - member[k]) / sides[k];
        }
        return lead > 1e-9;
    }

    /** Whether an archive leaves room for a point, whose box has this floor. */
    boolean admits(Archive archive, long[] point, long[] floor) {
        Member covering = archive.findCovering(floor);
        // Members from before the grid last changed may share boxes, so one that dominates the point may remain.
        return covering == null || (displaces(point, floor, covering.scores()) && archive.findCovering(point) == null);
    }
}
