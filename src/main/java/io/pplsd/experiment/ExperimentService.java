package io.pplsd.experiment;

import com.github.kagkarlsson.scheduler.task.TaskInstance;
import io.pplsd.experiment.result.ExperimentResults;
import io.pplsd.experiment.result.InstanceResult;
import io.pplsd.experiment.result.RunScorer;
import io.pplsd.job.schedule.QueueKind;
import io.pplsd.job.schedule.TaskQueue;
import io.pplsd.job.storage.StoredJson;
import io.pplsd.web.ApiException;
import io.pplsd.web.Ids;
import io.pplsd.web.Page;
import io.pplsd.web.Paging;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Submits, finds, stops and deletes experiments, on any node. The {@link ExperimentTask} does the work. */
@Service
class ExperimentService {

    private final ExperimentValidator validator;
    private final ExperimentRepository rows;
    private final ExperimentRuns runs;
    private final RunScorer scorer;
    private final TaskQueue tasks;
    private final TransactionTemplate transactions;
    private final ExperimentSettings settings;

    ExperimentService(
            ExperimentValidator validator,
            ExperimentRepository rows,
            ExperimentRuns runs,
            RunScorer scorer,
            TaskQueue tasks,
            TransactionTemplate transactions,
            ExperimentSettings settings) {
        this.validator = validator;
        this.rows = rows;
        this.runs = runs;
        this.scorer = scorer;
        this.tasks = tasks;
        this.transactions = transactions;
        this.settings = settings;
    }

    /** Queues an experiment. Repeating a request with the same idempotency key returns the same experiment. */
    Experiment submit(ExperimentSpec request, @Nullable String key) {
        String hash = key == null ? null : StoredJson.hash(request);
        return findByKey(key, hash).orElseGet(() -> {
            try {
                return get(insert(validator.validate(request), key, hash));
            } catch (DataIntegrityViolationException raced) {
                // Since the validation, a concurrent retry has used the key or an instance has been deleted. Validating
                // again throws if it was the instance.
                validator.validate(request);
                return findByKey(key, hash).orElseThrow(() -> raced);
            }
        });
    }

    Experiment get(String id) {
        return rows.find(id).orElseThrow(() -> ApiException.notFound("experiment", id));
    }

    /** Lists the experiments, newest first. */
    Page<Experiment> list(Paging paging) {
        return paging.page(rows.page(paging), rows.count());
    }

    /** Asks an experiment to end with the runs that it has finished. It is safe to repeat. */
    void stop(String id) {
        rows.requestStop(id, null);
    }

    void delete(String id) {
        transactions.executeWithoutResult(transaction -> {
            if (!rows.markDeleted(id)) {
                throw ApiException.notFound("experiment", id);
            }
            // The task finishes the deletion if this node dies before it does.
            scheduleTask(id);
        });
        runs.purge(id);
    }

    ExperimentResults results(String id) {
        Experiment experiment = get(id);
        RunList runList = RunList.of(experiment.spec());
        List<InstanceResult> instances = runList.instanceIds().stream()
                .map(instanceId -> rows.result(id, instanceId)
                        .orElseGet(() -> scorer.unscored(instanceId, runList.variantNames())))
                .toList();
        return new ExperimentResults(experiment.status().ended(), instances);
    }

    // Synchronized, so that concurrent requests on this node cannot all pass the limit check before any inserts.
    private synchronized String insert(
            ExperimentValidator.Accepted accepted, @Nullable String key, @Nullable String hash) {
        if (rows.countActive() >= settings.maxActive()) {
            throw ApiException.queueFull("The queue is full, with %s experiments unfinished. Try again later."
                    .formatted(settings.maxActive()));
        }
        String id = Ids.next();
        transactions.executeWithoutResult(transaction -> {
            rows.insert(id, accepted, key, hash);
            scheduleTask(id);
        });
        return id;
    }

    private void scheduleTask(String id) {
        tasks.schedule(QueueKind.CHORE, new TaskInstance<>(ExperimentTask.TASK, id));
    }

    private Optional<Experiment> findByKey(@Nullable String key, @Nullable String hash) {
        return Optional.ofNullable(key).flatMap(rows::findByKey).map(existing -> {
            if (!existing.requestHash().equals(hash)) {
                throw ApiException.conflict(
                        "This Idempotency-Key belongs to experiment \"%s\", whose body was different. Send that body, or a new key."
                                .formatted(existing.id()));
            }
            return get(existing.id());
        });
    }
}
