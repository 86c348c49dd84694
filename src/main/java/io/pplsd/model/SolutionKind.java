package io.pplsd.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/** What the numbers of a solution mean, and so how it is labelled and drawn. */
public enum SolutionKind {
    /** Indices of places, in visiting order. */
    ROUTE,
    /** A 0 or a 1 for each index. */
    SELECTION;

    /** The indices that a solution visits or chooses. */
    IntStream indices(int[] solution) {
        return switch (this) {
            case ROUTE -> Arrays.stream(solution);
            case SELECTION -> IntStream.range(0, solution.length).filter(index -> solution[index] == 1);
        };
    }

    String separator() {
        return switch (this) {
            case ROUTE -> " > ";
            case SELECTION -> " | ";
        };
    }
}
