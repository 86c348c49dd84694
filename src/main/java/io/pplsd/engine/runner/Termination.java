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

/** Keeps a search's clock and decides whether the search must stop early. Any thread may query it. */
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

    /** The calling thread's processor time in seconds, or wall time where the JVM cannot measure it. */
    static double cpuSeconds() {
        long nanos = THREADS.isCurrentThreadCpuTimeSupported() ? THREADS.getCurrentThreadCpuTime() : -1;
        return (nanos >= 0 ? nanos : System.nanoTime()) / 1e9;
    }

    void startClock() {
        beganNanos = System.nanoTime();
        running = true;
    }

    /**
     * Stops the clock, and returns the reason why the search was halted, or null if there is none.
     *
     * @param atLastStage whether to use the time and reason from the end of the last stage, because a slow listener can
     *     delay this call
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

    /** Halts the search. Only the first reason given is kept. */
    void halt(StopReason reason) {
        stopReason.compareAndSet(null, reason);
    }

    /** Throws {@link CancellationException} if the search is halted, to abort work that cannot pause. */
    void throwIfHalted() {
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

    /**
     * Like {@link #haltedAt}, but also tests the caller's cancellation condition, which may be too slow to test at
     * every step.
     */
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

    /**
     * Returns the next stage's tasks, wrapped so that an exception fails only this search and nothing runs once it is
     * halted.
     */
    List<WorkerPool.Task> guarded(Supplier<List<? extends WorkerPool.Task>> stages) {
        List<? extends WorkerPool.Task> tasks = runGuarded(stages, List.of());
        lastStageSeconds = seconds();
        lastStageStopReason = stopReason.get();
        return tasks.stream()
                .<WorkerPool.Task>map(task -> () -> runGuarded(task::run, false))
                .toList();
    }

    private <T> T runGuarded(Supplier<T> work, T fallback) {
        try {
            return halted() ? fallback : work.get();
        } catch (Throwable thrown) {
            fail(thrown);
            return fallback;
        }
    }
}
