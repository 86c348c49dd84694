package io.pplsd.job.storage;

import io.pplsd.web.Page;
import io.pplsd.web.Paging;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * Stores each job's snapshots as one monotonic series across all its attempts. Writers must hold the job's row lock.
 */
@Repository
public class SnapshotStore {

    // The factor by which time or evaluations must grow between snapshots. It keeps the spacing logarithmic when a
    // resumed search starts again from its shortest interval.
    private static final double MIN_GROWTH = 1.03;
    private static final String SELECT =
            "select sequence, elapsed_seconds, parallel_seconds, evaluations, front_size, hypervolume from job_snapshot where job_id = ?";

    private final JdbcClient jdbc;

    SnapshotStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Appends the snapshots that are far enough past the last stored one, and drops the others. */
    public void add(String jobId, List<Snapshot> snapshots) {
        if (snapshots.isEmpty()) {
            return;
        }
        Snapshot last = last(jobId).orElse(null);
        int sequence = last == null ? 0 : last.sequence();
        for (Snapshot next : snapshots) {
            if (last == null || advances(last, next)) {
                insert(jobId, ++sequence, next);
                last = next;
            }
        }
    }

    /** Ends the series, and drops whatever an attempt that crashed had recorded beyond that end. */
    public void addLast(String jobId, Snapshot end) {
        int sequence = last(jobId).map(Snapshot::sequence).orElse(0);
        jdbc.sql("delete from job_snapshot where job_id = ? and (elapsed_seconds > ? or evaluations > ?)")
                .params(jobId, end.elapsedSeconds(), end.evaluations())
                .update();
        insert(jobId, sequence + 1, end);
    }

    public Page<Snapshot> page(String jobId, long after, Paging paging) {
        return paging.slice(select(" and sequence > ? order by sequence", jobId, after));
    }

    private static boolean advances(Snapshot last, Snapshot next) {
        return next.elapsedSeconds() >= last.elapsedSeconds()
                && next.evaluations() >= last.evaluations()
                && (next.elapsedSeconds() > MIN_GROWTH * last.elapsedSeconds()
                        || next.evaluations() > MIN_GROWTH * last.evaluations());
    }

    private Optional<Snapshot> last(String jobId) {
        return select(" order by sequence desc limit 1", jobId).stream().findFirst();
    }

    private List<Snapshot> select(String rest, Object... parameters) {
        return jdbc.sql(SELECT + rest)
                .params(parameters)
                .query((row, number) -> new Snapshot(
                        row.getInt(1),
                        row.getDouble(2),
                        row.getDouble(3),
                        row.getLong(4),
                        row.getInt(5),
                        row.getDouble(6)))
                .list();
    }

    private void insert(String jobId, int sequence, Snapshot snapshot) {
        jdbc.sql("insert into job_snapshot values (?, ?, ?, ?, ?, ?, ?)")
                .params(
                        jobId,
                        sequence,
                        snapshot.elapsedSeconds(),
                        snapshot.parallelSeconds(),
                        snapshot.evaluations(),
                        snapshot.frontSize(),
                        snapshot.hypervolume())
                .update();
    }
}
