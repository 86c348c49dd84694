package io.pplsd.job.storage;

import io.pplsd.database.DiskSpace;
import io.pplsd.web.ApiException;
import io.pplsd.web.Ids;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.util.Assert;

/**
 * Large immutable values, stored in chunks so that no statement, and no reader, holds a whole one.
 *
 * <p>A blob is written as a draft, outside any lock, and becomes part of a job in a short transaction. It is removed in
 * two steps too: marked in a transaction, then swept. Whatever a crash leaves between the steps is swept later.
 */
@Repository
public class BlobStore {

    /** The size of a chunk. It is part of the storage format, since a position's chunk is found by dividing by it. */
    static final int CHUNK_BYTES = 128 * 1024;

    // Chunks are deleted in small batches, because H2 holds every row that a statement deletes in the heap.
    private static final int CHUNKS_PER_DELETE = 16;
    private static final Duration DRAFT_TTL = Duration.ofHours(1);

    private final JdbcClient jdbc;
    private final DiskSpace disk;

    BlobStore(JdbcClient jdbc, DiskSpace disk) {
        this.jdbc = jdbc;
        this.disk = disk;
    }

    /** Writes a blob's bytes. */
    public interface Encoder {
        void write(DataOutputStream out) throws IOException;
    }

    /** Reads a blob's bytes. */
    public interface Decoder<T> {
        T read(DataInputStream in) throws IOException;
    }

    /** Writes a draft and returns its id. */
    public String write(Encoder encoder) {
        String id = Ids.next();
        jdbc.sql("insert into job_blob (id, discard_at) values (?, ?)")
                .params(id, now().plus(DRAFT_TTL))
                .update();
        ChunkOutput chunks = new ChunkOutput((ordinal, bytes) -> {
            if (!disk.fits(bytes.length)) {
                delete(id);
                throw disk.refusal();
            }
            jdbc.sql("insert into job_chunk (blob_id, ordinal, bytes) values (?, ?, ?)")
                    .params(id, ordinal, bytes)
                    .update();
        });
        try {
            encoder.write(new DataOutputStream(chunks));
            chunks.finish();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return id;
    }

    /** Makes a draft part of a job. */
    public void attach(String id, String jobId, BlobKind kind, int shard) {
        int rows = jdbc.sql(
                        "update job_blob set job_id = ?, kind = ?, shard = ?, discard_at = null where id = ? and discard_at > ?")
                .params(jobId, kind.name(), shard, id, now())
                .update();
        Assert.state(rows == 1, "The draft has expired");
    }

    /** A job's blobs of one kind, in the order of their shards. */
    public List<String> find(String jobId, BlobKind kind) {
        return ids("select id from job_blob where job_id = ? and kind = ? order by shard", jobId, kind.name());
    }

    public <T> T read(String id, Decoder<T> decoder) {
        return open(id).read(0, decoder);
    }

    public BlobReader open(String id) {
        return new BlobReader(ordinal -> jdbc.sql("select bytes from job_chunk where blob_id = ? and ordinal = ?")
                .params(id, ordinal)
                .query((row, number) -> row.getBytes(1))
                .optional()
                .orElseThrow(() ->
                        ApiException.conflict("The data was replaced or deleted while it was being read. Ask again.")));
    }

    /** Marks all of a job's blobs for the sweep. */
    public void discardAll(String jobId) {
        jdbc.sql("update job_blob set discard_at = ? where job_id = ?")
                .params(now(), jobId)
                .update();
    }

    /** Deletes a blob unless it has been attached. */
    public void deleteDraft(String id) {
        ids("select id from job_blob where id = ? and job_id is null", id).forEach(this::delete);
    }

    /** Deletes a job's blobs whose {@code discard_at} time has passed. */
    public void sweep(String jobId) {
        ids("select id from job_blob where job_id = ? and discard_at <= ?", jobId, now())
                .forEach(this::delete);
    }

    /** Deletes all blobs whose {@code discard_at} time has passed. */
    public void sweep() {
        ids("select id from job_blob where discard_at <= ?", now()).forEach(this::delete);
    }

    /**
     * Returns the current time in a type that both databases accept. It is truncated, because they might round it up.
     */
    public static OffsetDateTime now() {
        return OffsetDateTime.now(ZoneOffset.UTC).truncatedTo(ChronoUnit.MILLIS);
    }

    private void delete(String id) {
        int chunks = jdbc.sql("select coalesce(max(ordinal) + 1, 0) from job_chunk where blob_id = ?")
                .param(id)
                .query((row, number) -> row.getInt(1))
                .single();
        for (int first = 0; first < chunks; first += CHUNKS_PER_DELETE) {
            jdbc.sql("delete from job_chunk where blob_id = ? and ordinal >= ? and ordinal < ?")
                    .params(id, first, first + CHUNKS_PER_DELETE)
                    .update();
        }
        jdbc.sql("delete from job_blob where id = ?").param(id).update();
    }

    private List<String> ids(String query, Object... parameters) {
        return jdbc.sql(query)
                .params(parameters)
                .query((row, number) -> row.getString(1))
                .list();
    }
}
