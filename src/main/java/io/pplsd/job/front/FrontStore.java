package io.pplsd.job.front;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.pplsd.engine.archive.FrontPoints;
import io.pplsd.job.shard.ShardId;
import io.pplsd.job.storage.BlobKind;
import io.pplsd.job.storage.BlobStore;
import io.pplsd.web.ApiException;
import java.time.Duration;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * Stores fronts, and keeps the last few versions of each job's.
 *
 * <p>Whenever a shard saves, the job's version rises by one. A version of the job's front is the union of what each
 * shard had saved last by then, so it is the same on every node and no shard waits for another.
 */
@Repository
public class FrontStore {

    private static final int VERSIONS_KEPT_PER_SHARD = 5;
    // How long earlier versions outlive the job's end, so that a client can finish paging through one.
    private static final Duration RETENTION_AFTER_END = Duration.ofMinutes(1);
    private static final String OF_JOB = " where job_id = ? and kind = 'FRONT'";

    private final JdbcClient jdbc;
    private final BlobStore blobs;
    private final Cache<List<String>, FrontIndex> indexes = Caffeine.newBuilder()
            .maximumWeight(Runtime.getRuntime().maxMemory() / 1024 / 12)
            .weigher((List<String> parts, FrontIndex index) -> index.kilobytes())
            .expireAfterAccess(Duration.ofMinutes(5))
            .executor(Runnable::run)
            .build();

    FrontStore(JdbcClient jdbc, BlobStore blobs) {
        this.jdbc = jdbc;
        this.blobs = blobs;
    }

    /** Writes a draft blob and returns its id. A stored front is copied a chunk at a time. */
    public String write(FrontPoints front) {
        return blobs.write(out -> FrontFormat.write(front, null, out));
    }

    /**
     * A written blob that is not yet part of a job.
     *
     * @param delta whether it builds on the shard's earlier blobs, or else replaces them
     */
    public record Draft(String id, boolean delta) {}

    public Draft write(FrontChange change) {
        return new Draft(
                blobs.write(out -> FrontFormat.write(change.added(), change.kept(), out)), change.kept() != null);
    }

    /** Makes a draft its shard's latest front, and marks the blobs that no kept version needs for deletion. */
    public void publish(ShardId shard, Draft draft, long version, int shards) {
        if (!draft.delta()) {
            jdbc.sql("update job_blob set superseded = ?" + OF_JOB + " and superseded is null and shard = ?")
                    .params(version, shard.jobId(), shard.index())
                    .update();
        }
        attach(shard, draft.id(), version);
        jdbc.sql("update job_blob set discard_at = ?" + OF_JOB + " and superseded <= ?")
                .params(BlobStore.now(), shard.jobId(), oldestKept(version, shards))
                .update();
    }

    /** Makes a draft the job's front, in place of those of all its shards. */
    public void publishMerged(String jobId, String draft, long version) {
        jdbc.sql("update job_blob set superseded = ?" + OF_JOB + " and superseded is null")
                .params(version, jobId)
                .update();
        attach(new ShardId(jobId, 0), draft, version);
    }

    /** Marks all versions except the latest for deletion after {@link #RETENTION_AFTER_END}. */
    public void retireEarlierVersions(String jobId) {
        jdbc.sql("update job_blob set discard_at = ?" + OF_JOB + " and superseded is not null and discard_at is null")
                .params(BlobStore.now().plus(RETENTION_AFTER_END), jobId)
                .update();
    }

    public static long oldestKept(long latest, int shards) {
        return Math.max(0, latest - (long) VERSIONS_KEPT_PER_SHARD * shards + 1);
    }

    public static ApiException versionNotKept(long version) {
        return ApiException.conflict(
                "There is no version %s of this front: only the last few are kept. Leave out \"version\" to get the latest."
                        .formatted(version));
    }

    /** One version of a job's front. Version 0, before anything was saved, is empty. */
    public StoredFront open(String jobId, long version, int objectives) {
        // A version with any expired part is unavailable, since the sweep may already have deleted other parts.
        List<String> parts = jdbc.sql("select id, discard_at <= ? from job_blob" + OF_JOB
                        + " and version <= ? and (superseded is null or superseded > ?) order by shard, version")
                .params(BlobStore.now(), jobId, version, version)
                .query((row, number) -> {
                    if (row.getBoolean(2)) {
                        throw versionNotKept(version);
                    }
                    return row.getString(1);
                })
                .list();
        if (parts.isEmpty() && version > 0) {
            throw versionNotKept(version);
        }
        return reader(
                parts,
                parts.isEmpty()
                        ? index(parts, objectives, 0)
                        : indexes.get(parts, key -> index(parts, objectives, Integer.MAX_VALUE)));
    }

    /** The union of the latest fronts of a job's shards, thinned if it has more than {@code maxSize} points. */
    public StoredFront union(String jobId, int objectives, int maxSize) {
        return uncached(latest(jobId, ""), objectives, maxSize);
    }

    /** The latest front of one shard, which is empty if it has saved none. */
    public StoredFront saved(ShardId shard, int objectives) {
        return uncached(latest(shard.jobId(), " and shard = " + shard.index()), objectives, Integer.MAX_VALUE);
    }

    /** The front that a job was given to start from, which is empty if it was given none. */
    public StoredFront start(String jobId, int objectives) {
        return uncached(blobs.find(jobId, BlobKind.START), objectives, Integer.MAX_VALUE);
    }

    private List<String> latest(String jobId, String condition) {
        return jdbc.sql("select id from job_blob" + OF_JOB + " and superseded is null" + condition
                        + " order by shard, version")
                .param(jobId)
                .query((row, number) -> row.getString(1))
                .list();
    }

    private void attach(ShardId shard, String draft, long version) {
        blobs.attach(draft, shard.jobId(), BlobKind.FRONT, shard.index());
        jdbc.sql("update job_blob set version = ? where id = ?")
                .params(version, draft)
                .update();
    }

    private StoredFront uncached(List<String> parts, int objectives, int maxSize) {
        return reader(parts, index(parts, objectives, maxSize));
    }

    private StoredFront reader(List<String> parts, FrontIndex index) {
        return new StoredFront(index, parts.stream().map(blobs::open).toList());
    }

    private FrontIndex index(List<String> parts, int objectives, int maxSize) {
        return FrontIndex.of(
                objectives,
                parts.stream().map(id -> blobs.read(id, FrontFormat::readHead)).toList(),
                maxSize);
    }
}
