package io.pplsd;

import com.zaxxer.hikari.HikariDataSource;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.store.fs.FileUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.stereotype.Component;

/**
 * Finds the last commit in an H2 file that was not closed, before the first connection opens it. H2's own quick search
 * follows a chain of recent chunks. Once the file's space is being reused that chain can break, and H2 then silently
 * opens an older state, which lacks jobs that had been acknowledged. Its recovery mode reads the whole file instead.
 */
@Component
class H2Recovery implements BeanPostProcessor {

    private static final Logger log = LoggerFactory.getLogger(H2Recovery.class);
    private static final Pattern FILE_URL = Pattern.compile("jdbc:h2:file:([^;]+)");

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof HikariDataSource pool && pool.getJdbcUrl() != null) {
            Matcher url = FILE_URL.matcher(pool.getJdbcUrl());
            if (url.lookingAt()) {
                recover(url.group(1) + ".mv.db");
            }
        }
        return bean;
    }

    private static void recover(String file) {
        try {
            if (FileUtils.exists(file) && !closedCleanly(file)) {
                // Closing the store updates the file's header to the last commit that the scan found.
                new MVStore.Builder()
                        .fileName(file)
                        .recoveryMode()
                        .autoCommitDisabled()
                        .open()
                        .close();
                log.info("The database was not closed cleanly, and has been recovered");
            }
        } catch (MVStoreException unreadable) {
            // Most likely the file is in use. If that is a real error, the first connection reports it in full.
            log.warn("Could not check the database file: {}", unreadable.getMessage());
        }
    }

    private static boolean closedCleanly(String file) {
        try (MVStore store = new MVStore.Builder().fileName(file).readOnly().open()) {
            return store.getStoreHeader().containsKey("clean");
        }
    }
}
