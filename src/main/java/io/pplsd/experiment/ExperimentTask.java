package io.pplsd.experiment;

import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.pplsd.experiment.ExperimentRows.State;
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
 * The durable task that takes an experiment to its end, in short steps that any node may run. It holds nothing between
 * steps, so a restart needs no recovery.
 */
@Component
class ExperimentTask {

    static final String TASK = "drive-experiment";

    private static final Duration PAUSE = Duration.ofMillis(300);
    private static final Duration RETRY = Duration.ofSeconds(1);

    private final ExperimentRows experiments;
    private final ExperimentRuns runs;
    private final JobService jobs;
    private final ExperimentFinalizer finalizer;
    private final ExperimentSettings settings;

    ExperimentTask(
            ExperimentRows experiments,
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
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY))
                .onDeadExecutionRevive()
                .execute((instance, context) -> {
                    Duration pause = step(instance.getId(), context.getSchedulerState()::isShuttingDown);
                    return (execution, task) -> {
                        if (pause == null) {
                            task.remove();
                        } else {
                            task.reschedule(execution, Instant.now().plus(pause));
                        }
                    };
                });
    }

    /** Gives the time until the next step, or null if there is none. */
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
        } catch (ApiException refusal) {
            // The job that a variant starts from may have been deleted, or a limit lowered, since the spec was checked.
            experiments.requestStop(
                    id, new Notice("run-refused", "A run could not be submitted. " + refusal.getMessage()));
            return Duration.ZERO;
        }
    }

    private Duration advance(String id, State state, BooleanSupplier shuttingDown) {
        List<Job> followed = runs.follow(id);
        if (state.status() == JobStatus.QUEUED) {
            followed.stream()
                    .map(Job::startedAt)
                    .filter(Objects::nonNull)
                    .min(Instant::compareTo)
                    .ifPresent(time -> experiments.markStarted(id, time));
        }
        List<Job> open = followed.stream().filter(job -> !job.status().ended()).toList();
        if (state.stopRequested()) {
            // Last first, or each stopped run would make room for the next to start.
            for (int index = open.size() - 1; index >= 0; index--) {
                jobs.stop(open.get(index).id());
            }
        } else if (state.runsSubmitted() < state.runs()) {
            return feed(id, state, open) ? Duration.ZERO : PAUSE;
        }
        if (open.isEmpty()) {
            finalizer.attempt(id, shuttingDown);
        }
        return state.stopRequested() ? Duration.ZERO : PAUSE;
    }

    /** Only waiting runs count against the allowance, so an experiment spreads over as many nodes as are free. */
    private boolean feed(String id, State state, List<Job> open) {
        int waiting = (int)
                open.stream().filter(job -> job.status() == JobStatus.QUEUED).count();
        int end = Math.min(state.runs(), state.runsSubmitted() + settings.queuedRuns() - waiting);
        if (end <= state.runsSubmitted()) {
            return false;
        }
        experiments.find(id).map(experiment -> RunList.of(experiment.spec())).ifPresent(plan -> {
            for (int run = state.runsSubmitted(); run < end; run++) {
                runs.submit(id, run, plan.job(run), state.timed());
            }
        });
        return true;
    }
}
