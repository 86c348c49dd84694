package io.pplsd.job.schedule;

import com.github.kagkarlsson.scheduler.task.Task;
import java.util.Locale;

/** The kinds of durable task. Each has its own table and threads on every node, so none can starve another. */
public enum QueueKind {
    /** The shards of jobs, a few at a time on a node. */
    SEARCH,
    /** The shards of timed experiment runs, one at a time on a node. */
    EXCLUSIVE,
    /** Every other {@code Task} bean: merging, housekeeping, driving experiments. */
    CHORE;

    /** The name of the one task that the first two lanes run. */
    public static final String SEARCH_TASK = "run-shard";

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    String table() {
        return id() + "_task";
    }

    boolean runs(Task<?> task) {
        return task.getName().equals(SEARCH_TASK) == (this != CHORE);
    }
}
