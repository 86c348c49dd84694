package io.pplsd.job;

import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.spec.Limits;
import io.pplsd.engine.spec.SearchSpec;
import io.pplsd.job.JobSpec.StartSpec;
import io.pplsd.job.JobSpec.StopSpec;
import io.pplsd.web.ApiException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks one request against its instance and the settings, and fills in its defaults. */
final class JobSpecValidator {

    private static final int MAX_NAME_LENGTH = 200;
    // Every JSON client reads a whole number below this exactly.
    private static final long SEED_BOUND = 1L << 53;
    // Keeps the product of eight such values, a hypervolume, finite.
    private static final double MAX_MAGNITUDE = 1e30;

    private final JobSpec request;
    private final Problem problem;
    private final JobSettings settings;
    private final Algorithm algorithm;
    private final int objectives;

    JobSpecValidator(JobSpec request, Problem problem, JobSettings settings) {
        this.request = request;
        this.problem = problem;
        this.settings = settings;
        this.algorithm = Objects.requireNonNullElse(request.algorithm(), Algorithm.PPLS_D_PLUS);
        this.objectives = problem.objectives().size();
    }

    /** The spec with its seed and defaults, or an {@link ApiException} that names the field at fault. */
    JobSpec apply() {
        checkFieldsAreUsed();
        checkName();
        atLeastOne("divisions", request.divisions());
        atLeastOne("threads", request.threads());
        atLeastOne("shards", request.shards());
        checkVector("origin", request.origin());
        checkVector("referencePoint", request.referencePoint());
        checkWeights();
        checkMaxFrontSize();
        JobSpec spec = withDefaults();
        checkWorkers(spec);
        return spec;
    }

    /** PostgreSQL refuses even to compare text that holds a NUL character. */
    static boolean mayBeId(String text) {
        return text.indexOf('\0') < 0;
    }

    private JobSpec withDefaults() {
        boolean plus = algorithm == Algorithm.PPLS_D_PLUS;
        Integer divisions = request.divisions();
        if (divisions == null && request.weights() == null && algorithm.parallel() && !plus) {
            divisions = algorithm.defaultDivisions(problem, request.shardCount());
        }
        return new JobSpec(
                request.instanceId(),
                request.name(),
                algorithm,
                divisions,
                request.weights(),
                Objects.requireNonNullElseGet(
                        request.seed(), () -> ThreadLocalRandom.current().nextLong(SEED_BOUND)),
                Objects.requireNonNullElse(request.start(), StartSpec.RANDOM),
                stop(),
                request.threads(),
                request.shardCount(),
                request.origin(),
                algorithm.decomposed() ? Objects.requireNonNullElse(request.normalize(), plus) : null,
                request.referencePoint(),
                plus ? Objects.requireNonNullElse(request.maxFrontSize(), SearchSpec.DEFAULT_MAX_FRONT_SIZE) : null,
                Boolean.TRUE.equals(request.trajectory()));
    }

    private void checkFieldsAreUsed() {
        onlyFor(Algorithm::parallel, "divisions", request.divisions());
        onlyFor(Algorithm::parallel, "shards", request.shardCount() > 1 ? request.shards() : null);
        onlyFor(Algorithm::decomposed, "weights", request.weights());
        onlyFor(Algorithm::decomposed, "origin", request.origin());
        onlyFor(Algorithm::decomposed, "normalize", request.normalize());
        onlyFor(Algorithm.PPLS_D_PLUS::equals, "maxFrontSize", request.maxFrontSize());
    }

    private void onlyFor(Predicate<Algorithm> users, String field, @Nullable Object value) {
        if (value != null && !users.test(algorithm)) {
            String names = Arrays.stream(Algorithm.values())
                    .filter(users)
                    .map(Algorithm::id)
                    .collect(Collectors.joining(", "));
            throw ApiException.badRequest(
                    field,
                    "%s does not use this field. Leave it out, or choose an algorithm that does: %s."
                            .formatted(algorithm.id(), names));
        }
    }

    private void checkName() {
        String name = request.name();
        if (name != null && name.length() > MAX_NAME_LENGTH) {
            throw ApiException.badRequest(
                    "name", "%s characters are too many. Use %s at most.".formatted(name.length(), MAX_NAME_LENGTH));
        }
    }

