package io.pplsd.job.run;

import io.pplsd.engine.pool.JitHints;
import io.pplsd.engine.pool.WorkerPool;
import io.pplsd.job.JobChanged;
import io.pplsd.job.JobChanged.Change;
import io.pplsd.job.schedule.ScheduleSettings;
import io.pplsd.job.shard.ShardId;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.event.TransactionalEventListener;
import org.springframework.util.Assert;

/** This process as a member of the cluster: its search threads, and the shards that it has taken. */
@Component
class ClusterNode implements DisposableBean {

    private final WorkerPool pool;
    private final ExecutorService observers =
            Executors.newCachedThreadPool(new CustomizableThreadFactory("pplsd-observer-"));
    private final Set<Slot> slots = ConcurrentHashMap.newKeySet();
    /** The least time between taking two shards of one job: two poll intervals, so that other nodes can take one. */
    private final long shardSpacingNanos;

    private volatile boolean closing;

    ClusterNode(@Value("${pplsd.threads:#{null}}") @Nullable Integer threads, ScheduleSettings settings) {
        Assert.isTrue(threads == null || threads > 0, "pplsd.threads must be at least 1");
        JitHints.apply();
        pool = new WorkerPool(
                Objects.requireNonNullElse(threads, Runtime.getRuntime().availableProcessors()));
        shardSpacingNanos = 2 * settings.pollInterval().toNanos();
    }

    WorkerPool pool() {
        return pool;
    }

    <T> Future<T> observe(Callable<T> search) {
        return observers.submit(search);
    }

    /**
     * Returns a slot for the shard, or empty if this node is closing or has only just taken another shard of the same
     * job, in which case other nodes get a chance first.
     */
    synchronized Optional<Slot> tryAcquireSlot(ShardId shard) {
        long now = System.nanoTime();
        if (closing || slotsOf(shard.jobId()).anyMatch(slot -> now - slot.acquiredNanos < shardSpacingNanos)) {
            return Optional.empty();
        }
        Slot slot = new Slot(shard, now);
        slots.add(slot);
        return Optional.of(slot);
    }

    boolean isRunning(ShardId shard) {
        return slots.stream().anyMatch(slot -> slot.shard.equals(shard));
    }

    int shards() {
        return slots.size();
    }

    boolean closing() {
        return closing;
    }

    /** Stops the job's shards on this node at once. Those on other nodes stop at their next progress report. */
    @TransactionalEventListener
    void stopLocalShards(JobChanged event) {
        if (event.change() == Change.STOPPING || event.change() == Change.DELETED) {
            slotsOf(event.jobId()).forEach(Slot::stop);
        }
    }

    /**
     * Stops all shards at shutdown. It runs before the schedulers stop, which wait for the shards to save their fronts.
     */
    @EventListener(ContextClosedEvent.class)
    synchronized void suspendAll() {
        closing = true;
        slots.forEach(Slot::stop);
    }

    @Override
    public void destroy() {
        observers.shutdown();
        pool.close();
    }

    private Stream<Slot> slotsOf(String jobId) {
        return slots.stream().filter(slot -> slot.shard.jobId().equals(jobId));
    }

    /** A handle on a shard that this node has taken, through which it can be stopped even before its search exists. */
    final class Slot implements AutoCloseable {

        private final ShardId shard;
        private final long acquiredNanos;
        private @Nullable Runnable stopAction;
        private boolean stopped;

        private Slot(ShardId shard, long acquiredNanos) {
            this.shard = shard;
            this.acquiredNanos = acquiredNanos;
        }

        synchronized void onStop(Runnable action) {
            stopAction = action;
            if (stopped) {
                action.run();
            }
        }

        @Override
        public void close() {
            slots.remove(this);
        }

        private synchronized void stop() {
            stopped = true;
            if (stopAction != null) {
                stopAction.run();
            }
        }
    }
}
