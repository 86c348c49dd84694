package io.pplsd.instance;

import io.pplsd.engine.problem.InvalidSolutionException;
import io.pplsd.engine.problem.Problem;
import io.pplsd.web.ApiException;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

@Schema(description = "What a solution scores.")
record Evaluation(
        @Schema(description = "Its exact value in each objective.")
        List<BigDecimal> objectives) {

    @Schema(name = "Candidate", description = "A solution to evaluate.")
    record Candidate(
            @Schema(
                    description =
                            "A tour as 0-based city indices, starting at any city; an open route from its first stop to its last; a fleet's routes end to end, each beginning with the depot; or a bit string as 0s and 1s.")
            @NotNull
            int[] solution) {}

    static Evaluation of(Problem problem, int[] solution) {
        try {
            long[] scores = problem.evaluate(solution);
            return new Evaluation(IntStream.range(0, scores.length)
                    .mapToObj(k -> problem.objectives().get(k).exactValue(scores[k]))
                    .toList());
        } catch (InvalidSolutionException invalid) {
            throw ApiException.unprocessable("solution", String.valueOf(invalid.getMessage()));
        }
    }
}
