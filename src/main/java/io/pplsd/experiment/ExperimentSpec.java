package io.pplsd.experiment;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.job.JobSpec;
import io.pplsd.job.JobSpec.StartSpec;
import io.pplsd.job.JobSpec.StopSpec;
import io.pplsd.web.EmptyLists;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The request for an experiment. It is also stored as JSON, so a component may be added but not renamed. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@Schema(description = "Every variant, on every instance, so many times.")
record ExperimentSpec(
        @Schema(description = "A name to know the experiment by, of 200 characters at most.") @Nullable
        String name,

        @Schema(description = "The instances, each once.", requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
        List<String> instanceIds,

        @Schema(description = "What to compare.", requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
        List<Variant> variants,

        @Schema(description = "The runs of each variant on each instance. The paper's 20 by default.") @Nullable
        Integer runs,

        @Schema(description = "Run r of every variant, from 0, has this seed plus r. Drawn if left out.") @Nullable
        Long seed,

        @Nullable StopSpec stop) {

    /** The fields of a job's spec, except the instance and the seed. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    @Schema(description = "A job's fields, but for the instance and the seed. Its own stop replaces the experiment's.")
    record Variant(
            @Schema(description = "Names it in the results, so no two may share it. The algorithm's by default.")
            @Nullable
            String name,

            @Schema(description = "ppls-d-plus by default.") @Nullable
            Algorithm algorithm,

            @Schema(description = "The paper's H.") @Nullable
            Integer divisions,

            @Schema(description = "One weight vector for each worker, in place of divisions.") @Nullable
            List<double[]> weights,

            @Nullable StartSpec start,
            @Nullable StopSpec stop,

            @Schema(description = "The most threads that a run uses at once on each node.") @Nullable
            Integer threads,

            @Schema(description = "How many parts to split a run's workers into.") @Nullable
            Integer shards,

            @Schema(description = "The paper's z*.") double @Nullable [] origin,

            @Schema(description = "Whether to bring objectives to one scale first.") @Nullable
            Boolean normalize,

            @Schema(description = "For the runs' own progress and snapshots. The results use the paper's.")
            double @Nullable [] referencePoint,

            @Schema(description = "The most points that ppls-d-plus keeps.") @Nullable
            Integer maxFrontSize,

            @Schema(description = "Whether each run records its trajectory tree.") @Nullable
            Boolean trajectory) {

        Variant {
            weights = EmptyLists.toNull(weights);
            origin = EmptyLists.toNull(origin);
            referencePoint = EmptyLists.toNull(referencePoint);
        }

        /** Returns the variant's name, or the algorithm's id if it has none. */
        String label() {
            return name != null ? name : (algorithm != null ? algorithm : Algorithm.PPLS_D_PLUS).id();
        }

        JobSpec job(String instanceId, String jobName, long seed, @Nullable StopSpec sharedStop) {
            return new JobSpec(
                    instanceId,
                    jobName,
                    algorithm,
                    divisions,
                    weights,
                    seed,
                    start,
                    stop != null ? stop : sharedStop,
                    threads,
                    shards,
                    origin,
                    normalize,
                    referencePoint,
                    maxFrontSize,
                    trajectory);
        }
    }
}
