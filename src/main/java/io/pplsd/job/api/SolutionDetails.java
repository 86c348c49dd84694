package io.pplsd.job.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.pplsd.model.Instance;
import io.pplsd.model.SolutionKind;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.annotation.JsonSerialize;

/** What a single point shows beyond its solution. A list is null where the problem has no such thing. */
record SolutionDetails(
        @Nullable List<RouteView> routes,
        @Nullable List<RouteView.UnservedView> unserved,
        @Nullable List<ConstraintView> constraints) {

    static final SolutionDetails NONE = new SolutionDetails(null, null, null);

    @JsonInclude(JsonInclude.Include.NON_NULL)
    @Schema(name = "ConstraintUse", description = "How much of a limit a selection uses.")
    record ConstraintView(
            @Schema(description = "The constraint's name.") String name,

            @Schema(description = "Its sum over the chosen items.") @JsonSerialize(using = ObjectiveValues.Plain.class)
            BigDecimal value,

            @Schema(description = "Its lower limit, if it has one.")
            @JsonSerialize(using = ObjectiveValues.Plain.class)
            @Nullable
            BigDecimal min,

            @Schema(description = "Its upper limit, if it has one.")
            @JsonSerialize(using = ObjectiveValues.Plain.class)
            @Nullable
            BigDecimal max) {}

    static SolutionDetails of(Instance instance, int[] solution) {
        return instance.type().definition().solutionKind() == SolutionKind.SELECTION
                ? new SolutionDetails(
                        null,
                        null,
                        instance.selection(solution).limits().stream()
                                .map(use -> new ConstraintView(use.name(), use.value(), use.min(), use.max()))
                                .toList())
                : new SolutionDetails(
                        instance.routes(solution).stream()
                                .map(route -> RouteView.of(route, instance.labels()))
                                .toList(),
                        instance.unserved(solution)
                                .map(stops -> stops.stream()
                                        .map(stop -> new RouteView.UnservedView(stop.index(), stop.name(), stop.stop()))
                                        .toList())
                                .orElse(null),
                        null);
    }
}
