package io.pplsd.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.support.JobClient;
import io.pplsd.support.TestNode;
import java.time.Instant;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import tools.jackson.databind.JsonNode;

/** Tests a node with a small memory budget and a lowered limit on the duration of a job. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class NodeLimitsTest {

    private TestNode node;
    private JobClient jobs;

    @BeforeAll
    void start() {
        node = new TestNode(TestNode.newH2(), "pplsd.jobs.memory=12MB", "pplsd.jobs.max-duration=1h");
        jobs = node.client();
    }

    @AfterAll
    void stop() {
        node.close();
    }

    @Test
    void aJobThatOutgrowsItsMemoryEndsWithItsFrontWhileAnotherWaitsForRoom() {
        String instance = jobs.generate("ubqp", 200, 4);
        String hog = jobs.submit(instance, "'algorithm': 'ppls-d', 'divisions': 2, 'stop': {'seconds': 600}");
        jobs.until(hog, job -> job.path("attempts").asInt() > 0);
        String next = jobs.run("sample-ubqp", "'stop': {'evaluations': 100}");
        JsonNode job = jobs.finish(hog);

        assertThat(job.path("status").asString()).isEqualTo("succeeded");
        assertThat(job.path("stopReason").asString()).isEqualTo("memory");
        assertThat(job.path("warnings").findValuesAsString("code")).contains("memory");
        assertThat(jobs.points(hog))
                .hasSize(job.at("/progress/frontSize").asInt())
                .hasSizeGreaterThan(1000);
        jobs.assertTrueValues(instance, jobs.items(hog + "/front?solutions=true&sample=10"));
        assertThat(Instant.parse(jobs.get(next).path("startedAt").asString()))
                .isAfterOrEqualTo(Instant.parse(job.path("finishedAt").asString()));
    }

    @Test
    void aJobWhoseTablesCannotFitFailsAndSaysWhatItNeeds() {
        JsonNode job = jobs.finish(jobs.submit(jobs.generate("ubqp", 1000, 2), ""));

        assertThat(job.path("status").asString()).isEqualTo("failed");
        assertThat(job.at("/error/message").asString()).contains("12 MB", "-Xmx");
    }

    @Test
    void theLongestJobIsASetting() {
        jobs.post("sample-tsp", "'stop': {'seconds': 3601}").expectProblem(400, "stop.seconds", "3600");
    }
}
