package io.pplsd.released;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.support.JobClient;
import io.pplsd.support.Postgres;
import io.pplsd.support.Reply;
import io.pplsd.support.TestNode;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.flywaydb.core.Flyway;
import org.h2.mvstore.MVStore;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Data stored by an earlier release is fully readable by this one, on both databases. */
class ReleasedDataTest {

    @TempDir
    Path data;

    @ParameterizedTest
    @MethodSource("io.pplsd.released.Release#all")
    void opensOnH2(Release release) throws IOException {
        release.copyDatabaseTo(data);

        assertIntact(release, List.of("pplsd.data-dir=" + data));
    }

    @ParameterizedTest
    @MethodSource("io.pplsd.released.Release#all")
    void opensOnPostgres(Release release) throws Exception {
        try (Postgres postgres = Postgres.start()) {
            copyToPostgres(release, postgres);

            assertIntact(release, postgres.settings());
        }
    }

    private static void assertIntact(Release release, List<String> database) throws IOException {
        JsonNode record = release.record();
        try (TestNode node = new TestNode(database)) {
            JobClient client = node.client();
            assertThat(record.path("replies")).isNotEmpty();
            record.path("replies").forEachEntry((path, old) -> {
                Reply reply = client.api().get(path).expect(200);
                assertKeepsValues(
                        old, old.isString() ? JsonMapper.shared().valueToTree(reply.body()) : reply.json(), path);
            });
            for (JsonNode id : record.path("unfinishedJobs")) {
                assertThat(client.finish(id.asString()).path("status").asString())
                        .isEqualTo("succeeded");
                assertThat(client.points(id.asString())).isNotEmpty();
            }
            record.path("jobs").forEach(job -> assertSpecStillRuns(job, client));
            JsonNode retry = record.path("retry");
            assertThat(client.api()
                            .withHeader("Idempotency-Key", retry.path("key").asString())
                            .post("jobs", retry.path("body"))
                            .expect(202)
                            .json()
                            .path("id"))
                    .isEqualTo(retry.path("id"));
        }
    }

    /** The paper's algorithms must also give the same front again. */
    private static void assertSpecStillRuns(JsonNode job, JobClient client) {
        String again = client.api()
                .post("jobs", job.path("spec"))
                .expect(202)
                .json()
                .path("id")
                .asString();
        assertThat(client.finish(again).path("status").asString()).isEqualTo("succeeded");
        if (!job.at("/spec/algorithm").asString().equals("ppls-d-plus")) {
            assertThat(client.points(again))
                    .as("the front of %s", job.path("spec"))
                    .isEqualTo(client.points(job.path("id").asString()));
        }
    }

    /** A reply may have gained fields, but must have kept every value. */
    private static void assertKeepsValues(JsonNode old, JsonNode now, String path) {
        if (old.isObject()) {
            old.forEachEntry((name, value) -> assertKeepsValues(value, now.path(name), path + "." + name));
        } else if (old.isArray()) {
            assertThat(now.isArray() ? now.size() : -1).as(path).isEqualTo(old.size());
            IntStream.range(0, old.size())
                    .forEach(i -> assertKeepsValues(old.get(i), now.get(i), path + "[" + i + "]"));
        } else if (old.isNumber() && now.isNumber()) {
            assertThat(now.decimalValue()).as(path).isEqualByComparingTo(old.decimalValue());
        } else {
            assertThat(now).as(path).isEqualTo(old);
        }
    }

    /** Builds the release's schema on PostgreSQL, and copies each row of its H2 database there. */
    private void copyToPostgres(Release release, Postgres postgres) throws IOException, SQLException {
        new MVStore.Builder()
                .fileName(release.copyDatabaseTo(data).toString())
                .recoveryMode()
                .open()
                .close();
        try (Connection h2 = DriverManager.getConnection("jdbc:h2:file:" + data.resolve("pplsd"));
                Connection target =
                        DriverManager.getConnection(postgres.url(), postgres.username(), postgres.password())) {
            JdbcTemplate from = new JdbcTemplate(new SingleConnectionDataSource(h2, true));
            JdbcTemplate to = new JdbcTemplate(new SingleConnectionDataSource(target, true));
            String version = from.queryForObject(
                    "select max(cast(\"version\" as int)) from \"flyway_schema_history\"", String.class);
            Flyway.configure()
                    .dataSource(postgres.url(), postgres.username(), postgres.password())
                    .target(version)
                    .load()
                    .migrate();
            // Turns off the foreign keys, so that the order of the tables does not matter.
            to.execute("set session_replication_role = replica");
            for (String table : to.queryForList(
                    "select tablename from pg_tables where schemaname = 'public' and tablename not like 'flyway%'",
                    String.class)) {
                for (Map<String, Object> row : from.queryForList("select * from " + table)) {
                    to.update(
                            "insert into %s (%s) values (?%s)"
                                    .formatted(table, String.join(", ", row.keySet()), ", ?".repeat(row.size() - 1)),
                            row.values().toArray());
                }
            }
            for (String table : List.of("job", "experiment")) {
                to.execute("select setval(pg_get_serial_sequence('%s', 'ordinal'), max(ordinal)) from %s"
                        .formatted(table, table));
            }
        }
    }
}
