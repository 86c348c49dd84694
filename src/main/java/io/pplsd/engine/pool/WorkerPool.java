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
 * A fixed number of threads, which the searches that are running take in turn. A free thread serves the search that has
 * had the least time, and within a search the tasks go round in a queue.
 */
public final class WorkerPool implements AutoCloseable {

    /** The next round is usually this close, and waking a parked thread takes about as long. */
    private static final long SPIN_NANOS = 200_000;

    private final ReentrantLock lock = new ReentrantLock();
    private final Condition changed = lock.newCondition();
    private final List<TaskGroup> groups = new ArrayList<>();
    private final LongAdder evaluations = new LongAdder();
    private final AtomicInteger busy = new AtomicInteger();
    private final AtomicInteger changes = new AtomicInteger();
    private final int threads;
    private volatile boolean closed;

    /** Some work for one thread. It throws nothing. */
    public interface Task {

        /** Takes a turn, and tells whether it wants another. */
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

    /** Stops the searches that are running. The threads end when those have. */
    @Override
    public void close() {
        locked(() -> closed = true);
    }

    public boolean closed() {
        return closed;
    }

    public void count(long moreEvaluations) {
        evaluations.add(moreEvaluations);
    }

    /**
     * Starts to run stages of tasks, each when the one before is done.
     *
     * @param stages gives no tasks when the work is over
     */
    public TaskGroup open(int width, Supplier<List<? extends Task>> stages) {
        TaskGroup group = new TaskGroup(width, stages);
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
                    group.takeTurn();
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
        if (groups.stream().anyMatch(group -> group.running > 0 && group.running < group.width && !group.paused)) {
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
            announce();
        } finally {
            lock.unlock();
        }
    }

    private void announce() {
        changes.incrementAndGet();
        changed.signalAll();
    }

    /** One search's tasks. Its fields are guarded by the pool's lock. */
    public final class TaskGroup {
        private final int width;
        private final Supplier<List<? extends Task>> stages;
        private final Deque<Task> waiting = new ArrayDeque<>();
        private final CountDownLatch ended = new CountDownLatch(1);
        private int running;
        private boolean paused;
        private long servedNanos;

        private TaskGroup(int width, Supplier<List<? extends Task>> stages) {
            this.width = width;
            this.stages = stages;
        }

        /** Tells whether the work ended within so long. */
        public boolean awaitEnd(long nanos) throws InterruptedException {
            return ended.await(nanos, TimeUnit.NANOSECONDS);
        }

        /** Reads the search's state on the calling thread, between turns. */
        public <T> T betweenTurns(Supplier<T> reader) {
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
            return !paused && running < width && (running == 0 || !waiting.isEmpty());
        }

        /** Runs the next task or, if the stage is done, plans the next. The lock is given up meanwhile. */
        private void takeTurn() {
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
                announce();
            }
        }
    }
}
