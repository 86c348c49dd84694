package io.pplsd.job.api;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * A response that is written only while its socket has room, so that a stalled client holds no thread. Of the messages
 * that are offered meanwhile, it keeps the latest.
 */
final class NonBlockingStream implements WriteListener, AsyncListener {

    /** The container copies whatever a write leaves unsent, so a large message is written in parts. */
    private static final int MAX_WRITE_BYTES = 8192;

    private final AsyncContext context;
    private final ServletOutputStream out;
    private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
    private ByteBuffer current = ByteBuffer.allocate(0);
    private byte @Nullable [] next;
    private boolean lastOffered;
    private boolean started;
    private boolean flushed = true;

    NonBlockingStream(AsyncContext context) throws IOException {
        this.context = context;
        context.setTimeout(0);
        context.addListener(this);
        out = context.getResponse().getOutputStream();
        out.setWriteListener(this);
    }

    /** Sends a message when the client can take it. After the last one the response ends. */
    void offer(byte[] message, boolean last) {
        synchronized (this) {
            next = lastOffered ? next : message;
            lastOffered |= last;
        }
        write();
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    void onClose(Runnable action) {
        closed.thenRun(action);
    }

    /** Must not be called with this object locked, because the container calls {@link #onComplete} under a lock of its own. */
    void close() {
        if (markClosed()) {
            try {
                context.complete();
            } catch (IllegalStateException endedAlready) {
                // The container ends a response by itself after an I/O error.
            }
        }
    }

    @Override
    public void onWritePossible() {
        synchronized (this) {
            started = true;
        }
        write();
    }

    @Override
    public void onError(Throwable failure) {
        close();
    }

    @Override
    public void onError(AsyncEvent event) {
        close();
    }

    @Override
    public void onTimeout(AsyncEvent event) {
        close();
    }

    @Override
    public void onComplete(AsyncEvent event) {
        markClosed();
    }

    @Override
    public void onStartAsync(AsyncEvent event) {}

    private synchronized boolean markClosed() {
        return closed.complete(true);
    }

    private void write() {
        if (!writeWhileReady()) {
            close();
        }
    }

    /** Returns whether the response stays open. */
    private synchronized boolean writeWhileReady() {
        try {
            while (started && !closed.isDone() && out.isReady()) {
                if (current.hasRemaining()) {
                    int length = Math.min(MAX_WRITE_BYTES, current.remaining());
                    out.write(current.array(), current.position(), length);
                    current.position(current.position() + length);
                    flushed = false;
                } else if (next != null) {
                    current = ByteBuffer.wrap(next);
                    next = null;
                } else if (!flushed) {
                    out.flush();
                    flushed = true;
                } else {
                    return !lastOffered;
                }
            }
            return true;
        } catch (IOException | IllegalStateException clientGone) {
            return false;
        }
    }
}
