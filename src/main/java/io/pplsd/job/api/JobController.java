package io.pplsd.job.api;

import io.pplsd.job.Job;
import io.pplsd.job.JobService;
import io.pplsd.job.JobSpec;
import io.pplsd.job.JobStatus;
import io.pplsd.job.schedule.ChangePoller;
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
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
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

/** The routes that submit, read, stop and delete jobs. */
@RestController
@RequestMapping(JobController.PATH)
@Tag(name = "Jobs", description = "Searches: submit one, follow it, stop it.")
class JobController {

    static final String PATH = "/api/v1/jobs";

    private static final double STOP_WAIT_SECONDS = 3;

    private final JobService jobs;
    private final ChangePoller poller;
    private final EventStreams streams;

    JobController(JobService jobs, ChangePoller poller, EventStreams streams) {
        this.jobs = jobs;
        this.poller = poller;
        this.streams = streams;
    }

    @PostMapping
    @Operation(
            summary = "Submit a job",
            description = "An accepted job is stored, and ends with a result whatever happens to the process.",
            requestBody =
                    @io.swagger.v3.oas.annotations.parameters.RequestBody(
                            content =
                                    @Content(
                                            examples = {
                                                @ExampleObject(
                                                        name = "The default search",
                                                        value =
                                                                "{\"instanceId\": \"sample-tsp\", \"stop\": {\"seconds\": 2}}"),
                                                @ExampleObject(name = "The paper's PPLS/D, repeatably", value = """
                        {"instanceId": "sample-tsp", "algorithm": "ppls-d", "seed": 7, "stop": {"evaluations": 10000000}}""")
                                            })))
    @ApiResponse(responseCode = "202", description = "The job is queued. Location is its address.")
    @ApiResponse(responseCode = "409", description = "The Idempotency-Key was used with another body.")
    @ApiResponse(
            responseCode = "422",
            description =
                    "The instance or the job to start from is unknown or unfit, or a starting solution is invalid.")
    @ApiResponse(responseCode = "429", description = "The queue is full.")
    ResponseEntity<Job> submitJob(
            @RequestBody JobSpec spec,
            @Parameter(
                            description =
                                    "Any text of up to 255 characters. A retry with the same key and body gives the same job.")
                    @RequestHeader(name = IdempotencyKey.HEADER, required = false)
                    @Nullable
                    String key) {

        Job job = jobs.submit(spec, IdempotencyKey.checked(key));
        return ResponseEntity.accepted()
                .location(Links.to(PATH + "/" + job.id()))
                .body(job);
    }

    @GetMapping
    @Operation(summary = "List jobs, newest first")
    Page<Job> listJobs(
            @Parameter(description = "Only jobs with this status.") @RequestParam(required = false) @Nullable
                    JobStatus status,
            @Parameter(description = "Only jobs on this instance.") @RequestParam(required = false) @Nullable
                    String instanceId,
            @Parameter(description = "False to leave out the runs of experiments.") @RequestParam(defaultValue = "true")
                    boolean runs,
            Paging paging) {
        return jobs.list(status, instanceId == null || instanceId.isEmpty() ? null : instanceId, runs, paging);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Get a job, or wait for its end")
    DeferredResult<Job> getJob(
            @JobId @PathVariable String id,
            @Parameter(description = ChangePoller.WAIT_DESCRIPTION) @RequestParam(name = "wait", defaultValue = "0")
                    double seconds) {
        return await(id, seconds);
    }

    @PostMapping("/{id}/stop")
    @Operation(
            summary = "Stop a job and keep its front",
            description = "Safe to repeat. The answer waits up to 3 seconds for the front to be stored.")
    DeferredResult<Job> stopJob(@JobId @PathVariable String id) {
        jobs.stop(id);
        return await(id, STOP_WAIT_SECONDS);
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Stop a job and delete it with all its data")
    @ApiResponse(responseCode = "204", description = "The job is gone.")
    @ApiResponse(responseCode = "409", description = "The job is a run of an experiment.")
    void deleteJob(@JobId @PathVariable String id) {
        jobs.delete(id);
    }

    @GetMapping("/{id}/events")
    @Operation(
            summary = "Follow a job by server-sent events",
            description =
                    "\"progress\" events, then one \"finished\", also for a job that is over. The data of each is the job. A slow reader skips updates.")
    @ApiResponse(
            responseCode = "200",
            description = "The stream.",
            content =
                    @Content(
                            mediaType = MediaType.TEXT_EVENT_STREAM_VALUE,
                            schema = @Schema(implementation = Job.class)))
    void followJob(@JobId @PathVariable String id, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        streams.open(id, request, response);
    }

    private DeferredResult<Job> await(String id, double seconds) {
        return poller.await(id, seconds, () -> jobs.get(id), job -> job.status().ended());
    }
}
