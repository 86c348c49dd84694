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

/** The table of shards. Unless a method names an attempt, whoever writes holds the lock on the job. */
@Repository
public class ShardRows {

    private static final String ONE = " where job_id = ? and shard = ?";
    // The reason that a user most needs to know comes first.
    private static final List<StopReason> REASONS =
            List.of(StopReason.USER, StopReason.MEMORY, StopReason.TIME, StopReason.EVALUATIONS);

    private final JdbcClient jdbc;

    ShardRows(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** What decides whether and how a shard runs next. */
    public record Row(ShardState state, int attempts, int crashes, SavedProgress saved) {}

    public void create(String jobId, int shards) {
        for (int shard = 0; shard < shards; shard++) {
            jdbc.sql("insert into job_shard (job_id, shard, state, attempts, crashes) values (?, ?, 'WAITING', 0, 0)")
                    .params(jobId, shard)
                    .update();
        }
    }

    public Row row(ShardId id) {
        return jdbc.sql("select state, attempts, crashes, saved from job_shard" + ONE)
                .params(id.jobId(), id.index())
                .query((row, number) -> new Row(
                        ShardState.valueOf(row.getString(1)),
                        row.getInt(2),
                        row.getInt(3),
                        parseSaved(row.getString(4))))
                .single();
    }

    public void start(ShardId id, int attempt, int crashes) {
        jdbc.sql("update job_shard set state = 'RUNNING', attempts = ?, crashes = ?" + ONE)
                .params(attempt, crashes, id.jobId(), id.index())
                .update();
    }

    public boolean isRunning(ShardId id, int attempt) {
        return exists(
                "select 1 from job_shard" + ONE + " and attempts = ? and state = 'RUNNING'",
                id.jobId(),
                id.index(),
                attempt);
    }

    /** Updates what readers see of an attempt, unless it is no longer the shard's latest. */
    public boolean show(ShardId id, int attempt, Effort effort, List<WorkerStatus> workers) {
        return jdbc.sql("update job_shard set effort = ?, workers = ?" + ONE
                                + " and attempts = ? and state = 'RUNNING'")
                        .params(StoredJson.write(effort), StoredJson.write(workers), id.jobId(), id.index(), attempt)
                        .update()
                > 0;
    }

    public void save(ShardId id, SavedProgress saved) {
        jdbc.sql("update job_shard set saved = ?" + ONE)
                .params(StoredJson.write(saved), id.jobId(), id.index())
                .update();
    }

    public void release(ShardId id) {
        jdbc.sql("update job_shard set state = 'WAITING'" + ONE)
                .params(id.jobId(), id.index())
                .update();
    }

    /** From here on readers see what was saved, and nothing of the work that was lost after it. */
    public void finish(ShardId id, StopReason reason) {
        SavedProgress saved = row(id).saved();
        jdbc.sql("update job_shard set state = 'DONE', stop_reason = ?, effort = ?, workers = ?" + ONE)
                .params(
                        reason.name(),
                        StoredJson.write(saved.effort()),
                        StoredJson.write(saved.workers()),
                        id.jobId(),
                        id.index())
                .update();
    }

    public void stopWaiting(String jobId) {
        jdbc.sql("update job_shard set state = 'DONE', stop_reason = 'USER' where job_id = ? and state = 'WAITING'")
                .param(jobId)
                .update();
    }

    public void forgiveCrash(ShardId id, int attempt) {
        jdbc.sql("update job_shard set crashes = crashes - 1" + ONE + " and attempts > ? and crashes > 0")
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
    public boolean leads(ShardId id) {
        return !exists(
                "select 1 from job_shard where job_id = ? and shard < ? and state = 'RUNNING'", id.jobId(), id.index());
    }

    /** Why the job ended: it has converged only if every shard has. */
    public StopReason stopReason(String jobId) {
        List<String> given = column("stop_reason", jobId, String::valueOf);
        return REASONS.stream()
                .filter(reason -> given.contains(reason.name()))
                .findFirst()
                .orElse(StopReason.CONVERGED);
    }

    /** The job's effort as last shown. */
    public Effort effort(String jobId) {
        return Efforts.together(
                column("effort", jobId, json -> json == null ? Efforts.NONE : StoredJson.read(json, Effort.class)));
    }

    /** The effort that went into the job's saved fronts. */
    public Effort savedEffort(String jobId) {
        return Efforts.together(saved(jobId).stream().map(SavedProgress::effort).toList());
    }

    public List<SavedProgress> saved(String jobId) {
        return column("saved", jobId, ShardRows::parseSaved);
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
