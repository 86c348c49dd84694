package io.pplsd.job.schedule;

import java.util.Locale;

/** The queues of durable tasks. Each has its own table, and its own threads on every node, so none starves another. */
public enum QueueKind {
    /** The shards of jobs, a few at a time on a node. */
    SEARCH,
    /** The shards of timed experiment runs, one at a time on a node. */
    EXCLUSIVE,
    /** The {@code Task} beans: merging, housekeeping, advancing experiments. */
    CHORE;

    /** The name of the only task that the {@link #SEARCH} and {@link #EXCLUSIVE} queues run. */
    public static final String SEARCH_TASK = "run-shard";

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    String table() {
        return id() + "_task";
    }
}
