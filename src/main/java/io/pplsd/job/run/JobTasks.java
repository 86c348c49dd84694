package io.pplsd.job.run;

import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import io.pplsd.job.JobFinalizer;
import io.pplsd.job.JobService;
import io.pplsd.job.JobSettings;
import io.pplsd.job.storage.BlobStore;
import java.time.Duration;
import java.time.Instant;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The db-scheduler tasks that merge shards and delete expired data. */
@Configuration(proxyBeanMethods = false)
class JobTasks {

    private static final Duration RETRY_DELAY = Duration.ofSeconds(1);
    private static final Duration HOUSEKEEPING_INTERVAL = Duration.ofSeconds(30);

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
}
