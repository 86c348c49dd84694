package io.pplsd.engine.spec;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import io.pplsd.engine.problem.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects a search's settings. Whatever is not set, or is set to null, takes its default. */
public final class SpecBuilder {

    public static final int DEFAULT_MAX_FRONT_SIZE = 100_000;

    final Algorithm algorithm;
    final Limits limits;

    @Nullable
    Integer divisions;

    @Nullable
    List<double[]> weights;

    int threads = Integer.MAX_VALUE;
    int shards = 1;
    double @Nullable [] origin;

    @Nullable
    Boolean normalize;

    double @Nullable [] referencePoint;

    @Nullable
    Integer maxFrontSize;

    private final long seed;
    private Start start = new Start.Random();
    private int shard;
    private boolean trajectory;
    private boolean checkpoints;

    SpecBuilder(Algorithm algorithm, long seed, Limits limits) {
        this.algorithm = algorithm;
        this.seed = seed;
        this.limits = limits;
    }

    public SpecBuilder divisions(@Nullable Integer divisions) {
        this.divisions = divisions;
        return this;
    }

    public SpecBuilder weights(@Nullable List<double[]> weights) {
        this.weights = weights;
        return this;
    }

    public SpecBuilder start(Start start) {
        this.start = start;
        return this;
    }

    public SpecBuilder threads(int threads) {
        this.threads = threads;
        return this;
    }

    public SpecBuilder origin(double @Nullable [] origin) {
        this.origin = origin;
        return this;
    }

    public SpecBuilder normalize(@Nullable Boolean normalize) {
        this.normalize = normalize;
        return this;
    }

    public SpecBuilder referencePoint(double @Nullable [] referencePoint) {
        this.referencePoint = referencePoint;
        return this;
    }

    public SpecBuilder maxFrontSize(@Nullable Integer maxFrontSize) {
        this.maxFrontSize = maxFrontSize;
        return this;
    }

    public SpecBuilder trajectory(boolean trajectory) {
        this.trajectory = trajectory;
        return this;
    }

    public SpecBuilder checkpoints(boolean checkpoints) {
        this.checkpoints = checkpoints;
        return this;
    }

    public SpecBuilder shard(int shard, int shards) {
        this.shard = shard;
        this.shards = shards;
        return this;
    }

    /**
     * Builds a spec from settings that a user gave.
     *
     * @throws InvalidFieldException if one is out of range, or is not used by the algorithm
     */
    public SearchSpec validate(int objectives, int maxWorkers) {
        return new SpecValidator(this, objectives, maxWorkers).validate();
    }

    /** Builds a spec from settings that are known to be valid. */
    public SearchSpec build(Problem problem) {
        return build(problem.objectives().size());
    }

    SearchSpec build(int objectives) {
        boolean plus = algorithm == Algorithm.PPLS_D_PLUS;
        return new SearchSpec(
                algorithm,
                new SearchSpec.Subregions(
                        requireNonNullElseGet(divisions, () -> algorithm.defaultDivisions(objectives, shards)),
                        weights,
                        origin,
                        requireNonNullElse(normalize, plus)),
                seed,
                start,
                limits,
                new SearchSpec.Placement(threads, shard, shards),
                new SearchSpec.Reporting(
                        referencePoint,
                        requireNonNullElse(maxFrontSize, plus ? DEFAULT_MAX_FRONT_SIZE : Integer.MAX_VALUE),
                        trajectory,
                        checkpoints));
    }
}
