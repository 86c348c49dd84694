package io.pplsd.job;

import io.pplsd.engine.archive.ScoreRange;
import io.pplsd.engine.result.Checkpoint;
import io.pplsd.engine.result.WorkerStatus;
import io.pplsd.instance.InstanceStore;
import io.pplsd.job.front.CheckpointUnion;
import io.pplsd.job.front.FrontStore;
import io.pplsd.job.front.StoredFront;
import io.pplsd.job.shard.SavedProgress;
import io.pplsd.job.shard.ShardRepository;
import io.pplsd.job.storage.BlobKind;
import io.pplsd.job.storage.BlobStore;
import io.pplsd.job.storage.CheckpointsFormat;
import io.pplsd.job.storage.Snapshot;
import io.pplsd.job.storage.SnapshotStore;
import io.pplsd.job.storage.StoredTrajectory;
import io.pplsd.model.Outline;
import io.pplsd.web.ApiException;
import io.pplsd.web.Page;
import io.pplsd.web.Paging;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Reads what a job has found, on any node. An unknown id is a 404. */
@Service
public class JobResults {

    private final JobRepository repository;
    private final InstanceStore instances;
    private final FrontStore fronts;
    private final ShardRepository shards;
    private final SnapshotStore snapshots;
    private final BlobStore blobs;

    JobResults(
            JobRepository repository,
            InstanceStore instances,
            FrontStore fronts,
            ShardRepository shards,
            SnapshotStore snapshots,
            BlobStore blobs) {
        this.repository = repository;
        this.instances = instances;
        this.fronts = fronts;
        this.shards = shards;
        this.snapshots = snapshots;
        this.blobs = blobs;
    }

    /**
     * One version of a job's front.
     *
     * @param complete whether it is the job's final front
     */
    public record Versioned(StoredFront points, long version, boolean complete, String instanceId, Outline outline) {}

    /** Returns the given version of the front, or the latest if the version is null. */
    public Versioned front(String id, @Nullable Long version) {
        if (version != null && version < 0) {
            throw ApiException.badRequest(
                    "version", version + " is negative. Pass back the one from a reply, or leave it out.");
        }
        JobEntity job = job(id);
        long wanted = Objects.requireNonNullElse(version, job.frontVersion);
        if (wanted > job.frontVersion || wanted < FrontStore.oldestKept(job.frontVersion, job.shards)) {
            throw FrontStore.versionNotKept(wanted);
        }
        Outline outline = outline(job);
        StoredFront points = fronts.open(id, wanted, outline.objectives().size());
        return new Versioned(points, wanted, job.status.ended() && wanted == job.frontVersion, job.instanceId, outline);
    }

    /** Returns the scores of the latest front as one flat array, which is shared and must not be modified. */
    public long[] scores(String id) {
        return front(id, null).points().scores();
    }

    /** Returns the best and worst scores that the job has accepted, or empty if it has accepted no solution. */
    public Optional<ScoreRange> extremes(String id) {
        return shards.saved(job(id).id).stream()
                .map(SavedProgress::extremes)
                .filter(Objects::nonNull)
                .reduce(ScoreRange::union);
    }

    /** Returns the checkpoints of an ended run that recorded them, sorted by axis and then by position on it. */
    public List<Checkpoint> checkpoints(String id) {
        int objectives = outline(id).objectives().size();
        List<List<Checkpoint>> parts = blobs.find(id, BlobKind.CHECKPOINTS).stream()
                .map(blob -> blobs.read(blob, CheckpointsFormat::read))
                .toList();
        return CheckpointUnion.of(parts, objectives);
    }

    public Page<Snapshot> snapshots(String id, long after, Paging paging) {
        return snapshots.page(job(id).id, after, paging);
    }

    /** The workers of the shards that have started, in order. */
    public List<WorkerStatus> workers(String id) {
        return shards.workers(job(id).id);
    }

    /** The trajectory, which is stored when a shard ends. */
    public StoredTrajectory trajectory(String id) {
        return new StoredTrajectory(blobs, blobs.find(job(id).id, BlobKind.TRAJECTORY));
    }

    public Outline outline(String id) {
        return outline(job(id));
    }

    private JobEntity job(String id) {
        return repository.findById(id).orElseThrow(() -> ApiException.notFound("job", id));
    }

    private Outline outline(JobEntity job) {
        // The instance can be gone only if the job has just been deleted.
        return instances.outline(job.instanceId).orElseThrow(() -> ApiException.notFound("job", job.id));
    }
}
