package io.pplsd.experiment;

import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.pplsd.experiment.ExperimentRepository.State;
import io.pplsd.format.read.HeapBudget;
import io.pplsd.job.Job;
import io.pplsd.job.JobService;
import io.pplsd.job.JobStatus;
import io.pplsd.web.ApiException;
import io.pplsd.web.Notice;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Component;

/**
 * The durable task that advances an experiment until it ends, in short steps that any node may run. It keeps no state
 * in memory between steps, so a restart needs no recovery.
 */
@Component
class ExperimentTask {

    static final String TASK = "drive-experiment";

    private static final Duration STEP_INTERVAL = Duration.ofMillis(300);
    private static final Duration RETRY_DELAY = Duration.ofSeconds(1);

    private final ExperimentRepository experiments;
    private final ExperimentRuns runs;
    private final JobService jobs;
    private final ExperimentFinalizer finalizer;
    private final ExperimentSettings settings;

    ExperimentTask(
            ExperimentRepository experiments,
            ExperimentRuns runs,
            JobService jobs,
            ExperimentFinalizer finalizer,
            ExperimentSettings settings) {
        this.experiments = experiments;
        this.runs = runs;
        this.jobs = jobs;
        this.finalizer = finalizer;
        this.settings = settings;
    }

    @Bean
    Task<Void> driveExperiment() {
        return Tasks.custom(TASK, Void.class)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY_DELAY))
                .onDeadExecutionRevive()
                .execute((instance, context) -> {
                    Duration delay = step(instance.getId(), context.getSchedulerState()::isShuttingDown);
                    return (execution, task) -> {
                        if (delay == null) {
                            task.remove();
                        } else {
                            task.reschedule(execution, Instant.now().plus(delay));
                        }
                    };
                });
    }

    /** Runs one step. Returns the delay until the next, or null if no step is left. */
    @Nullable
    Duration step(String id, BooleanSupplier shuttingDown) {
        State state = experiments.state(id).orElse(null);
        if (state != null && state.deleted()) {
            runs.purge(id);
            return null;
        }
        if (state == null || state.status().ended()) {
            return null;
        }
        try {
            return advance(id, state, shuttingDown);
        } catch (HeapBudget.BusyException busy) {
            return RETRY_DELAY;
        } catch (ApiException refusal) {
            // The job that a variant starts from may have been deleted, or a limit lowered, since the spec was checked.
            experiments.requestStop(
                    id, new Notice("run-refused", "A run could not be submitted. " + refusal.getMessage()));
            return Duration.ZERO;
        }
    }

    private Duration advance(String id, State state, BooleanSupplier shuttingDown) {
        List<Job> refreshed = runs.refreshUnfinished(id);
        if (state.status() == JobStatus.QUEUED) {
            refreshed.stream()
                    .map(Job::startedAt)
                    .filter(Objects::nonNull)
                    .min(Instant::compareTo)
                    .ifPresent(time -> experiments.markStarted(id, time));
        }
        List<Job> unfinished =
                refreshed.stream().filter(job -> !job.status().ended()).toList();
        if (state.stopRequested()) {
            // Stop in reverse order, or each stopped run would free a thread for the next to start.
            for (int index = unfinished.size() - 1; index >= 0; index--) {
                jobs.stop(unfinished.get(index).id());
            }
        } else if (state.runsSubmitted() < state.runs()) {
            return submitNextRuns(id, state, unfinished) ? Duration.ZERO : STEP_INTERVAL;
        }
        if (unfinished.isEmpty()) {
            finalizer.tryFinish(id, shuttingDown);
        }
        return STEP_INTERVAL;
    }

    /**
     * Submits runs until {@code queuedRuns} of them are queued, and returns false if none was needed. Running jobs do
     * not count, so an experiment spreads over as many nodes as are free.
     */
    private boolean submitNextRuns(String id, State state, List<Job> unfinished) {
        int waiting = (int) unfinished.stream()
                .filter(job -> job.status() == JobStatus.QUEUED)
                .count();
        int end = Math.min(state.runs(), state.runsSubmitted() + settings.queuedRuns() - waiting);
        if (end <= state.runsSubmitted()) {
            return false;
        }
        experiments.find(id).map(experiment -> RunList.of(experiment.spec())).ifPresent(runList -> {
            for (int run = state.runsSubmitted(); run < end; run++) {
                runs.submit(id, run, runList.job(run), state.timed());
            }
        });
        return true;
    }
}
