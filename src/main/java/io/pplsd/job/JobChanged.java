package io.pplsd.job;

/**
 * The application event for a change that this node makes to a job. Listen with {@code @TransactionalEventListener}: it
 * is published before the change is committed.
 *
 * @param status the job's status after the change
 * @param detail a description for the log, which contains no user input
 */
public record JobChanged(String jobId, Change change, JobStatus status, String detail) {

    static JobChanged ofAttempt(JobEntity job, Change change, AttemptService.Claim claim) {
        return new JobChanged(
                job.id,
                change,
                job.status,
                "shard %s of %s, attempt %s".formatted(claim.shard().index() + 1, job.shards, claim.attempt()));
    }

    /** What happened. */
    public enum Change {
        QUEUED,
        STARTED,
        SUSPENDED,
        STOPPING,
        ENDED,
        DELETED
    }
}
