package io.pplsd.database;

import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.store.fs.FileUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Finds the last commit in an H2 file that was not closed cleanly. H2's own quick recovery follows a chain of recent
 * chunks. Once the file's space is being reused that chain can break, and H2 then silently opens an older state, without
 * jobs that had been acknowledged. Its recovery mode scans the whole file instead.
 */
final class H2Recovery {

    private static final Logger log = LoggerFactory.getLogger(H2Recovery.class);

    private H2Recovery() {}

    /** Must run before the first connection opens the file. */
    static void recover(String file) {
        try {
            if (FileUtils.size(file) > 0 && !closedCleanly(file)) {
                // Closing the store points the file's header at the commit that the scan found.
                new MVStore.Builder()
                        .fileName(file)
                        .recoveryMode()
                        .autoCommitDisabled()
                        .open()
                        .close();
                log.info("The database was not closed cleanly, and has been recovered");
            }
        } catch (MVStoreException failure) {
            // A locked file is open elsewhere, which the first connection reports if it is a fault.
            if (failure.getErrorCode() != DataUtils.ERROR_FILE_LOCKED) {
                throw failure;
            }
        }
    }

    private static boolean closedCleanly(String file) {
        try (MVStore store = new MVStore.Builder().fileName(file).readOnly().open()) {
            return store.getStoreHeader().containsKey("clean");
        }
    }
}
