package io.pplsd.instance;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import io.pplsd.engine.problem.Sense;
import io.pplsd.model.ProblemType;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.table.Metric;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Describes for Swagger UI the bodies that are streamed, and so are never bound to a record. */
final class RequestSchemas {

    static final String EXAMPLE = """
            {
              "name": "depot run",
              "problem": "tsp",
              "labels": ["Depot", "North", "Quay", "Mill"],
              "objectives": [
                {"name": "km", "matrix": [[0, 4.2, 7, 5], [4.4, 0, null, 2.5], [7, 3.1, 0, 6], [5, 2.5, 6.3, 0]]},
                {"name": "map", "coordinates": [[0, 0], [3, 4], [6, 1], [1, 5]], "metric": "euclidean"}
              ]
            }""";

    /** A tour of {@code sample-tsp}. */
    static final String SAMPLE_SOLUTION = """
        {"solution": [
          0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24,
          25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49,
          50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74,
          75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99]}""";

    private RequestSchemas() {}

    @Schema(name = "InstanceData", description = "A whole instance, with its costs.")
    record Data(
            @Schema(description = "Its name.") @Nullable String name,

            @Schema(description = "Its problem.", requiredMode = REQUIRED)
            ProblemType problem,

            @Schema(description = "The number of places, variables or items. Needed only beside a `ubqp`'s `entries`.")
            @Nullable
            Integer size,

            @Schema(description = "A different name for each index.") @Nullable
            List<String> labels,

            @Schema(description = "For `tsp`. A closed tour by default.")
            InstanceSummary.@Nullable Route route,

            @Schema(
                    description =
                            "1 to 8 objectives, each with one of `matrix`, `entries` and `coordinates`, or for `vrp` with a `measure`, or for `knapsack` with `values`.",
                    requiredMode = REQUIRED)
            List<ObjectiveData> objectives,

            @Schema(description = "For `vrp`: 1 to 8 costs, written as a `tsp`'s objectives are.") @Nullable
            List<ObjectiveData> costs,

            @Schema(
                    description =
                            "For `vrp`: the name of the cost that is the travel time. Needed where there are several and times matter.")
            @Nullable
            String travelTime,

            @Schema(description = "For `vrp`: the unit of all times, so that they can be shown as clock times.")
            @Nullable
            UnitOfTime timeUnit,

            @Schema(description = "For `vrp`. By default vehicles and capacity are unlimited.")
            InstanceSummary.@Nullable FleetSummary fleet,

            @Schema(description = "For `vrp`: each place's demand.") @Nullable
            List<BigDecimal> demands,

            @Schema(description = "For `vrp`: the time spent at each place.") @Nullable
            List<BigDecimal> serviceTimes,

            @Schema(
                    description =
                            "For `vrp`: each place's [earliest, latest] begin of service. A window, or either end, may be null.")
            @Nullable
            List<List<BigDecimal>> timeWindows,

            @Schema(description = "For `vrp`: what leaving each place out costs, or null if it must be served.")
            @Nullable
            List<BigDecimal> prizes,

            @Schema(description = "For `vrp` in the full form, in place of `fleet`.") @Nullable
            List<FleetSchemas.VehicleData> vehicles,

            @Schema(description = "For `vrp` in the full form, in place of the lists by place.") @Nullable
            List<FleetSchemas.StopData> stops,

            @Schema(description = "For `vrp` in the full form.") @Nullable
            List<FleetSchemas.ShipmentData> shipments,

            @Schema(description = "For `knapsack`: 1 to 64 limits on sums over the chosen items.") @Nullable
            List<ConstraintData> constraints,

            @Schema(
                    description =
                            "Columns of text by their headers, with an entry for each index. `solution.csv` repeats them.")
            @Nullable
            Map<String, List<String>> notes,

            @Schema(description = "Where to draw the cities. It has no bearing on costs.") @Nullable
            Display display) {}

    @Schema(description = "An objective with its costs.")
    record ObjectiveData(
            @Schema(description = "`f1`, `f2` and so on by default.") @Nullable
            String name,

            @Schema(description = "`min` by default for `tsp`, `max` for `ubqp` and `knapsack`.") @Nullable
            Sense sense,

            @Schema(
                    description =
                            "`matrix[i][j]` is the cost from i to j, or null for no road. For `ubqp` it is Q, summed over all i and j.")
            @Nullable
            List<List<BigDecimal>> matrix,

            @Schema(
                    description =
                            "For `ubqp`: the cells of Q that are not zero, each once, as [i, j, q]. For `tsp`: the roads, as [from, to, cost]; they hold both ways if no pair is listed both ways.")
            @Nullable
            List<List<BigDecimal>> entries,

            @Schema(description = "For `tsp`: a point for each city.") @Nullable
            List<List<Double>> coordinates,

            @Schema(
                    description =
                            "How coordinates become costs; `euclidean` by default. `haversine` takes [latitude, longitude] and gives metres. The others are TSPLIB's.")
            @Nullable
            Metric metric,

            @Schema(description = "With `haversine`: kilometres an hour, which make the costs minutes.") @Nullable
            BigDecimal speed,

            @Schema(
                    description = "For an objective of `vrp`: what it measures.",
                    allowableValues = {"total", "longest", "makespan", "lateness", "vehicles", "missed", "moved"})
            @Nullable
            String measure,

            @Schema(
                    description =
                            "For `total` and `longest`: a cost, a rate, `worktime` or `stops`; the first cost by default.")
            @Nullable
            String of,

            @Schema(description = "For `knapsack`: each item's value.") @Nullable
            List<BigDecimal> values,

            @Schema(description = "For `knapsack`: the values' unit, such as € or %, for display.") @Nullable
            String unit) {}

    @Schema(description = "A limit on a sum over the chosen items, with `min`, `max` or both.")
    record ConstraintData(
            @Schema(description = "`c1`, `c2` and so on by default.") @Nullable
            String name,

            @Schema(description = "Each item's value.", requiredMode = REQUIRED)
            List<BigDecimal> values,

            @Schema(description = "The values' unit, for display.") @Nullable
            String unit,

            @Schema(description = "The least sum.") @Nullable
            BigDecimal min,

            @Schema(description = "The greatest sum.") @Nullable
            BigDecimal max) {}

    @Schema(description = "Points that are only drawn.")
    record Display(
            @Schema(description = "A point for each city.", requiredMode = REQUIRED)
            List<List<Double>> coordinates,

            @Schema(description = "`haversine` for [latitude, longitude]; `euclidean` by default.") @Nullable
            Metric metric) {}

    @Schema(description = "Files, and fields that overrule what the files say or what is detected.")
    record UploadForm(
            @ArraySchema(
                    arraySchema =
                            @Schema(
                                    description =
                                            "Matrices or lists of stops, roads or items in CSV or workbooks, routing services' replies, GeoJSON, GPX, TSPLIB, VRPLIB, Solomon, QUBO or JSON files, gzipped or not. Their objectives are joined in order.",
                                    requiredMode = REQUIRED),
                    schema = @Schema(type = "string", format = "binary"))
            List<String> file) {}
}
