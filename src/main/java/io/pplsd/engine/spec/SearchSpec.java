package io.pplsd.engine.spec;

import io.pplsd.engine.decomposition.WeightVectors;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Everything that decides a search's result, with the defaults filled in. {@link SpecBuilder} makes and checks one. */
public record SearchSpec(
        Algorithm algorithm,
        Subregions subregions,
        long seed,
        Start start,
        Limits limits,
        Placement placement,
        Reporting reporting) {

    /**
     * How objective space is decomposed.
     *
     * @param divisions the paper's H, used where there are no {@code weights}
     * @param origin the paper's z*, in the user's units
     * @param normalize whether objectives are normalised to a common scale first
     */
    public record Subregions(
            int divisions, @Nullable List<double[]> weights, double @Nullable [] origin, boolean normalize) {}

    /**
     * Which part of the search runs in this process.
     *
     * @param threads the maximum number of pool threads to use at once
     * @param shard this process runs the workers for which {@code index % shards == shard}
     */
    public record Placement(int threads, int shard, int shards) {}

    /**
     * What the search returns.
     *
     * @param referencePoint the hypervolume reference point, in the user's units
     * @param maxFrontSize for all shards together
     * @param checkpoints whether to keep the front's scores at fixed times, for experiments
     */
    public record Reporting(
            double @Nullable [] referencePoint, int maxFrontSize, boolean trajectory, boolean checkpoints) {}

    public static SpecBuilder of(Algorithm algorithm, long seed, Limits limits) {
        return new SpecBuilder(algorithm, seed, limits);
    }

    /** The number of workers in all shards, or {@code Integer.MAX_VALUE} if it is greater. */
    public int workers(int objectives) {
        if (!algorithm.parallel()) {
            return 1;
        }
        return subregions.weights() != null
                ? subregions.weights().size()
                : WeightVectors.count(objectives, subregions.divisions());
    }
}
