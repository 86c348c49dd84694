package io.pplsd.job;

import io.pplsd.database.DiskSpace;
import io.pplsd.engine.archive.FrontPoints;
import io.pplsd.engine.spec.InvalidFieldException;
import io.pplsd.instance.InstanceStore;
import io.pplsd.job.JobSpec.StartSpec;
import io.pplsd.job.schedule.QueueKind;
import io.pplsd.job.storage.BlobKind;
import io.pplsd.job.storage.BlobStore;
import io.pplsd.job.storage.StoredJson;
import io.pplsd.model.Outline;
import io.pplsd.web.ApiException;
import io.pplsd.web.ApiNames;
import io.pplsd.web.Ids;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.stereotype.Component;

/** Checks a request and turns it into a queued job, once for each idempotency key. */
@Component
class JobSubmitter {

    private final InstanceStore instances;
    private final JobRepository repository;
    private final StartSolutions starts;
    private final BlobStore blobs;
    private final JobQueue queue;
    private final JobSettings settings;
    private final DiskSpace disk;

    JobSubmitter(
            InstanceStore instances,
            JobRepository repository,
            StartSolutions starts,
            BlobStore blobs,
            JobQueue queue,
            JobSettings settings,
            DiskSpace disk) {
        this.instances = instances;
        this.repository = repository;
        this.starts = starts;
        this.blobs = blobs;
        this.queue = queue;
        this.settings = settings;
        this.disk = disk;
    }

    /** A spec with its defaults, and the front that it starts from, if any. */
    private record Checked(JobSpec spec, Optional<FrontPoints> start) {}

    JobSpec validate(JobSpec request) {
        return check(request).spec();
    }

    private Checked check(JobSpec request) {
        Outline outline = outline(request);
        try {
            JobSpec spec = new JobSpecValidator(request, outline.objectives().size(), settings).apply();
            return new Checked(spec, starts.check(spec, outline));
        } catch (InvalidFieldException invalid) {
            throw ApiException.badRequest(invalid);
        }
    }

    /**
     * Returns the new job, or the existing one if this idempotency key has been used before.
     *
     * @param run null for a user's own job
     */
    JobEntity submit(JobSpec request, @Nullable String key, @Nullable RunOptions run) {
        String hash = key == null ? null : StoredJson.hash(request);
        Optional<JobEntity> existing = findByKey(key, hash);
        if (existing.isPresent()) {
            return existing.get();
        }
        // An experiment that was accepted goes on queueing its runs, which wait until there is room.
        if (run == null) {
            disk.requireReserve();
        }
        Checked checked = check(request);
        JobSpec spec = checked.spec();
        JobEntity job = entity(spec);
        job.idempotencyKey = key;
        job.requestHash = hash;
        job.owned = run != null;
        job.checkpoints = run != null && run.checkpoints();
        Map<BlobKind, String> start =
                checked.start().map(front -> starts.write(spec, front)).orElse(Map.of());
        try {
            queue.add(job, start, run != null && run.exclusive() ? QueueKind.EXCLUSIVE : QueueKind.SEARCH);
            return job;
        } catch (DataIntegrityViolationException raced) {
            // Since the checks above, a concurrent retry has used the key or the instance has been deleted.
            return findByKey(key, hash).orElseThrow(() -> noSuchInstance(job.instanceId));
        } finally {
            start.values().forEach(blobs::deleteDraft);
        }
    }

    private Optional<JobEntity> findByKey(@Nullable String key, @Nullable String hash) {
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

    private Outline outline(JobSpec request) {
        String id = request.instanceId();
        if (id == null) {
            throw ApiException.badRequest(
                    "instanceId", "it is missing. Give an instance's id, such as \"sample-tsp\".");
        }
        return Optional.of(id).filter(Ids::mayBeId).flatMap(instances::outline).orElseThrow(() -> noSuchInstance(id));
    }

    private static ApiException noSuchInstance(String id) {
        return ApiException.unprocessable(
                "instanceId",
                "there is no instance %s. GET /api/v1/instances lists them.".formatted(ApiNames.quote(id)));
    }
}
