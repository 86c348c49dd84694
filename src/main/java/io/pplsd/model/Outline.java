package io.pplsd.model;

import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.SolutionCodec;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An instance without its costs: the labels, notes, objectives and codec needed to show its fronts and solutions.
 *
 * @param trips null unless its solutions are {@link SolutionKind#TRIPS}
 */
public record Outline(
        ProblemType type,
        List<String> labels,
        Notes notes,
        List<Objective> objectives,
        SolutionCodec codec,
        @Nullable TripLabels trips) {
    /** The exact values of a point's scores, in the user's own sign and units. */
    public List<BigDecimal> values(long[] scores) {
        return IntStream.range(0, scores.length)
                .mapToObj(k -> objectives.get(k).exactValue(scores[k]))
                .toList();
    }

    /** The labels of a route's stops in visiting order, or of the chosen variables. */
    public List<String> labelsOf(int[] solution) {
        return trips != null
                ? trips.of(solution)
                : type.definition()
                        .solutionKind()
                        .indices(solution)
                        .mapToObj(labels::get)
                        .toList();
    }

    /** The result of {@link #labelsOf} on one line. */
    public String describe(int[] solution) {
        return trips != null
                ? trips.describe(solution)
                : type.definition().solutionKind().describe(labelsOf(solution));
    }
}
