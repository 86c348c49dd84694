package io.pplsd.database;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.util.DriverDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.h2.api.ErrorCode;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.stereotype.Component;

/** Prepares the connection pool for its kind of database, and tries a first connection before anything else needs one. */
@Component
class DataSourceSetup implements BeanPostProcessor {

    private static final Pattern H2_FILE_URL = Pattern.compile("jdbc:h2:file:([^;]+)");

    /**
     * In seconds. Without them, a thread waits for ever on a connection that has gone silent. The socket's is well above
     * the 8 s for which another node can hold a job's lock. The URL's own parameters take precedence.
     */
    private static final Map<String, String> POSTGRES_TIMEOUTS =
            Map.of("socketTimeout", "20", "connectTimeout", "5", "loginTimeout", "10");

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof HikariDataSource pool && pool.getJdbcUrl() != null) {
            Matcher h2 = H2_FILE_URL.matcher(pool.getJdbcUrl());
            if (h2.lookingAt()) {
                pool.setDataSource(openEmbedded(new EmbeddedDatabase(driver(pool), h2.group(1) + ".mv.db")));
            } else if (isPostgres(pool)) {
                POSTGRES_TIMEOUTS.forEach(pool.getDataSourceProperties()::putIfAbsent);
                checkReachable(pool);
            }
        }
        return bean;
    }

    static boolean isPostgres(HikariDataSource pool) {
        return pool.getJdbcUrl() != null && pool.getJdbcUrl().startsWith("jdbc:postgresql:");
    }

    /** A source of connections with the pool's settings, but outside it. */
    static DataSource driver(HikariDataSource pool) {
        return new DriverDataSource(
                pool.getJdbcUrl(),
                pool.getDriverClassName(),
                pool.getDataSourceProperties(),
                pool.getUsername(),
                pool.getPassword());
    }

    private static EmbeddedDatabase openEmbedded(EmbeddedDatabase database) {
        Path folder = database.folder();
        checkWritable(folder);
        new Ballast(folder).releaseIfNeeded();
        try {
            database.getConnection().close();
            return database;
        } catch (SQLException failure) {
            if (failure.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1) {
                throw new StartupException(
                        "The data folder " + folder + " is in use by another process.",
                        "Stop that process, or name another folder with --pplsd.data-dir. Several nodes need PostgreSQL.",
                        failure);
            }
            throw new StartupException(
                    "The database in " + folder + " cannot be opened: " + rootMessage(failure),
                    "Check that its disk has room, and that this user may write its files.",
                    failure);
        }
    }

    private static void checkWritable(Path folder) {
        String fix = "Give this user write access, or name another folder with --pplsd.data-dir.";
        try (Stream<Path> files = Files.list(Files.createDirectories(folder))) {
            // H2 would open a read-only file without complaint, and refuse every write later.
            Stream.concat(
                            Stream.of(folder),
                            files.filter(file -> file.toString().endsWith(".mv.db")))
                    .filter(path -> !Files.isWritable(path))
                    .findFirst()
                    .ifPresent(path -> {
                        throw new StartupException(path + " is not writable.", fix, null);
                    });
        } catch (IOException failure) {
            throw new StartupException(
                    "The data folder " + folder + " cannot be created or read: " + failure, fix, failure);
        }
    }

    private static void checkReachable(HikariDataSource pool) {
        try {
            driver(pool).getConnection().close();
        } catch (SQLException failure) {
            // The URL's parameters may hold a password.
            throw new StartupException(
                    "The database " + pool.getJdbcUrl().replaceFirst("\\?.*", "") + " cannot be used: "
                            + failure.getMessage(),
                    "Check that PostgreSQL is running, and check spring.datasource.url, .username and .password.",
                    failure);
        }
    }

    private static String rootMessage(SQLException failure) {
        return String.valueOf(NestedExceptionUtils.getMostSpecificCause(failure).getMessage());
    }
}
