package io.pplsd.database;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.SQLException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/**
 * Watches the embedded database and its disk. It reopens a database that has closed itself, and fails the liveness
 * probe while it cannot. While the disk is low it publishes {@link DiskLow} and compacts the file.
 */
@Component("embeddedDatabase")
public class DatabaseWatchdog implements HealthIndicator, DisposableBean {

    private static final Logger log = LoggerFactory.getLogger(DatabaseWatchdog.class);
    private static final int CHECK_MILLIS = 250;

    /** Reopening and compacting are expensive, so they are tried only once in this many checks. */
    private static final int CHECKS_PER_REPAIR = 8;

    private final DiskSpace disk;
    private final HikariDataSource pool;
    private final ApplicationEventPublisher events;
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("pplsd-watchdog-"));
    private volatile boolean cannotReopen;
    private boolean wasLow;
    private long checks;

    /** Published again and again while the disk is below its reserve. */
    public record DiskLow() {}

    DatabaseWatchdog(DiskSpace disk, DataSource dataSource, ApplicationEventPublisher events) throws SQLException {
        this.disk = disk;
        this.events = events;
        pool = dataSource.unwrap(HikariDataSource.class);
    }

    @EventListener(ContextRefreshedEvent.class)
    @SuppressWarnings("FutureReturnValueIgnored")
    void start() {
        disk.database()
                .ifPresent(database ->
                        timer.scheduleWithFixedDelay(() -> check(database), 0, CHECK_MILLIS, TimeUnit.MILLISECONDS));
    }

    @Override
    public Health health() {
        return (cannotReopen ? Health.down() : Health.up()).build();
    }

    @Override
    public void destroy() throws InterruptedException {
        // An interrupt would close H2's file channel.
        timer.shutdown();
        timer.awaitTermination(10, TimeUnit.SECONDS);
        disk.database().ifPresent(EmbeddedDatabase::close);
    }

    private void check(EmbeddedDatabase database) {
        try {
            checkDisk(new Ballast(database.folder()));
            if (checks++ % CHECKS_PER_REPAIR == 0) {
                repair(database);
            }
        } catch (SQLException | RuntimeException | OutOfMemoryError failure) {
            log.warn("The database could not be repaired: {}", failure.toString());
        }
    }

    private void checkDisk(Ballast ballast) {
        boolean low = disk.isLow();
        if (low != wasLow) {
            log.warn(
                    low
                            ? "The disk has only {} MB free. Running jobs end, and new work is refused."
                            : "The disk has {} MB free again.",
                    disk.freeBytes() >> 20);
        }
        wasLow = low;
        ballast.releaseIfNeeded();
        if (low) {
            events.publishEvent(new DiskLow());
        } else if (disk.fits(Ballast.BYTES)) {
            ballast.create();
        }
    }

    private void repair(EmbeddedDatabase database) throws SQLException {
        if (!database.isOpen()) {
            try {
                database.getConnection().close();
                pool.getHikariPoolMXBean().softEvictConnections();
            } finally {
                cannotReopen = !database.isOpen();
            }
        }
        cannotReopen = false;
        if (wasLow && disk.freeBytes() > EmbeddedDatabase.COMPACTION_BYTES) {
            database.compact();
        }
    }
}
