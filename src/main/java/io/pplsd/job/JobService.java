package io.pplsd.job;

import io.pplsd.job.JobChanged.Change;
import io.pplsd.job.storage.BlobStore;
import io.pplsd.web.ApiException;
import io.pplsd.web.ApiNames;
import io.pplsd.web.Page;
import io.pplsd.web.Paging;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.data.domain.Limit;
import org.springframework.stereotype.Service;

/**
 * Submits, finds, stops and deletes jobs, on whichever node they run. {@link JobResults} reads what they found. An
 * invalid request throws an {@link ApiException}.
 */
@Service
public class JobService {

    private static final int EXPIRY_BATCH = 500;

    private final JobSubmitter submitter;
    private final JobRepository repository;
    private final JobLocks locks;
    private final JobFinalizer finalizer;
    private final JobMapper mapper;
    private final BlobStore blobs;
    private final ApplicationEventPublisher events;

    JobService(
            JobSubmitter submitter,
            JobRepository repository,
            JobLocks locks,
            JobFinalizer finalizer,
            JobMapper mapper,
            BlobStore blobs,
            ApplicationEventPublisher events) {
        this.submitter = submitter;
        this.repository = repository;
        this.locks = locks;
        this.finalizer = finalizer;
        this.mapper = mapper;
        this.blobs = blobs;
        this.events = events;
    }

    /** Checks a request as {@link #submit} does, and returns it with its seed and defaults filled in. */
    public JobSpec validate(JobSpec request) {
        return submitter.validate(request);
    }

    /** Queues a user's job. Repeating a request with the same idempotency key returns the same job. */
    public Job submit(JobSpec request, @Nullable String idempotencyKey) {
        return mapper.of(submitter.submit(request, idempotencyKey == null ? null : "user:" + idempotencyKey, null));
    }

    /** Queues a run of an experiment. It is accepted even if the queue is full, and never expires. */
    public Job submitRun(JobSpec request, String idempotencyKey, RunOptions options) {
        return mapper.of(submitter.submit(request, "run:" + idempotencyKey, options));
    }

    public Optional<Job> find(String id) {
        return repository.findById(id).map(mapper::of);
    }

    public Job get(String id) {
        return find(id).orElseThrow(() -> ApiException.notFound("job", id));
    }

    /** Lists the jobs that match the filters, newest first. */
    /** Lists jobs, newest first, and among them experiments' runs if {@code runs} is true. */
    public Page<Job> list(@Nullable JobStatus status, @Nullable String instanceId, boolean runs, Paging paging) {
        List<JobEntity> jobs = repository.page(status, instanceId, runs, paging.offset(), paging.limit());
        return paging.page(jobs.stream().map(mapper::of).toList(), repository.count(status, instanceId, runs));
    }

    public long count(JobStatus status) {
        return repository.countByStatus(status);
    }

    /** Asks a job to end and keep its front, which a running job does a moment later. It is safe to repeat. */
    public void stop(String id) {
        if (locks.change(id, this::requestStop).isEmpty()) {
            throw ApiException.notFound("job", id);
        }
    }

    /** Stops a job and removes it with all its data. Throws a 409 if it is a run of an experiment. */
    public void delete(String id) {
        if (!deleteIfPresent(id)) {
            throw ApiException.notFound("job", id);
        }
    }

    /** Like {@link #delete}, but returns false if there is no such job. */
    public boolean deleteIfPresent(String id) {
        boolean found = locks.change(id, this::remove).isPresent();
        if (found) {
            blobs.sweep(id);
        }
        return found;
    }

    /** Deletes the users' jobs that ended before a time. */
    public void expire(Instant time) {
        List<String> expired;
        do {
            expired = repository.endedBefore(time, Limit.of(EXPIRY_BATCH));
            expired.forEach(this::deleteIfPresent);
        } while (expired.size() == EXPIRY_BATCH);
    }

    private JobEntity requestStop(JobEntity job) {
        if (!job.status.ended() && !job.stopRequested) {
            job.stopRequested = true;
            events.publishEvent(new JobChanged(job.id, Change.STOPPING, job.status, "asked to stop"));
            finalizer.finishIfDone(job);
        }
        return job;
    }

    private JobEntity remove(JobEntity job) {
        try {
            locks.remove(job);
        } catch (DataIntegrityViolationException inUse) {
            throw ApiException.conflict(
                    "Job \"%s\" is a run of an experiment. Delete the experiment instead.".formatted(job.id));
        }
        blobs.discardAll(job.id);
        events.publishEvent(new JobChanged(job.id, Change.DELETED, job.status, "was " + ApiNames.of(job.status)));
        return job;
    }
}
