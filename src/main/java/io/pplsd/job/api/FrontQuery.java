package io.pplsd.job.api;

import io.pplsd.engine.archive.SpreadSampler;
import io.pplsd.engine.decision.ObjectiveBounds;
import io.pplsd.engine.problem.Objective;
import io.pplsd.job.front.StoredFront;
import io.pplsd.web.ApiException;
import io.swagger.v3.oas.annotations.Parameter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;

/** The parameters that pick a version of a front and some of its points. */
@ParameterObject
record FrontQuery(
        @Parameter(description = VERSION) @Nullable Long version,
        @Parameter(description = MIN) @Nullable String min,
        @Parameter(description = MAX) @Nullable String max,

        @Parameter(
                description =
                        "Gives so many well-spread points of those within the bounds, each objective's best among them. It raises the default limit.")
        @Nullable
        Integer sample) {

    static final String VERSION = "The version from an earlier reply, to stay on the same front while the job runs.";
    static final String MIN =
            "The least value of each objective: a comma list with blanks for no bound, such as \",3.5\".";
    static final String MAX =
            "The greatest value of each objective: a comma list with blanks for no bound, such as \"60000,\".";

    /** The indices of the points asked for, in ascending order. */
    int[] select(StoredFront front, List<Objective> objectives) {
        if (sample != null && sample < 1) {
            throw ApiException.badRequest("sample", sample + " is too small. Ask for 1 point or more.");
        }
        int count = objectives.size();
        int[] within = new ObjectiveBounds(
                        objectives, ObjectiveValues.parse("min", min, count), ObjectiveValues.parse("max", max, count))
                .select(front.scores());
        return sample == null ? within : SpreadSampler.of(front.scores(), count, within, sample);
    }
}