    private void checkWeights() {
        List<double[]> weights = request.weights();
        if (weights == null) {
            return;
        }
        if (request.divisions() != null) {
            throw ApiException.badRequest("weights", "they take the place of divisions. Give one or the other.");
        }
        if (weights.isEmpty()) {
            throw ApiException.badRequest(
                    "weights", "the list is empty. Give a vector for each worker, or leave it out.");
        }
        for (int i = 0; i < weights.size(); i++) {
            String field = "weights[" + i + "]";
            double[] vector = Objects.requireNonNullElse(weights.get(i), new double[0]);
            checkVector(field, vector);
            if (Arrays.stream(vector).anyMatch(weight -> weight < 0)
                    || Arrays.stream(vector).allMatch(weight -> weight == 0)) {
                throw ApiException.badRequest(
                        field,
                        Arrays.toString(vector)
                                + " is not a weight vector. None may be negative, and one must be positive.");
            }
        }
    }

    private void checkVector(String field, double @Nullable [] vector) {
        if (vector == null) {
            return;
        }
        if (vector.length != objectives) {
            throw ApiException.badRequest(
                    field,
                    "there are %s values, but the instance has %s objectives. Give one for each."
                            .formatted(vector.length, objectives));
        }
        for (int k = 0; k < vector.length; k++) {
            if (!Double.isFinite(vector[k]) || Math.abs(vector[k]) > MAX_MAGNITUDE) {
                throw ApiException.badRequest(
                        field + "[" + k + "]", vector[k] + " is out of range. Use a number between -1e30 and 1e30.");
            }
        }
    }

    private void checkMaxFrontSize() {
        Integer size = request.maxFrontSize();
        if (size != null && size < objectives) {
            throw ApiException.badRequest(
                    "maxFrontSize",
                    "%s is too small. The best point of each objective is always kept, so use at least %s."
                            .formatted(size, objectives));
        }
    }

    private void checkWorkers(JobSpec spec) {
        int limit = settings.maxWorkers();
        if (spec.shardCount() > limit) {
            throw ApiException.badRequest(
                    "shards",
                    "%s is too many. A shard needs a worker, and a job may have %s."
                            .formatted(spec.shardCount(), limit));
        }
        int workers = spec.search(0, Limits.NONE).build(problem).workers(objectives);
        if (workers > limit) {
            String field = spec.weights() != null ? "weights" : spec.divisions() != null ? "divisions" : "shards";
            String value = spec.divisions() != null ? spec.divisions().toString() : "this";
            String count = workers == Integer.MAX_VALUE ? "billions of" : String.valueOf(workers);
            throw ApiException.badRequest(
                    field,
                    "%s makes %s workers for %s objectives, and a job may have %s. Use fewer %s."
                            .formatted(value, count, objectives, limit, field));
        }
        if (spec.shardCount() > workers) {
            throw ApiException.badRequest(
                    "shards",
                    "%s is more than the job's %s workers. Use fewer shards, or more workers."
                            .formatted(spec.shardCount(), workers));
        }
    }

    private StopSpec stop() {
        StopSpec stop = request.stop();
        if (stop == null || (!stop.timed() && stop.evaluations() == null && stop.evaluationsPerWorker() == null)) {
            return new StopSpec(Math.min(StopSpec.DEFAULT_SECONDS, longestSeconds()), null, null, null);
        }
        checkSeconds("stop.seconds", stop.seconds());
        checkSeconds("stop.secondsPerWorker", stop.secondsPerWorker());
        atLeastOne("stop.evaluations", stop.evaluations());
        atLeastOne("stop.evaluationsPerWorker", stop.evaluationsPerWorker());
        return stop;
    }

    private void checkSeconds(String field, @Nullable Double seconds) {
        if (seconds != null && !(seconds > 0 && seconds <= longestSeconds())) {
            throw ApiException.badRequest(
                    field,
                    "%s is out of range. Use more than 0 seconds, and %s at most."
                            .formatted(seconds, longestSeconds()));
        }
    }

    private double longestSeconds() {
        return settings.maxDuration().toMillis() / 1e3;
    }

    private static void atLeastOne(String field, @Nullable Number value) {
        if (value != null && value.longValue() < 1) {
            throw ApiException.badRequest(field, value + " is too small. Use 1 or more, or leave it out.");
        }
    }
}
