package io.pplsd.experiment.indicator;

import io.pplsd.engine.indicator.ObjectiveRange;
import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.Sense;
import io.pplsd.experiment.indicator.IndicatorRequest.Source;
import io.pplsd.job.Job;
import io.pplsd.job.JobResults;
import io.pplsd.job.JobService;
import io.pplsd.web.ApiException;
import io.pplsd.web.ApiNames;
import io.pplsd.web.Notice;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The fronts in an indicator request. The constructor validates them, and only {@link #read} loads their points. */
final class ComparedFronts {

    private static final int MAX_FRONTS = 1000;

    private final JobResults results;
    private final List<Source> sources;
    private final Map<Integer, Job> jobsByIndex = new TreeMap<>();
    private final ObjectiveSpace space;

    /**
     * One front, with every objective converted to maximisation.
     *
     * @param extent the range of its values; for a job, of every solution that the job ever accepted, as in the paper
     */
    record ComparedFront(double[] points, ObjectiveRange extent) {}

    ComparedFronts(IndicatorRequest request, JobService jobs, JobResults results) {
        this.results = results;
        sources = Objects.requireNonNullElse(request.fronts(), List.of());
        if (sources.isEmpty() || sources.size() > MAX_FRONTS) {
            throw ApiException.badRequest(
                    "fronts",
                    "there are %s. Give 1 to %s, each with a jobId or points.".formatted(sources.size(), MAX_FRONTS));
        }
        for (int index = 0; index < sources.size(); index++) {
            String field = "fronts[" + index + "]";
            String jobId = sources.get(index).jobId();
            if ((jobId == null) == (sources.get(index).points() == null)) {
                throw ApiException.badRequest(field, "give either a jobId or points, and not both.");
            }
            if (jobId != null) {
                jobsByIndex.put(
                        index,
                        jobs.find(jobId)
                                .orElseThrow(() -> ApiException.unprocessable(
                                        field + ".jobId",
                                        "there is no job %s. GET /api/v1/jobs lists them."
                                                .formatted(ApiNames.quote(jobId)))));
            }
        }
        space = new ObjectiveSpace(senses(request.senses()));
    }

    ObjectiveSpace space() {
        return space;
    }

    /** Returns the total number of points in all fronts. */
    long size() {
        return jobsByIndex.values().stream()
                        .mapToLong(job -> job.progress().frontSize())
                        .sum()
                + sources.stream()
                        .map(Source::points)
                        .filter(Objects::nonNull)
                        .mapToLong(List::size)
                        .sum();
    }

    List<ComparedFront> read() {
        List<ComparedFront> fronts = new ArrayList<>();
        for (Source source : sources) {
            if (source.points() != null) {
                double[] points = space.points("fronts[" + fronts.size() + "].points", source.points());
                fronts.add(new ComparedFront(points, ObjectiveRange.of(points, space.objectives())));
            } else {
                fronts.add(readJob(Objects.requireNonNull(source.jobId())));
            }
        }
        return fronts;
    }

    List<Notice> warnings() {
        List<Notice> warnings = new ArrayList<>();
        jobsByIndex.forEach((index, job) -> {
            if (!job.status().ended()) {
                warnings.add(new Notice(
                        "job-not-ended",
                        "The job of fronts[%s] has not ended, so its front so far was taken.".formatted(index)));
            }
        });
        if (jobsByIndex.values().stream().map(Job::instanceId).distinct().count() > 1) {
            warnings.add(new Notice(
                    "different-instances",
                    "The jobs are on different instances, so their values may not be comparable."));
        }
        return warnings;
    }

    private ComparedFront readJob(String id) {
        List<Objective> objectives = results.outline(id).objectives();
        double[] points = space.points(results.scores(id), objectives);
        ObjectiveRange own = ObjectiveRange.of(points, objectives.size());
        ObjectiveRange extent = results.extremes(id)
                .map(seen -> new ObjectiveRange(
                        space.points(seen.best(), objectives), space.points(seen.worst(), objectives)))
                .map(own::union)
                .orElse(own);
        return new ComparedFront(points, extent);
    }

    private List<Sense> senses(@Nullable List<Sense> given) {
        if (given != null && given.size() > Problem.MAX_OBJECTIVES) {
            throw ApiException.badRequest(
                    "senses",
                    "there are %s. Give one for each of 1 to %s objectives."
                            .formatted(given.size(), Problem.MAX_OBJECTIVES));
        }
        List<Sense> senses = given;
        for (Map.Entry<Integer, Job> entry : jobsByIndex.entrySet()) {
            List<Sense> own = results.outline(entry.getValue().id()).objectives().stream()
                    .map(Objective::sense)
                    .toList();
            if (senses != null && !senses.equals(own)) {
                throw ApiException.unprocessable(
                        "fronts[" + entry.getKey() + "].jobId",
                        "its objectives are %s, but %s %s. Compare fronts of the same objectives."
                                .formatted(
                                        apiNames(own),
                                        given != null ? "senses is" : "an earlier job's are",
                                        apiNames(senses)));
            }
            senses = own;
        }
        if (senses == null) {
            throw ApiException.badRequest(
                    "senses", "it is missing, and no job tells them. Give \"min\" or \"max\" for each objective.");
        }
        return senses;
    }

    private static List<String> apiNames(List<Sense> senses) {
        return senses.stream().map(ApiNames::of).toList();
    }
}
