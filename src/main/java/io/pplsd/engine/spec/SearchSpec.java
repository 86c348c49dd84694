package io.pplsd.engine.spec;

import io.pplsd.engine.decomposition.WeightVectors;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.result.Checkpoint;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that decides a search's result, and what it records. The caller has checked the values: vectors have one finite
 * entry for each objective, weights are not negative and not all zero, and no shard is without a worker.
 *
 * @param divisions the paper's H, used where there are no {@code weights}
 * @param threads the most pool threads to use at once
 * @param shard which of the {@code shards} this is; it runs every worker whose index leaves that remainder
 * @param origin the paper's z*, in the user's values
 * @param referencePoint for hypervolumes, in the user's values
 * @param maxFrontSize for all shards together; each takes its share
 * @param checkpoints whether to keep {@link Checkpoint}s
 */
public record SearchSpec(
        Algorithm algorithm,
        int divisions,
        @Nullable List<double[]> weights,
        long seed,
        Start start,
        Limits limits,
        int threads,
        int shard,
        int shards,
        double @Nullable [] origin,
        boolean normalize,
        double @Nullable [] referencePoint,
        int maxFrontSize,
        boolean trajectory,
        boolean checkpoints) {

    public static final int DEFAULT_MAX_FRONT_SIZE = 100_000;

    public static Builder of(Algorithm algorithm, long seed, Limits limits) {
        return new Builder(algorithm, seed, limits);
    }

    /** The number of workers in all shards, or {@code Integer.MAX_VALUE} if it is greater. */
    public int workers(int objectives) {
        if (!algorithm.parallel()) {
            return 1;
        }
        return weights != null ? weights.size() : WeightVectors.count(objectives, divisions);
    }

    /** Fills in the defaults of whatever is not set, or is set to null. */
    public static final class Builder {
        private final Algorithm algorithm;
        private final long seed;
        private final Limits limits;
        private @Nullable Integer divisions;
        private @Nullable List<double[]> weights;
        private Start start = new Start.Random();
        private int threads = Integer.MAX_VALUE;
        private int shard;
        private int shards = 1;
        private double @Nullable [] origin;
        private @Nullable Boolean normalize;
        private double @Nullable [] referencePoint;
        private @Nullable Integer maxFrontSize;
        private boolean trajectory;
        private boolean checkpoints;

        private Builder(Algorithm algorithm, long seed, Limits limits) {
            this.algorithm = algorithm;
            this.seed = seed;
            this.limits = limits;
        }

        public Builder divisions(@Nullable Integer divisions) {
            this.divisions = divisions;
            return this;
        }

        public Builder weights(@Nullable List<double[]> weights) {
            this.weights = weights;
            return this;
        }

        public Builder start(Start start) {
            this.start = start;
            return this;
        }

        public Builder threads(int threads) {
            this.threads = threads;
            return this;
        }

        public Builder origin(double @Nullable [] origin) {
            this.origin = origin;
            return this;
        }

        public Builder normalize(@Nullable Boolean normalize) {
            this.normalize = normalize;
            return this;
        }

        public Builder referencePoint(double @Nullable [] referencePoint) {
            this.referencePoint = referencePoint;
            return this;
        }

        public Builder maxFrontSize(@Nullable Integer maxFrontSize) {
            this.maxFrontSize = maxFrontSize;
            return this;
        }

        public Builder trajectory(boolean trajectory) {
            this.trajectory = trajectory;
            return this;
        }

        public Builder checkpoints(boolean checkpoints) {
            this.checkpoints = checkpoints;
            return this;
        }

        public Builder shard(int shard, int shards) {
            this.shard = shard;
            this.shards = shards;
            return this;
        }

        public SearchSpec build(Problem problem) {
            boolean plus = algorithm == Algorithm.PPLS_D_PLUS;
            int defaultSize = plus ? DEFAULT_MAX_FRONT_SIZE : Integer.MAX_VALUE;
            return new SearchSpec(
                    algorithm,
                    divisions != null ? divisions : algorithm.defaultDivisions(problem, shards),
                    weights,
                    seed,
                    start,
                    limits,
                    threads,
                    shard,
                    shards,
                    origin,
                    normalize != null ? normalize : plus,
                    referencePoint,
                    maxFrontSize != null ? maxFrontSize : defaultSize,
                    trajectory,
                    checkpoints);
        }
    }
}
