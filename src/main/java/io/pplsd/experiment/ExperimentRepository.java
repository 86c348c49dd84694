package io.pplsd.experiment;

import io.pplsd.experiment.result.InstanceResult;
import io.pplsd.job.JobStatus;
import io.pplsd.job.storage.StoredJson;
import io.pplsd.web.Notice;
import io.pplsd.web.Paging;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * Reads and writes the rows of experiments and their results. Each update is conditional on the expected state
 * (compare-and-set), so a node that repeats a step, or resumes after another has taken over, changes nothing.
 */
@Repository
class ExperimentRepository {

    private static final String ACTIVE = "finished_at is null and not deleted";

    private static final String SELECT = """
            select experiment.*,
                (select count(*) from experiment_run where experiment_id = experiment.id and done) as runs_done
            from experiment""";

    private final JdbcClient jdbc;

    /** The columns that determine an experiment's next step. */
    record State(
            JobStatus status, boolean timed, boolean stopRequested, boolean deleted, int runs, int runsSubmitted) {}

    /** The experiment that was created with an {@code Idempotency-Key}, and the hash of its request. */
    record Keyed(String id, String requestHash) {}

    ExperimentRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void insert(String id, ExperimentValidator.Accepted accepted, @Nullable String key, @Nullable String requestHash) {
        RunList runList = RunList.of(accepted.spec());
        jdbc.sql("""
                insert into experiment (id, spec, timed, idempotency_key, request_hash, status, runs, created_at)
                values (?, ?, ?, ?, ?, 'QUEUED', ?, ?)""")
                .params(id, StoredJson.write(accepted.spec()), accepted.timed())
                .param(key)
                .param(requestHash)
                .params(runList.size(), toColumn(Instant.now()))
                .update();
        for (String instanceId : runList.instanceIds()) {
            jdbc.sql("insert into experiment_instance (experiment_id, instance_id) values (?, ?)")
                    .params(id, instanceId)
                    .update();
        }
    }

    Optional<Experiment> find(String id) {
        return jdbc.sql(SELECT + " where id = ? and not deleted")
                .param(id)
                .query((row, index) -> read(row))
                .optional();
    }

    Optional<Keyed> findByKey(String key) {
        return jdbc.sql("select id, request_hash from experiment where idempotency_key = ?")
                .param(key)
                .query(Keyed.class)
                .optional();
    }

    Optional<State> state(String id) {
        return jdbc.sql(
                        "select status, timed, stop_requested, deleted, runs, runs_submitted from experiment where id = ?")
                .param(id)
                .query(State.class)
                .optional();
    }

    List<Experiment> page(Paging paging) {
        return jdbc.sql(SELECT + " where not deleted order by ordinal desc limit ? offset ?")
                .params(paging.limit(), paging.offset())
                .query((row, index) -> read(row))
                .list();
    }

    long count() {
        return jdbc.sql("select count(*) from experiment where not deleted")
                .query(Long.class)
                .single();
    }

    long countActive() {
        return jdbc.sql("select count(*) from experiment where " + ACTIVE)
                .query(Long.class)
                .single();
    }

    /**
     * Claims a run for the caller's transaction to submit. Returns false if the run is already claimed, or the
     * experiment is stopping, ended or deleted.
     */
    boolean claimRun(String id, int run) {
        return jdbc.sql(
                                "update experiment set runs_submitted = ? where id = ? and runs_submitted = ? and not stop_requested and "
                                        + ACTIVE)
                        .params(run + 1, id, run)
                        .update()
                == 1;
    }

    void markStarted(String id, Instant time) {
        jdbc.sql("update experiment set status = 'RUNNING', started_at = ? where id = ? and status = 'QUEUED'")
                .params(toColumn(time), id)
                .update();
    }

    /** Asks the experiment to stop. If an error is given, it will end as failed. */
    void requestStop(String id, @Nullable Notice error) {
        jdbc.sql("update experiment set stop_requested = true, error = ? where id = ? and not stop_requested and "
                        + ACTIVE)
                .param(toColumn(error))
                .param(id)
                .update();
    }

    void finish(String id, JobStatus status, List<Notice> warnings, @Nullable Notice error) {
        jdbc.sql("update experiment set status = ?, warnings = ?, error = ?, finished_at = ? where id = ? and "
                        + ACTIVE)
                .params(status.name(), StoredJson.write(warnings))
                .param(toColumn(error))
                .params(toColumn(Instant.now()), id)
                .update();
    }

    /** Soft-deletes the experiment until it can be removed. Returns false if there is no such experiment. */
    boolean markDeleted(String id) {
        return jdbc.sql("update experiment set deleted = true, idempotency_key = null where id = ? and not deleted")
                        .param(id)
                        .update()
                == 1;
    }

    void remove(String id) {
        jdbc.sql("delete from experiment where id = ?").param(id).update();
    }

    void saveResult(String id, InstanceResult result) {
        jdbc.sql(
                        "update experiment_instance set result = ? where experiment_id = ? and instance_id = ? and result is null")
                .params(StoredJson.write(result), id, result.instanceId())
                .update();
    }

    Optional<InstanceResult> result(String id, String instanceId) {
        return jdbc.sql(
                        "select result from experiment_instance where experiment_id = ? and instance_id = ? and result is not null")
                .params(id, instanceId)
                .query((row, index) -> StoredJson.read(row.getString(1), InstanceResult.class))
                .optional();
    }

    private static Experiment read(ResultSet row) throws SQLException {
        ExperimentSpec spec = StoredJson.read(row.getString("spec"), ExperimentSpec.class);
        JobStatus status = JobStatus.valueOf(row.getString("status"));
        return new Experiment(
                row.getString("id"),
                spec.name(),
                status,
                spec,
                Experiment.Progress.of(status, row.getInt("runs_done"), row.getInt("runs")),
                List.of(StoredJson.read(Objects.requireNonNullElse(row.getString("warnings"), "[]"), Notice[].class)),
                StoredJson.readNullable(row.getString("error"), Notice.class),
                Objects.requireNonNull(time(row, "created_at")),
                time(row, "started_at"),
                time(row, "finished_at"));
    }

    private static @Nullable Instant time(ResultSet row, String column) throws SQLException {
        OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
        return time == null ? null : time.toInstant();
    }

    private static @Nullable String toColumn(@Nullable Notice notice) {
        return notice == null ? null : StoredJson.write(notice);
    }

    private static OffsetDateTime toColumn(Instant time) {
        return time.truncatedTo(ChronoUnit.MILLIS).atOffset(ZoneOffset.UTC);
    }
}
