package io.pplsd.job;

import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.function.Function;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Changes a job in a transaction that holds its row lock, which serialises all changes to that job across nodes. */
@Component
class JobLocks {

    private final EntityManager entities;
    private final TransactionTemplate transactions;
    private final JdbcClient jdbc;
    private final boolean postgres;

    JobLocks(EntityManager entities, TransactionTemplate transactions, JdbcClient jdbc, DataSource dataSource)
            throws SQLException {
        this.entities = entities;
        this.transactions = transactions;
        this.jdbc = jdbc;
        try (Connection connection = dataSource.getConnection()) {
            this.postgres = connection.getMetaData().getDatabaseProductName().equals("PostgreSQL");
        }
    }

    /**
     * Applies a change to the locked job and returns its result, or empty if that is null or the job does not exist.
     */
    <T> Optional<T> change(String id, Function<JobEntity, @Nullable T> change) {
        return transactions.execute(transaction -> {
            if (postgres) {
                // A node that is paused while it holds the lock must not keep the others from taking the job over.
                jdbc.sql("set local idle_in_transaction_session_timeout = '8s'").update();
            }
            JobEntity job = entities.find(JobEntity.class, id, LockModeType.PESSIMISTIC_WRITE);
            return job == null ? Optional.empty() : Optional.ofNullable(change.apply(job));
        });
    }

    /** Inserts a job's row, and runs an action in the same transaction. */
    void create(JobEntity job, Runnable inSameTransaction) {
        transactions.executeWithoutResult(transaction -> {
            entities.persist(job);
            inSameTransaction.run();
        });
    }

    /** Deletes the row of a locked job, which cascades to its shards and snapshots. */
    void remove(JobEntity job) {
        entities.detach(job);
        jdbc.sql("delete from job where id = ?").param(job.id).update();
    }
}
