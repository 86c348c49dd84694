package io.pplsd.job.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.pplsd.model.RouteReport;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.annotation.JsonSerialize;

@JsonInclude(JsonInclude.Include.NON_NULL)
@Schema(
        name = "SolutionRoute",
        description =
                "One vehicle's route. Each list of costs is in the order of the instance's costs, which for `tsp` are its objectives.")
record RouteView(
        @Schema(description = RouteView.FULL + "the vehicle's name.") @Nullable
        String vehicle,

        @Schema(description = RouteView.FULL + "the vehicle's index, from 0 through the whole fleet.") @Nullable
        Integer vehicleIndex,

        @Schema(description = "The sum of its stops' demands, or of their deliveries in the first dimension.")
        @JsonSerialize(using = ObjectiveValues.Plain.class)
        BigDecimal load,

        @Schema(description = RouteView.FULL + "the vehicle's capacity, if it has one.")
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        @JsonSerialize(contentUsing = ObjectiveValues.Plain.class)
        @Nullable
        List<BigDecimal> capacity,

        @Schema(description = "Its sum of each cost.") @JsonSerialize(contentUsing = ObjectiveValues.Plain.class)
        List<BigDecimal> costs,

        @Schema(description = RouteView.FULL + "the time from its latest departure to its end.")
        @JsonSerialize(using = ObjectiveValues.Plain.class)
        @Nullable
        BigDecimal worktime,

        @Schema(description = RouteView.FULL + "its sum of each rate.")
        @JsonSerialize(contentUsing = ObjectiveValues.Plain.class)
        @Nullable
        Map<String, BigDecimal> rates,

        @Schema(description = "Its calls from start to end. A round trip ends with its first place again.")
        List<Call> stops) {
    static final String FULL = "For a fleet in the full form: ";

    @JsonInclude(JsonInclude.Include.NON_NULL)
    @Schema(name = "RouteStop", description = "A call at a place. It has times only if the instance has a travel time.")
    record Call(
            @Schema(description = "The place's index.") int index,

            @Schema(description = "The stop's name, or else the place's label.")
            String label,

            @Schema(
                    description = RouteView.FULL + "what the vehicle does.",
                    allowableValues = {"start", "stop", "load", "reload", "break", "end"})
            @Nullable
            String activity,

            @Schema(description = RouteView.FULL + "the stop's index.") @Nullable
            Integer stop,

            @Schema(
                    description =
                            "With an earlier plan: whether the stop is on its vehicle as before, has its goods on board, has moved to another, or is new.",
                    allowableValues = {"kept", "pinned", "moved", "new"})
            @Nullable
            String status,

            @Schema(description = "The costs of the leg that leads here; zeros at the start.")
            @JsonSerialize(contentUsing = ObjectiveValues.Plain.class)
            List<BigDecimal> costs,

            @Schema(description = "Its demand, if the instance has demands.")
            @JsonSerialize(using = ObjectiveValues.Plain.class)
            @Nullable
            BigDecimal demand,

            @Schema(description = RouteView.FULL + "what a stop unloads in each dimension, with its shipment.")
            @JsonInclude(JsonInclude.Include.NON_EMPTY)
            @JsonSerialize(contentUsing = ObjectiveValues.Plain.class)
            @Nullable
            List<BigDecimal> delivery,

            @Schema(description = RouteView.FULL + "what a stop loads in each dimension, with its shipment.")
            @JsonInclude(JsonInclude.Include.NON_EMPTY)
            @JsonSerialize(contentUsing = ObjectiveValues.Plain.class)
            @Nullable
            List<BigDecimal> pickup,

            @Schema(description = RouteView.FULL + "the load with which the vehicle leaves, or arrives at its end.")
            @JsonInclude(JsonInclude.Include.NON_EMPTY)
            @JsonSerialize(contentUsing = ObjectiveValues.Plain.class)
            @Nullable
            List<BigDecimal> onBoard,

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

            @Schema(
                    description =
                            "How long after the window's end the service begins. An open route's last call also has the time by which it passes its shift.")
            @JsonSerialize(using = ObjectiveValues.Plain.class)
            @Nullable
            BigDecimal lateness,

            @Schema(description = "The start of the window in which it is served, if it has one.")
            @JsonSerialize(using = ObjectiveValues.Plain.class)
            @Nullable
            BigDecimal earliest,

            @Schema(description = "The end of that window.")
            @JsonSerialize(using = ObjectiveValues.Plain.class)
            @Nullable
            BigDecimal latest) {
        static Call of(RouteReport.Stop stop, List<String> labels) {
            Optional<RouteReport.Activity> activity = Optional.ofNullable(stop.activity());
            Optional<RouteReport.Times> times = Optional.ofNullable(stop.times());
            return new Call(
                    stop.index(),
                    stop.name(labels),
                    activity.map(RouteReport.Activity::kind).orElse(null),
                    activity.map(RouteReport.Activity::stop).orElse(null),
                    activity.map(RouteReport.Activity::change)
                            .map(RouteReport.Change::status)
                            .orElse(null),
                    stop.costs(),
                    stop.demand(),
                    activity.map(RouteReport.Activity::delivery).orElse(null),
                    activity.map(RouteReport.Activity::pickup).orElse(null),
                    activity.map(RouteReport.Activity::onBoard).orElse(null),
                    times.map(RouteReport.Times::arrival).orElse(null),
                    times.map(RouteReport.Times::begin).orElse(null),
                    times.map(RouteReport.Times::departure).orElse(null),
                    times.map(RouteReport.Times::lateness).orElse(null),
                    times.map(RouteReport.Times::earliest).orElse(null),
                    times.map(RouteReport.Times::latest).orElse(null));
        }
    }

    @JsonInclude(JsonInclude.Include.NON_NULL)
    @Schema(name = "UnservedStop", description = "A stop that a plan leaves out.")
    record UnservedView(
            @Schema(description = "The place's index.") int index,

            @Schema(description = "The stop's name, or else the place's label.")
            String label,

            @Schema(description = RouteView.FULL + "the stop's index.") @Nullable
            Integer stop) {}

    static RouteView of(RouteReport route, List<String> labels) {
        Optional<RouteReport.Vehicle> vehicle = Optional.ofNullable(route.vehicle());
        return new RouteView(
                vehicle.map(RouteReport.Vehicle::name).orElse(null),
                vehicle.map(RouteReport.Vehicle::index).orElse(null),
                route.load(),
                vehicle.map(RouteReport.Vehicle::capacity).orElse(null),
                route.costs(),
                vehicle.map(RouteReport.Vehicle::worktime).orElse(null),
                vehicle.map(RouteReport.Vehicle::rates).orElse(null),
                route.stops().stream().map(stop -> Call.of(stop, labels)).toList());
    }
}
