package io.pplsd.engine.spec;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks a user's settings against the instance. The service, the command line and the library all use it. */
public final class SpecValidator {

    public static final int DEFAULT_MAX_WORKERS = 2000;

    /**
     * The largest absolute value of a vector's entry. It keeps a hypervolume, a product of up to eight such values,
     * finite.
     */
    private static final double MAX_MAGNITUDE = 1e30;

    private final SpecBuilder settings;

    private final int objectives;
    private final int maxWorkers;

    SpecValidator(SpecBuilder settings, int objectives, int maxWorkers) {
        this.settings = settings;
        this.objectives = objectives;
        this.maxWorkers = maxWorkers;
    }

    public static void requireAtLeastOne(String field, @Nullable Number value) {
        if (value != null && value.longValue() < 1) {
            throw new InvalidFieldException(field, value + " is too small. Use 1 or more, or leave it out.");
        }
    }

    SearchSpec validate() {
        checkFieldsAreUsed();
        requireAtLeastOne("divisions", settings.divisions);
        requireAtLeastOne("threads", settings.threads);
        requireAtLeastOne("shards", settings.shards);
        requireAtLeastOne("evaluations", settings.limits.evaluations());
        if (!(settings.limits.seconds() > 0)) {
            throw new InvalidFieldException(
                    "seconds", settings.limits.seconds() + " is out of range. Use more than 0.");
        }
        checkVector("origin", settings.origin);
        checkVector("referencePoint", settings.referencePoint);
        checkWeights();
        checkMaxFrontSize();
        return checkWorkers();
    }

    private void checkFieldsAreUsed() {
        onlyFor(Algorithm::parallel, "divisions", settings.divisions);
        onlyFor(Algorithm::parallel, "shards", settings.shards > 1 ? settings.shards : null);
        onlyFor(Algorithm::decomposed, "weights", settings.weights);
        onlyFor(Algorithm::decomposed, "origin", settings.origin);
        onlyFor(Algorithm::decomposed, "normalize", settings.normalize);
        onlyFor(Algorithm.PPLS_D_PLUS::equals, "maxFrontSize", settings.maxFrontSize);
    }

    private void onlyFor(Predicate<Algorithm> uses, String field, @Nullable Object value) {
        if (value != null && !uses.test(settings.algorithm)) {
            String names = Arrays.stream(Algorithm.values())
                    .filter(uses)
                    .map(Algorithm::id)
                    .collect(Collectors.joining(", "));
            throw new InvalidFieldException(
                    field,
                    "%s does not use this field. Leave it out, or choose an algorithm that does: %s."
                            .formatted(settings.algorithm.id(), names));
        }
    }

    private void checkWeights() {
        List<double[]> weights = settings.weights;
        if (weights == null) {
            return;
        }
        if (settings.divisions != null) {
            throw new InvalidFieldException("weights", "they take the place of divisions. Give one or the other.");
        }

        for (int i = 0; i < weights.size(); i++) {
            requireWeights("weights[" + i + "]", weights.get(i), objectives);
        }
    }

    /** Requires a weight for each objective, none of them negative and not all of them zero. */
    public static void requireWeights(String field, double[] weights, int objectives) {
        requireVector(field, weights, objectives);
        if (Arrays.stream(weights).anyMatch(weight -> weight < 0)
                || Arrays.stream(weights).allMatch(weight -> weight == 0)) {
            throw new InvalidFieldException(
                    field,
                    Arrays.toString(weights)
                            + " is not a weight vector. None may be negative, and one must be positive.");
        }
    }

    private void checkVector(String field, double @Nullable [] vector) {
        if (vector != null) {
            requireVector(field, vector, objectives);
        }
    }

    private static void requireVector(String field, double[] vector, int objectives) {
        if (vector.length != objectives) {
            throw new InvalidFieldException(
                    field,
                    "there are %s values, but the instance has %s objectives. Give one for each."
                            .formatted(vector.length, objectives));
        }
        for (int k = 0; k < vector.length; k++) {
            if (!Double.isFinite(vector[k]) || Math.abs(vector[k]) > MAX_MAGNITUDE) {
                throw new InvalidFieldException(
                        field + "[" + k + "]", vector[k] + " is out of range. Use a number between -1e30 and 1e30.");
            }
        }
    }

    private void checkMaxFrontSize() {
        if (settings.maxFrontSize != null && settings.maxFrontSize < objectives) {
            throw new InvalidFieldException(
                    "maxFrontSize",
                    "%s is too small. The best point of each objective is always kept, so use at least %s."
                            .formatted(settings.maxFrontSize, objectives));
        }
    }

    private SearchSpec checkWorkers() {
        if (settings.shards > maxWorkers) {
            throw new InvalidFieldException(
                    "shards",
                    "%s is too many. A shard needs a worker, and a job may have %s."
                            .formatted(settings.shards, maxWorkers));
        }
        SearchSpec spec = settings.build(objectives);
        int workers = spec.workers(objectives);
        if (workers > maxWorkers) {
            boolean byShards = settings.divisions == null && settings.algorithm == Algorithm.PPLS_D_PLUS;
            String field = settings.weights != null ? "weights" : byShards ? "shards" : "divisions";
            String value =
                    field.equals("divisions") ? String.valueOf(spec.subregions().divisions()) : "this";
            String count = workers == Integer.MAX_VALUE ? "billions of" : String.valueOf(workers);
            throw new InvalidFieldException(
                    field,
                    "%s makes %s workers for %s objectives, and a job may have %s. Use fewer %s."
                            .formatted(value, count, objectives, maxWorkers, field));
        }
        if (settings.shards > workers) {
            throw new InvalidFieldException(
                    "shards",
                    "%s is more than the job's %s workers. Use fewer shards, or more workers."
                            .formatted(settings.shards, workers));
        }
        return spec;
    }
}
