package io.pplsd.engine.pool;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A fixed number of threads, shared by the running searches in time slices. A free thread serves the search that has
 * had the least thread time, and a search's tasks are scheduled round-robin.
 */
public final class WorkerPool implements AutoCloseable {

    /**
     * How long an idle thread spins before it parks. The next round usually starts within this time, and waking a
     * parked thread takes about as long.
     */
    private static final long SPIN_NANOS = 200_000;

    private final ReentrantLock lock = new ReentrantLock();
    private final Condition changed = lock.newCondition();
    private final List<TaskGroup> groups = new ArrayList<>();
    private final LongAdder evaluations = new LongAdder();
    private final LongAdder exchangeNanos = new LongAdder();
    private final AtomicInteger busy = new AtomicInteger();
    private final AtomicInteger changes = new AtomicInteger();
    private final int threads;
    private volatile boolean closed;

    /** Work that runs in time slices, on one thread at a time. It must not throw. */
    public interface Task {

        /** Runs one time slice, and returns whether the task needs another. */
        boolean run();
    }

    public WorkerPool(int threads) {

        this.threads = threads;
        for (int i = 1; i <= threads; i++) {
            Thread thread = new Thread(this::serve, "pplsd-search-" + i);
            thread.setDaemon(true);
            thread.start();
        }
    }

    public int threads() {
        return threads;
    }

    /** How many threads are working right now. */
    public int busyThreads() {
        return busy.get();
    }

    /** The evaluations of all searches since the pool was made. */
    public long evaluations() {
        return evaluations.sum();
    }

    /** Stops the searches that are running. The threads exit once those searches have ended. */
    @Override
    public void close() {
        locked(() -> closed = true);
    }

    public boolean closed() {
        return closed;
    }

    /** The time that all searches have spent between their rounds, in which few of the threads can work. */
    public double exchangeSeconds() {
        return exchangeNanos.sum() / 1e9;
    }

    /** Runs work between two rounds, and counts its time. */
    public <T> T timeExchange(Supplier<T> work) {
        long began = System.nanoTime();
        T result = work.get();
        exchangeNanos.add(System.nanoTime() - began);
        return result;
    }

    public void addEvaluations(long moreEvaluations) {
        evaluations.add(moreEvaluations);
    }

    /**
     * Starts running a sequence of stages. A stage is a list of tasks, and starts when all tasks of the previous stage
     * are done.
     *
     * @param stages supplies the next stage, or an empty list when the work is finished
     */
    public TaskGroup submit(int maxThreads, Supplier<List<? extends Task>> stages) {
        TaskGroup group = new TaskGroup(maxThreads, stages);
        locked(() -> {
            if (closed) {
                group.ended.countDown();
                return;
            }
            group.servedNanos =
                    groups.stream().mapToLong(other -> other.servedNanos).min().orElse(0);
            groups.add(group);
        });
        return group;
    }

    private void serve() {
        lock.lock();
        try {
            while (!closed || !groups.isEmpty()) {
                TaskGroup group = leastServed();
                if (group != null) {
                    group.runSlice();
                } else {
                    awaitChange();
                }
            }
        } finally {
            lock.unlock();
        }
    }

    private @Nullable TaskGroup leastServed() {
        TaskGroup leastServed = null;
        for (TaskGroup group : groups) {
            if (group.ready() && (leastServed == null || group.servedNanos < leastServed.servedNanos)) {
                leastServed = group;
            }
        }
        return leastServed;
    }

    private void awaitChange() {
        int seen = changes.get();
        if (groups.stream().anyMatch(group -> group.running > 0 && group.running < group.maxThreads && !group.paused)) {
            lock.unlock();
            for (long began = System.nanoTime(); changes.get() == seen && System.nanoTime() - began < SPIN_NANOS; ) {
                Thread.onSpinWait();
            }
            lock.lock();
        }
        while (changes.get() == seen) {
            changed.awaitUninterruptibly();
        }
    }

    private void locked(Runnable change) {
        lock.lock();
        try {
            change.run();
            signalChange();
        } finally {
            lock.unlock();
        }
    }

    private void signalChange() {
        changes.incrementAndGet();
        changed.signalAll();
    }

    /** One search's tasks. Its fields are guarded by the pool's lock. */
    public final class TaskGroup {
        private final int maxThreads;
        private final Supplier<List<? extends Task>> stages;
        private final Deque<Task> waiting = new ArrayDeque<>();
        private final CountDownLatch ended = new CountDownLatch(1);
        private int running;
        private boolean paused;
        private long servedNanos;

        private TaskGroup(int maxThreads, Supplier<List<? extends Task>> stages) {
            this.maxThreads = maxThreads;
            this.stages = stages;
        }

        /** Waits up to {@code nanos} for the last stage to end, and returns whether it did. */
        public boolean awaitEnd(long nanos) throws InterruptedException {
            return ended.await(nanos, TimeUnit.NANOSECONDS);
        }

        /**
         * Pauses the group, waits for its running time slices to end, and calls {@code reader} on the calling thread.
         */
        public <T> T whilePaused(Supplier<T> reader) {
            locked(() -> {
                paused = true;
                while (running > 0) {
                    changed.awaitUninterruptibly();
                }
            });
            try {
                return reader.get();
            } finally {
                locked(() -> paused = false);
            }
        }

        private boolean ready() {
            return !paused && running < maxThreads && (running == 0 || !waiting.isEmpty());
        }

        /**
         * Runs one time slice of the next task or, if the stage is done, fetches the next stage. The lock is released
         * meanwhile.
         */
        private void runSlice() {
            Task task = waiting.poll();
            running++;
            busy.incrementAndGet();
            lock.unlock();
            long began = System.nanoTime();
            List<? extends Task> next = task == null ? stages.get() : task.run() ? List.of(task) : List.of();
            long nanos = System.nanoTime() - began;
            lock.lock();
            busy.decrementAndGet();
            running--;
            servedNanos += nanos;
            waiting.addAll(next);
            if (task == null && next.isEmpty()) {
                groups.remove(this);
                ended.countDown();
            }
            if (task == null || paused || groups.size() > 1) {
                signalChange();
            }
        }
    }
}
