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
import org.springframework.transaction.TransactionException;

/** Rides out a database that is briefly away. */
public final class DatabaseRetry {

    private static final Logger log = LoggerFactory.getLogger(DatabaseRetry.class);
    private static final Duration PATIENCE = Duration.ofMinutes(5);
    private static final Duration PAUSE = Duration.ofMillis(500);

    private DatabaseRetry() {}

    /** Whether a failure may be the database's and pass by itself. */
    public static boolean mayPass(Throwable failure) {
        return failure instanceof TransactionException
                || failure instanceof PersistenceException
                || (failure instanceof DataAccessException && !(failure instanceof DataIntegrityViolationException));
    }

    /** Repeats an action, which must be safe to repeat, until the database answers or some minutes have gone by. */
    public static <T> T patiently(BooleanSupplier giveUp, Supplier<T> action) {
        long start = System.nanoTime();
        while (true) {
            try {
                return action.get();
            } catch (RuntimeException failure) {
                if (!mayPass(failure) || giveUp.getAsBoolean() || System.nanoTime() - start > PATIENCE.toNanos()) {
                    throw failure;
                }
                log.warn("The database did not answer, trying again: {}", failure.toString());
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }
}
