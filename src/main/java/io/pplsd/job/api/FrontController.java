package io.pplsd.job.api;

import io.pplsd.format.write.FrontWriter;
import io.pplsd.format.write.Spreadsheet;
import io.pplsd.instance.InstanceStore;
import io.pplsd.job.JobResults;
import io.pplsd.web.Attachment;
import io.pplsd.web.Paging;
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

/** Reads a job's front, and helps to choose from it. */
@RestController
@RequestMapping(JobController.PATH + "/{id}")
@Tag(name = "Fronts", description = "What a job has found, while it runs and after, and help to choose from it.")
@ApiResponse(responseCode = "409", description = "That version of the front is no longer kept.")
class FrontController {

    private final JobResults results;
    private final InstanceStore instances;

    FrontController(JobResults results, InstanceStore instances) {
        this.results = results;
        this.instances = instances;
    }

    @GetMapping("/front")
    @Operation(summary = "List a job's front", description = "While the job runs, this is the best front so far.")
    @ApiResponse(responseCode = "200", description = "One page of the front.")
    FrontView.FrontPage getFront(
            @JobId @PathVariable String id,
            @Parameter(description = "Whether to give each point's solution.") @RequestParam(defaultValue = "false")
                    boolean solutions,
            FrontQuery query,
            @Paging.DefaultLimit(value = 1000, raisedTo = "sample") Paging paging) {
        return view(id, query.version()).page(query, paging, solutions);
    }

    @GetMapping("/front/{index}")
    @Operation(summary = "Get one point, with its solution, labels and routes")
    @ApiResponse(responseCode = "200", description = "The point.")
    @ApiResponse(responseCode = "404", description = "There is no such job, or its front has no such point.")
    FrontPoint getFrontPoint(
            @JobId @PathVariable String id,
            @Parameter(description = "The point's position in the whole front, from 0.") @PathVariable long index,
            @Parameter(description = FrontQuery.VERSION) @RequestParam(required = false) @Nullable Long version) {
        return view(id, version).point(index);
    }

    @GetMapping("/recommendation")
    @Operation(
            summary = "Recommend one point",
            description =
                    "The point within the bounds that has the least weighted Tchebycheff distance to the ideal point, on objectives scaled to the whole front's range.")
    @ApiResponse(responseCode = "200", description = "The point, with its solution and labels.")
    @ApiResponse(responseCode = "422", description = "No point is within the bounds.")
    FrontPoint getRecommendation(
            @JobId @PathVariable String id,
            @Parameter(
                            description =
                                    "A comma list, such as \"2,1\". A larger weight matters more; each is 1 by default.")
                    @RequestParam(required = false)
                    @Nullable
                    String weights,
            @Parameter(description = FrontQuery.MIN) @RequestParam(required = false) @Nullable String min,
            @Parameter(description = FrontQuery.MAX) @RequestParam(required = false) @Nullable String max,
            @Parameter(description = FrontQuery.VERSION) @RequestParam(required = false) @Nullable Long version) {
        return view(id, version).recommend(new FrontQuery(version, min, max, null), weights);
    }

    @GetMapping("/front.txt")
    @Operation(
            summary = "Download a front's values as text",
            description = "One space-separated vector a line, as moocore reads.")
    @ApiResponse(
            responseCode = "200",
            description = "The whole front, or what passes the filters.",
            content = @Content(mediaType = "text/plain", schema = @Schema(type = "string")))
    void downloadFrontText(@JobId @PathVariable String id, FrontQuery query, HttpServletResponse response)
            throws IOException {
        FrontWriter front = view(id, query.version()).writer(query);
        response.setContentType("text/plain;charset=UTF-8");
        front.text(response.getOutputStream());
    }

    @GetMapping("/front.csv")
    @Operation(
            summary = "Download a front for a spreadsheet",
            description = "The columns are the index, each objective, and the solution by its labels.")
    @ApiResponse(
            responseCode = "200",
            description = "The whole front, or what passes the filters.",
            content = @Content(mediaType = "text/csv", schema = @Schema(type = "string")))
    void downloadFrontCsv(@JobId @PathVariable String id, FrontQuery query, HttpServletResponse response)
            throws IOException {
        FrontWriter front = view(id, query.version()).writer(query);
        Attachment.prepare(response, Spreadsheet.MEDIA_TYPE, "front-" + id + ".csv");
        front.csv(response.getOutputStream());
    }

    private FrontView view(String id, @Nullable Long version) {
        return new FrontView(results.front(id, version), instances);
    }
}
