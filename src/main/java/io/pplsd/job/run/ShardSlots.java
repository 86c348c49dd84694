package io.pplsd.job.run;

import io.pplsd.database.DatabaseWatchdog;
import io.pplsd.database.DiskSpace;
import io.pplsd.engine.result.StopReason;
import io.pplsd.job.JobChanged;
import io.pplsd.job.JobChanged.Change;
import io.pplsd.job.schedule.JobFilter;
import io.pplsd.job.schedule.QueueKind;
import io.pplsd.job.schedule.ScheduleSettings;
import io.pplsd.job.schedule.TaskQueue;
import io.pplsd.job.shard.ShardId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.transaction.event.TransactionalEventListener;

/**
 * The shards that this node has taken. A job's first shard here takes one of the slots for jobs, and its further shards
 * take separate ones, so that a job with many shards keeps no other job waiting.
 */
@Component
class ShardSlots {

    private final Set<Slot> slots = ConcurrentHashMap.newKeySet();
    private final ClusterNode node;
    private final DiskSpace disk;
    private final TaskQueue tasks;
    private final ScheduleSettings settings;

    ShardSlots(ClusterNode node, DiskSpace disk, TaskQueue tasks, ScheduleSettings settings) {
        this.node = node;
        this.disk = disk;
        this.tasks = tasks;
        this.settings = settings;
    }

    /** The jobs for which there is a slot now. */
    JobFilter filter(QueueKind queue) {
        if (node.closing() || disk.isLow()) {
            return JobFilter.NONE;
        }
        List<Slot> taken = slots.stream().filter(slot -> slot.queue == queue).toList();
        Set<String> jobs = jobIds(taken.stream());
        boolean extraSlotFree = taken.size() - jobs.size() < settings.extraShards();
        // A job's next shard is left to the other nodes for two of their polls.
        long spacingNanos = 2 * settings.pollInterval().toNanos();
        Set<String> blocked = jobIds(
                taken.stream().filter(slot -> !extraSlotFree || System.nanoTime() - slot.acquiredNanos < spacingNanos));
        int freeJobSlots = settings.concurrentJobs() - jobs.size();
        return JobFilter.except(blocked)
                .and(freeJobSlots > 0 ? JobFilter.ALL : JobFilter.only(jobs))
                .withLimit(Math.max(1, freeJobSlots));
    }

    /** Returns a slot for the shard, or empty if the last one that it could take has gone since the poll. */
    synchronized Optional<Slot> tryAcquire(ShardId shard, QueueKind queue) {
        if (!filter(queue).allows(shard.jobId())) {
            return Optional.empty();
        }
        Slot slot = new Slot(shard, queue);
        slots.add(slot);
        return Optional.of(slot);
    }

    boolean isRunning(ShardId shard) {
        return slots.stream().anyMatch(slot -> slot.shard.equals(shard));
    }

    int count() {
        return slots.size();
    }

    /** Stops the job's shards on this node at once. Those on other nodes stop at their next progress report. */
    @TransactionalEventListener
    void stopLocalShards(JobChanged event) {
        if (event.change() == Change.STOPPING || event.change() == Change.DELETED) {
            slots.stream()
                    .filter(slot -> slot.shard.jobId().equals(event.jobId()))
                    .forEach(slot -> slot.stop(StopReason.USER));
        }
    }

    @EventListener(DatabaseWatchdog.DiskLow.class)
    void stopAllForDisk() {
        slots.forEach(slot -> slot.stop(StopReason.DISK));
    }

    /** Stops all shards at shutdown. It runs before the schedulers stop, which wait for the shards to save their fronts. */
    @EventListener(ContextClosedEvent.class)
    synchronized void suspendAll() {
        node.beginClosing();
        slots.forEach(slot -> slot.stop(StopReason.USER));
    }

    private static Set<String> jobIds(Stream<Slot> slots) {
        return slots.map(slot -> slot.shard.jobId()).collect(Collectors.toSet());
    }

    /** A handle on a shard that this node has taken, through which it can be stopped even before its search exists. */
    final class Slot implements AutoCloseable {

        private final ShardId shard;
        private final QueueKind queue;
        private final long acquiredNanos = System.nanoTime();
        private final CompletableFuture<StopReason> stopped = new CompletableFuture<>();

        private Slot(ShardId shard, QueueKind queue) {
            this.shard = shard;
            this.queue = queue;
        }

        @SuppressWarnings("FutureReturnValueIgnored")
        void onStop(Consumer<StopReason> action) {
            stopped.thenAccept(action);
        }

        @Override
        public void close() {
            slots.remove(this);
            tasks.wake(queue);
        }

        private void stop(StopReason reason) {
            stopped.complete(reason);
        }
    }
}
