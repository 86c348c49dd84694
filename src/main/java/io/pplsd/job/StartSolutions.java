package io.pplsd.job;

import io.pplsd.engine.archive.FrontPoints;
import io.pplsd.engine.spec.InvalidFieldException;
import io.pplsd.engine.spec.Start;
import io.pplsd.instance.InstanceStore;
import io.pplsd.job.JobSpec.StartSpec;
import io.pplsd.job.JobSpec.StartSpec.Kind;
import io.pplsd.job.front.FrontStore;
import io.pplsd.job.storage.BlobKind;
import io.pplsd.job.storage.BlobStore;
import io.pplsd.job.storage.SolutionsFormat;
import io.pplsd.model.Outline;
import io.pplsd.web.ApiException;
import io.pplsd.web.ApiNames;
import io.pplsd.web.Ids;
import java.util.AbstractSequentialList;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Checks the solutions that a job is to start from, and stores a copy that belongs to the job. */
@Component
class StartSolutions {

    private final JobRepository repository;
    private final InstanceStore instances;
    private final FrontStore fronts;
    private final BlobStore blobs;
    private final JobSettings settings;

    StartSolutions(
            JobRepository repository,
            InstanceStore instances,
            FrontStore fronts,
            BlobStore blobs,
            JobSettings settings) {
        this.repository = repository;
        this.instances = instances;
        this.fronts = fronts;
        this.blobs = blobs;
        this.settings = settings;
    }

    /** Checks a spec's start, and returns the front that it gives, if it gives one. */
    Optional<FrontPoints> check(JobSpec spec, Outline outline) {
        StartSpec start = Objects.requireNonNull(spec.start());
        if (start.kind() == null) {
            throw ApiException.badRequest("start.kind", "it is missing. Use random, local-search, solutions or job.");
        }
        checkFieldMatchesKind(
                "start.solutions", start.solutions() != null, start.kind() == Kind.SOLUTIONS, "solutions");
        checkFieldMatchesKind("start.jobId", start.jobId() != null, start.kind() == Kind.JOB, "job");
        if (start.solutions() != null) {
            return evaluate(start.solutions(), Objects.requireNonNull(spec.instanceId()));
        }
        return Optional.ofNullable(start.jobId())
                .map(jobId -> sourceJob(spec, jobId))
                .map(source -> fronts.open(
                        source.id, source.frontVersion, outline.objectives().size()));
    }

    /** Writes a checked start as draft blobs, and returns their ids for attaching to the job. */
    Map<BlobKind, String> write(JobSpec spec, FrontPoints front) {
        List<int[]> solutions = Objects.requireNonNull(spec.start()).solutions();
        return solutions == null
                ? Map.of(BlobKind.START, fronts.write(front))
                : Map.of(
                        BlobKind.START,
                        fronts.write(front),
                        BlobKind.SOLUTIONS,
                        blobs.write(out -> SolutionsFormat.write(solutions, out)));
    }

    /**
     * Returns the user's solutions as posted. The list loads lazily while the reply is written, so a page of jobs never
     * holds them all in memory.
     */
    List<int[]> solutions(String jobId, int count) {
        return new AbstractSequentialList<>() {
            @Override
            public ListIterator<int[]> listIterator(int index) {
                return blobs.find(jobId, BlobKind.SOLUTIONS).stream()
                        .flatMap(id -> blobs.read(id, SolutionsFormat::read).stream())
                        .toList()
                        .listIterator(index);
            }

            @Override
            public int size() {
                return count;
            }
        };
    }

    private static void checkFieldMatchesKind(String field, boolean given, boolean needed, String kind) {
        if (needed && !given) {
            throw ApiException.badRequest(
                    field, "it is missing, and a start of the kind \"%s\" needs it.".formatted(kind));
        }
        if (given && !needed) {
            throw ApiException.badRequest(
                    field,
                    "only a start of the kind \"%s\" uses it. Leave it out, or change the kind.".formatted(kind));
        }
    }

    private Optional<FrontPoints> evaluate(List<int[]> solutions, String instanceId) {
        long values = solutions.stream()
                .mapToLong(solution -> Math.max(1, solution.length))
                .sum();
        if (values > settings.maxStartValues()) {
            long max = (long) settings.maxStartValues() * solutions.size() / values;
            throw ApiException.unprocessable(
                    "start.solutions",
                    "%s solutions are too many. Give %s at most, or start from an earlier job."
                            .formatted(solutions.size(), max));
        }
        try {
            return instances.withCosts(
                    instanceId,
                    instance -> Start.of(instance.problem(), solutions).front());
        } catch (InvalidFieldException invalid) {
            throw ApiException.unprocessable("start." + invalid.field(), invalid.reason());
        }
    }

    private JobEntity sourceJob(JobSpec spec, String jobId) {
        JobEntity source = Optional.of(jobId)
                .filter(Ids::mayBeId)
                .flatMap(repository::findById)
                .orElseThrow(() -> invalidSource(jobId, "does not exist."));
        if (!source.instanceId.equals(spec.instanceId())) {
            throw invalidSource(jobId, "is on another instance. Start from a job on the same one.");
        }
        if (!source.status.ended()) {
            throw invalidSource(jobId, "has not ended. Wait for it, or stop it first.");
        }
        if (source.frontSize == 0) {
            throw invalidSource(jobId, "found no solution to start from.");
        }
        return source;
    }

    private static ApiException invalidSource(String jobId, String fault) {
        return ApiException.unprocessable("start.jobId", "job " + ApiNames.quote(jobId) + " " + fault);
    }
}
