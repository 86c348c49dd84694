package io.pplsd.job;

/** The status of a job or an experiment. It never returns to an earlier value. */
public enum JobStatus {
    QUEUED,
    RUNNING,
    SUCCEEDED,
    STOPPED,
    FAILED;

    public boolean ended() {
        return this != QUEUED && this != RUNNING;
    }
}
