package io.pplsd.job;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;
import org.springframework.util.unit.DataSize;

/**
 * The limits on jobs.
 *
 * @param maxQueued the most jobs that may wait, in the whole cluster
 * @param maxWorkers the most workers of one job
 * @param maxDuration the longest that a job may search
 * @param maxStartValues the most numbers in a spec's own starting solutions, which every reply about the job repeats
 * @param memory the total heap for the searches on a node; by default a little over half of the free heap
 * @param expireAfter how long after its end a job is deleted; never by default
 */
@ConfigurationProperties("pplsd.jobs")
public record JobSettings(
        @DefaultValue("1000") int maxQueued,
        @DefaultValue("2000") int maxWorkers,
        @DefaultValue("24h") Duration maxDuration,
        @DefaultValue("2000000") int maxStartValues,
        @Nullable DataSize memory,
        @Nullable Duration expireAfter) {

    public JobSettings {
        Assert.isTrue(maxQueued > 0, "pplsd.jobs.max-queued must be at least 1");
        Assert.isTrue(maxWorkers > 0, "pplsd.jobs.max-workers must be at least 1");
        Assert.isTrue(maxDuration.toMillis() > 0, "pplsd.jobs.max-duration must be positive, such as 24h");
        Assert.isTrue(
                expireAfter == null || expireAfter.toMillis() > 0,
                "pplsd.jobs.expire-after must be positive, such as 30d");
    }
}
