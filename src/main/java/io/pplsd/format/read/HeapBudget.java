package io.pplsd.format.read;

import io.pplsd.model.input.Location;

/** The heap that all instances on their way in may take together. Each asks for memory before it allocates it. */
public final class HeapBudget {

    private static final long MEGABYTE = 1 << 20;

    private final long capacity;
    private long taken;

    /** The instance would fit, were others not being read at the same time. */
    public static final class BusyException extends RuntimeException {

        private static final long serialVersionUID = 1L;

        BusyException() {
            super("Other uploads are using the memory that this one needs. Try again in a few seconds.");
        }
    }

    public HeapBudget(long capacity) {
        this.capacity = capacity;
    }

    public Lease lease() {
        return new Lease();
    }

    private synchronized boolean take(long bytes) {
        if (taken + bytes > capacity) {
            return false;
        }
        taken += bytes;
        return true;
    }

    private synchronized void giveBack(long bytes) {
        taken -= bytes;
    }

    /** One instance's part of the budget, for one thread. */
    public final class Lease implements AutoCloseable {

        private long held;

        private Lease() {}

        /** Refuses at once what could never fit. It takes nothing, since a header may claim more than its file has. */
        void expect(long bytes, Location location) {
            if (held + bytes > capacity) {
                throw location.invalid("the instance needs at least " + ((held + bytes) / MEGABYTE + 1)
                        + " MB of memory, and the heap has " + capacity / MEGABYTE
                        + " MB for reading. Give coordinates or sparse entries in place of a matrix,"
                        + " or start Java with a larger -Xmx.");
            }
        }

        public void reserve(long bytes, Location location) {
            expect(bytes, location);
            if (!take(bytes)) {
                throw new BusyException();
            }
            held += bytes;
        }

        void release(long bytes) {
            giveBack(bytes);
            held -= bytes;
        }

        @Override
        public void close() {
            release(held);
        }
    }
}
