package io.pplsd.engine.spec;

import io.pplsd.engine.problem.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks a user's settings against the instance. The service, the command line and the library all use it. */
public final class SpecValidator {

    public static final int DEFAULT_MAX_WORKERS = 2000;

    /** Keeps a hypervolume, which is the product of up to eight such values, finite. */
    private static final double MAX_MAGNITUDE = 1e30;

    private final SpecBuilder given;
    private final Problem problem;
    private final int objectives;
    private final int maxWorkers;

    SpecValidator(SpecBuilder given, Problem problem, int maxWorkers) {
        this.given = given;
        this.problem = problem;
        this.maxWorkers = maxWorkers;
        objectives = problem.objectives().size();
    }

    public static void requireAtLeastOne(String field, @Nullable Number value) {
        if (value != null && value.longValue() < 1) {
            throw new InvalidFieldException(field, value + " is too small. Use 1 or more, or leave it out.");
        }
    }

    SearchSpec validate() {
        checkFieldsAreUsed();
        requireAtLeastOne("divisions", given.divisions);
        requireAtLeastOne("threads", given.threads);
        requireAtLeastOne("shards", given.shards);
        requireAtLeastOne("evaluations", given.limits.evaluations());
        if (!(given.limits.seconds() > 0)) {
            throw new InvalidFieldException("seconds", given.limits.seconds() + " is out of range. Use more than 0.");
        }
        checkVector("origin", given.origin);
        checkVector("referencePoint", given.referencePoint);
        checkWeights();
        checkMaxFrontSize();
        return checkWorkers();
    }

    private void checkFieldsAreUsed() {
        onlyFor(Algorithm::parallel, "divisions", given.divisions);
        onlyFor(Algorithm::parallel, "shards", given.shards > 1 ? given.shards : null);
        onlyFor(Algorithm::decomposed, "weights", given.weights);
        onlyFor(Algorithm::decomposed, "origin", given.origin);
        onlyFor(Algorithm::decomposed, "normalize", given.normalize);
        onlyFor(Algorithm.PPLS_D_PLUS::equals, "maxFrontSize", given.maxFrontSize);
    }

    private void onlyFor(Predicate<Algorithm> uses, String field, @Nullable Object value) {
        if (value != null && !uses.test(given.algorithm)) {
            String names = Arrays.stream(Algorithm.values())
                    .filter(uses)
                    .map(Algorithm::id)
                    .collect(Collectors.joining(", "));
            throw new InvalidFieldException(
                    field,
                    "%s does not use this field. Leave it out, or choose an algorithm that does: %s."
                            .formatted(given.algorithm.id(), names));
        }
    }

    private void checkWeights() {
        List<double[]> weights = given.weights;
        if (weights == null) {
            return;
        }
        if (given.divisions != null) {
            throw new InvalidFieldException("weights", "they take the place of divisions. Give one or the other.");
        }
        if (weights.isEmpty()) {
            throw new InvalidFieldException(
                    "weights", "the list is empty. Give a vector for each worker, or leave it out.");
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
        if (given.maxFrontSize != null && given.maxFrontSize < objectives) {
            throw new InvalidFieldException(
                    "maxFrontSize",
                    "%s is too small. The best point of each objective is always kept, so use at least %s."
                            .formatted(given.maxFrontSize, objectives));
        }
    }

    private SearchSpec checkWorkers() {
        if (given.shards > maxWorkers) {
            throw new InvalidFieldException(
                    "shards",
                    "%s is too many. A shard needs a worker, and a job may have %s."
                            .formatted(given.shards, maxWorkers));
        }
        SearchSpec spec = given.build(problem);
        int workers = spec.workers(objectives);
        if (workers > maxWorkers) {
            boolean byShards = given.divisions == null && given.algorithm == Algorithm.PPLS_D_PLUS;
            String field = given.weights != null ? "weights" : byShards ? "shards" : "divisions";
            String value =
                    field.equals("divisions") ? String.valueOf(spec.subregions().divisions()) : "this";
            String count = workers == Integer.MAX_VALUE ? "billions of" : String.valueOf(workers);
            throw new InvalidFieldException(
                    field,
                    "%s makes %s workers for %s objectives, and a job may have %s. Use fewer %s."
                            .formatted(value, count, objectives, maxWorkers, field));
        }
        if (given.shards > workers) {
            throw new InvalidFieldException(
                    "shards",
                    "%s is more than the job's %s workers. Use fewer shards, or more workers."
                            .formatted(given.shards, workers));
        }
        return spec;
    }
}
