package io.pplsd.instance;

import io.pplsd.database.DiskSpace;
import io.pplsd.engine.problem.Objective;
import io.pplsd.model.Instance;
import io.pplsd.model.Outline;
import io.pplsd.model.stored.StoredForm;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import org.springframework.dao.EmptyResultDataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Streams instances' costs to and from the database. It uses JDBC because JPA would hold every chunk until commit. */
@Component
class InstanceChunks {

    private static final int CHUNK_BYTES = 512 * 1024;

    private final JdbcClient jdbc;
    private final DiskSpace disk;

    InstanceChunks(JdbcClient jdbc, DiskSpace disk) {
        this.jdbc = jdbc;
        this.disk = disk;
    }

    /** Must run in the transaction that inserts the instance's row. */
    void write(String id, Instance data) {
        try (OutputStream out = new BufferedOutputStream(new ChunkWriter(id), CHUNK_BYTES)) {
            StoredForm.write(data, out);
            saveSummary(id, CostsSummary.of(data));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** What is known of an instance's costs without loading them. It is stored as JSON. */
    record CostsSummary(List<Objective> objectives, long heapBytes) {

        static CostsSummary of(Instance instance) {
            return new CostsSummary(instance.outline().objectives(), instance.bytes());
        }
    }

    private interface Decoder<T> {
        T read(InputStream in) throws IOException;
    }

    /** Returns empty if the instance has been deleted, even while it is being read. */
    Optional<Instance> read(String id) {
        return read(id, StoredForm::read);
    }

    Optional<Outline> readOutline(String id, CostsSummary summary) {
        return read(id, in -> StoredForm.readOutline(in, summary.objectives()));
    }

    /** Returns empty for an unknown instance, and for one that an earlier release stored and that has not been used since. */
    Optional<CostsSummary> summary(String id) {
        return jdbc.sql("select costs_summary from instance where id = ? and costs_summary is not null")
                .param(id)
                .query((row, index) -> JsonMapper.shared().readValue(row.getString(1), CostsSummary.class))
                .optional();
    }

    void saveSummary(String id, CostsSummary summary) {
        jdbc.sql("update instance set costs_summary = ? where id = ?")
                .params(JsonMapper.shared().writeValueAsString(summary), id)
                .update();
    }

    /** A bound on the heap that an instance with no summary takes: a stored byte becomes an int at most. */
    long maxHeapBytes(String id) {
        return jdbc.sql("select count(*) from instance_chunk where instance_id = ?")
                        .param(id)
                        .query(Long.class)
                        .single()
                * CHUNK_BYTES
                * Integer.BYTES;
    }

    private <T> Optional<T> read(String id, Decoder<T> decoder) {
        try {
            return Optional.of(decoder.read(new SequenceInputStream(new ChunkEnumeration(id))));
        } catch (EmptyResultDataAccessException deleted) {
            return Optional.empty();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private final class ChunkWriter extends OutputStream {

        private final String id;
        private int ordinal;

        ChunkWriter(String id) {
            this.id = id;
        }

        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            disk.requireReserve();
            jdbc.sql("insert into instance_chunk (instance_id, ordinal, content) values (?, ?, ?)")
                    .params(id, ordinal++, Arrays.copyOfRange(bytes, offset, offset + length))
                    .update();
        }
    }

    /**
     * Fetches the chunks in order. The decoder never reads past the end, so a missing chunk means a deleted instance.
     */
    @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing else.
    private final class ChunkEnumeration implements Enumeration<InputStream> {

        private final String id;
        private int ordinal;

        ChunkEnumeration(String id) {
            this.id = id;
        }

        @Override
        public boolean hasMoreElements() {
            return true;
        }

        @Override
        public InputStream nextElement() {
            return jdbc.sql("select content from instance_chunk where instance_id = ? and ordinal = ?")
                    .params(id, ordinal++)
                    .query((row, index) -> new ByteArrayInputStream(row.getBytes(1)))
                    .single();
        }
    }
}
