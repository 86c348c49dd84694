package io.pplsd.instance;

import io.pplsd.model.Instance;
import io.pplsd.model.StoredForm;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.Optional;
import org.springframework.dao.EmptyResultDataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Streams instances' costs to and from the database. It uses JDBC because JPA would hold every chunk until commit. */
@Component
class InstanceChunks {

    private static final int CHUNK_BYTES = 512 * 1024;

    private final JdbcClient jdbc;

    InstanceChunks(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Must run in the transaction that inserts the instance's row. */
    void write(String id, Instance data) {
        try (OutputStream out = new BufferedOutputStream(new ChunkWriter(id), CHUNK_BYTES)) {
            StoredForm.write(data, out);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Returns empty if the instance has been deleted, even in the middle of reading it. */
    Optional<Instance> read(String id) {
        try {
            return Optional.of(StoredForm.read(new SequenceInputStream(new ChunkEnumeration(id))));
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
