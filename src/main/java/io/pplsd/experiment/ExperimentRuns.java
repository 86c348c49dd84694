package io.pplsd.experiment;

import io.pplsd.job.Job;
import io.pplsd.job.JobService;
import io.pplsd.job.JobSpec;
import io.pplsd.job.JobStatus;
import io.pplsd.job.RunOptions;
import java.util.ArrayList;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** The jobs that belong to experiments. */
@Component
class ExperimentRuns {

    private final JobService jobs;
    private final ExperimentRepository experiments;
    private final JdbcClient jdbc;
    private final TransactionTemplate transactions;

    /**
     * A submitted run.
     *
     * @param ordinal its number in the {@link RunList}
     */
    record Run(int ordinal, String jobId) {}

    ExperimentRuns(
            JobService jobs, ExperimentRepository experiments, JdbcClient jdbc, TransactionTemplate transactions) {
        this.jobs = jobs;
        this.experiments = experiments;
        this.jdbc = jdbc;
        this.transactions = transactions;
    }

    /** Inserts the job and its run row in one transaction, so that a crash neither loses nor repeats a run. */
    void submit(String id, int ordinal, JobSpec spec, boolean exclusive) {
        transactions.executeWithoutResult(transaction -> {
            if (experiments.claimRun(id, ordinal)) {
                Job job = jobs.submitRun(spec, id + "/" + ordinal, new RunOptions(true, exclusive));
                jdbc.sql("insert into experiment_run (experiment_id, ordinal, job_id, held_job_id) values (?, ?, ?, ?)")
                        .params(id, ordinal, job.id(), job.id())
                        .update();
            }
        });
    }

    List<Run> all(String id) {
        return jdbc.sql("select ordinal, job_id from experiment_run where experiment_id = ? order by ordinal")
                .param(id)
                .query(Run.class)
                .list();
    }

    /** Returns the jobs of the runs that were unfinished at the last call, and marks those that have since ended. */
    List<Job> refreshUnfinished(String id) {
        List<Run> unfinished = jdbc.sql(
                        "select ordinal, job_id from experiment_run where experiment_id = ? and not ended order by ordinal")
                .param(id)
                .query(Run.class)
                .list();
        List<Job> refreshed = new ArrayList<>();
        for (Run run : unfinished) {
            Job job = jobs.get(run.jobId());
            if (job.status().ended()) {
                markEnded(id, run, job.status());
            }
            refreshed.add(job);
        }
        return refreshed;
    }

    /** Removes an experiment that is marked as deleted, with its jobs. It is safe to interrupt and repeat. */
    void purge(String id) {
        jdbc.sql("update experiment_run set held_job_id = null where experiment_id = ?")
                .param(id)
                .update();
        // Delete the latest runs first, since those are the ones that still take processor time.
        List<Run> all = all(id);
        for (int index = all.size() - 1; index >= 0; index--) {
            jobs.deleteIfPresent(all.get(index).jobId());
        }
        experiments.remove(id);
    }

    private void markEnded(String id, Run run, JobStatus status) {
        jdbc.sql("update experiment_run set ended = true, done = ? where experiment_id = ? and ordinal = ?")
                .params(status != JobStatus.STOPPED, id, run.ordinal())
                .update();
    }
}
