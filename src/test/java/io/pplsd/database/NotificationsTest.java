package io.pplsd.database;

import static io.pplsd.support.JobClient.TIMEOUT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.pplsd.support.Postgres;
import io.pplsd.support.TestNode;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

class NotificationsTest {

    @Test
    void anotherNodeTakesAFurtherShardWithoutPollingEvenAfterItsConnectionsBroke() throws Exception {
        String[] settings = {"pplsd.node.poll-interval=1h", "pplsd.node.concurrent-jobs=1"};
        try (Postgres postgres = Postgres.start();
                TestNode one = new TestNode(postgres.settings(), settings);
                TestNode two = new TestNode(postgres.settings(), settings)) {
            String instance = one.client().generate("tsp", 300, 3);
            postgres.dropConnections();
            await().atMost(TIMEOUT).ignoreExceptions().until(() -> listeners(one) == 2 && listeners(two) == 2);

            String job = one.client().submit(instance, "'shards': 2, 'stop': {'seconds': 600}");

            await().atMost(TIMEOUT).until(() -> one.shards() == 1 && two.shards() == 1);
            assertThat(two.client().stop(job).path("status").asString()).isEqualTo("stopped");
        }
    }

    private static int listeners(TestNode node) {
        return node.bean(JdbcClient.class)
                .sql("select count(*) from pg_stat_activity where query like 'listen %'")
                .query(Integer.class)
                .single();
    }
}
