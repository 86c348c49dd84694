package io.pplsd.engine.search.plus;

import io.pplsd.engine.archive.Archive;
import io.pplsd.engine.archive.Member;
import java.util.Arrays;

/**
 * The grid of boxes for ε-dominance, which bounds the size of the front. The front has at most one member per box,
 * and none in a box that another member's box dominates. With box sides of 1 this is ordinary dominance.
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
     * Returns the lower (worst) corner of a point's box. A member weakly dominates that corner if its box weakly
     * dominates the point's. The result is {@code buffer}, or {@code point} itself if the grid is exact.
     */
    long[] lowerCorner(long[] point, long[] buffer) {
        if (exact) {
            return point;
        }
        for (int k = 0; k < sides.length; k++) {
            buffer[k] = point[k] - Math.floorMod(point[k], sides[k]);
        }
        return buffer;
    }

    /**
     * Returns the upper (best) corner of a point's box. It weakly dominates the members whose boxes the point's box
     * weakly dominates.
     */
    long[] upperCorner(long[] point, long[] buffer) {
        long[] corner = lowerCorner(point, buffer);
        for (int k = 0; k < sides.length && !exact; k++) {
            corner[k] += sides[k] - 1;
        }
        return corner;
    }

    /**
     * Returns whether a point replaces a member that weakly dominates the lower corner of its box. It does if they
     * share the box and the point has the higher sum of scores, measured in box sides.
     */
    boolean replaces(long[] point, long[] lowerCorner, long[] member) {
        double advantage = 0;
        for (int k = 0; k < sides.length; k++) {
            if (member[k] - lowerCorner[k] >= sides[k]) {
                return false;
            }
            advantage += (double) (point[k] - member[k]) / sides[k];
        }
        return advantage > 1e-9;
    }

    /** Returns whether an archive would accept a point under ε-dominance, given the lower corner of the point's box. */
    boolean admits(Archive archive, long[] point, long[] lowerCorner) {
        Member covering = archive.findCovering(lowerCorner);
        // Members added under an earlier grid may share a box, so another member may still dominate the point.
        return covering == null
                || (replaces(point, lowerCorner, covering.scores()) && archive.findCovering(point) == null);
    }
}
