package io.pplsd.database;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/**
 * PostgreSQL's notifications, which tell every node of a change before its next poll would. They are lost while a node is
 * disconnected, so they never replace polling. On H2 there are none.
 */
@Component
public class Notifications implements DisposableBean {

    private static final Logger log = LoggerFactory.getLogger(Notifications.class);

    /** The time between checks of a quiet connection, and between attempts to connect. */
    private static final int RETRY_MILLIS = 2000;

    private final JdbcClient jdbc;
    private final HikariDataSource pool;
    private final boolean postgres;
    private final Map<String, Consumer<String>> listeners = new ConcurrentHashMap<>();
    private final ScheduledExecutorService receiver;

    Notifications(JdbcClient jdbc, DataSource dataSource) throws SQLException {
        this.jdbc = jdbc;
        pool = dataSource.unwrap(HikariDataSource.class);
        postgres = DataSourceSetup.isPostgres(pool);
        CustomizableThreadFactory threads = new CustomizableThreadFactory("pplsd-notifications-");
        threads.setDaemon(true);
        receiver = Executors.newSingleThreadScheduledExecutor(threads);
    }

    /** Sets a channel's one listener, which must not block. Call it before the service has started. */
    public void listen(String channel, Consumer<String> listener) {
        listeners.put(channel, listener);
    }

    /** Sends a payload to all nodes, this one included, when the caller's transaction commits. */
    public void send(String channel, String payload) {
        if (postgres) {
            jdbc.sql("select pg_notify(?, ?)").params(channel, payload).query(row -> {});
        }
    }

    @EventListener(ContextRefreshedEvent.class)
    @SuppressWarnings("FutureReturnValueIgnored")
    void start() {
        if (postgres) {
            receiver.scheduleWithFixedDelay(this::receive, 0, RETRY_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    @Override
    public void destroy() {
        receiver.shutdown();
    }

    /** Receives until the connection fails. It is not one of the pool's, since it is never given back. */
    private void receive() {
        try (Connection connection = DataSourceSetup.driver(pool).getConnection();
                Statement statement = connection.createStatement()) {
            PGNotification[] received = {};
            while (!receiver.isShutdown()) {
                if (received.length == 0) {
                    // Repeating this changes nothing, but fails if the connection has gone silent.
                    for (String channel : listeners.keySet()) {
                        statement.execute("listen " + channel);
                    }
                }
                received = connection.unwrap(PGConnection.class).getNotifications(RETRY_MILLIS);
                for (PGNotification each : received) {
                    Objects.requireNonNull(listeners.get(each.getName())).accept(each.getParameter());
                }
            }
        } catch (SQLException | RuntimeException failure) {
            log.debug("No notifications are received for now", failure);
        }
    }
}
