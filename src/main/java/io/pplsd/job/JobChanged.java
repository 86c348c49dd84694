package io.pplsd.job;

/**
 * The application event for a change that this node makes to a job. Listen with {@code @TransactionalEventListener}: it
 * is published before the change is committed.
 *
 * @param status the job's status after the change
 * @param detail a description for the log, which contains no user input
 */
public record JobChanged(String jobId, Change change, JobStatus status, String detail) {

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
