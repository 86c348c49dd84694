package io.pplsd.support;

import io.micrometer.core.instrument.MeterRegistry;
import io.pplsd.Application;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.datasource.DelegatingDataSource;

/** A whole service in this process, whose connection to the database can be cut. */
public final class TestNode implements AutoCloseable {

    private final AtomicBoolean cutOff = new AtomicBoolean();
    private final AtomicInteger failedConnections = new AtomicInteger();
    private final ConfigurableApplicationContext context;

    public TestNode(List<String> database, String... settings) {
        Stream<String> common = Stream.of(
                "server.port=0",
                "pplsd.threads=1",
                "pplsd.node.heartbeat=400ms",
                "springdoc.api-docs.enabled=false",
                // Every poll of a node that is cut off would log a stack trace.
                "logging.level.com.github.kagkarlsson=off");
        context = new SpringApplicationBuilder(Application.class)
                .initializers(starting -> starting.getBeanFactory().addBeanPostProcessor(new Cutter()))
                .run(Stream.of(common, database.stream(), Stream.of(settings))
                        .flatMap(Function.identity())
                        .collect(Collectors.toMap(
                                setting -> setting.split("=", 2)[0], setting -> setting, (first, later) -> later))
                        .values()
                        .stream()
                        .map("--"::concat)
                        .toArray(String[]::new));
    }

    /** The settings for a new, empty H2 database. */
    public static List<String> newH2() {
        return List.of("pplsd.data-dir=target/test-data/" + UUID.randomUUID());
    }

    public JobClient client() {
        return new JobClient(
                new Api("http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port")));
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    /** How many shards are on this node. */
    public int shards() {
        return (int)
                bean(MeterRegistry.class).get("pplsd.shards.running").gauge().value();
    }

    /** Cuts off the database. To the other nodes this looks like a crash or a pause, and to this one like an outage. */
    public void cutOff() {
        failedConnections.set(0);
        cutOff.set(true);
    }

    public void reconnect() {
        cutOff.set(false);
    }

    /** How often it has tried the database since it was cut off. */
    public int failedConnections() {
        return failedConnections.get();
    }

    @Override
    public void close() {
        context.close();
    }

    private final class Cutter implements BeanPostProcessor {
        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
            return !(bean instanceof DataSource real)
                    ? bean
                    : new DelegatingDataSource(real) {
                        @Override
                        public Connection getConnection() throws SQLException {
                            if (cutOff.get()) {
                                failedConnections.incrementAndGet();
                                throw new SQLTransientConnectionException("The line is cut", "08001");
                            }
                            return super.getConnection();
                        }
                    };
        }
    }
}
