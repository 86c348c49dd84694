package io.pplsd.job;

import com.github.kagkarlsson.scheduler.task.TaskInstance;
import io.pplsd.engine.problem.Problem;
import io.pplsd.instance.InstanceStore;
import io.pplsd.job.JobChanged.Change;
import io.pplsd.job.JobSpec.StartSpec;
import io.pplsd.job.schedule.QueueKind;
import io.pplsd.job.schedule.TaskQueue;
import io.pplsd.job.shard.ShardId;
import io.pplsd.job.shard.ShardRows;
import io.pplsd.job.storage.BlobKind;
import io.pplsd.job.storage.BlobStore;
import io.pplsd.job.storage.StoredJson;
import io.pplsd.web.ApiException;
import io.pplsd.web.ApiNames;
import io.pplsd.web.Ids;
import jakarta.persistence.EntityManager;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Turns a request into a job. The job and its tasks are committed together, so an accepted job cannot be lost. */
@Component
class JobSubmitter {

    private final InstanceStore instances;
    private final JobRepository repository;
    private final EntityManager entities;
    private final TransactionTemplate transactions;
    private final StartSolutions starts;
    private final ShardRows shards;
    private final BlobStore blobs;
    private final TaskQueue tasks;
    private final JobSettings settings;
    private final ApplicationEventPublisher events;

    JobSubmitter(
            InstanceStore instances,
            JobRepository repository,
            EntityManager entities,
            TransactionTemplate transactions,
            StartSolutions starts,
            ShardRows shards,
            BlobStore blobs,
            TaskQueue tasks,
            JobSettings settings,
            ApplicationEventPublisher events) {
        this.instances = instances;
        this.repository = repository;
        this.entities = entities;
        this.transactions = transactions;
        this.starts = starts;
        this.shards = shards;
        this.blobs = blobs;
        this.tasks = tasks;
        this.settings = settings;
        this.events = events;
    }

    JobSpec validate(JobSpec request) {
        Problem problem = problem(request);
        JobSpec spec = new JobSpecValidator(request, problem, settings).apply();
        starts.check(spec, problem);
        return spec;
    }

    /**
     * The new job, or the one that this key has made before.
     *
     * @param run null for a user's own job
     */
    JobEntity submit(JobSpec request, @Nullable String key, @Nullable RunOptions run) {
        String hash = key == null ? null : StoredJson.hash(request);
        Optional<JobEntity> earlier = earlier(key, hash);
        if (earlier.isPresent()) {
            return earlier.get();
        }
        JobSpec spec = validate(request);
        JobEntity job = entity(spec);
        job.idempotencyKey = key;
        job.requestHash = hash;
        job.owned = run != null;
        job.checkpoints = run != null && run.checkpoints();
        Map<BlobKind, String> start = starts.write(spec, problem(spec));
        try {
            enqueue(job, start, run != null && run.exclusive() ? QueueKind.EXCLUSIVE : QueueKind.SEARCH);
            return job;
        } catch (DataIntegrityViolationException raced) {
            // Since the checks above, a retry has taken the key or the instance has been deleted.
            return earlier(key, hash).orElseThrow(() -> noSuchInstance(job.instanceId));
        } finally {
            start.values().forEach(blobs::deleteDraft);
        }
    }

    private void enqueue(JobEntity job, Map<BlobKind, String> start, QueueKind queue) {
        Runnable insert = () -> transactions.executeWithoutResult(transaction -> {
            entities.persist(job);
            repository.flush();
            shards.create(job.id, job.shards);
            start.forEach((kind, id) -> blobs.attach(id, job.id, kind, 0));
            for (int shard = 0; shard < job.shards; shard++) {
                tasks.schedule(queue, new TaskInstance<>(QueueKind.SEARCH_TASK, new ShardId(job.id, shard).toString()));
            }
            events.publishEvent(new JobChanged(job.id, Change.QUEUED, job.status, "instance " + job.instanceId));
        });
        if (job.owned) {
            // An experiment feeds a few runs at a time, and must not fail because others have filled the queue.
            insert.run();
            return;
        }
        // Counting and inserting as one step keeps a flood of requests from passing the bound together.
        synchronized (this) {
            if (repository.countByStatus(JobStatus.QUEUED) >= settings.maxQueued()) {
                throw ApiException.queueFull(
                        "The queue is full, with %s jobs waiting. Try again shortly.".formatted(settings.maxQueued()));
            }
            insert.run();
        }
    }

    private Optional<JobEntity> earlier(@Nullable String key, @Nullable String hash) {
        Optional<JobEntity> job = Optional.ofNullable(key).flatMap(repository::findByIdempotencyKey);
        if (job.isPresent() && !Objects.equals(hash, job.get().requestHash)) {
            throw ApiException.conflict(
                    "This Idempotency-Key made job \"%s\" from another body. Send the same body, or a new key."
                            .formatted(job.get().id));
        }
        return job;
    }

    private static JobEntity entity(JobSpec spec) {
        StartSpec start = Objects.requireNonNull(spec.start());
        JobEntity job = new JobEntity();
        job.id = Ids.next();
        job.instanceId = Objects.requireNonNull(spec.instanceId());
        job.spec = StoredJson.write(spec.withStart(new StartSpec(start.kind(), null, start.jobId())));
        job.startSolutions = start.solutions() == null ? 0 : start.solutions().size();
        job.shards = spec.shardCount();
        return job;
    }

    private Problem problem(JobSpec request) {
        String id = request.instanceId();
        if (id == null) {
            throw ApiException.badRequest(
                    "instanceId", "it is missing. Give an instance's id, such as \"sample-tsp\".");
        }
        return Optional.of(id)
                .filter(JobSpecValidator::mayBeId)
                .flatMap(instances::data)
                .orElseThrow(() -> noSuchInstance(id))
                .problem();
    }

    private static ApiException noSuchInstance(String id) {
        return ApiException.unprocessable(
                "instanceId",
                "there is no instance %s. GET /api/v1/instances lists them.".formatted(ApiNames.quote(id)));
    }
}
