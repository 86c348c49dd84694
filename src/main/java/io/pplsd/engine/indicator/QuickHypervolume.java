package io.pplsd.engine.indicator;

import java.util.OptionalDouble;

/**
 * The exact volume of a union of boxes in any number of objectives, by the Quick Hypervolume algorithm: take the
 * largest box as the pivot, split the space outside it into one part for each objective, and recurse on each part.
 */
final class QuickHypervolume {

    private static final int MAX_DEPTH = 500;

    private final int objectives;
    private long stepsLeft;

    private QuickHypervolume(int objectives, long maxSteps) {
        this.objectives = objectives;
        this.stepsLeft = maxSteps;
    }

    /**
     * Returns the volume, or empty if computing it would take more than {@code maxSteps} steps or recurse too deeply.
     */
    static OptionalDouble volume(double[] boxes, int objectives, long maxSteps) {
        QuickHypervolume recursion = new QuickHypervolume(objectives, maxSteps);
        double volume = recursion.measure(boxes.clone(), boxes.length, 0);
        return recursion.stepsLeft < 0 ? OptionalDouble.empty() : OptionalDouble.of(volume);
    }

    /** Returns the volume of the boxes in the array's first {@code length} elements, and overwrites them. */
    private double measure(double[] boxes, int length, int depth) {
        stepsLeft = depth > MAX_DEPTH ? -1 : stepsLeft - (long) length * objectives;
        if (stepsLeft < 0) {
            return 0;
        }
        int pivot = 0;
        double volume = 0;
        for (int at = 0; at < length; at += objectives) {
            double boxVolume = 1;
            for (int k = 0; k < objectives; k++) {
                boxVolume *= boxes[at + k];
            }
            if (boxVolume > volume) {
                volume = boxVolume;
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

    /**
     * Clips the boxes at {@code cut} in one objective and writes the pieces cut off to {@code part}. Returns the number
     * of elements written.
     */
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
