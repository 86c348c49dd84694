package io.pplsd.job.shard;

import io.pplsd.engine.result.Effort;
import io.pplsd.engine.result.StopReason;
import io.pplsd.engine.result.WorkerStatus;
import io.pplsd.job.storage.StoredJson;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * The table of shards. A writer must hold the job's row lock, unless the method is conditional on an attempt number.
 */
@Repository
public class ShardRepository {

    private static final String WHERE_SHARD = " where job_id = ? and shard = ?";
    // The reason that a user most needs to know comes first.
    private static final List<StopReason> REASONS_BY_PRIORITY =
            List.of(StopReason.DISK, StopReason.USER, StopReason.MEMORY, StopReason.TIME, StopReason.EVALUATIONS);

    private final JdbcClient jdbc;

    ShardRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** The columns that determine whether and how a shard runs next. */
    public record Row(
            ShardState state,
            int attempts,
            int crashes,
            boolean progressed,
            double startSeconds,
            SavedProgress saved) {}

    public void create(String jobId, int shards) {
        for (int shard = 0; shard < shards; shard++) {
            jdbc.sql("insert into job_shard (job_id, shard, state, attempts, crashes) values (?, ?, 'WAITING', 0, 0)")
                    .params(jobId, shard)
                    .update();
        }
    }

    public Row row(ShardId id) {
        return jdbc.sql("select state, attempts, crashes, progressed, start_seconds, saved from job_shard"
                        + WHERE_SHARD)
                .params(id.jobId(), id.index())
                .query((row, number) -> new Row(
                        ShardState.valueOf(row.getString(1)),
                        row.getInt(2),
                        row.getInt(3),
                        row.getBoolean(4),
                        row.getDouble(5),
                        parseSaved(row.getString(6))))
                .single();
    }

    public void start(ShardId id, int attempt, int crashes, double startSeconds) {
        jdbc.sql(
                        "update job_shard set state = 'RUNNING', attempts = ?, crashes = ?, progressed = false, start_seconds = ?"
                                + WHERE_SHARD)
                .params(attempt, crashes, startSeconds, id.jobId(), id.index())
                .update();
    }

    /** How long the job has been searching, by its shards' latest reports. Time in which none of them ran is left out. */
    public double searchedSeconds(String jobId) {
        return jdbc
                .sql("select start_seconds, effort from job_shard where job_id = ? and effort is not null")
                .param(jobId)
                .query((row, number) -> row.getDouble(1)
                        + StoredJson.read(row.getString(2), Effort.class).elapsedSeconds())
                .list()
                .stream()
                .reduce(0.0, Math::max);
    }

    public boolean isRunning(ShardId id, int attempt) {
        return exists(
                "select 1 from job_shard" + WHERE_SHARD + " and attempts = ? and state = 'RUNNING'",
                id.jobId(),
                id.index(),
                attempt);
    }

    /** Updates the progress that clients see. Returns false if the attempt is no longer the shard's running one. */
    public boolean updateLiveProgress(ShardId id, int attempt, Effort effort, List<WorkerStatus> workers) {
        return jdbc.sql("update job_shard set effort = ?, workers = ?" + WHERE_SHARD
                                + " and attempts = ? and state = 'RUNNING'")
                        .params(StoredJson.write(effort), StoredJson.write(workers), id.jobId(), id.index(), attempt)
                        .update()
                > 0;
    }

    public void save(ShardId id, SavedProgress saved) {
        boolean progressed =
                saved.effort().evaluations() > row(id).saved().effort().evaluations();
        jdbc.sql("update job_shard set saved = ?, progressed = (progressed or ?)" + WHERE_SHARD)
                .params(StoredJson.write(saved), progressed, id.jobId(), id.index())
                .update();
    }

    public void release(ShardId id) {
        jdbc.sql("update job_shard set state = 'WAITING'" + WHERE_SHARD)
                .params(id.jobId(), id.index())
                .update();
    }

    /** Ends the shard, and resets its live progress to the saved progress, so that unsaved work is not reported. */
    public void finish(ShardId id, StopReason reason) {
        SavedProgress saved = row(id).saved();
        jdbc.sql("update job_shard set state = 'DONE', stop_reason = ?, effort = ?, workers = ?" + WHERE_SHARD)
                .params(
                        reason.name(),
                        StoredJson.write(saved.effort()),
                        StoredJson.write(saved.workers()),
                        id.jobId(),
                        id.index())
                .update();
    }

    public void stopWaitingShards(String jobId, StopReason reason) {
        stopWhere("state = 'WAITING'", jobId, reason);
    }

    public void stopUnstartedShards(String jobId, StopReason reason) {
        stopWhere("state = 'WAITING' and attempts = 0", jobId, reason);
    }

    private void stopWhere(String condition, String jobId, StopReason reason) {
        jdbc.sql("update job_shard set state = 'DONE', stop_reason = ? where job_id = ? and " + condition)
                .params(reason.name(), jobId)
                .update();
    }

    public void decrementCrashes(ShardId id, int attempt) {
        jdbc.sql("update job_shard set crashes = crashes - 1" + WHERE_SHARD + " and attempts > ? and crashes > 0")
                .params(id.jobId(), id.index(), attempt)
                .update();
    }

    public boolean stopRequested(String jobId) {
        return exists("select 1 from job where id = ? and stop_requested", jobId);
    }

    public boolean allDone(String jobId) {
        return !exists("select 1 from job_shard where job_id = ? and state <> 'DONE'", jobId);
    }

    /** Whether no shard with a lower index is running. */
    public boolean isFirstRunning(ShardId id) {
        return !exists(
                "select 1 from job_shard where job_id = ? and shard < ? and state = 'RUNNING'", id.jobId(), id.index());
    }

    /** Why the job ended: it has converged only if every shard has. */
    public StopReason stopReason(String jobId) {
        List<String> given = column("stop_reason", jobId, String::valueOf);
        return REASONS_BY_PRIORITY.stream()
                .filter(reason -> given.contains(reason.name()))
                .findFirst()
                .orElse(StopReason.CONVERGED);
    }

    /** Returns the job's effort from the shards' live progress. */
    public Effort effort(String jobId) {
        return EffortSums.parallel(
                column("effort", jobId, json -> json == null ? EffortSums.NONE : StoredJson.read(json, Effort.class)));
    }

    /** The effort that went into the job's saved fronts. */
    public Effort savedEffort(String jobId) {
        return EffortSums.parallel(
                saved(jobId).stream().map(SavedProgress::effort).toList());
    }

    public List<SavedProgress> saved(String jobId) {
        return column("saved", jobId, ShardRepository::parseSaved);
    }

    public List<WorkerStatus> workers(String jobId) {
        return column(
                        "workers",
                        jobId,
                        json -> StoredJson.read(Objects.requireNonNullElse(json, "[]"), WorkerStatus[].class))
                .stream()
                .flatMap(Arrays::stream)
                .sorted(Comparator.comparingInt(WorkerStatus::index))
                .toList();
    }

    private <T> List<T> column(String name, String jobId, Function<@Nullable String, T> parser) {
        return jdbc.sql("select " + name + " from job_shard where job_id = ? order by shard")
                .param(jobId)
                .query((row, number) -> parser.apply(row.getString(1)))
                .list();
    }

    private boolean exists(String query, Object... parameters) {
        return !jdbc.sql(query + " limit 1")
                .params(parameters)
                .query()
                .singleColumn()
                .isEmpty();
    }

    private static SavedProgress parseSaved(@Nullable String json) {
        return json == null ? SavedProgress.NOTHING : StoredJson.read(json, SavedProgress.class);
    }
}
