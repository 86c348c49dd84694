package io.pplsd.experiment;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import io.pplsd.database.DiskSpace;
import io.pplsd.experiment.ExperimentSpec.Variant;
import io.pplsd.instance.InstanceStore;
import io.pplsd.job.JobService;
import io.pplsd.job.JobSpec;
import io.pplsd.job.JobSpec.StopSpec;
import io.pplsd.job.storage.StoredJson;
import io.pplsd.web.ApiException;
import io.pplsd.web.ApiNames;
import io.pplsd.web.ErrorDetail;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Validates every variant against every instance at submission, so that an invalid run does not fail hours later. */
@Component
class ExperimentValidator {

    private static final int DEFAULT_RUNS = 20;
    private static final int MAX_INSTANCES = 100;
    private static final int MAX_VARIANTS = 20;
    private static final int MAX_NAME_LENGTH = 200;
    // Shorter than the limit on a job's name, to leave room for the number of the run.
    private static final int MAX_VARIANT_NAME_LENGTH = 180;
    // Characters in the variants' JSON. It is limited because every reply about the experiment repeats its spec.
    private static final int MAX_SPEC_LENGTH = 1_000_000;
    // Upper bound on a random seed. It keeps the seeds of all runs below 2^53, which every JSON client reads exactly.
    private static final long SEED_BOUND = 1L << 52;

    /**
     * A validated spec, with its seed and defaults filled in.
     *
     * @param timed whether any of its runs has a time limit
     */
    record Accepted(ExperimentSpec spec, boolean timed) {}

    private final InstanceStore instances;
    private final JobService jobs;
    private final ExperimentSettings settings;
    private final DiskSpace disk;

    ExperimentValidator(InstanceStore instances, JobService jobs, ExperimentSettings settings, DiskSpace disk) {
        this.instances = instances;
        this.jobs = jobs;
        this.settings = settings;
        this.disk = disk;
    }

    /** Accepts the request, or throws an {@link ApiException} that names the field at fault. */
    Accepted validate(ExperimentSpec request) {
        disk.requireReserve();
        List<String> instanceIds = requireList("instanceIds", request.instanceIds(), MAX_INSTANCES);
        List<Variant> variants = requireList("variants", request.variants(), MAX_VARIANTS);
        int runs = requireNonNullElse(request.runs(), DEFAULT_RUNS);
        long seed = requireNonNullElseGet(
                request.seed(), () -> ThreadLocalRandom.current().nextLong(SEED_BOUND));
        checkLength("name", requireNonNullElse(request.name(), ""), MAX_NAME_LENGTH);
        checkRuns(runs, instanceIds.size() * variants.size());
        checkVariants(variants);
        checkInstances(instanceIds);

        boolean timed = false;
        StopSpec sharedStop = request.stop();
        // The shared stop is validated even if every variant overrides it.
        jobs.validate(JobSpec.of(instanceIds.get(0), sharedStop));
        for (int index = 0; index < variants.size(); index++) {
            Variant variant = variants.get(index);
            for (String instanceId : instanceIds) {
                JobSpec job = variant.job(instanceId, variant.label(), seed, request.stop());
                StopSpec stop = requireNonNull(
                        validateJob(job, index, variant, instanceIds.size() > 1).stop());
                timed |= stop.timed();
                sharedStop = variant.stop() == null ? stop : sharedStop;
            }
        }
        return new Accepted(new ExperimentSpec(request.name(), instanceIds, variants, runs, seed, sharedStop), timed);
    }

    private static ApiException noSuchInstance(int index, String id) {
        return ApiException.unprocessable(
                "instanceIds[" + index + "]",
                "there is no instance %s. GET /api/v1/instances lists them.".formatted(ApiNames.quote(id)));
    }

    private static <T> List<T> requireList(String field, @Nullable List<T> list, int max) {
        if (list == null || list.isEmpty()) {
            throw ApiException.badRequest(field, "the list is missing or empty. Give at least one.");
        }
        if (list.size() > max) {
            throw ApiException.badRequest(
                    field,
                    "%s are too many. Give %s at most, and put the rest in another experiment."
                            .formatted(list.size(), max));
        }
        return list;
    }

    private static void checkLength(String field, String name, int max) {
        if (name.length() > max) {
            throw ApiException.badRequest(
                    field, "%s characters are too many. Use %s at most.".formatted(name.length(), max));
        }
    }

    private void checkRuns(int runs, int combinations) {
        if (runs < 1) {
            throw ApiException.badRequest("runs", runs + " is too few. Use 1 or more; a significant test takes 6.");
        }
        if ((long) runs * combinations > settings.maxRuns()) {
            throw ApiException.badRequest(
                    "runs",
                    "%s for each instance and variant makes %s jobs, and an experiment may have %s. Use %s at most."
                            .formatted(
                                    runs,
                                    (long) runs * combinations,
                                    settings.maxRuns(),
                                    settings.maxRuns() / combinations));
        }
    }

    private static void checkVariants(List<Variant> variants) {
        List<String> names = variants.stream().map(Variant::label).toList();
        for (int index = 0; index < names.size(); index++) {
            String field = "variants[" + index + "].name";
            String name = names.get(index);
            checkLength(field, name, MAX_VARIANT_NAME_LENGTH);
            if (name.isBlank()) {
                throw ApiException.badRequest(field, "it is blank. The results tell variants apart by name.");
            }
            if (names.indexOf(name) < index) {
                throw ApiException.badRequest(
                        field,
                        "variants[%s] is called %s too. Give each variant a name of its own."
                                .formatted(names.indexOf(name), ApiNames.quote(name)));
            }
        }
        if (StoredJson.write(variants).length() > MAX_SPEC_LENGTH) {
            throw ApiException.unprocessable(
                    "variants",
                    "their solutions and weights pass %s characters. Put the solutions in a job, and start from that."
                            .formatted(MAX_SPEC_LENGTH));
        }
    }

    private void checkInstances(List<String> ids) {
        for (int index = 0; index < ids.size(); index++) {
            String id = ids.get(index);
            if (ids.indexOf(id) < index) {
                throw ApiException.badRequest(
                        "instanceIds[" + index + "]", ApiNames.quote(id) + " is listed twice. List each once.");
            }
            if (instances.find(id).isEmpty()) {
                throw noSuchInstance(index, id);
            }
        }
    }

    /** Validates one run's spec, and rewrites the field in an error to its path in the experiment's request. */
    private JobSpec validateJob(JobSpec job, int index, Variant variant, boolean nameInstance) {
        try {
            return jobs.validate(job);
        } catch (ApiException refusal) {
            ErrorDetail error = refusal.errors().stream().findFirst().orElseThrow(() -> refusal);
            String field = requireNonNullElse(error.field(), "");
            boolean shared = field.startsWith("stop") && variant.stop() == null;
            String message = error.message();
            if (nameInstance && !shared) {
                message += " (On the instance %s.)".formatted(ApiNames.quote(requireNonNull(job.instanceId())));
            }
            ErrorDetail relocated = ErrorDetail.inField(shared ? field : "variants[" + index + "]." + field, message);
            throw new ApiException(refusal.status(), relocated.sentence(), List.of(relocated));
        }
    }
}
