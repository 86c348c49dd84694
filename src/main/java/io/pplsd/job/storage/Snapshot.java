package io.pplsd.job.storage;

import io.pplsd.engine.result.Effort;
import io.swagger.v3.oas.annotations.media.Schema;

/** A job's progress at one moment. */
@Schema(
        description =
                "A job's progress at one moment. There are a few hundred at most, at about logarithmic intervals.")
public record Snapshot(
        @Schema(description = "Rises from 1. Pass the last one as \"after\" to get only newer snapshots.")
        int sequence,

        @Schema(description = "Wall time since the work began.")
        double elapsedSeconds,

        @Schema(description = "The busiest worker's processor time.")
        double parallelSeconds,

        @Schema(description = "The neighbours evaluated by all workers.")
        long evaluations,

        @Schema(description = "The points in the front.") int frontSize,

        @Schema(description = "Against the job's reference point. An estimate where exactness would take too long.")
        double hypervolume) {

    /** Creates a snapshot without a sequence number, which is assigned when it is stored. */
    public static Snapshot of(Effort effort, int frontSize, double hypervolume) {
        return new Snapshot(
                0, effort.elapsedSeconds(), effort.parallelSeconds(), effort.evaluations(), frontSize, hypervolume);
    }
}
