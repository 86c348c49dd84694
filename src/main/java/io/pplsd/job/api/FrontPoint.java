package io.pplsd.job.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.annotation.JsonSerialize;

/** The API representation of a point of a front. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@Schema(name = "FrontPoint", description = "A point of a front.")
record FrontPoint(
        @Schema(description = "Its position in the whole front of this version, whatever the filters.")
        int index,

        @Schema(description = "Its exact values, in your own sign and units.")
        @JsonSerialize(contentUsing = ObjectiveValues.Plain.class)
        List<BigDecimal> objectives,

        @Schema(
                description =
                        "A tour as 0-based cities in visiting order; a fleet's routes end to end, each beginning with the depot, or in the full form its trips, each beginning with its vehicle as -1, -2 and so on; or 0s and 1s.")
        int @Nullable [] solution,

        @Schema(description = "The worker that it belongs to.")
        int subregion,

        @Schema(description = "For a single point: the stops in visiting order, or the items or variables that are 1.")
        @Nullable
        List<String> labels,

        @Schema(description = "For a single point: the version of the front that it is from.") @Nullable
        Long version,

        @Schema(
                description =
                        "For a single point of a `tsp` or `vrp`: its routes. They are left out while the node has no memory for the instance's costs.")
        @Nullable
        List<RouteView> routes,

        @Schema(description = "For a single point of a `vrp`, beside its routes: the stops that it leaves out.")
        @Nullable
        List<RouteView.UnservedView> unserved,

        @Schema(description = "For a single point of a `knapsack`: its use of each limit.") @Nullable
        List<SolutionDetails.ConstraintView> constraints) {}
