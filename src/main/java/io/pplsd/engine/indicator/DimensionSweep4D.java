package io.pplsd.engine.indicator;

import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * The exact volume of a union of boxes in four objectives. It sweeps along the fourth objective and sums each box's
 * exclusive contribution to the three-dimensional slice. That is quadratic at worst, but on most fronts few boxes stay
 * non-dominated in the slice.
 */
final class DimensionSweep4D {

    private final SideRanks x;
    private final SideRanks y;
    private final SideRanks z;
    private final RectangleUnion section;

    // The ranks of the boxes that no other covers in the slice, by ascending z.
    private final int[] xs;
    private final int[] ys;
    private final int[] zs;
    private int size;

    private DimensionSweep4D(double[] boxes, int[] sweep) {
        x = SideRanks.of(boxes, 4, 0, sweep);
        y = SideRanks.of(boxes, 4, 1, sweep);
        z = SideRanks.of(boxes, 4, 2, sweep);
        section = new RectangleUnion(x, y);
        xs = new int[sweep.length];
        ys = new int[sweep.length];
        zs = new int[sweep.length];
    }

    /** Returns the volume, or empty if computing it would take more than {@code maxSteps} steps. */
    static OptionalDouble volume(double[] boxes, long maxSteps) {
        int[] sweep = RadixSort.descending(boxes, 4, 3);
        DimensionSweep4D slice = new DimensionSweep4D(boxes, sweep);
        double volume = 0;
        long steps = 0;
        for (int box : sweep) {
            volume += slice.add(box) * boxes[4 * box + 3];
            steps += slice.size;
            if (steps > maxSteps) {
                return OptionalDouble.empty();
            }
        }
        return OptionalDouble.of(volume);
    }

    /** Adds a box to the slice, and returns its exclusive contribution to the slice's volume. */
    private double add(int box) {
        int width = x.ofBox()[box];
        int height = y.ofBox()[box];
        int depth = z.ofBox()[box];
        int position = -Arrays.binarySearch(zs, 0, size, depth) - 1;
        section.clear();

        // The strips along two sides of the box's cross-section that are already covered. Most other boxes lie within
        // one of them and are skipped.
        int coveredWidth = 0;
        int coveredHeight = 0;
        for (int other = position; other < size; other++) {
            if (exceeds(other, coveredWidth, coveredHeight)) {
                if (exceeds(other, width, height)) {
                    return 0;
                }
                coveredWidth = ys[other] > height ? xs[other] : coveredWidth;
                coveredHeight = xs[other] > width ? ys[other] : coveredHeight;
                section.add(Math.min(xs[other], width), Math.min(ys[other], height));
            }
        }

        double face = x.lengths()[width] * y.lengths()[height];
        double level = z.lengths()[depth];
        double floor = 0;
        double gain = 0;
        int lowestCovered = position;
        for (int other = position - 1; other >= 0; other--) {
            if (exceeds(other, coveredWidth, coveredHeight)) {
                if (exceeds(other, width, height)) {
                    floor = z.lengths()[zs[other]];
                    break;
                }
                gain += (face - section.area()) * (level - z.lengths()[zs[other]]);
                level = z.lengths()[zs[other]];
                coveredWidth = ys[other] > height ? xs[other] : coveredWidth;
                coveredHeight = xs[other] > width ? ys[other] : coveredHeight;
                section.add(Math.min(xs[other], width), Math.min(ys[other], height));
                lowestCovered = xs[other] < width && ys[other] < height ? other : lowestCovered;
            }
        }
        insert(width, height, depth, lowestCovered, position);
        return gain + (face - section.area()) * (level - floor);
    }

    // Whether the box is both wider and higher. It tests two sign bits at once, because either comparison alone is an
    // unpredictable branch.
    private boolean exceeds(int box, int width, int height) {
        return ((width - xs[box]) & (height - ys[box])) < 0;
    }

    /** Inserts a box at its position in z order, and removes the boxes of lower z that it covers. */
    private void insert(int width, int height, int depth, int lowestCovered, int position) {
        int end = lowestCovered;
        for (int other = lowestCovered; other < position; other++) {
            xs[end] = xs[other];
            ys[end] = ys[other];
            zs[end] = zs[other];
            end += ((xs[other] - width) & (ys[other] - height)) < 0 ? 0 : 1;
        }
        System.arraycopy(xs, position, xs, end + 1, size - position);
        System.arraycopy(ys, position, ys, end + 1, size - position);
        System.arraycopy(zs, position, zs, end + 1, size - position);
        xs[end] = width;
        ys[end] = height;
        zs[end] = depth;
        size += end + 1 - position;
    }
}
