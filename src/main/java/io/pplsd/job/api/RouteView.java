package io.pplsd.job.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.pplsd.model.RouteReport;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.annotation.JsonSerialize;

@Schema(
        name = "SolutionRoute",
        description =
                "One vehicle's route. Each list of costs is in the order of the instance's costs, which for `tsp` are its objectives.")
record RouteView(
        @Schema(description = "The sum of its stops' demands.") @JsonSerialize(using = ObjectiveValues.Plain.class)
        BigDecimal load,

        @Schema(description = "Its sum of each cost.") @JsonSerialize(contentUsing = ObjectiveValues.Plain.class)
        List<BigDecimal> costs,

        @Schema(description = "Its calls from start to end. A round trip ends with its first place again.")
        List<Call> stops) {

    @JsonInclude(JsonInclude.Include.NON_NULL)
    @Schema(name = "RouteStop", description = "A call at a place. It has times only if the instance has a travel time.")
    record Call(
            @Schema(description = "The place's index.") int index,
            @Schema(description = "The place's label.") String label,

            @Schema(description = "The costs of the leg that leads here; zeros at the start.")
            @JsonSerialize(contentUsing = ObjectiveValues.Plain.class)
            List<BigDecimal> costs,

            @Schema(description = "Its demand, if the instance has demands.")
            @JsonSerialize(using = ObjectiveValues.Plain.class)
            @Nullable
            BigDecimal demand,

            @Schema(description = "When the vehicle arrives.")
            @JsonSerialize(using = ObjectiveValues.Plain.class)
            @Nullable
            BigDecimal arrival,

            @Schema(description = "When the service begins, after any wait.")
            @JsonSerialize(using = ObjectiveValues.Plain.class)
            @Nullable
            BigDecimal begin,

            @Schema(description = "When the vehicle leaves.")
            @JsonSerialize(using = ObjectiveValues.Plain.class)
            @Nullable
            BigDecimal departure,

            @Schema(description = "How long after the window's end the service begins.")
            @JsonSerialize(using = ObjectiveValues.Plain.class)
            @Nullable
            BigDecimal lateness,

            @Schema(description = "The start of its window, if it has one.")
            @JsonSerialize(using = ObjectiveValues.Plain.class)
            @Nullable
            BigDecimal earliest,

            @Schema(description = "The end of its window, if it has one.")
            @JsonSerialize(using = ObjectiveValues.Plain.class)
            @Nullable
            BigDecimal latest) {

        static Call of(RouteReport.Stop stop, String label) {
            RouteReport.Times times = stop.times();
            return times == null
                    ? new Call(stop.index(), label, stop.costs(), stop.demand(), null, null, null, null, null, null)
                    : new Call(
                            stop.index(),
                            label,
                            stop.costs(),
                            stop.demand(),
                            times.arrival(),
                            times.begin(),
                            times.departure(),
                            times.lateness(),
                            times.earliest(),
                            times.latest());
        }
    }

    static RouteView of(RouteReport route, List<String> labels) {
        return new RouteView(
                route.load(),
                route.costs(),
                route.stops().stream()
                        .map(stop -> Call.of(stop, labels.get(stop.index())))
                        .toList());
    }
}
