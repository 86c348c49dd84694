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

/** The durable tasks of jobs. They are the queue, the way back after a crash, and the cluster. */
@Configuration(proxyBeanMethods = false)
class JobTasks {

    private static final Logger log = LoggerFactory.getLogger(JobTasks.class);
    private static final Duration RETRY = Duration.ofSeconds(1);
    private static final Duration HOUSEKEEPING = Duration.ofSeconds(30);

    @Bean
    Task<Void> runShard(ShardRunner runner, ClusterNode node) {
        return Tasks.custom(QueueKind.SEARCH_TASK, Void.class)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY))
                .onDeadExecution((dead, task) -> {
                    // After an outage the heartbeats of living shards are old too, and this node knows its own.
                    if (!node.runs(ShardId.parse(dead.getExecution().getId()))) {
                        giveBack(dead, task);
                    }
                })
                .execute((instance, context) -> then(runner.run(ShardId.parse(instance.getId()))));
    }

    @Bean
    Task<Void> mergeShards(ShardMerger merger) {
        return Tasks.oneTime(JobFinalizer.MERGE_TASK)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY))
                .execute((instance, context) -> merger.merge(instance.getId()));
    }

    @Bean
    Task<Void> housekeeping(JobService jobs, BlobStore blobs, JobSettings settings) {
        Duration life = settings.expireAfter();
        Duration interval = life != null && life.compareTo(HOUSEKEEPING) < 0 ? life : HOUSEKEEPING;
        return Tasks.recurring("housekeeping", FixedDelay.of(interval)).execute((instance, context) -> {
            if (life != null) {
                jobs.expire(Instant.now().minus(life));
            }
            blobs.sweep();
        });
    }

    private static CompletionHandler<Void> then(ShardRunner.Next next) {
        return (execution, task) -> {
            try {
                switch (next) {
                    case REMOVE -> task.remove();
                    case GIVE_BACK -> giveBack(execution, task);
                    case WAIT -> task.reschedule(execution, Instant.now().plus(RETRY));
                }
            } catch (ExecutionException takenOver) {
                log.info(
                        "Shard {} was taken over while this node was cut off",
                        execution.getExecution().getId());
            }
        };
    }

    private static void giveBack(ExecutionComplete execution, ExecutionOperations<Void> task) {
        task.reschedule(execution, execution.getExecution().getExecutionTime());
    }
}
