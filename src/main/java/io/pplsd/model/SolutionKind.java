package io.pplsd.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What the numbers of a solution mean, and so how it is labelled and drawn. */
public enum SolutionKind {
    /** Indices of places, in visiting order. */
    ROUTE,
    /** A 0 or a 1 for each index. */
    SELECTION,
    /** Several routes end to end, each beginning with the depot. */
    ROUTES,
    /** Trips end to end, each beginning with its vehicle as a negative number. {@link TripLabels} names them. */
    TRIPS;

    /** The indices that a solution visits or chooses. */
    IntStream indices(int[] solution) {
        return this == SELECTION
                ? IntStream.range(0, solution.length).filter(index -> solution[index] == 1)
                : Arrays.stream(solution);
    }

    /** A solution's labels on one line. Stops are joined by "&gt;", and routes or chosen items by "|". */
    String describe(List<String> labels) {
        StringBuilder line = new StringBuilder();
        for (String label : labels) {
            if (!line.isEmpty()) {
                line.append(this == SELECTION || (this == ROUTES && label.equals(labels.get(0))) ? " | " : " > ");
            }
            line.append(label);
        }
        return line.toString();
    }
}
