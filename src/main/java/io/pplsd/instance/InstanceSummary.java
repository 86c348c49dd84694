package io.pplsd.instance;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Sense;
import io.pplsd.format.ReadResult;
import io.pplsd.model.Instance;
import io.pplsd.model.ProblemType;
import io.pplsd.model.SolutionKind;
import io.pplsd.model.TripLabels;
import io.pplsd.model.UnitOfTime;
import io.pplsd.web.Notice;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** An instance without its costs. It is also stored as JSON, so a component may be added but not renamed. */
@Schema(name = "Instance", description = "A stored instance, without its costs.")
public record InstanceSummary(
        @Schema(description = "What a job gives as its `instanceId`.", example = "sample-tsp")
        String id,

        @Schema(description = "The name that it was given, or else one taken from its files.")
        String name,

        @Schema(description = "Its problem.") ProblemType problem,

        @Schema(
                description =
                        "What the numbers of a solution are: the indices of a route's stops, those of several routes that each begin with the depot, trips that each begin with their vehicle, or a 0 or a 1 for each index.")
        SolutionKind solutionKind,

        @Schema(description = "The number of places, variables or items.")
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

        @Schema(description = "For `vrp` in the short form: the vehicles and their depot.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        FleetSummary fleet,

        @Schema(description = "For `vrp` in the full form: the name of each vehicle. The first is -1 in a solution.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        List<String> vehicles,

        @Schema(description = "For `vrp` in the full form: the name of each stop.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        List<String> stops,

        @Schema(description = "For `vrp` with an earlier plan: what became of its stops.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        ChangeSummary changes,

        @Schema(description = "For `vrp`: the costs, in the order in which routes give them.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        List<CostSummary> costs,

        @Schema(description = "For `vrp`: the unit of its times, if that is known.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        UnitOfTime timeUnit,

        @Schema(description = "What each uploaded sheet or list was taken for, in order.")
        List<SheetReading> reading,

        @Schema(description = "What was inferred or rounded while reading the instance.")
        List<Notice> warnings,

        @Schema(description = "When it was stored.") Instant createdAt) {

    private static final String UNIT =
            "`metres`, `km`, `miles`, `seconds`, `minutes` or `hours`, or a rate's currency or unit of weight, where the input shows it. For `knapsack`, the `unit` or the sign of the sheet's cells.";

    @Schema(name = "InstanceObjective", description = "An objective of an instance.")
    public record ObjectiveSummary(
            @Schema(description = "Its name.", example = "distance")
            String name,

            @Schema(description = "Whether it is minimised or maximised.")
            Sense sense,

            @Schema(description = "For `vrp`: what it measures.") @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String measure,

            @Schema(description = UNIT) @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String unit) {}

    @Schema(
            name = "PlanChanges",
            description = "Stops by their names. Which ones moved depends on the point, whose routes say so.")
    public record ChangeSummary(
            @Schema(description = "Those that were done at `now`. They are not among the instance's stops.")
            List<String> done,

            @Schema(description = "Those whose goods are on board a vehicle.")
            List<String> pinned,

            @Schema(description = "Those that the earlier plan does not have.") @JsonProperty("new")
            List<String> added) {}

    @Schema(name = "InstanceCost", description = "A cost of a fleet's roads.")
    public record CostSummary(
            @Schema(description = "Its name.") String name,

            @Schema(description = UNIT) @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String unit) {}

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

    @Schema(name = "Fleet", description = "Identical vehicles, and their depot.")
    public record FleetSummary(
            @Schema(description = "The depot's index; 0 by default.") @Nullable
            Integer depot,

            @Schema(description = "The most routes, or null for no limit.") @Nullable
            Integer vehicles,

            @Schema(description = "The most demand on one route, or null for no limit.") @Nullable
            BigDecimal capacity,

            @Schema(description = "False if routes do not return; true by default.") @Nullable
            Boolean closed) {}

    public InstanceSummary {
        // Derived from the problem, because summaries stored by the first release lack this field.
        solutionKind = vehicles == null ? problem.definition().solutionKind() : SolutionKind.TRIPS;
        reading = requireNonNullElse(reading, List.of());
    }

    static InstanceSummary of(String id, ReadResult read, Instant createdAt) {
        Instance instance = read.instance();
        List<Objective> all = instance.outline().objectives();
        List<ObjectiveSummary> objectives = IntStream.range(0, all.size())
                .mapToObj(k -> new ObjectiveSummary(
                        all.get(k).name(),
                        all.get(k).sense(),
                        instance.quantity(k).measure(),
                        instance.quantity(k).unit()))
                .toList();
        Map<String, Object> fields = instance.jsonFields();
        Optional<TripLabels> trips = Optional.ofNullable(instance.tripLabels());
        return new InstanceSummary(
                id,
                instance.name(),
                instance.type(),
                instance.type().definition().solutionKind(),
                instance.size(),
                objectives,
                instance.labels(),
                instance.symmetric(),
                JsonMapper.shared().convertValue(fields.get("route"), Route.class),
                JsonMapper.shared().convertValue(fields.get("fleet"), FleetSummary.class),
                trips.map(TripLabels::vehicles).orElse(null),
                trips.map(TripLabels::stops).orElse(null),
                instance.changes()
                        .map(made -> new ChangeSummary(made.doneStops(), made.pinned(), made.added()))
                        .orElse(null),
                fields.containsKey("costs")
                        ? instance.costs().stream()
                                .map(each -> new CostSummary(each.name(), each.unitName()))
                                .toList()
                        : null,
                instance.timeUnit(),
                read.readings().stream().map(SheetReading::of).toList(),
                read.warnings().stream().map(Notice::of).toList(),
                createdAt);
    }
}
