package io.pplsd.database;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import javax.sql.DataSource;
import org.h2.engine.Database;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.store.fs.FileUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.jdbc.support.JdbcUtils;

/**
 * The source of the pool's connections to an H2 file. H2 closes its store after a failed write or an OutOfMemoryError,
 * and this class then recovers and reopens it.
 */
final class EmbeddedDatabase extends DelegatingDataSource {

    private static final Logger log = LoggerFactory.getLogger(EmbeddedDatabase.class);

    /** The percentage of the file that must be live data for compaction to be skipped. */
    private static final int TARGET_FILL_RATE = 80;

    private static final int MAX_COMPACTION_MILLIS = 1000;

    /** The free space that compaction needs, because H2 moves 16 MB at a time. */
    static final long COMPACTION_BYTES = 18 << 20;

    private final String file;

    /** Keeps the database open while the pool is empty, and gives access to its store. */
    private @Nullable Connection anchor;

    private @Nullable Database database;

    EmbeddedDatabase(DataSource driver, String file) {
        super(driver);
        this.file = file;
    }

    Path folder() {
        return requireNonNull(Path.of(FileUtils.toRealPath(file)).getParent());
    }

    @Override
    public synchronized Connection getConnection() throws SQLException {
        if (!isOpen()) {
            open();
        }
        return super.getConnection();
    }

    /** The driver has the credentials already. */
    @Override
    public Connection getConnection(String username, String password) throws SQLException {
        return getConnection();
    }

    synchronized boolean isOpen() {
        return database != null && !database.isClosing() && !store().isClosed() && store().getPanicException() == null;
    }

    /** Returns the space of deleted rows to the disk.  */
    void compact() {
        MVStore store = store();
        if (store.getFillRate() * store.getFileStore().getChunksFillRate() < 100 * TARGET_FILL_RATE) {
            // compactFile sets the retention time to zero, and leaves it there.
            int retention = store.getRetentionTime();
            try {
                store.compactFile(MAX_COMPACTION_MILLIS);
            } finally {
                store.setRetentionTime(retention);
            }
        }
    }

    synchronized void close() {
        JdbcUtils.closeConnection(anchor);
    }

    private synchronized MVStore store() {
        return requireNonNull(database).getStore().getMvStore();
    }

    private void open() throws SQLException {
        if (database != null) {
            log.warn("The database has closed itself, and is being reopened", store().getPanicException());
            database.shutdownImmediately();
            database = null;
        }
        try {
            H2Recovery.recover(file);
        } catch (MVStoreException failure) {
            throw new SQLNonTransientConnectionException(failure.getMessage(), failure);
        }
        anchor = super.getConnection();
        database = ((SessionLocal) ((JdbcConnection) anchor).getSession()).getDatabase();
    }
}
