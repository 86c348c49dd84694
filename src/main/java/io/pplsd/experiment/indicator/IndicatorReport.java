package io.pplsd.experiment.indicator;

import io.pplsd.web.Notice;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The quality indicators of each front in a request. */
@Schema(description = "How good each front is.")
record IndicatorReport(
        @Schema(description = "The one that all hypervolumes are measured from.")
        double[] referencePoint,

        @Schema(description = "What to know when reading the values.")
        List<Notice> warnings,

        @Schema(description = "In the order of the request.")
        List<Quality> fronts) {

    @Schema(name = "FrontQuality", description = "One front's indicators.")
    record Quality(
            @Schema(description = "Its points, as given.") int size,

            @Schema(description = "The volume that it dominates. More is better.")
            double hypervolume,

            @Schema(description = "False for an estimate, which is within about 0.3%.")
            boolean hypervolumeExact,

            @Schema(description = "As a share of the box from the reference point to the best values of all fronts.")
            double normalizedHypervolume,

            @Schema(
                    description =
                            "The least improvement of every objective that makes it cover the reference front. Null if it is empty.")
            @Nullable
            Double epsilon,

            @Schema(
                    description =
                            "The mean distance from the reference front to what it dominates. Null if it is empty.")
            @Nullable
            Double igdPlus) {}
}
