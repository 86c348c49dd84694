package io.pplsd.format.read;

import static io.pplsd.model.input.Fault.PAST_LIMIT;

import io.pplsd.model.input.Location;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Limits the total heap used by all instances that are being read or loaded. Memory is reserved before it is allocated. */
public final class HeapBudget {

    private static final long MEGABYTE = 1 << 20;

    private final long capacity;
    private long reserved;

    /** Thrown when an instance fits the budget, but others are using too much of it at the moment. */
    public static final class BusyException extends RuntimeException {

        private static final long serialVersionUID = 1L;

        BusyException() {
            super("Other requests are using the memory that this one needs. Try again in a few seconds.");
        }
    }

    public HeapBudget(long capacity) {
        this.capacity = capacity;
    }

    public Lease lease() {
        return new Lease();
    }

    private synchronized boolean tryReserve(long bytes) {
        if (reserved + bytes > capacity) {
            return false;
        }
        reserved += bytes;
        return true;
    }

    private synchronized void unreserve(long bytes) {
        reserved -= bytes;
        notifyAll();
    }

    /** Waits until the bytes are free, and returns a lease that holds them. More than the whole budget takes all of it. */
    public synchronized Lease await(long bytes, Duration timeout) throws InterruptedException {
        Lease lease = new Lease();
        lease.held = Math.min(bytes, capacity);
        for (long deadline = System.nanoTime() + timeout.toNanos(); !tryReserve(lease.held); ) {
            if (deadline - System.nanoTime() <= 0) {
                throw new BusyException();
            }
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
        return lease;
    }

    /** The memory reserved for one instance. Not thread-safe. */
    public final class Lease implements AutoCloseable {

        private long held;

        private Lease() {}

        /**
         * Fails early if this many more bytes could never fit. Reserves nothing, because a header may overstate the
         * size of its file.
         */
        public void checkCapacity(long bytes, Location location) {
            if (held + bytes > capacity) {
                throw location.invalid(
                        PAST_LIMIT,
                        "the instance needs at least {needed} MB of memory, and the heap has {available} MB for reading. Give coordinates or sparse entries in place of a matrix, or start Java with a larger -Xmx.",
                        (held + bytes) / MEGABYTE + 1,
                        capacity / MEGABYTE);
            }
        }

        public void reserve(long bytes, Location location) {
            checkCapacity(bytes, location);
            if (!tryReserve(bytes)) {
                throw new BusyException();
            }
            held += bytes;
        }

        public void release(long bytes) {
            unreserve(bytes);
            held -= bytes;
        }

        @Override
        public void close() {
            release(held);
        }
    }
}
