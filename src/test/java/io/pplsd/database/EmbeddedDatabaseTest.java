package io.pplsd.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.pplsd.support.Api;
import io.pplsd.support.JobClient;
import io.pplsd.support.TestNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.h2.mvstore.MVStore;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.springframework.test.util.ReflectionTestUtils;
import tools.jackson.databind.JsonNode;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class EmbeddedDatabaseTest {

    private TestNode node;
    private JobClient jobs;
    private DiskSpace disk;
    private EmbeddedDatabase database;

    @BeforeAll
    void start() {
        node = new TestNode(TestNode.newH2());
        jobs = node.client();
        disk = node.bean(DiskSpace.class);
        database = disk.database().orElseThrow();
    }

    @AfterAll
    void stop() {
        node.close();
    }

    private void awaitStatus(String path, int status) {
        await().atMost(JobClient.TIMEOUT).until(() -> jobs.api().get(path).status() == status);
    }

    @Test
    void belowTheReserveJobsEndWithTheirFrontsAndOnlyNewWorkIsRefused() {
        String running = jobs.submit(jobs.generate("tsp", 300, 3), JobClient.ENDLESS);
        jobs.untilItHasAFront(running);

        ReflectionTestUtils.setField(disk, "reserve", Long.MAX_VALUE);
        try {
            JsonNode ended = jobs.finish(running);
            assertThat(ended.path("stopReason").asString()).isEqualTo("disk");
            assertThat(ended.path("warnings").findValuesAsString("code")).contains("disk-full");
            assertThat(jobs.points(running))
                    .isNotEmpty()
                    .hasSize(ended.at("/progress/frontSize").asInt());
            jobs.api().get("/actuator/health").expect(503);
            jobs.api().get("/actuator/health/readiness").expect(200);
            jobs.post("sample-tsp", "").expectProblem(507, "disk", "pplsd.disk-reserve");
            jobs.api().upload(new Api.File("a.csv", "0,1\n1,0")).expectProblem(507);
            jobs.api()
                    .post("experiments", Map.of("instanceIds", List.of("sample-tsp"), "variants", List.of(Map.of())))
                    .expectProblem(507);
            jobs.api().delete("jobs/" + running).expect(204);
        } finally {
            ReflectionTestUtils.setField(disk, "reserve", 0L);
        }
        jobs.api().get("/actuator/health").expect(200);
        jobs.run("sample-tsp", "'stop': {'evaluations': 100}");
    }

    @Test
    void aDatabaseThatClosesItselfFailsLivenessUntilItIsReopened() throws IOException {
        String done = jobs.run("sample-tsp", "'stop': {'evaluations': 100000}");
        List<String> front = jobs.points(done);
        Path folder = database.folder();
        Path aside = folder.resolveSibling(folder.getFileName() + "-aside");

        // With a file in the folder's place, the database cannot be opened again.
        Files.move(folder, aside);
        Files.createFile(folder);
        ReflectionTestUtils.<MVStore>invokeMethod(database, "store").closeImmediately();
        awaitStatus("/actuator/health/liveness", 503);

        Files.delete(folder);
        Files.move(aside, folder);
        awaitStatus("/actuator/health/liveness", 200);
        awaitStatus("jobs/" + done, 200);
        assertThat(jobs.points(done)).isEqualTo(front);
        jobs.run("sample-tsp", "'stop': {'evaluations': 100}");
    }
}
