package io.pplsd.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.pplsd.support.JobClient;
import io.pplsd.support.TestNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.springframework.jdbc.core.simple.JdbcClient;

/** What one job, or one client, must not do to the others. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class FairnessTest {

    private static final String SHARDED = "'algorithm': 'ppls-d', 'shards': 20, 'stop': {'evaluations': 1e15}";

    private TestNode node;
    private JobClient jobs;
    private String large;

    @BeforeAll
    void start() {
        node = new TestNode(TestNode.newH2(), "pplsd.node.concurrent-jobs=2");
        jobs = node.client();
        large = jobs.generate("tsp", 500, 3);
    }

    @AfterAll
    void stop() {
        node.close();
    }

    @Test
    void aJobOfManyShardsLeavesASlotForOthersAndItsWaitingShardsCostNoWrites() {
        String sharded = jobs.submit(large, SHARDED);
        await().atMost(JobClient.TIMEOUT).until(() -> node.shards() == 2);

        jobs.run("sample-ubqp", "'stop': {'seconds': 1}");

        assertThat(jobs.get(sharded).path("status").asString()).isEqualTo("running");
        // Taking a task and handing it back each raise its version.
        assertThat(node.bean(JdbcClient.class)
                        .sql("select version from search_task where not picked and task_instance like ?")
                        .param(sharded + "%")
                        .query(Long.class)
                        .list())
                .singleElement()
                .matches(version -> version <= 3);
        assertThat(jobs.stop(sharded).path("status").asString()).isEqualTo("stopped");
    }

    @Test
    void theLimitOnTimeHoldsForTheWholeJob() {
        try (TestNode limited =
                new TestNode(TestNode.newH2(), "pplsd.node.concurrent-jobs=1", "pplsd.jobs.max-duration=1s")) {
            JobClient client = limited.client();
            String id = client.run(client.generate("tsp", 500, 3), SHARDED);

            assertThat(client.get(id).path("stopReason").asString()).isEqualTo("time");
            assertThat(client.get(id).path("warnings").findValuesAsString("code"))
                    .contains("max-duration");
            assertThat(limited.bean(JdbcClient.class)
                            .sql("select count(*) from job_shard where attempts > 0")
                            .query(Integer.class)
                            .single())
                    .isOne();
        }
    }

    @Test
    void clientsThatStopReadingDoNotBlockOtherStreams() throws IOException {
        // Each event repeats the starting solutions, so that a socket's buffers are soon full.
        String tour = IntStream.range(0, 500).boxed().toList().toString();
        String noisy = jobs.submit(
                large,
                JobClient.ENDLESS + ", 'start': {'kind': 'solutions', 'solutions': " + Collections.nCopies(1000, tour)
                        + "}");
        List<Socket> stalled = new ArrayList<>();
        try {
            for (int i = 0; i < 24; i++) {
                Socket socket = new Socket();
                stalled.add(socket);
                socket.setReceiveBufferSize(1024);
                socket.connect(new InetSocketAddress(
                        InetAddress.getLoopbackAddress(), jobs.api().uri("/").getPort()));
                socket.getOutputStream()
                        .write("GET /api/v1/jobs/%s/events HTTP/1.1\r\nHost: localhost\r\n\r\n"
                                .formatted(noisy)
                                .getBytes(UTF_8));
            }
            jobs.until(noisy, job -> job.at("/progress/elapsedSeconds").asDouble() > 4);

            try (Stream<String> lines =
                    jobs.api().lines("jobs/" + jobs.submit(large, "'stop': {'seconds': 1}") + "/events")) {
                assertThat(lines.filter(line -> line.startsWith("event:")))
                        .startsWith("event:progress")
                        .endsWith("event:finished");
            }
            assertThat(Thread.getAllStackTraces().values().stream()
                            .flatMap(Arrays::stream)
                            .map(StackTraceElement::getMethodName))
                    .doesNotContain("writeBlocking");
        } finally {
            for (Socket socket : stalled) {
                socket.close();
            }
            jobs.stop(noisy);
        }
    }
}
