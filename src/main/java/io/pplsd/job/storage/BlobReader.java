package io.pplsd.job.storage;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.IntFunction;

/** Reads any part of a blob, fetching only the chunks that hold it and caching the last one. Not thread-safe. */
public final class BlobReader {

    private final IntFunction<byte[]> fetch;
    private final DataInputStream stream = new DataInputStream(new Cursor());
    private byte[] chunk = new byte[0];
    private int ordinal = -1;
    private long position;

    BlobReader(IntFunction<byte[]> fetch) {
        this.fetch = fetch;
    }

    public <T> T read(long from, BlobStore.Decoder<T> decoder) {
        position = from;
        try {
            return decoder.read(stream);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Fetches the chunk that holds the current position if needed, and returns the offset within it. */
    private int locate() {
        int wanted = (int) (position / BlobStore.CHUNK_BYTES);
        if (wanted != ordinal) {
            chunk = fetch.apply(wanted);
            ordinal = wanted;
        }
        return (int) (position % BlobStore.CHUNK_BYTES);
    }

    private final class Cursor extends InputStream {

        @Override
        public int read() {
            int at = locate();
            position++;
            return at < chunk.length ? chunk[at] & 0xff : -1;
        }

        @Override
        public int read(byte[] into, int offset, int length) {
            int at = locate();
            if (at >= chunk.length) {
                return -1;
            }
            int part = Math.min(length, chunk.length - at);
            System.arraycopy(chunk, at, into, offset, part);
            position += part;
            return part;
        }
    }
}
