package io.pplsd.experiment.indicator;

import io.pplsd.engine.problem.Sense;
import io.pplsd.web.EmptyLists;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fronts to compare. */
@Schema(description = "Fronts to compare, with values in their own sign and units.")
record IndicatorRequest(
        @Schema(description = "One or more fronts.", requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
        List<Source> fronts,

        @Schema(description = "One for each objective. Needed unless a front is a job's.") @Nullable
        List<Sense> senses,

        @Schema(description = "A poor value for each objective. By default a tenth of the range beyond the worst.")
        double @Nullable [] referencePoint,

        @Schema(description = "What epsilon and IGD+ measure against. By default the fronts' non-dominated union.")
        @Nullable
        List<double[]> referenceFront) {

    IndicatorRequest {
        senses = EmptyLists.toNull(senses);
        referencePoint = EmptyLists.toNull(referencePoint);
        referenceFront = EmptyLists.toNull(referenceFront);
    }

    @Schema(name = "FrontSource", description = "A job, or points: one of the two.")
    record Source(
            @Schema(description = "A job, whose latest front is taken.") @Nullable
            String jobId,

            @Schema(description = "Objective vectors. They may be dominated or repeated.") @Nullable
            List<double[]> points) {

        Source {
            // With no job, an empty list is an empty front.
            points = jobId == null ? points : EmptyLists.toNull(points);
        }
    }
}
