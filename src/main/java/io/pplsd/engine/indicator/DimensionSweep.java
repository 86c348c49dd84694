package io.pplsd.engine.indicator;

/**
 * The exact hypervolume in two and three objectives, by one sweep along the last objective. The input is a flat array
 * of the side lengths of boxes that share a corner at the reference point.
 */
final class DimensionSweep {

    private DimensionSweep() {}

    static double area(double[] boxes) {
        double area = 0;
        double width = 0;
        for (int box : RadixSort.descending(boxes, 2, 1)) {
            if (boxes[2 * box] > width) {
                area += (boxes[2 * box] - width) * boxes[2 * box + 1];
                width = boxes[2 * box];
            }
        }
        return area;
    }

    static double volume(double[] boxes) {
        int[] sweep = RadixSort.descending(boxes, 3, 2);
        SideRanks x = SideRanks.of(boxes, 3, 0, sweep);
        SideRanks y = SideRanks.of(boxes, 3, 1, sweep);
        RectangleUnion section = new RectangleUnion(x, y);
        double volume = 0;
        double level = 0;
        for (int box : sweep) {
            volume += section.area() * (level - boxes[3 * box + 2]);
            level = boxes[3 * box + 2];
            section.add(x.ofBox()[box], y.ofBox()[box]);
        }
        return volume + section.area() * level;
    }
}
