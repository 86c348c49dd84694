package io.pplsd.job.api;

import io.pplsd.format.write.FileBody;
import io.pplsd.format.write.SolutionFormat;
import io.pplsd.instance.InstanceStore;
import io.pplsd.instance.map.ServiceMap;
import io.pplsd.job.JobResults;
import io.pplsd.model.input.Names;
import io.pplsd.web.Attachment;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Gives one point's solution as a file. */
@RestController
@RequestMapping(JobController.PATH + "/{id}/front/{index}")
@Tag(name = "Solutions", description = "One point of a front, as a file to take away.")
@ApiResponse(
        responseCode = "404",
        description = "There is no such job, its front has no such point, or that vehicle has no route in it.")
@ApiResponse(responseCode = "409", description = "That version of the front is no longer kept.")
class SolutionController {

    private static final String INDEX = "The point's position in the whole front, from 0.";
    private static final String VEHICLE = "Only this vehicle's part: its name, or else its route's number.";
    private static final String NO_MAP = "The solution is not made of routes among latitudes and longitudes.";

    private final JobResults results;
    private final InstanceStore instances;
    private final ServiceMap map;

    SolutionController(JobResults results, InstanceStore instances, ServiceMap map) {
        this.map = map;
        this.results = results;
        this.instances = instances;
    }

    @GetMapping("/solution.csv")
    @Operation(
            summary = "Download a solution for a spreadsheet",
            description =
                    "A row for each call of each route, with its times, load and costs; or for each item or variable.")
    @ApiResponse(
            responseCode = "200",
            description = "The solution.",
            content = @Content(mediaType = "text/csv", schema = @Schema(type = "string")))
    void downloadSolutionCsv(
            @JobId @PathVariable String id,
            @Parameter(description = INDEX) @PathVariable long index,
            @Parameter(description = FrontQuery.VERSION) @RequestParam(required = false) @Nullable Long version,
            @Parameter(description = VEHICLE) @RequestParam(required = false) @Nullable String vehicle,
            HttpServletResponse response)
            throws IOException {
        download(id, index, version, vehicle, SolutionFormat.CSV, response);
    }

    @GetMapping("/solution.xlsx")
    @Operation(
            summary = "Download a solution as a workbook",
            description = "A summary, and then a sheet for each vehicle, or one of the items.")
    @ApiResponse(
            responseCode = "200",
            description = "The solution.",
            content =
                    @Content(
                            mediaType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
                            schema = @Schema(type = "string", format = "binary")))
    void downloadSolutionXlsx(
            @JobId @PathVariable String id,
            @Parameter(description = INDEX) @PathVariable long index,
            @Parameter(description = FrontQuery.VERSION) @RequestParam(required = false) @Nullable Long version,
            @Parameter(description = VEHICLE) @RequestParam(required = false) @Nullable String vehicle,
            HttpServletResponse response)
            throws IOException {
        download(id, index, version, vehicle, SolutionFormat.XLSX, response);
    }

    @GetMapping("/solution.geojson")
    @Operation(summary = "Download routes for a map", description = "A line for each route, and a point for each call.")
    @ApiResponse(
            responseCode = "200",
            description = "The solution.",
            content = @Content(mediaType = "application/geo+json", schema = @Schema(type = "string")))
    @ApiResponse(responseCode = "422", description = NO_MAP)
    void downloadSolutionGeoJson(
            @JobId @PathVariable String id,
            @Parameter(description = INDEX) @PathVariable long index,
            @Parameter(description = FrontQuery.VERSION) @RequestParam(required = false) @Nullable Long version,
            @Parameter(description = VEHICLE) @RequestParam(required = false) @Nullable String vehicle,
            HttpServletResponse response)
            throws IOException {
        download(id, index, version, vehicle, SolutionFormat.GEOJSON, response);
    }

    @GetMapping("/solution.gpx")
    @Operation(summary = "Download routes for a navigation device", description = "A GPX route for each vehicle.")
    @ApiResponse(
            responseCode = "200",
            description = "The solution.",
            content = @Content(mediaType = "application/gpx+xml", schema = @Schema(type = "string")))
    @ApiResponse(responseCode = "422", description = NO_MAP)
    void downloadSolutionGpx(
            @JobId @PathVariable String id,
            @Parameter(description = INDEX) @PathVariable long index,
            @Parameter(description = FrontQuery.VERSION) @RequestParam(required = false) @Nullable Long version,
            @Parameter(description = VEHICLE) @RequestParam(required = false) @Nullable String vehicle,
            HttpServletResponse response)
            throws IOException {
        download(id, index, version, vehicle, SolutionFormat.GPX, response);
    }

    private void download(
            String id,
            long index,
            @Nullable Long version,
            @Nullable String vehicle,
            SolutionFormat format,
            HttpServletResponse response)
            throws IOException {
        String only = vehicle == null || vehicle.isBlank() ? null : vehicle.strip();
        FileBody content =
                new FrontView(results.front(id, version), instances).download(index, format, only, map.loaded());
        String part = only == null ? "" : "-" + Names.tidy(only, 40).replaceAll("[^A-Za-z0-9]+", "-");
        Attachment.prepare(response, format.mediaType(), "solution-" + id + "-" + index + part + format.extension());
        content.writeTo(response.getOutputStream());
    }
}
