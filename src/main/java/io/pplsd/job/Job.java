package io.pplsd.job;

import io.pplsd.engine.result.StopReason;
import io.pplsd.web.Notice;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The API representation of a job. */
@Schema(description = "A search on one instance.")
public record Job(
        @Schema(description = "Opaque.") String id,

        @Schema(description = "The instance that it solves.")
        String instanceId,

        @Schema(description = "The spec's name, if it has one.") @Nullable
        String name,

        @Schema(description = "Final only once the whole front can be read.")
        JobStatus status,

        @Schema(description = "Why it ended. Null until then, and if it failed.") @Nullable
        StopReason stopReason,

        JobSpec spec,
        @Nullable Derived resolved,
        Progress progress,

        @Schema(description = "How often it has started: the most of any shard.")
        int attempts,

        @Schema(description = "What to know when reading the front.")
        List<Notice> warnings,

        @Schema(description = "Why it failed.") @Nullable Notice error,
        @Schema(description = "When it was accepted.") Instant createdAt,

        @Schema(description = "When its first shard first started.") @Nullable
        Instant startedAt,

        @Schema(description = "When it ended.") @Nullable Instant finishedAt) {

    /** The parameters that a job derived from its instance and seed. */
    @Schema(description = "What was derived from the instance and the seed. Null until the search has started.")
    public record Derived(
            @Schema(description = "In all shards together.") int workers,

            @Schema(description = "The paper's H, where the workers come from it.") @Nullable
            Integer divisions,

            @Schema(description = "The paper's z*.") double[] origin,

            @Schema(description = "For the hypervolumes in the progress and the snapshots.")
            double[] referencePoint) {}

    /** How far a job has come. */
    @Schema(description = "How far the job has come. Work lost in a crash does not count.")
    public record Progress(
            @Schema(description = "How near the nearest limit is, from 0 to 100.")
            double percent,

            @Schema(description = "Wall time, set-up included: the longest shard's.")
            double elapsedSeconds,

            @Schema(description = "The processor time of all workers.")
            double cpuSeconds,

            @Schema(description = "The neighbours evaluated by all workers.")
            long evaluations,

            @Schema(description = "The points in the latest stored front.")
            int frontSize,

            @Schema(description = "That front's hypervolume, in the objectives' own units.")
            double hypervolume,

            @Schema(description = "False if the hypervolume is an estimate.")
            boolean hypervolumeExact) {}
}
