package io.pplsd.job.run;

import com.github.kagkarlsson.scheduler.exceptions.ExecutionException;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.pplsd.job.schedule.JobFilter;
import io.pplsd.job.schedule.QueueKind;
import io.pplsd.job.schedule.ShardConsumer;
import io.pplsd.job.shard.ShardId;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** The db-scheduler tasks that run shards, which provide the queue, crash recovery and the distribution of work over nodes. */
@Component
class ShardTasks implements ShardConsumer {

    private static final Logger log = LoggerFactory.getLogger(ShardTasks.class);
    private static final Duration RETRY_DELAY = Duration.ofSeconds(1);

    private final ShardRunner runner;
    private final ShardSlots slots;
    private final MemoryBudget memory;

    ShardTasks(ShardRunner runner, ShardSlots slots, MemoryBudget memory) {
        this.runner = runner;
        this.slots = slots;
        this.memory = memory;
    }

    @Override
    public Task<Void> task(QueueKind queue) {
        return Tasks.custom(QueueKind.SEARCH_TASK, Void.class)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY_DELAY))
                .onDeadExecution((dead, task) -> {
                    // After a database outage live shards have stale heartbeats too, so skip those that this node runs.
                    if (!slots.isRunning(ShardId.parse(dead.getExecution().getId()))) {
                        requeue(dead, task);
                    }
                })
                .execute((instance, context) -> completionHandler(run(ShardId.parse(instance.getId()), queue)));
    }

    @Override
    public JobFilter filter(QueueKind queue) {
        return slots.filter(queue).and(memory.filter());
    }

    private ShardRunner.Next run(ShardId shard, QueueKind queue) {
        return slots.tryAcquire(shard, queue)
                .map(slot -> {
                    try (slot) {
                        return runner.run(shard, slot);
                    }
                })
                .orElse(ShardRunner.Next.REQUEUE);
    }

    private static CompletionHandler<Void> completionHandler(ShardRunner.Next next) {
        return (execution, task) -> {
            try {
                switch (next) {
                    case REMOVE -> task.remove();
                    case REQUEUE -> requeue(execution, task);
                }
            } catch (ExecutionException takenOver) {
                log.info(
                        "Shard {} was taken over while this node was cut off",
                        execution.getExecution().getId());
            }
        };
    }

    private static void requeue(ExecutionComplete execution, ExecutionOperations<Void> task) {
        task.reschedule(execution, execution.getExecution().getExecutionTime());
    }
}
