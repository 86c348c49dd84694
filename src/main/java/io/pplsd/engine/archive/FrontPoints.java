package io.pplsd.engine.archive;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Read access to the points of a front, whether it is in memory or in a database. */
public interface FrontPoints {

    int size();

    int objectives();

    /** The scores of all points in one array, point by point. The array is shared and must not be written to. */
    long[] scores();

    /** A point's solution, packed by its problem's codec. */
    byte[] solution(int index);

    /** The index of the worker that a point belongs to. */
    int subregion(int index);

    default long[] scores(int index) {
        return Arrays.copyOfRange(scores(), index * objectives(), (index + 1) * objectives());
    }

    default int solutionLength(int index) {
        return solution(index).length;
    }

    default int[] allIndices() {
        return IntStream.range(0, size()).toArray();
    }
}
