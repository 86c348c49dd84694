package io.pplsd.instance;

import io.pplsd.engine.problem.Sense;
import io.pplsd.model.Instance;
import io.pplsd.model.ProblemType;
import io.pplsd.model.SolutionKind;
import io.pplsd.web.Notice;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** An instance without its costs. It is also stored as JSON, so a component may be added but not renamed. */
@Schema(name = "Instance", description = "A stored instance, without its costs.")
public record InstanceSummary(
        @Schema(description = "What a job gives as its `instanceId`.", example = "sample-tsp")
        String id,

        @Schema(description = "The name that it was given, or else one taken from its files.")
        String name,

        @Schema(description = "Tours or bit strings.") ProblemType problem,

        @Schema(
                description =
                        "What the numbers of a solution are: the indices of a route's stops, or a 0 or a 1 for each index.")
        SolutionKind solutionKind,

        @Schema(description = "The number of cities or variables.")
        int size,

        @Schema(description = "The objectives, in the order of every objective vector.")
        List<ObjectiveSummary> objectives,

        @Schema(description = "A name for each index of a solution: its number, where the input gave none.")
        List<String> labels,

        @Schema(description = "Whether every cost is the same in both directions.")
        boolean symmetric,

        @Schema(description = "For `tsp`: whether the route is a closed tour and, if not, its fixed ends as indices.")
        @Nullable
        Route route,

        @Schema(description = "What was inferred or rounded while reading the instance.")
        List<Notice> warnings,

        @Schema(description = "When it was stored.") Instant createdAt) {

    @Schema(name = "InstanceObjective", description = "An objective of an instance.")
    public record ObjectiveSummary(
            @Schema(description = "Its name.", example = "distance")
            String name,

            @Schema(description = "Whether it is minimised or maximised.")
            Sense sense) {}

    @Schema(
            name = "Route",
            description = "Whether a route returns to its first city and, if not, where it starts and ends.")
    public record Route(
            @Schema(description = "False for an open route.", defaultValue = "true")
            boolean closed,

            @Schema(description = "The index of an open route's first stop, or null for any.") @Nullable
            Integer start,

            @Schema(description = "The index of an open route's last stop, or null for any.") @Nullable
            Integer end) {}

    public InstanceSummary {
        // Derived from the problem, because summaries stored by the first release lack this field.
        solutionKind = problem.definition().solutionKind();
    }

    static InstanceSummary of(String id, Instance instance, List<Notice> warnings, Instant createdAt) {
        List<ObjectiveSummary> objectives = instance.outline().objectives().stream()
                .map(objective -> new ObjectiveSummary(objective.name(), objective.sense()))
                .toList();
        Route route = JsonMapper.shared().convertValue(instance.jsonFields().get("route"), Route.class);
        return new InstanceSummary(
                id,
                instance.name(),
                instance.type(),
                instance.type().definition().solutionKind(),
                instance.size(),
                objectives,
                instance.labels(),
                instance.symmetric(),
                route,
                warnings,
                createdAt);
    }
}
