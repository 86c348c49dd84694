package io.pplsd.engine.archive;

import java.util.Arrays;
import java.util.List;

/**
 * A coarse table that proves most dominated points dominated with one look-up. Its axes are all objectives but the
 * last. A cell holds the best last score of the members that beat the whole cell on every axis. The outer cells reach
 * to infinity, so a grid that no longer fits its archive is less useful but never wrong.
 */
final class DominanceGrid {

    private final int axes;
    private final long[] lows;
    private final int[] shifts;
    private final int[] sides;
    private final int[] strides;
    private final long[] cells;
    private final int[] corner;

    /** A grid of at most about so many cells over the members' box, and a margin for them to grow into. */
    DominanceGrid(int objectives, List<Member> members, int budget) {
        axes = objectives - 1;
        lows = new long[axes];
        shifts = new int[axes];
        sides = new int[axes];
        strides = new int[axes];
        corner = new int[axes];
        int total = 1;
        for (int k = axes - 1; k >= 0; k--) {
            fitAxis(k, members, (int) Math.pow((double) budget / total, 1.0 / (k + 1)));
            strides[k] = total;
            total *= sides[k];
        }
        cells = new long[total];
        Arrays.fill(cells, -(1L << 62));
        for (Member member : members) {
            int cell = findCorner(member.scores());
            if (cell >= 0) {
                cells[cell] = Math.max(cells[cell], member.scores()[axes]);
            }
        }
        for (int k = 0; k < axes; k++) {
            spreadDownwards(k);
        }
    }

    int cells() {
        return cells.length;
    }

    boolean dominates(long[] point) {
        long cell = 0;
        for (int k = 0; k < axes; k++) {
            cell += strides[k] * clamp((point[k] - lows[k]) >> shifts[k], sides[k] - 1);
        }
        return point[axes] < cells[(int) cell];
    }

    /** See {@link Archive#filterDominated}. Each loop runs down one column with no branch, so that the JIT can vectorise it. */
    int filterDominated(long[][] columns, int count, long[] scratch, int[] survivors) {
        Arrays.fill(scratch, 0, count, 0);
        for (int k = 0; k < axes; k++) {
            addAxis(columns[k], count, lows[k], shifts[k], sides[k], scratch);
        }
        long[] last = columns[axes];
        int kept = 0;
        for (int i = 0; i < count; i++) {
            survivors[kept] = i;
            kept += (int) (~(last[i] - cells[(int) scratch[i]]) >>> 63);
        }
        return kept;
    }

    void add(long[] point) {
        int cell = findCorner(point);
        if (cell >= 0 && axes > 0) {
            raise(0, cell, point[axes]);
        } else if (cell >= 0) {
            cells[0] = Math.max(cells[0], point[0]);
        }
    }

    private static void addAxis(long[] column, int count, long low, int shift, long side, long[] cellNumbers) {
        for (int i = 0; i < count; i++) {
            cellNumbers[i] = cellNumbers[i] * side + clamp((column[i] - low) >> shift, side - 1);
        }
    }

    private static long clamp(long value, long top) {
        long room = top - (value & ~(value >> 63));
        return top - (room & ~(room >> 63));
    }

    private void fitAxis(int axis, List<Member> members, int side) {
        long low = members.isEmpty() ? 0 : members.get(0).scores()[axis];
        long high = low;
        for (Member member : members) {
            low = Math.min(low, member.scores()[axis]);
            high = Math.max(high, member.scores()[axis]);
        }
        long width = high - low + (high - low) / 8;
        while (width >> shifts[axis] > Math.max(0, side - 2)) {
            shifts[axis]++;
        }
        lows[axis] = low - (1L << shifts[axis]);
        sides[axis] = (int) (width >> shifts[axis]) + 2;
    }

    /** The highest cell that the point beats on every axis, or -1. Its coordinates are left in {@link #corner}. */
    private int findCorner(long[] point) {
        int cell = 0;
        for (int k = 0; k < axes; k++) {
            corner[k] = (int) clamp((point[k] - lows[k]) >> shifts[k], sides[k] - 1) - 1;
            if (corner[k] < 0) {
                return -1;
            }
            cell += corner[k] * strides[k];
        }
        return cell;
    }

    /** Cells never fall towards the low end of an axis, so each walk stops at the first that is high enough. */
    private void raise(int axis, int cell, long value) {
        for (int left = corner[axis]; left >= 0 && cells[cell] < value; left--, cell -= strides[axis]) {
            if (axis == axes - 1) {
                cells[cell] = value;
            } else {
                raise(axis + 1, cell, value);
            }
        }
    }

    private void spreadDownwards(int axis) {
        int stride = strides[axis];
        int block = stride * sides[axis];
        for (int base = 0; base < cells.length; base += block) {
            for (int cell = base + block - stride - 1; cell >= base; cell--) {
                cells[cell] = Math.max(cells[cell], cells[cell + stride]);
            }
        }
    }
}
