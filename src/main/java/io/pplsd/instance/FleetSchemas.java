package io.pplsd.instance;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Describes for Swagger UI the parts of a fleet in the full form. */
final class FleetSchemas {
    private FleetSchemas() {}

    @Schema(description = "So many vehicles that are alike.")
    record VehicleData(
            @Schema(description = "Its number by default. Several alike are named `Van 1`, `Van 2` and so on.")
            @Nullable
            String name,

            @Schema(description = "How many there are; 1 by default.") @Nullable
            Integer count,

            @Schema(description = "The index of the place where it starts; 0 by default.") @Nullable
            Integer start,

            @Schema(description = "The index of the place where it ends; its start by default.") @Nullable
            Integer end,

            @Schema(description = "False if it ends at its last stop; true by default.") @Nullable
            Boolean closed,

            @Schema(description = "True if it is on the road already, and so drives to its end even with no stops.")
            @Nullable
            Boolean underway,

            @Schema(description = "A number for each dimension of load; no limit by default.") @Nullable
            List<BigDecimal> capacity,

            @Schema(
                    description =
                            "Its earliest departure, and the time after which its end is late. Either may be null.")
            @Nullable
            List<BigDecimal> shift,

            @Schema(description = "It serves a stop only if it has all of the stop's skills.") @Nullable
            List<String> skills,

            @Schema(description = "The cost that is its travel time; the instance's by default.") @Nullable
            String travelTime,

            @Schema(description = "Hard limits on its sum of a cost, its `worktime` and its `stops`.") @Nullable
            Map<String, BigDecimal> max,

            @Schema(description = "Its most trips; 1 by default. Between them it returns to its start.") @Nullable
            Integer trips,

            @Schema(description = "The time between two trips; 0 by default.") @Nullable
            BigDecimal reloadTime,

            @Schema(description = "Its breaks, in order.") @Nullable
            List<BreakData> breaks,

            @Schema(
                    description =
                            "Named sums, each with so much for the `vehicle`, and for each unit of a cost, of `worktime` and of `stops`.")
            @Nullable
            Map<String, Map<String, BigDecimal>> rates) {}

    @Schema(description = "A break. It may be left out if the vehicle is done by its window's end.")
    record BreakData(
            @Schema(description = "Its earliest and latest beginning.", requiredMode = REQUIRED)
            List<BigDecimal> window,

            @Schema(description = "How long it takes.", requiredMode = REQUIRED)
            BigDecimal duration) {}

    @Schema(description = "Something to do at a place.")
    record StopData(
            @Schema(description = "The place's index. Several stops may share one.", requiredMode = REQUIRED)
            int place,

            @Schema(description = "The place's label by default.") @Nullable
            String name,

            @Schema(description = "What is brought from the trip's start, in each dimension.") @Nullable
            List<BigDecimal> delivery,

            @Schema(description = "What is carried to the trip's end, in each dimension.") @Nullable
            List<BigDecimal> pickup,

            @Schema(description = "The time spent there.") @Nullable
            BigDecimal service,

            @Schema(description = "Each is an earliest and a latest beginning of the service. Any time by default.")
            @Nullable
            List<List<BigDecimal>> windows,

            @Schema(description = "The skills that its vehicle must have.") @Nullable
            List<String> skills,

            @Schema(description = "The name of the only vehicle, or type of vehicle, that may serve it.") @Nullable
            String vehicle,

            @Schema(description = "The name of the vehicle that served it before, for the measure `moved`.") @Nullable
            String usual,

            @Schema(description = "What leaving it out costs. Without one it must be served.") @Nullable
            BigDecimal prize) {}

    @Schema(description = "Goods that one trip carries from one stop to a later one.")
    record ShipmentData(
            @Schema(description = "The index of the stop that loads them.", requiredMode = REQUIRED)
            int from,

            @Schema(description = "The index of the stop that unloads them.", requiredMode = REQUIRED)
            int to,

            @Schema(description = "A number for each dimension.") @Nullable
            List<BigDecimal> amount) {}
}
