package io.pplsd.job;

import static io.pplsd.support.JobClient.ENDLESS;
import static io.pplsd.support.JobClient.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.pplsd.support.Api;
import io.pplsd.support.JobClient;
import io.pplsd.support.Reply;
import io.pplsd.support.ServiceTest;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

@ServiceTest
class JobLifecycleTest {

    private static final String SHORT = "'stop': {'evaluations': 200000}";

    private final Api api;
    private final JobClient jobs;

    JobLifecycleTest(@Autowired Api api) {
        this.api = api;
        this.jobs = new JobClient(api);
    }

    @Test
    void goesFromUploadedFilesToTheExactFront() {
        // Of the three tours of four places, A B C D is the shortest, A C B D the quickest, and A B D C beaten by both.
        String instance = api.upload(
                        new Api.File("km.csv", ",A,B,C,D\nA,0,1.5,9,2\nB,1.5,0,1,8\nC,9,1,0,3\nD,2,8,3,0\n"),
                        new Api.File("min.csv", ",A,B,C,D\nA,0,20,10,4\nB,20,0,5,10\nC,10,5,0,20\nD,4,10,20,0\n"))
                .expect(201)
                .json()
                .path("id")
                .asString();

        Reply accepted = jobs.post(instance, "'name': 'round'").expect(202);
        String id = accepted.json().path("id").asString();
        JsonNode job = jobs.finish(id);

        assertThat(accepted.header("Location")).endsWith("/api/v1/jobs/" + id);
        assertThat(job.path("status").asString()).isEqualTo("succeeded");
        assertThat(job.path("stopReason").asString()).isEqualTo("converged");
        assertThat(job.path("attempts").asInt()).isEqualTo(1);
        assertThat(job.at("/progress/percent").asInt()).isEqualTo(100);
        assertThat(job.at("/spec/stop/seconds").asInt()).isEqualTo(10);
        assertThat(jobs.points(id)).containsExactly("7.5 49", "20 29");
        assertThat(jobs.get(id + "/front").path("final").asBoolean()).isTrue();
        jobs.assertTrueValues(instance, jobs.items(id + "/front?solutions=true"));
        assertThat(api.get("jobs?status=succeeded&instanceId=" + instance)
                        .json()
                        .at("/items/0/name")
                        .asString())
                .isEqualTo("round");
        assertThat(api.get("jobs?status=queued&instanceId=" + instance)
                        .json()
                        .path("total")
                        .asInt())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ppls-d-plus", "ppls-d", "pls", "pls-abi", "p-pls-abi"})
    void aJobsSpecGivesTheSameFrontAgain(String algorithm) {
        String first = jobs.run("sample-tsp", "'algorithm': '%s', %s".formatted(algorithm, SHORT));
        JsonNode spec = jobs.get(first).path("spec");

        JsonNode again =
                jobs.finish(api.post("jobs", spec).expect(202).json().path("id").asString());

        assertThat(again.path("spec")).isEqualTo(spec);
        assertThat(again.path("resolved")).isEqualTo(jobs.get(first).path("resolved"));
        assertThat(jobs.points(again.path("id").asString())).isNotEmpty().isEqualTo(jobs.points(first));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void snapshotsSubregionsAndTrajectoryAgreeWithTheJob(int shards) {
        String id = jobs.run(
                "sample-ubqp", "'algorithm': 'ppls-d', 'trajectory': true, 'shards': %s, %s".formatted(shards, SHORT));
        JsonNode progress = jobs.get(id).path("progress");

        List<JsonNode> snapshots = jobs.items(id + "/snapshots");
        JsonNode last = snapshots.get(snapshots.size() - 1);
        Stream.of("evaluations", "frontSize", "hypervolume")
                .forEach(field -> assertThat(last.path(field)).isEqualTo(progress.path(field)));
        assertThat(jobs.items(id + "/snapshots?after=" + (last.path("sequence").asInt() - 1)))
                .containsExactly(last);

        List<JsonNode> workers = jobs.items(id + "/subregions");
        assertThat(numbers(workers, "index"))
                .isSorted()
                .doesNotHaveDuplicates()
                .hasSize(jobs.get(id).at("/resolved/workers").asInt());
        assertThat(workers.stream()
                        .mapToLong(worker -> worker.path("evaluations").asLong())
                        .sum())
                .isEqualTo(progress.path("evaluations").asLong());

        List<JsonNode> nodes = jobs.items(id + "/trajectory");
        Set<Long> seen = new HashSet<>();
        for (JsonNode node : nodes) {
            assertThat(
                            node.path("parent").isNull()
                                    ? seen.isEmpty()
                                    : seen.contains(node.path("parent").asLong()))
                    .isTrue();
            assertThat(seen.add(node.path("id").asLong())).isTrue();
        }
        assertThat(seen).hasSizeGreaterThan(1);
    }

    @Test
    void aRunningJobShowsVersionsOfItsFrontAndKeepsTheLastWhenStopped() {
        String instance = jobs.generate("tsp", 300, 2);
        String id = jobs.submit(instance, ENDLESS);
        jobs.untilItHasAFront(id);
        JsonNode live = jobs.get(id + "/front?solutions=true&limit=5");
        long version = live.path("version").asLong();
        await().atMost(JobClient.TIMEOUT)
                .until(() -> jobs.get(id + "/front?limit=1").path("version").asLong() > version);

        JsonNode stopped = jobs.stop(id);

        assertThat(live.path("final").asBoolean()).isFalse();
        assertThat(jobs.get(id + "/front?solutions=true&limit=5&version=" + version))
                .isEqualTo(live);
        api.get("jobs/" + id + "/front?version=1000").expectProblem(409, "1000");
        assertThat(stopped.path("status").asString()).isEqualTo("stopped");
        assertThat(stopped.path("stopReason").asString()).isEqualTo("user");
        assertThat(jobs.points(id)).hasSize(stopped.at("/progress/frontSize").asInt());
        assertThat(jobs.stop(id)).isEqualTo(stopped);
    }

    @Test
    void aWaitThatRunsOutAnswersWithTheJobAsItIs() {
        String id = jobs.submit(jobs.generate("tsp", 300, 3), ENDLESS);

        assertThat(jobs.get(id + "?wait=0.2").path("status").asString()).isIn("queued", "running");
        api.delete("jobs/" + id).expect(204);
        api.get("jobs/" + id).expectProblem(404, id);
    }

    @Test
    void eventsReportProgressAndThenTheEndOnce() {
        String id = jobs.submit(jobs.generate("tsp", 300, 3), ENDLESS);
        List<String> events = new ArrayList<>();
        try (Stream<String> lines = api.lines("jobs/" + id + "/events")) {
            for (Iterator<String> names =
                            lines.filter(line -> line.startsWith("event:")).iterator();
                    names.hasNext(); ) {
                events.add(names.next());
                if (events.size() == 2) {
                    jobs.stop(id);
                }
            }
        }

        assertThat(events)
                .startsWith("event:progress", "event:progress")
                .endsWith("event:finished")
                .containsOnlyOnce("event:finished");
        assertThat(api.get("jobs/" + id + "/events").body())
                .startsWith("event:finished")
                .contains("\"stopped\"")
                .containsOnlyOnce("event:");
        api.withHeader("Accept", "text/event-stream").get("jobs/nothing/events").expectProblem(404);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'algorithm': 'ppls-d-plus'",
                "'algorithm': 'ppls-d', 'divisions': 1, 'shards': 2",
                "'algorithm': 'pls'"
            })
    void aWarmStartLosesNoGround(String fields) {
        String source = jobs.run("sample-tsp", "'seed': 3, " + SHORT);
        JsonNode before = jobs.get(source);

        String id = jobs.submit(
                "sample-tsp",
                "%s, 'start': {'kind': 'job', 'jobId': '%s'}, 'referencePoint': %s, 'stop': {'evaluations': 2}"
                        .formatted(fields, source, before.at("/resolved/referencePoint")));
        api.delete("jobs/" + source).expect(204);

        assertThat(jobs.finish(id).at("/progress/hypervolume").asDouble())
                .isGreaterThanOrEqualTo(before.at("/progress/hypervolume").asDouble());
    }

    @Test
    void theUsersOwnSolutionsStartTheSearchAndStayInTheSpec() {
        JsonNode best = jobs.get(jobs.run("sample-tsp", SHORT) + "/front/0");

        String id = jobs.run(
                "sample-tsp",
                "'algorithm': 'pls', 'start': {'kind': 'solutions', 'solutions': [%s]}, 'stop': {'evaluations': 1}"
                        .formatted(best.path("solution")));

        assertThat(jobs.get(id).at("/spec/start/solutions")).containsExactly(best.path("solution"));
        assertThat(jobs.get(id + "/front/0").at("/objectives/0").asDouble())
                .isLessThanOrEqualTo(best.at("/objectives/0").asDouble());
    }

    @Test
    void aJobThatFindsNoTourFailsAndSaysSo() {
        String deadEnd = jobs.create(
                "{'problem': 'tsp', 'objectives': [{'matrix': [[0, 1, 1, 1], [1, 0, null, null], [1, null, 0, 1], [1, null, 1, 0]]}]}");

        JsonNode job = jobs.finish(jobs.submit(deadEnd, ""));

        assertThat(job.path("status").asString()).isEqualTo("failed");
        assertThat(job.at("/error/message").asString()).contains("No feasible tour", "missing road");
        api.get("jobs/" + job.path("id").asString() + "/recommendation").expectProblem(422, "nothing to recommend");
    }

    @Test
    void metricsCountWhatTheNodeHasDone() {
        jobs.run("sample-ubqp", SHORT);

        assertThat(api.get("/actuator/prometheus").expect(200).body())
                .contains("pplsd_jobs_queued ", "pplsd_jobs_running ", "pplsd_pool_busy ")
                .containsPattern("pplsd_evaluations_total [1-9]");
    }
}
