package io.pplsd.job.run;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.pplsd.database.Notifications;
import io.pplsd.job.JobChanged;
import io.pplsd.job.JobChanged.Change;
import io.pplsd.job.JobService;
import io.pplsd.job.JobStatus;
import io.pplsd.job.schedule.ChangePoller;
import io.pplsd.web.ApiNames;
import java.util.Arrays;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.event.TransactionPhase;
import org.springframework.transaction.event.TransactionalEventListener;

/** Logs job changes, exports metrics, and notifies the clients that wait for a job. */
@Component
class JobMonitor {

    private static final Logger log = LoggerFactory.getLogger("io.pplsd.job");
    private static final String ENDED_CHANNEL = "pplsd_job_ended";

    private final MeterRegistry meters;
    private final ChangePoller poller;
    private final Notifications notifications;

    JobMonitor(
            MeterRegistry meters,
            ChangePoller poller,
            Notifications notifications,
            JobService jobs,
            ClusterNode node,
            ShardSlots slots,
            MemoryBudget memory) {
        this.meters = meters;
        this.poller = poller;
        this.notifications = notifications;
        notifications.listen(ENDED_CHANNEL, poller::notifyChanged);
        gauge("pplsd.jobs.queued", "Jobs that wait to start, in the whole cluster", () -> jobs.count(JobStatus.QUEUED));
        gauge(
                "pplsd.jobs.running",
                "Jobs that have started and not ended, in the whole cluster",
                () -> jobs.count(JobStatus.RUNNING));
        gauge("pplsd.shards.running", "Shards on this node", slots::count);
        gauge(
                "pplsd.pool.threads",
                "Search threads on this node",
                () -> node.pool().threads());
        gauge("pplsd.pool.busy", "Search threads at work", () -> node.pool().busyThreads());
        gauge("pplsd.memory.budget.bytes", "Heap that the searches on this node may take", memory::total);
        gauge("pplsd.memory.tables.bytes", "The part of the budget that is set aside for tables", memory::reserved);
        FunctionCounter.builder(
                        "pplsd.evaluations", node, each -> (double) each.pool().evaluations())
                .description("Neighbours evaluated on this node")
                .register(meters);
        // Register the counters at zero, so that a rate over them includes the first job.
        Arrays.stream(JobStatus.values()).filter(JobStatus::ended).forEach(this::endedCounter);
    }

    @TransactionalEventListener(phase = TransactionPhase.BEFORE_COMMIT)
    void notifyOtherNodes(JobChanged event) {
        if (event.change() == Change.ENDED) {
            notifications.send(ENDED_CHANNEL, event.jobId());
        }
    }

    @TransactionalEventListener
    void changed(JobChanged event) {
        boolean ended = event.change() == Change.ENDED;
        log.info("Job {} {}: {}", event.jobId(), ApiNames.of(ended ? event.status() : event.change()), event.detail());
        if (ended) {
            endedCounter(event.status()).increment();
        }
        poller.notifyChanged(event.jobId());
    }

    private Counter endedCounter(JobStatus status) {
        return Counter.builder("pplsd.jobs.ended")
                .description("Jobs that this node has ended")
                .tag("status", ApiNames.of(status))
                .register(meters);
    }

    private void gauge(String name, String description, Supplier<Number> value) {
        Gauge.builder(name, value).description(description).register(meters);
    }
}
