package io.pplsd.job.shard;

import com.github.kagkarlsson.scheduler.task.TaskInstance;
import io.pplsd.job.schedule.QueueKind;

/** Identifies one shard of a job. Its string form is the instance id of the task that runs it. */
public record ShardId(String jobId, int index) {

    public static ShardId parse(String text) {
        int slash = text.lastIndexOf('/');
        return new ShardId(text.substring(0, slash), Integer.parseInt(text.substring(slash + 1)));
    }

    public TaskInstance<Void> task() {
        return new TaskInstance<>(QueueKind.SEARCH_TASK, toString());
    }

    @Override
    public String toString() {
        return jobId + "/" + index;
    }
}
