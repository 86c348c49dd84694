package io.pplsd.job.api;

import io.pplsd.engine.search.Phase;
import io.pplsd.job.JobResults;
import io.pplsd.job.storage.Snapshot;
import io.pplsd.job.storage.StoredTrajectory;
import io.pplsd.model.Outline;
import io.pplsd.web.Page;
import io.pplsd.web.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.annotation.JsonSerialize;

/** The routes for a job's snapshots, workers and trajectory. */
@RestController
@RequestMapping(JobController.PATH + "/{id}")
@Tag(name = "Jobs")
class HistoryController {

    private final JobResults results;

    HistoryController(JobResults results) {
        this.results = results;
    }

    @Schema(description = "One worker and its subregion.")
    record Subregion(
            @Schema(description = "What the front's points give as their subregion.")
            int index,

            @Schema(description = "Empty where the algorithm has no subregions.")
            double[] weights,

            @Schema(description = "What the worker is doing, or was doing at the end.")
            Phase phase,

            @Schema(description = "The neighbours that it has evaluated.")
            long evaluations,

            @Schema(description = "The solutions in its own archive.")
            int archiveSize) {}

    @Schema(description = "An accepted solution.")
    record TrajectoryNode(
            @Schema(description = "Unique within the job.") long id,

            @Schema(description = "The node that it came from, which is listed before it. Null for a start.") @Nullable
            Long parent,

            @Schema(description = "The worker that accepted it.")
            int subregion,

            @Schema(description = "Its exact values.") @JsonSerialize(contentUsing = ObjectiveValues.Plain.class)
            List<BigDecimal> objectives) {}

    @Schema(description = "One page of a trajectory tree.")
    record TrajectoryPage(
            @Schema(description = "The nodes on this page.") List<TrajectoryNode> items,

            @Schema(description = "How many nodes were recorded.")
            long total,

            @Schema(description = "How many nodes come before this page.")
            int offset,

            @Schema(description = "The most nodes that this page could hold.")
            int limit,

            @Schema(description = "Whether nodes are missing: past 200,000, or from before the job was resumed.")
            boolean truncated) {}

    @GetMapping("/snapshots")
    @Operation(summary = "List a job's progress over time")
    Page<Snapshot> listSnapshots(
            @JobId @PathVariable String id,
            @Parameter(description = "Only snapshots with a greater sequence number.") @RequestParam(defaultValue = "0")
                    long after,
            @Paging.DefaultLimit(1000) Paging paging) {
        return results.snapshots(id, after, paging);
    }

    @GetMapping("/subregions")
    @Operation(summary = "List a job's workers", description = "A worker is listed once its shard has started.")
    Page<Subregion> listSubregions(@JobId @PathVariable String id, @Paging.DefaultLimit(1000) Paging paging) {
        return paging.slice(results.workers(id).stream()
                .map(worker -> new Subregion(
                        worker.index(), worker.weights(), worker.phase(), worker.evaluations(), worker.archiveSize()))
                .toList());
    }

    @GetMapping("/trajectory")
    @Operation(
            summary = "List the solutions that a job accepted, each with its parent",
            description = "Empty unless the spec has \"trajectory\": true, and until the search has ended.")
    TrajectoryPage getTrajectory(@JobId @PathVariable String id, @Paging.DefaultLimit(1000) Paging paging) {
        StoredTrajectory trajectory = results.trajectory(id);
        Outline outline = results.outline(id);
        List<TrajectoryNode> nodes = paging.slice(trajectory).items().stream()
                .map(node ->
                        new TrajectoryNode(node.id(), node.parent(), node.subregion(), outline.values(node.scores())))
                .toList();
        return new TrajectoryPage(nodes, trajectory.size(), paging.offset(), paging.limit(), trajectory.truncated());
    }
}
