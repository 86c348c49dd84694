package io.pplsd.job;

import io.pplsd.engine.problem.InvalidSolutionException;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.spec.Start;
import io.pplsd.job.JobSpec.StartSpec;
import io.pplsd.job.JobSpec.StartSpec.Kind;
import io.pplsd.job.front.FrontStore;
import io.pplsd.job.storage.BlobKind;
import io.pplsd.job.storage.BlobStore;
import io.pplsd.job.storage.SolutionsFormat;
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
    private final FrontStore fronts;
    private final BlobStore blobs;
    private final JobSettings settings;

    StartSolutions(JobRepository repository, FrontStore fronts, BlobStore blobs, JobSettings settings) {
        this.repository = repository;
        this.fronts = fronts;
        this.blobs = blobs;
        this.settings = settings;
    }

    void check(JobSpec spec, Problem problem) {
        StartSpec start = Objects.requireNonNull(spec.start());
        if (start.kind() == null) {
            throw ApiException.badRequest("start.kind", "it is missing. Use random, local-search, solutions or job.");
        }
        checkFieldMatchesKind(
                "start.solutions", start.solutions() != null, start.kind() == Kind.SOLUTIONS, "solutions");
        checkFieldMatchesKind("start.jobId", start.jobId() != null, start.kind() == Kind.JOB, "job");
        if (start.solutions() != null) {
            checkSolutions(start.solutions(), problem);
        }
        if (start.jobId() != null) {
            sourceJob(spec, start.jobId());
        }
    }

    /** Writes the solutions of a validated start as draft blobs, and returns their ids for attaching to the job. */
    Map<BlobKind, String> write(JobSpec spec, Problem problem) {
        StartSpec start = Objects.requireNonNull(spec.start());
        List<int[]> solutions = start.solutions();
        if (solutions != null) {
            return Map.of(
                    BlobKind.START, fronts.write(Start.of(problem, solutions).front()),
                    BlobKind.SOLUTIONS, blobs.write(out -> SolutionsFormat.write(solutions, out)));
        }
        if (start.jobId() != null) {
            JobEntity source = sourceJob(spec, start.jobId());
            int objectives = problem.objectives().size();
            return Map.of(BlobKind.START, fronts.write(fronts.open(source.id, source.frontVersion, objectives)));
        }
        return Map.of();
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

    private void checkSolutions(List<int[]> solutions, Problem problem) {
        if (solutions.isEmpty()) {
            throw ApiException.badRequest("start.solutions", "the list is empty. Give at least one solution.");
        }
        int max = settings.maxStartValues() / problem.size();
        if (solutions.size() > max) {
            throw ApiException.unprocessable(
                    "start.solutions",
                    "%s solutions are too many. Give %s at most, or start from an earlier job."
                            .formatted(solutions.size(), max));
        }
        int index = 0;
        for (int[] solution : solutions) {
            try {
                problem.evaluate(Objects.requireNonNullElse(solution, new int[0]));
            } catch (InvalidSolutionException invalid) {
                throw ApiException.unprocessable(
                        "start.solutions[" + index + "]", String.valueOf(invalid.getMessage()));
            }
            index++;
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
