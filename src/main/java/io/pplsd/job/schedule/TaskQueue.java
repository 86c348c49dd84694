package io.pplsd.job.schedule;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import io.pplsd.database.Notifications;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import javax.sql.DataSource;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Component;

/** Adds durable tasks, in the caller's transaction if there is one. This node starts them as soon as that commits. */
@Component
public class TaskQueue {

    private static final String DUE_CHANNEL = "pplsd_task_due";

    private final Map<QueueKind, SchedulerClient> clients = new EnumMap<>(QueueKind.class);
    private final ApplicationEventPublisher events;
    private final Notifications notifications;

    /** Tells this node's scheduler not to wait for its next poll. */
    record Due(QueueKind queue) {}

    TaskQueue(DataSource dataSource, ApplicationEventPublisher events, Notifications notifications) {
        this.events = events;
        this.notifications = notifications;
        notifications.listen(DUE_CHANNEL, queue -> wake(QueueKind.valueOf(queue)));
        DataSource transactional = new TransactionAwareDataSourceProxy(dataSource);
        for (QueueKind queue : QueueKind.values()) {
            clients.put(
                    queue,
                    SchedulerClient.Builder.create(transactional)
                            .tableName(queue.table())
                            .jdbcCustomization(new PlainSql())
                            .build());
        }
    }

    /** Adds a task that is due now, unless one with its name and id exists. */
    public void schedule(QueueKind queue, TaskInstance<?> task) {
        Objects.requireNonNull(clients.get(queue))
                .scheduleIfNotExists(task, Instant.now().truncatedTo(ChronoUnit.MICROS));
        wake(queue);
    }

    /** Adds a task to the queue that holds another, at the same place in it, and tells the other nodes. */
    public void scheduleBeside(TaskInstance<?> existing, TaskInstance<?> task) {
        clients.forEach((queue, client) -> client.getScheduledExecution(existing)
                .ifPresent(execution -> {
                    client.scheduleIfNotExists(task, execution.getExecutionTime());
                    notifications.send(DUE_CHANNEL, queue.name());
                }));
    }

    /** Looks for due tasks without waiting for the next poll. */
    public void wake(QueueKind queue) {
        events.publishEvent(new Due(queue));
    }
}
