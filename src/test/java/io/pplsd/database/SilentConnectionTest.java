package io.pplsd.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.pplsd.support.JobClient;
import io.pplsd.support.Postgres;
import io.pplsd.support.TestNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;

/** Connections to PostgreSQL that stay open but pass nothing on, as after a firewall has dropped their state. */
class SilentConnectionTest {

    /** Relays connections on loopback. */
    private static final class Relay implements AutoCloseable {

        private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
        private final ExecutorService threads = Executors.newCachedThreadPool();
        private final List<Socket> sockets = new CopyOnWriteArrayList<>();
        private volatile Set<Socket> silenced = Set.of();

        Relay(URI target) throws IOException {
            threads.execute(() -> {
                try {
                    while (true) {
                        Socket client = server.accept();
                        Socket database = new Socket(target.getHost(), target.getPort());
                        sockets.addAll(List.of(client, database));
                        threads.execute(() -> copy(client, database));
                        threads.execute(() -> copy(database, client));
                    }
                } catch (IOException closed) {
                    // The test is over.
                }
            });
        }

        /** Silences the connections that are open now. Later ones work. */
        void silence() {
            silenced = Set.copyOf(sockets);
        }

        private void copy(Socket from, Socket to) {
            byte[] buffer = new byte[8192];
            try {
                for (int count; (count = from.getInputStream().read(buffer)) >= 0; ) {
                    if (!silenced.contains(from)) {
                        to.getOutputStream().write(buffer, 0, count);
                    }
                }
            } catch (IOException closed) {
                // One side has hung up.
            }
        }

        @Override
        public void close() throws IOException {
            server.close();
            for (Socket socket : sockets) {
                socket.close();
            }
            threads.shutdown();
        }
    }

    @Test
    void theNodeGivesThemUpAndGoesOnWithItsJobs() throws Exception {
        try (Postgres postgres = Postgres.start()) {
            URI target = URI.create(postgres.url().substring("jdbc:".length()));
            try (Relay relay = new Relay(target);
                    TestNode node = new TestNode(
                            postgres.settings(),
                            "spring.datasource.url="
                                    + postgres.url()
                                            .replace(
                                                    target.getAuthority(),
                                                    "127.0.0.1:" + relay.server.getLocalPort()))) {
                JobClient jobs = node.client();
                String running = jobs.submit(jobs.generate("tsp", 300, 3), "'stop': {'seconds': 3}");
                jobs.untilItHasAFront(running);

                relay.silence();

                await().atMost(Duration.ofMinutes(2))
                        .until(() -> jobs.api()
                                .get("jobs/" + running)
                                .json()
                                .path("status")
                                .asString()
                                .equals("succeeded"));
                assertThat(jobs.points(jobs.run("sample-ubqp", "'stop': {'evaluations': 100}")))
                        .isNotEmpty();
            }
        }
    }
}
