package io.pplsd.job.shard;

/** Identifies one shard of a job. Its string form is the instance id of the task that runs it. */
public record ShardId(String jobId, int index) {

    public static ShardId parse(String text) {
        int slash = text.lastIndexOf('/');
        return new ShardId(text.substring(0, slash), Integer.parseInt(text.substring(slash + 1)));
    }

    @Override
    public String toString() {
        return jobId + "/" + index;
    }
}
