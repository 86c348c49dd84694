package io.pplsd.engine.archive;

import java.util.Arrays;
import java.util.List;

/**
 * A coarse grid over objective space that detects most dominated points with one look-up. Its axes are all objectives
 * but the last. A cell stores the best last score among the members that are better than the whole cell on every axis.
 * The outer cells extend to infinity, so a grid that its archive has outgrown detects fewer points but is never wrong.
 */
final class DominanceGrid {

    private final int axes;
    private final long[] lows;
    private final int[] shifts;
    private final int[] cellsPerAxis;
    private final int[] strides;
    private final long[] cells;
    private final int[] corner;

    /**
     * Builds a grid of at most about {@code maxCells} cells over the members' bounding box, plus a margin for growth.
     */
    DominanceGrid(int objectives, List<Member> members, int maxCells) {
        axes = objectives - 1;
        lows = new long[axes];
        shifts = new int[axes];
        cellsPerAxis = new int[axes];
        strides = new int[axes];
        corner = new int[axes];
        int total = 1;
        for (int k = axes - 1; k >= 0; k--) {
            fitAxis(k, members, (int) Math.pow((double) maxCells / total, 1.0 / (k + 1)));
            strides[k] = total;
            total *= cellsPerAxis[k];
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
            propagateMaxima(k);
        }
    }

    int cells() {
        return cells.length;
    }

    boolean dominates(long[] point) {
        long cell = 0;
        for (int k = 0; k < axes; k++) {
            cell += strides[k] * clamp((point[k] - lows[k]) >> shifts[k], cellsPerAxis[k] - 1);
        }
        return point[axes] < cells[(int) cell];
    }

    /**
     * See {@link Archive#filterByGrid}. Each loop reads one column and has no branches, so that the JIT can
     * vectorise it.
     */
    int filterByGrid(long[][] columns, int count, long[] scratch, int[] survivors) {
        Arrays.fill(scratch, 0, count, 0);
        for (int k = 0; k < axes; k++) {
            addAxis(columns[k], count, lows[k], shifts[k], cellsPerAxis[k], scratch);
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

    private static void addAxis(long[] column, int count, long low, int shift, long axisCells, long[] cellNumbers) {
        for (int i = 0; i < count; i++) {
            cellNumbers[i] = cellNumbers[i] * axisCells + clamp((column[i] - low) >> shift, axisCells - 1);
        }
    }

    private static long clamp(long value, long top) {
        long room = top - (value & ~(value >> 63));
        return top - (room & ~(room >> 63));
    }

    private void fitAxis(int axis, List<Member> members, int axisCells) {
        long low = members.isEmpty() ? 0 : members.get(0).scores()[axis];
        long high = low;
        for (Member member : members) {
            low = Math.min(low, member.scores()[axis]);
            high = Math.max(high, member.scores()[axis]);
        }
        long width = high - low + (high - low) / 8;
        while (width >> shifts[axis] > Math.max(0, axisCells - 2)) {
            shifts[axis]++;
        }
        lows[axis] = low - (1L << shifts[axis]);
        cellsPerAxis[axis] = (int) (width >> shifts[axis]) + 2;
    }

    /**
     * Returns the highest cell that the point exceeds on every axis, or -1. The cell's coordinates are stored in
     * {@link #corner}.
     */
    private int findCorner(long[] point) {
        int cell = 0;
        for (int k = 0; k < axes; k++) {
            corner[k] = (int) clamp((point[k] - lows[k]) >> shifts[k], cellsPerAxis[k] - 1) - 1;
            if (corner[k] < 0) {
                return -1;
            }
            cell += corner[k] * strides[k];
        }
        return cell;
    }

    /**
     * Raises a cell and all cells below it to at least {@code value}. Values never decrease towards the low end of an
     * axis, so each loop stops at the first cell that is already high enough.
     */
    private void raise(int axis, int cell, long value) {
        for (int remaining = corner[axis]; remaining >= 0 && cells[cell] < value; remaining--, cell -= strides[axis]) {
            if (axis == axes - 1) {
                cells[cell] = value;
            } else {
                raise(axis + 1, cell, value);
            }
        }
    }

    private void propagateMaxima(int axis) {
        int stride = strides[axis];
        int block = stride * cellsPerAxis[axis];
        for (int base = 0; base < cells.length; base += block) {
            for (int cell = base + block - stride - 1; cell >= base; cell--) {
                cells[cell] = Math.max(cells[cell], cells[cell + stride]);
            }
        }
    }
}
