package io.pplsd.experiment;

import static java.util.Objects.requireNonNull;

import io.pplsd.experiment.ExperimentSpec.Variant;
import io.pplsd.job.JobSpec;
import io.pplsd.job.JobSpec.StopSpec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An accepted spec as a numbered list of runs. The variants are interleaved, so that a machine that warms up or slows
 * down favours none of them, and a stopped experiment has complete pairs to compare.
 */
record RunList(
        List<String> instanceIds,
        List<Variant> variants,
        int repeats,
        long seed,
        @Nullable StopSpec stop) {

    static RunList of(ExperimentSpec spec) {
        return new RunList(
                requireNonNull(spec.instanceIds()),
                requireNonNull(spec.variants()),
                requireNonNull(spec.runs()),
                requireNonNull(spec.seed()),
                spec.stop());
    }

    int size() {
        return instanceIds.size() * repeats * variants.size();
    }

    String instanceId(int run) {
        return instanceIds.get(run / variants.size() / repeats);
    }

    Variant variant(int run) {
        return variants.get(run % variants.size());
    }

    List<String> variantNames() {
        return variants.stream().map(Variant::label).toList();
    }

    JobSpec job(int run) {
        int repeat = run / variants.size() % repeats;
        Variant variant = variant(run);
        return variant.job(instanceId(run), variant.label() + ", run " + (repeat + 1), seed + repeat, stop);
    }
}
