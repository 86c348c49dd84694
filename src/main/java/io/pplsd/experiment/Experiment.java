package io.pplsd.experiment;

import io.pplsd.job.JobStatus;
import io.pplsd.web.Notice;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The API representation of an experiment. */
@Schema(description = "Many jobs, compared.")
record Experiment(
        @Schema(description = "Opaque.") String id,

        @Schema(description = "The spec's name, if it has one.") @Nullable
        String name,

        @Schema(description = "Final only once the results can be read.")
        JobStatus status,

        ExperimentSpec spec,
        Progress progress,

        @Schema(description = "What to know when reading the results.")
        List<Notice> warnings,

        @Schema(description = "Why it failed.") @Nullable Notice error,
        @Schema(description = "When it was accepted.") Instant createdAt,

        @Schema(description = "When its first run started.") @Nullable
        Instant startedAt,

        @Schema(description = "When it ended.") @Nullable Instant finishedAt) {

    @Schema(name = "ExperimentProgress", description = "How far the experiment has come.")
    record Progress(
            @Schema(description = "From 0 to 100, which it reaches when the results are ready.")
            double percent,

            @Schema(description = "The runs that have ended without being stopped.")
            int runsDone,

            @Schema(description = "Instances times variants times runs.")
            int runs) {

        static Progress of(JobStatus status, int runsDone, int runs) {
            double percent = Math.min(99.9, Math.floor(1000.0 * runsDone / runs) / 10);
            return new Progress(status == JobStatus.SUCCEEDED ? 100 : percent, runsDone, runs);
        }
    }
}
