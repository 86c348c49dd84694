package io.pplsd.engine.runner;

import io.pplsd.engine.pool.WorkerPool;
import io.pplsd.engine.result.StopReason;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A search's clock, and the judge of whether it must stop early. Any thread may ask it. */
final class Termination {

    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final double limitSeconds;
    private final WorkerPool pool;
    private final AtomicReference<@Nullable StopReason> stopReason = new AtomicReference<>();
    private volatile @Nullable Throwable failure;
    private volatile BooleanSupplier cancelled = () -> false;
    private volatile boolean running;
    private volatile long beganNanos;
    private volatile double lastStageSeconds;
    private volatile @Nullable StopReason lastStageStopReason;
    private volatile double totalSeconds;

    Termination(double limitSeconds, WorkerPool pool) {
        this.limitSeconds = limitSeconds;
        this.pool = pool;
    }

    /** The calling thread's processor time. */
    static double cpuSeconds() {
        long nanos = THREADS.isCurrentThreadCpuTimeSupported() ? THREADS.getCurrentThreadCpuTime() : -1;
        return (nanos >= 0 ? nanos : System.nanoTime()) / 1e9;
    }

    void startClock() {
        beganNanos = System.nanoTime();
        running = true;
    }

    /**
     * Stops the clock, and gives the reason for which the search was halted, if it was.
     *
     * @param atLastStage whether to judge as of the last stage's end, which a slow listener may be late to notice
     */
    @Nullable
    StopReason stopClock(boolean atLastStage) {
        totalSeconds = atLastStage ? lastStageSeconds : seconds();
        running = false;
        return atLastStage ? lastStageStopReason : stopReason.get();
    }

    double seconds() {
        return running ? (System.nanoTime() - beganNanos) / 1e9 : totalSeconds;
    }

    /** The first reason given is the one that stands. */
    void halt(StopReason reason) {
        stopReason.compareAndSet(null, reason);
    }

    /** Gives up work that cannot pause, if the search is halted. */
    void interrupt() {
        if (halted()) {
            throw new CancellationException();
        }
    }

    void fail(Throwable cause) {
        if (cause instanceof OutOfMemoryError) {
            halt(StopReason.MEMORY);
        } else if (failure == null && !(cause instanceof CancellationException && haltedAt(seconds()))) {
            failure = cause;
        }
    }

    void cancelWhen(BooleanSupplier condition) {
        cancelled = condition;
    }

    /** As {@link #haltedAt}, and also tests the caller's condition for cancelling, which may be too slow for every step. */
    boolean halted() {
        if (failure == null && stopReason.get() == null && cancelled.getAsBoolean()) {
            halt(StopReason.USER);
        }
        return haltedAt(seconds());
    }

    boolean haltedAt(double seconds) {
        if (seconds >= limitSeconds) {
            halt(StopReason.TIME);
        } else if (pool.closed()) {
            halt(StopReason.USER);
        }
        return stopReason.get() != null || failure != null;
    }

    @Nullable
    Throwable failure() {
        return failure;
    }

    /** The next stage's tasks. Whatever throws fails this search alone, and nothing runs once the search is halted. */
    List<WorkerPool.Task> guarded(Supplier<List<? extends WorkerPool.Task>> stages) {
        List<? extends WorkerPool.Task> tasks = attempt(stages, List.of());
        lastStageSeconds = seconds();
        lastStageStopReason = stopReason.get();
        return tasks.stream()
                .<WorkerPool.Task>map(task -> () -> attempt(task::run, false))
                .toList();
    }

    private <T> T attempt(Supplier<T> work, T otherwise) {
        try {
            return halted() ? otherwise : work.get();
        } catch (Throwable thrown) {
            fail(thrown);
            return otherwise;
        }
    }
}
