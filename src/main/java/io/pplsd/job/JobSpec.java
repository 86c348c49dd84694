package io.pplsd.job;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.spec.Limits;
import io.pplsd.engine.spec.SearchSpec;
import io.pplsd.engine.spec.SpecBuilder;
import io.pplsd.web.EmptyLists;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The request for a job. In a request any field except the instance may be left out; a job's own spec has its seed and
 * defaults filled in, and can be posted again as it is.
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
@Schema(description = "What a job is asked to do. A field that the algorithm does not use is refused.")
public record JobSpec(
        @Schema(description = "The instance to solve.", requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
        String instanceId,

        @Schema(description = "A name to know the job by, of 200 characters at most.") @Nullable
        String name,

        @Schema(description = "ppls-d-plus, the default, finds the best fronts. The others are the paper's.") @Nullable
        Algorithm algorithm,

        @Schema(description = "The paper's H: there are C(H+m-1, m-1) workers. 6 by default; ppls-d-plus chooses.")
        @Nullable
        Integer divisions,

        @Schema(description = "One weight vector for each worker, in place of divisions.") @Nullable
        List<double[]> weights,

        @Schema(description = "Decides every random choice. Drawn if left out.") @Nullable
        Long seed,

        @Nullable StartSpec start,
        @Nullable StopSpec stop,

        @Schema(description = "The most threads to use at once on each node. The whole pool by default.") @Nullable
        Integer threads,

        @Schema(description = "How many parts to split the workers into, for different nodes to take. 1 by default.")
        @Nullable
        Integer shards,

        @Schema(description = "The paper's z*, from which subregions fan out: a poor value for each objective.")
        double @Nullable [] origin,

        @Schema(description = "Whether to bring objectives to one scale first. True by default for ppls-d-plus only.")
        @Nullable
        Boolean normalize,

        @Schema(description = "For hypervolumes: a poor value for each objective. Fixed at the start if left out.")
        double @Nullable [] referencePoint,

        @Schema(description = "The most points that ppls-d-plus keeps. 100,000 by default.") @Nullable
        Integer maxFrontSize,

        @Schema(description = "Whether to record the trajectory tree. False by default.") @Nullable
        Boolean trajectory) {

    public JobSpec {
        weights = EmptyLists.toNull(weights);
        origin = EmptyLists.toNull(origin);
        referencePoint = EmptyLists.toNull(referencePoint);
    }

    /** Returns a spec with the given limits, and defaults for everything else. */
    public static JobSpec of(String instanceId, @Nullable StopSpec stop) {
        return new JobSpec(
                instanceId, null, null, null, null, null, null, stop, null, null, null, null, null, null, null);
    }

    JobSpec withStart(StartSpec other) {
        return new JobSpec(
                instanceId,
                name,
                algorithm,
                divisions,
                weights,
                seed,
                other,
                stop,
                threads,
                shards,
                origin,
                normalize,
                referencePoint,
                maxFrontSize,
                trajectory);
    }

    /** The engine's settings for one shard. */
    public SpecBuilder search(int shard, Limits limits) {
        return SearchSpec.of(
                        Objects.requireNonNullElse(algorithm, Algorithm.PPLS_D_PLUS),
                        Objects.requireNonNullElse(seed, 0L),
                        limits)
                .divisions(divisions)
                .weights(weights)
                .threads(Objects.requireNonNullElse(threads, Integer.MAX_VALUE))
                .shard(shard, shardCount())
                .origin(origin)
                .normalize(normalize)
                .referencePoint(referencePoint)
                .maxFrontSize(maxFrontSize)
                .trajectory(Boolean.TRUE.equals(trajectory));
    }

    public int shardCount() {
        return Objects.requireNonNullElse(shards, 1);
    }

    /** The solutions that a job starts from. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    @Schema(description = "The solutions to start from. One random solution by default.")
    public record StartSpec(
            @Schema(description = "local-search is the paper's high-quality start.") @Nullable
            Kind kind,

            @Schema(description = "For the kind solutions: tours, fleets' plans, or 0s and 1s.") @Nullable
            List<int[]> solutions,

            @Schema(description = "For the kind job: an ended job on the same instance, whose front is copied.")
            @Nullable
            String jobId) {

        public StartSpec {
            solutions = EmptyLists.toNull(solutions);
        }

        static final StartSpec RANDOM = new StartSpec(Kind.RANDOM, null, null);

        /** Where the solutions come from. */
        public enum Kind {
            RANDOM,
            LOCAL_SEARCH,
            SOLUTIONS,
            JOB
        }
    }

    /** When a job stops, unless it converges first. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    @Schema(description = "The first limit reached ends the job, or the worker. 10 seconds if none is given.")
    public record StopSpec(
            @Schema(description = "Wall time, set-up included.") @Nullable
            Double seconds,

            @Schema(description = "Evaluations of all workers together.") @Nullable
            Long evaluations,

            @Schema(description = "Each worker's processor time: the paper's simulated parallel run.") @Nullable
            Double secondsPerWorker,

            @Schema(description = "Each worker's evaluations.") @Nullable
            Long evaluationsPerWorker) {

        /** Whether there is a time limit, which makes the front depend on the machine and its load. */
        public boolean timed() {
            return seconds != null || secondsPerWorker != null;
        }

        /** Converts these limits to the engine's, with {@code maxSeconds} as the wall time if none is set. */
        public Limits limits(double maxSeconds) {
            return new Limits(
                    Math.min(maxSeconds, Objects.requireNonNullElse(seconds, maxSeconds)),
                    Objects.requireNonNullElse(evaluations, Long.MAX_VALUE),
                    Objects.requireNonNullElse(secondsPerWorker, Double.POSITIVE_INFINITY),
                    Objects.requireNonNullElse(evaluationsPerWorker, Long.MAX_VALUE));
        }
    }
}
