package io.pplsd.job;

import io.pplsd.job.JobChanged.Change;
import io.pplsd.job.schedule.QueueKind;
import io.pplsd.job.schedule.TaskQueue;
import io.pplsd.job.shard.ShardId;
import io.pplsd.job.shard.ShardRepository;
import io.pplsd.job.storage.BlobKind;
import io.pplsd.job.storage.BlobStore;
import io.pplsd.web.ApiException;
import java.util.Map;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Inserts a job together with its shards and the first one's task, in one transaction, so that an accepted job cannot be lost. */
@Component
class JobQueue {

    private final JobLocks locks;
    private final JobRepository repository;
    private final ShardRepository shards;
    private final BlobStore blobs;
    private final TaskQueue tasks;
    private final JobSettings settings;
    private final ApplicationEventPublisher events;

    JobQueue(
            JobLocks locks,
            JobRepository repository,
            ShardRepository shards,
            BlobStore blobs,
            TaskQueue tasks,
            JobSettings settings,
            ApplicationEventPublisher events) {
        this.locks = locks;
        this.repository = repository;
        this.shards = shards;
        this.blobs = blobs;
        this.tasks = tasks;
        this.settings = settings;
        this.events = events;
    }

    void add(JobEntity job, Map<BlobKind, String> start, QueueKind queue) {
        Runnable insert = () -> locks.create(job, () -> {
            repository.flush();
            shards.create(job.id, job.shards);
            start.forEach((kind, id) -> blobs.attach(id, job.id, kind, 0));
            tasks.schedule(queue, new ShardId(job.id, 0).task());
            events.publishEvent(new JobChanged(job.id, Change.QUEUED, job.status, "instance " + job.instanceId));
        });
        if (job.owned) {
            // An experiment submits only a few runs at a time, and must not fail because other jobs fill the queue.
            insert.run();
            return;
        }
        // Synchronized, so that concurrent requests on this node cannot all pass the limit check before any inserts.
        synchronized (this) {
            if (repository.countByStatus(JobStatus.QUEUED) >= settings.maxQueued()) {
                throw ApiException.queueFull(
                        "The queue is full, with %s jobs waiting. Try again shortly.".formatted(settings.maxQueued()));
            }
            insert.run();
        }
    }
}
