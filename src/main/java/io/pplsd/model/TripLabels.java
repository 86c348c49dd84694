package io.pplsd.model;

import java.util.Arrays;
import java.util.List;

/** The names of the numbers in a solution of a fleet in the full form. */
public record TripLabels(List<String> vehicles, List<String> stops) {
    public static final String BREAK = "Break";

    /** Each trip's vehicle, and then its stops and breaks. */
    List<String> of(int[] solution) {
        return Arrays.stream(solution)
                .mapToObj(number ->
                        number < 0 ? vehicles.get(-1 - number) : number < stops.size() ? stops.get(number) : BREAK)
                .toList();
    }

    /** The same on one line, as "Van: Inn &gt; Farm | Lorry: School". */
    String describe(int[] solution) {
        List<String> labels = of(solution);
        StringBuilder line = new StringBuilder();
        for (int at = 0; at < solution.length; at++) {
            line.append(at == 0 ? "" : solution[at] < 0 ? " | " : solution[at - 1] < 0 ? ": " : " > ")
                    .append(labels.get(at));
        }
        return line.toString();
    }
}
