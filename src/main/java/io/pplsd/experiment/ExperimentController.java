package io.pplsd.experiment;

import io.pplsd.experiment.result.ExperimentResults;
import io.pplsd.experiment.result.ResultTable;
import io.pplsd.format.write.Spreadsheet;
import io.pplsd.job.schedule.ChangePoller;
import io.pplsd.web.ApiNames;
import io.pplsd.web.Attachment;
import io.pplsd.web.IdempotencyKey;
import io.pplsd.web.Links;
import io.pplsd.web.Page;
import io.pplsd.web.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.async.DeferredResult;

/** The routes that submit, read, stop and delete experiments, and return their results. */
@RestController
@RequestMapping(ExperimentController.PATH)
@Tag(name = "Comparing", description = "Quality indicators of fronts, and experiments over many runs.")
class ExperimentController {

    static final String PATH = "/api/v1/experiments";

    private static final String ID = "The experiment's id.";
    private static final String EXAMPLE = """
            {"name": "PPLS/D against PLS", "instanceIds": ["sample-tsp"], "runs": 6,
             "variants": [{"name": "PPLS/D", "algorithm": "ppls-d"}, {"name": "PLS", "algorithm": "pls"}],
             "stop": {"evaluationsPerWorker": 1000000}}""";

    private static final double STOP_WAIT_SECONDS = 5;

    private final ExperimentService experiments;
    private final ChangePoller poller;

    ExperimentController(ExperimentService experiments, ChangePoller poller) {
        this.experiments = experiments;
        this.poller = poller;
    }

    @PostMapping
    @Operation(
            summary = "Submit an experiment",
            description = "Each run is a job. If any run has a time limit, a node runs only one of them at a time.",
            requestBody =
                    @io.swagger.v3.oas.annotations.parameters.RequestBody(
                            content = @Content(examples = @ExampleObject(EXAMPLE))))
    @ApiResponse(responseCode = "202", description = "The experiment is queued. Location is its address.")
    @ApiResponse(responseCode = "409", description = "The Idempotency-Key belongs to a different body.")
    @ApiResponse(responseCode = "422", description = "An instance is unknown, or a variant's start does not fit it.")
    @ApiResponse(responseCode = "429", description = "Too many experiments are unfinished.")
    ResponseEntity<Experiment> submitExperiment(
            @RequestBody ExperimentSpec spec,
            @Parameter(description = "Makes a retry with the same body give the same experiment.")
                    @RequestHeader(name = IdempotencyKey.HEADER, required = false)
                    @Nullable
                    String key) {

        Experiment experiment = experiments.submit(spec, IdempotencyKey.checked(key));
        return ResponseEntity.accepted()
                .location(Links.to(PATH + "/" + experiment.id()))
                .body(experiment);
    }

    @GetMapping
    @Operation(summary = "List experiments, newest first")
    Page<Experiment> listExperiments(Paging paging) {
        return experiments.list(paging);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Get an experiment, or wait for its end")
    DeferredResult<Experiment> getExperiment(
            @Parameter(description = ID) @PathVariable String id,
            @Parameter(description = ChangePoller.WAIT_DESCRIPTION) @RequestParam(name = "wait", defaultValue = "0")
                    double seconds) {
        return poller.await(
                id,
                seconds,
                () -> experiments.get(id),
                experiment -> experiment.status().ended());
    }

    @PostMapping("/{id}/stop")
    @Operation(
            summary = "Stop an experiment and score the runs that it has finished",
            description = "Safe to repeat. The answer waits up to 5 seconds for the results to be stored.")
    DeferredResult<Experiment> stopExperiment(@Parameter(description = ID) @PathVariable String id) {
        experiments.stop(id);
        return getExperiment(id, STOP_WAIT_SECONDS);
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Stop an experiment and delete it with all its jobs")
    @ApiResponse(responseCode = "204", description = "The experiment and its jobs are gone.")
    void deleteExperiment(@Parameter(description = ID) @PathVariable String id) {
        experiments.delete(id);
    }

    @GetMapping("/{id}/results")
    @Operation(
            summary = "Get the curves, the final hypervolumes and the tests",
            description = "The shared reference point is known only at the end. Until then, the lists are empty.")
    ExperimentResults getExperimentResults(@Parameter(description = ID) @PathVariable String id) {
        return experiments.results(id);
    }

    @GetMapping("/{id}/results.csv")
    @Operation(summary = "Download one table of the results")
    @ApiResponse(
            responseCode = "200",
            description = "CSV with one header row.",
            content = @Content(mediaType = "text/csv", schema = @Schema(type = "string")))
    void downloadExperimentResults(
            @Parameter(description = ID) @PathVariable String id,
            @Parameter(description = "A row for each point of a curve, each run, or each pair of variants.")
                    @RequestParam(defaultValue = "curves")
                    ResultTable table,
            HttpServletResponse response)
            throws IOException {
        ExperimentResults results = experiments.results(id);
        Attachment.prepare(response, Spreadsheet.MEDIA_TYPE, ApiNames.of(table) + ".csv");
        try (Spreadsheet sheet = new Spreadsheet(response.getOutputStream())) {
            table.write(results, sheet);
        }
    }
}
