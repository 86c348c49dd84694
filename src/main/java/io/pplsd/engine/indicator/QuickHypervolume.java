package io.pplsd.engine.indicator;

import java.util.OptionalDouble;

/**
 * The exact volume of a union of boxes in any number of objectives, by the quick hypervolume scheme: count the largest
 * box, cut the space around it into one part for each objective, and measure each part in the same way.
 */
final class QuickHypervolume {

    private static final int MAX_DEPTH = 500;

    private final int objectives;
    private long stepsLeft;

    private QuickHypervolume(int objectives, long allowedSteps) {
        this.objectives = objectives;
        this.stepsLeft = allowedSteps;
    }

    /** Empty if it would take more than so many steps. */
    static OptionalDouble volume(double[] boxes, int objectives, long allowedSteps) {
        QuickHypervolume split = new QuickHypervolume(objectives, allowedSteps);
        double volume = split.measure(boxes.clone(), boxes.length, 0);
        return split.stepsLeft < 0 ? OptionalDouble.empty() : OptionalDouble.of(volume);
    }

    /** Overwrites the boxes. */
    private double measure(double[] boxes, int length, int depth) {
        stepsLeft = depth > MAX_DEPTH ? -1 : stepsLeft - (long) length * objectives;
        if (stepsLeft < 0) {
            return 0;
        }
        int pivot = 0;
        double volume = 0;
        for (int at = 0; at < length; at += objectives) {
            double own = 1;
            for (int k = 0; k < objectives; k++) {
                own *= boxes[at + k];
            }
            if (own > volume) {
                volume = own;
                pivot = at;
            }
        }
        if (length == objectives) {
            return volume;
        }
        double[] part = new double[length];
        for (int k = 0; k < objectives; k++) {
            int partLength = cutOff(boxes, length, k, boxes[pivot + k], part);
            volume += partLength == 0 ? 0 : measure(part, partLength, depth + 1);
        }
        return volume;
    }

    /** Moves whatever reaches past the cut in one objective into the part, and gives the part's length. */
    private int cutOff(double[] boxes, int length, int objective, double cut, double[] part) {
        int partLength = 0;
        for (int at = 0; at < length; at += objectives) {
            if (boxes[at + objective] > cut) {
                System.arraycopy(boxes, at, part, partLength, objectives);
                part[partLength + objective] -= cut;
                boxes[at + objective] = cut;
                partLength += objectives;
            }
        }
        return partLength;
    }
}
