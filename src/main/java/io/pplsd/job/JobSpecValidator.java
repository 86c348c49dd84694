package io.pplsd.job;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.spec.InvalidFieldException;
import io.pplsd.engine.spec.Limits;
import io.pplsd.engine.spec.SearchSpec;
import io.pplsd.engine.spec.SpecValidator;
import io.pplsd.job.JobSpec.StartSpec;
import io.pplsd.job.JobSpec.StopSpec;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Checks a job's request against its instance and the service's limits, and fills in its defaults. */
final class JobSpecValidator {

    private static final int MAX_NAME_LENGTH = 200;

    /** Upper bound on a random seed. Every JSON client reads integers below 2^53 exactly. */
    private static final long SEED_BOUND = 1L << 53;

    private final JobSpec request;
    private final int objectives;
    private final JobSettings settings;

    JobSpecValidator(JobSpec request, int objectives, JobSettings settings) {
        this.request = request;
        this.objectives = objectives;
        this.settings = settings;
    }

    /**
     * Returns the spec with its seed and defaults filled in.
     *
     * @throws InvalidFieldException if a field is out of range
     */
    JobSpec apply() {
        checkName();
        SearchSpec search = request.search(0, Limits.NONE).validate(objectives, settings.maxWorkers());
        Algorithm algorithm = search.algorithm();
        boolean plus = algorithm == Algorithm.PPLS_D_PLUS;
        // The default algorithm's divisions stay unset, so that a later release can choose better ones.
        boolean fixedDivisions = request.weights() == null && algorithm.parallel() && !plus;
        return new JobSpec(
                request.instanceId(),
                request.name(),
                algorithm,
                fixedDivisions ? Integer.valueOf(search.subregions().divisions()) : request.divisions(),
                request.weights(),
                requireNonNullElseGet(
                        request.seed(), () -> ThreadLocalRandom.current().nextLong(SEED_BOUND)),
                requireNonNullElse(request.start(), StartSpec.RANDOM),
                stop(),
                request.threads(),
                request.shardCount(),
                request.origin(),
                algorithm.decomposed() ? search.subregions().normalize() : null,
                request.referencePoint(),
                plus ? search.reporting().maxFrontSize() : null,
                search.reporting().trajectory());
    }

    private void checkName() {
        String name = request.name();
        if (name != null && name.length() > MAX_NAME_LENGTH) {
            throw new InvalidFieldException(
                    "name", "%s characters are too many. Use %s at most.".formatted(name.length(), MAX_NAME_LENGTH));
        }
    }

    private StopSpec stop() {
        StopSpec stop = request.stop();
        if (stop == null || (!stop.timed() && stop.evaluations() == null && stop.evaluationsPerWorker() == null)) {
            return new StopSpec(Math.min(Limits.DEFAULT_SECONDS, maxSeconds()), null, null, null);
        }
        checkSeconds("stop.seconds", stop.seconds());
        checkSeconds("stop.secondsPerWorker", stop.secondsPerWorker());
        SpecValidator.requireAtLeastOne("stop.evaluations", stop.evaluations());
        SpecValidator.requireAtLeastOne("stop.evaluationsPerWorker", stop.evaluationsPerWorker());
        return stop;
    }

    private void checkSeconds(String field, @Nullable Double seconds) {
        if (seconds != null && !(seconds > 0 && seconds <= maxSeconds())) {
            throw new InvalidFieldException(
                    field,
                    "%s is out of range. Use more than 0 seconds, and %s at most.".formatted(seconds, maxSeconds()));
        }
    }

    private double maxSeconds() {
        return settings.maxDuration().toMillis() / 1e3;
    }
}
