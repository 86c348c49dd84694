package io.pplsd.job.run;

import com.github.kagkarlsson.scheduler.exceptions.ExecutionException;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import io.pplsd.job.JobFinalizer;
import io.pplsd.job.JobService;
import io.pplsd.job.JobSettings;
import io.pplsd.job.schedule.QueueKind;
import io.pplsd.job.shard.ShardId;
import io.pplsd.job.storage.BlobStore;
import java.time.Duration;
import java.time.Instant;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The db-scheduler tasks of jobs, which provide the queue, crash recovery and the distribution of work over nodes. */
@Configuration(proxyBeanMethods = false)
class JobTasks {

    private static final Logger log = LoggerFactory.getLogger(JobTasks.class);
    private static final Duration RETRY_DELAY = Duration.ofSeconds(1);
    private static final Duration HOUSEKEEPING_INTERVAL = Duration.ofSeconds(30);

    @Bean
    Task<Void> runShard(ShardRunner runner, ClusterNode node) {
        return Tasks.custom(QueueKind.SEARCH_TASK, Void.class)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY_DELAY))
                .onDeadExecution((dead, task) -> {
                    // After a database outage live shards have stale heartbeats too, so skip those that this node runs.
                    if (!node.isRunning(ShardId.parse(dead.getExecution().getId()))) {
                        requeue(dead, task);
                    }
                })
                .execute((instance, context) -> completionHandler(runner.run(ShardId.parse(instance.getId()))));
    }

    @Bean
    Task<Void> mergeShards(ShardMerger merger) {
        return Tasks.oneTime(JobFinalizer.MERGE_TASK)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY_DELAY))
                .execute((instance, context) -> merger.merge(instance.getId()));
    }

    @Bean
    Task<Void> housekeeping(JobService jobs, BlobStore blobs, JobSettings settings) {
        Duration retention = settings.expireAfter();
        Duration interval =
                retention != null && retention.compareTo(HOUSEKEEPING_INTERVAL) < 0 ? retention : HOUSEKEEPING_INTERVAL;
        return Tasks.recurring("housekeeping", FixedDelay.of(interval)).execute((instance, context) -> {
            if (retention != null) {
                jobs.expire(Instant.now().minus(retention));
            }
            blobs.sweep();
        });
    }

    private static CompletionHandler<Void> completionHandler(ShardRunner.Next next) {
        return (execution, task) -> {
            try {
                switch (next) {
                    case REMOVE -> task.remove();
                    case REQUEUE -> requeue(execution, task);
                    case WAIT -> task.reschedule(execution, Instant.now().plus(RETRY_DELAY));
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
