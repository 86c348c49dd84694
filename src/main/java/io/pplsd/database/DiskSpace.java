package io.pplsd.database;

import com.zaxxer.hikari.HikariDataSource;
import io.pplsd.web.ApiException;
import java.io.File;
import java.sql.SQLException;
import java.util.Optional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.util.unit.DataSize;

/** The free space on the embedded database's disk. With PostgreSQL the disk is not this process's, and is never low. */
@Component("dataFolder")
public class DiskSpace implements HealthIndicator {

    /** Bulk writes stop at this much free space, which leaves room to end and delete jobs, and to compact the file. */
    private static final long MIN_BYTES_FOR_BULK_WRITES = EmbeddedDatabase.COMPACTION_BYTES + Ballast.BYTES;

    private final @Nullable EmbeddedDatabase database;
    private final @Nullable File folder;
    private final long reserve;

    DiskSpace(DataSource dataSource, @Value("${pplsd.disk-reserve:100MB}") DataSize reserve) throws SQLException {
        this.reserve = reserve.toBytes();
        database = dataSource.unwrap(HikariDataSource.class).getDataSource() instanceof EmbeddedDatabase embedded
                ? embedded
                : null;
        folder = database == null ? null : database.folder().toFile();
    }

    /** Whether less than the reserve is free. */
    public boolean isLow() {
        return freeBytes() < reserve;
    }

    /** Refuses new work with a 507 while the disk is low. */
    public void requireReserve() {
        if (isLow()) {
            throw refusal();
        }
    }

    /** Whether a running job may still store so many bytes. It may use the reserve. */
    public boolean fits(long bytes) {
        return freeBytes() - bytes >= MIN_BYTES_FOR_BULK_WRITES;
    }

    @Override
    public Health health() {
        return (isLow() ? Health.down() : Health.up()).build();
    }

    long freeBytes() {
        return folder == null ? Long.MAX_VALUE : folder.getUsableSpace();
    }

    Optional<EmbeddedDatabase> database() {
        return Optional.ofNullable(database);
    }

    /** The 507 for work that the disk has no room for. */
    public ApiException refusal() {
        return new ApiException(
                HttpStatus.INSUFFICIENT_STORAGE,
                "The disk of the data folder has %s MB free, and the service takes no new work below %s MB (pplsd.disk-reserve). Free some space, or delete jobs and instances."
                        .formatted(freeBytes() >> 20, reserve >> 20));
    }

    public static boolean isRefusal(Throwable failure) {
        return failure instanceof ApiException refusal && refusal.status() == HttpStatus.INSUFFICIENT_STORAGE;
    }
}
