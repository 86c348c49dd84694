package io.pplsd.job.schedule;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerBuilder;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.springframework.context.SmartLifecycle;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.event.TransactionalEventListener;

/** Runs one db-scheduler for each {@link QueueKind}. */
@Component
class Schedulers implements SmartLifecycle {

    private static final int CHORE_THREADS = 4;
    private static final int MISSED_HEARTBEATS = 6;
    private static final int FETCHED_PER_THREAD = 3;
    private static final Duration SHUTDOWN_WAIT = Duration.ofSeconds(20);

    private final DataSource dataSource;
    private final List<Task<?>> tasks;
    private final ShardConsumer shards;
    private final ScheduleSettings settings;
    private final Map<QueueKind, Scheduler> running = new ConcurrentHashMap<>();

    Schedulers(DataSource dataSource, List<Task<?>> tasks, ShardConsumer shards, ScheduleSettings settings) {
        this.shards = shards;
        this.dataSource = dataSource;
        this.tasks = tasks;
        this.settings = settings;
    }

    @Override
    public void start() {
        for (QueueKind queue : QueueKind.values()) {
            Scheduler scheduler = build(queue);
            running.put(queue, scheduler);
            scheduler.start();
        }
    }

    @Override
    public void stop() {
        running.values().forEach(Scheduler::stop);
        running.clear();
    }

    @Override
    public boolean isRunning() {
        return !running.isEmpty();
    }

    @TransactionalEventListener(fallbackExecution = true)
    void wake(TaskQueue.Due due) {
        Optional.ofNullable(running.get(due.queue())).ifPresent(Scheduler::triggerCheckForDueExecutions);
    }

    private Scheduler build(QueueKind queue) {
        int threads = switch (queue) {
            case SEARCH -> settings.concurrentJobs() + settings.extraShards();
            case EXCLUSIVE -> 1;
            case CHORE -> CHORE_THREADS;
        };
        List<Task<?>> own = queue == QueueKind.CHORE ? tasks : List.of(shards.task(queue));
        SchedulerBuilder builder = Scheduler.create(
                        dataSource,
                        own.stream()
                                .filter(task -> !(task instanceof RecurringTask))
                                .toList())
                .tableName(queue.table())
                .jdbcCustomization(
                        queue == QueueKind.CHORE ? new PlainSql() : PlainSql.filtered(() -> shards.filter(queue)))
                .threads(threads)
                .executorService(executor(queue, threads))
                // A task is locked only when a thread is free for it, so a busy node never holds work that another
                // could run.
                .pollUsingFetchAndLockOnExecute(0.5, FETCHED_PER_THREAD)
                .pollingInterval(settings.pollInterval())
                .heartbeatInterval(settings.heartbeat())
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(SHUTDOWN_WAIT);
        for (Task<?> task : own) {
            if (task instanceof RecurringTask<?> recurring) {
                builder.startTasks(List.of(recurring));
            }
        }
        return builder.build();
    }

    /**
     * Returns a pool whose bounded queue drops its oldest entries. Each poll queues the due tasks again, so stale
     * entries would pile up while all threads are busy.
     */
    private static ExecutorService executor(QueueKind queue, int threads) {
        return new ThreadPoolExecutor(
                threads,
                threads,
                0,
                TimeUnit.SECONDS,
                new ArrayBlockingQueue<>(2 * FETCHED_PER_THREAD * threads),
                new CustomizableThreadFactory("pplsd-" + queue.id() + "-task-"),
                new ThreadPoolExecutor.DiscardOldestPolicy());
    }
}
