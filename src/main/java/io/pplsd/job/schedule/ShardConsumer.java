package io.pplsd.job.schedule;

import com.github.kagkarlsson.scheduler.task.Task;

/** Runs the tasks of the two queues of shards. */
public interface ShardConsumer {

    Task<Void> task(QueueKind queue);

    /** What this node can take from a queue now. It is called for each poll. */
    JobFilter filter(QueueKind queue);
}
