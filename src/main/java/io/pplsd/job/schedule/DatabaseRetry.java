package io.pplsd.job.schedule;

import jakarta.persistence.PersistenceException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.transaction.TransactionException;

/** Retries database operations during a short outage. */
public final class DatabaseRetry {

    private static final Logger log = LoggerFactory.getLogger(DatabaseRetry.class);
    private static final Duration MAX_RETRY_TIME = Duration.ofMinutes(5);
    private static final Duration RETRY_DELAY = Duration.ofMillis(500);

    private DatabaseRetry() {}

    /** Whether a failure may be a temporary database error, so that a retry could succeed. */
    public static boolean isTransient(Throwable failure) {
        return failure instanceof TransactionException
                || failure instanceof PersistenceException
                || (failure instanceof DataAccessException
                        && !(failure instanceof DataIntegrityViolationException)
                        && !(failure instanceof BadSqlGrammarException));
    }

    /**
     * Runs an idempotent action, retrying transient failures until it is cancelled or {@link #MAX_RETRY_TIME} is over.
     */
    public static <T> T withRetry(BooleanSupplier cancelled, Supplier<T> action) {
        long start = System.nanoTime();
        while (true) {
            try {
                return action.get();
            } catch (RuntimeException failure) {
                if (!isTransient(failure)
                        || cancelled.getAsBoolean()
                        || System.nanoTime() - start > MAX_RETRY_TIME.toNanos()) {
                    throw failure;
                }
                log.warn("The database did not answer, trying again: {}", failure.toString());
                LockSupport.parkNanos(RETRY_DELAY.toNanos());
            }
        }
    }
}
