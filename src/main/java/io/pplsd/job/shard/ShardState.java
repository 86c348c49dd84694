package io.pplsd.job.shard;

/** The state of a shard. One whose node has died stays {@code RUNNING} until another node claims it. */
public enum ShardState {
    WAITING,
    RUNNING,
    DONE
}
