package io.pplsd.experiment;

import io.pplsd.engine.result.StopReason;
import io.pplsd.experiment.result.InstanceResult;
import io.pplsd.experiment.result.RunScorer;
import io.pplsd.job.Job;
import io.pplsd.job.JobService;
import io.pplsd.job.JobStatus;
import io.pplsd.job.schedule.ChangePoller;
import io.pplsd.job.schedule.DatabaseRetry;
import io.pplsd.web.ApiNames;
import io.pplsd.web.Notice;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/**
 * Scores an experiment whose runs have all ended, and ends it. Scoring waits until then so that it takes no processor
 * time from a timed run. Each instance's result is stored as it is ready, and never computed again.
 */
@Component
class ExperimentFinalizer {

    private static final Logger log = LoggerFactory.getLogger(ExperimentFinalizer.class);

    private static final Notice SCORING_FAILED = new Notice(
            "scoring-failed",
            "The runs could not all be scored; the service's log has the cause. Their fronts can still be read as jobs.");

    private final ExperimentRepository experiments;
    private final ExperimentRuns runs;
    private final JobService jobs;
    private final RunScorer scorer;
    private final ChangePoller poller;

    /** Limits a node to scoring one experiment at a time, which bounds heap use and leaves threads for other tasks. */
    private final Semaphore scoringPermit = new Semaphore(1);

    ExperimentFinalizer(
            ExperimentRepository experiments,
            ExperimentRuns runs,
            JobService jobs,
            RunScorer scorer,
            ChangePoller poller) {
        this.experiments = experiments;
        this.runs = runs;
        this.jobs = jobs;
        this.scorer = scorer;
        this.poller = poller;
    }

    /**
     * Scores and ends the experiment. Leaves it unfinished if the node is scoring another one or shuts down meanwhile.
     */
    void tryFinish(String id, BooleanSupplier shuttingDown) {
        if (!scoringPermit.tryAcquire()) {
            return;
        }
        try {
            experiments.find(id).ifPresent(experiment -> scoreAndFinish(experiment, shuttingDown));
        } catch (CancellationException shutdown) {
            log.info("Experiment {} will be scored after the restart, or on another node", id);
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (DatabaseRetry.isTransient(failure)) {
                throw failure;
            }
            // Deleting an experiment removes its runs while they are being scored, which is not an error.
            if (experiments.find(id).isPresent()) {
                log.error("Experiment {} could not be scored", id, failure);
                end(id, JobStatus.FAILED, List.of(), SCORING_FAILED);
            }
        } finally {
            scoringPermit.release();
        }
    }

    private void scoreAndFinish(Experiment experiment, BooleanSupplier shuttingDown) {
        String id = experiment.id();
        RunList runList = RunList.of(experiment.spec());
        List<ExperimentRuns.Run> submitted = runs.all(id);
        List<Job> ended = submitted.stream().map(run -> jobs.get(run.jobId())).toList();
        for (String instanceId : runList.instanceIds()) {
            Map<String, List<Job>> byVariant = new LinkedHashMap<>();
            runList.variantNames().forEach(name -> byVariant.put(name, new ArrayList<>()));
            for (ExperimentRuns.Run run : submitted) {
                Job job = ended.get(run.ordinal());
                if (job.instanceId().equals(instanceId) && job.status() == JobStatus.SUCCEEDED) {
                    Objects.requireNonNull(
                                    byVariant.get(runList.variant(run.ordinal()).label()))
                            .add(job);
                }
            }
            if (experiments.result(id, instanceId).isEmpty()) {
                InstanceResult result = scorer.score(instanceId, byVariant, shuttingDown);
                experiments.saveResult(id, result);
            }
        }
        boolean stopped = experiments.state(id).orElseThrow().stopRequested()
                && experiment.progress().runsDone() < runList.size();
        Notice error = experiment.error() != null ? experiment.error() : stopped ? null : errorIfNoneSucceeded(ended);
        JobStatus status = error != null ? JobStatus.FAILED : stopped ? JobStatus.STOPPED : JobStatus.SUCCEEDED;
        end(id, status, warnings(ended), error);
    }

    private void end(String id, JobStatus status, List<Notice> warnings, @Nullable Notice error) {
        experiments.finish(id, status, warnings, error);
        log.info("Experiment {} {}", id, ApiNames.of(status));
        poller.notifyChanged(id);
    }

    private static @Nullable Notice errorIfNoneSucceeded(List<Job> ended) {
        if (ended.stream().anyMatch(job -> job.status() == JobStatus.SUCCEEDED)) {
            return null;
        }
        return ended.stream()
                .map(Job::error)
                .filter(Objects::nonNull)
                .findFirst()
                .map(cause -> new Notice(cause.code(), "No run succeeded. " + cause.message()))
                .orElse(new Notice("runs-stopped", "No run succeeded, since each was stopped as a job."));
    }

    private static List<Notice> warnings(List<Job> ended) {
        List<Notice> warnings = new ArrayList<>();
        warn(
                warnings,
                ended,
                job -> job.status() == JobStatus.FAILED,
                "runs-failed",
                "failed, and are left out of the results");
        warn(
                warnings,
                ended,
                job -> job.status() == JobStatus.STOPPED,
                "runs-stopped",
                "were stopped, and are left out of the results");
        warn(
                warnings,
                ended,
                job -> job.stopReason() == StopReason.MEMORY,
                "runs-out-of-memory",
                "ran out of memory before their limit, and count with what they had found");
        return warnings;
    }

    private static void warn(
            List<Notice> warnings, List<Job> ended, Predicate<Job> affected, String code, String what) {
        List<Job> found = ended.stream().filter(affected).toList();
        if (!found.isEmpty()) {
            warnings.add(new Notice(
                    code,
                    "%s of the runs %s. The first is job \"%s\"."
                            .formatted(found.size(), what, found.get(0).id())));
        }
    }
}
