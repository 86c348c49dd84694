package io.pplsd.job.schedule;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;

/**
 * How a node takes work.
 *
 * @param concurrentJobs the most jobs that it runs at once, besides one timed run of an experiment
 * @param pollInterval how often it looks for work that other nodes have queued
 * @param heartbeat the interval between heartbeats of its tasks; after six are missed, another node takes over
 */
@ConfigurationProperties("pplsd.node")
public record ScheduleSettings(
        @DefaultValue("4") int concurrentJobs,
        @DefaultValue("200ms") Duration pollInterval,
        @DefaultValue("1s") Duration heartbeat) {

    public ScheduleSettings {
        Assert.isTrue(concurrentJobs > 0, "pplsd.node.concurrent-jobs must be at least 1");
    }

    /** How many shards the running jobs may have on this node together, beyond the first of each. */
    public int extraShards() {
        return concurrentJobs - 1;
    }
}
