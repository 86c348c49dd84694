package io.pplsd.engine.indicator;

/**
 * The side lengths of n boxes in one objective, as distinct ranks from 1 (the shortest) to n. Sweeps compare ranks, and
 * so need no special case for ties.
 *
 * @param ofBox each box's rank
 * @param lengths each rank's length, with zero at rank 0
 */
record SideRanks(int[] ofBox, double[] lengths) {

    /** Of equal sides, the one that comes first in the sweep ranks higher, so that a repeated box counts as covered. */
    static SideRanks of(double[] boxes, int objectives, int objective, int[] sweep) {
        int[] order = RadixSort.descending(boxes, objectives, objective, sweep);
        int[] ofBox = new int[order.length];
        double[] lengths = new double[order.length + 1];
        for (int position = 0; position < order.length; position++) {
            int rank = order.length - position;
            ofBox[order[position]] = rank;
            lengths[rank] = boxes[order[position] * objectives + objective];
        }
        return new SideRanks(ofBox, lengths);
    }
}
