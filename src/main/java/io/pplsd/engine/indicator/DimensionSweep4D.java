package io.pplsd.engine.indicator;

import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * The exact volume of a union of boxes in four objectives. It sweeps along the fourth, and adds what each box gives to
 * the three-dimensional slice. That is quadratic at worst, but on most fronts few boxes stay visible in the slice.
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

    /** Empty if it would take more than so many steps. */
    static OptionalDouble volume(double[] boxes, long allowedSteps) {
        int[] sweep = RadixSort.descending(boxes, 4, 3);
        DimensionSweep4D slice = new DimensionSweep4D(boxes, sweep);
        double volume = 0;
        long steps = 0;
        for (int box : sweep) {
            volume += slice.add(box) * boxes[4 * box + 3];
            steps += slice.size;
            if (steps > allowedSteps) {
                return OptionalDouble.empty();
            }
        }
        return OptionalDouble.of(volume);
    }

    /** Adds a box to the slice, and gives the volume that only it covers there. */
    private double add(int box) {
        int width = x.ofBox()[box];
        int height = y.ofBox()[box];
        int depth = z.ofBox()[box];
        int place = -Arrays.binarySearch(zs, 0, size, depth) - 1;
        section.clear();

        // Strips along two sides of the box's section that are covered already. Most boxes end within one of them.
        int coveredWidth = 0;
        int coveredHeight = 0;
        for (int other = place; other < size; other++) {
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
        int lowestCovered = place;
        for (int other = place - 1; other >= 0; other--) {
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
        insert(width, height, depth, lowestCovered, place);
        return gain + (face - section.area()) * (level - floor);
    }

    // One test of two sign bits, since either comparison alone is a branch that cannot be predicted.
    private boolean exceeds(int box, int width, int height) {
        return ((width - xs[box]) & (height - ys[box])) < 0;
    }

    /** Puts a box at its place, and drops those below that it covers. */
    private void insert(int width, int height, int depth, int lowestCovered, int place) {
        int end = lowestCovered;
        for (int other = lowestCovered; other < place; other++) {
            xs[end] = xs[other];
            ys[end] = ys[other];
            zs[end] = zs[other];
            end += ((xs[other] - width) & (ys[other] - height)) < 0 ? 0 : 1;
        }
        System.arraycopy(xs, place, xs, end + 1, size - place);
        System.arraycopy(ys, place, ys, end + 1, size - place);
        System.arraycopy(zs, place, zs, end + 1, size - place);
        xs[end] = width;
        ys[end] = height;
        zs[end] = depth;
        size += end + 1 - place;
    }
}
