package io.pplsd.job.storage;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.BiConsumer;

/** Cuts a stream into numbered chunks, all of full length but the last. */
final class ChunkOutput extends OutputStream {

    private final ByteBuffer chunk = ByteBuffer.allocate(BlobStore.CHUNK_BYTES);
    private final BiConsumer<Integer, byte[]> store;
    private int ordinal;

    ChunkOutput(BiConsumer<Integer, byte[]> store) {
        this.store = store;
    }

    @Override
    public void write(int value) {
        flushIfFull();
        chunk.put((byte) value);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        int done = 0;
        while (done < length) {
            flushIfFull();
            int part = Math.min(length - done, chunk.remaining());
            chunk.put(bytes, offset + done, part);
            done += part;
        }
    }

    /** Stores the chunk that is being filled. */
    void finish() {
        store.accept(ordinal++, Arrays.copyOf(chunk.array(), chunk.position()));
        chunk.clear();
    }

    private void flushIfFull() {
        if (!chunk.hasRemaining()) {
            finish();
        }
    }
}
