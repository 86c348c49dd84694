package io.pplsd.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import io.pplsd.support.Api;
import io.pplsd.support.ServiceTest;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

@ServiceTest
class ExperimentTest {

    private static final Duration TIMEOUT = Duration.ofSeconds(60);

    @Autowired
    Api api;

    @Autowired
    ExperimentTask driver;

    @Test
    void ranksItsVariantsAsTheIndicatorsDo() {
        String id = submit("""
                {"instanceIds": ["%s"], "runs": 6, "seed": 40, "stop": {"evaluationsPerWorker": 100000},
                 "variants": [{"name": "=PPLS/D", "algorithm": "ppls-d"}, {"algorithm": "pls"}]}""".formatted(tours(60)));

        JsonNode experiment = finish(id, "succeeded");
        JsonNode result = results(id).at("/instances/0");

        assertThat(experiment.path("progress").valueStream().map(JsonNode::asDouble))
                .containsExactly(100.0, 12.0, 12.0);
        assertThat(experiment.path("startedAt").asString()).isNotBlank();
        JsonNode report = api.post(
                        "indicators",
                        Map.of(
                                "fronts",
                                jobIds(result).map(job -> Map.of("jobId", job)).toList()))
                .expect(200)
                .json();
        assertThat(result.path("referencePoint")).isEqualTo(report.path("referencePoint"));
        assertThat(result.findValues("normalizedHypervolumes").stream().flatMap(JsonNode::valueStream))
                .isEqualTo(report.findValues("normalizedHypervolume"));
        assertThat(result.at("/comparisons/0/pValue").asDouble()).isEqualTo(2.0 / 64);
        assertThat(result.at("/comparisons/0/medianDifference").asDouble()).isPositive();
        for (JsonNode variant : result.path("variants")) {
            assertThat(variant.path("jobIds")
                            .valueStream()
                            .map(job -> job(job.asString()).at("/spec/seed").asInt()))
                    .containsExactly(40, 41, 42, 43, 44, 45);
            double mean = variant.path("normalizedHypervolumes")
                    .valueStream()
                    .mapToDouble(JsonNode::asDouble)
                    .average()
                    .orElseThrow();
            assertThat(variant.path("curves")).hasSize(3).allSatisfy(curve -> {
                List<Double> means = curve.findValues("mean").stream()
                        .map(JsonNode::asDouble)
                        .toList();
                assertThat(means).isSorted();
                assertThat(means.get(means.size() - 1)).isCloseTo(mean, within(1e-12));
            });
        }
        String csv = "experiments/" + id + "/results.csv";
        assertThat(api.get(csv).expect(200).body())
                .contains(",'=PPLS/D,evaluationsPerWorker,1000,")
                .doesNotContain(",=");
        assertThat(api.get(csv + "?table=runs").body().lines()).hasSize(13);
        assertThat(api.get(csv + "?table=comparisons").body()).contains("'=PPLS/D,pls,6,", ",0.03125");
    }

    @Test
    void timedRunsTakeTurnsAndEachIsSubmittedOnceHoweverManyNodesDrive() {
        String instance = tours(12);
        String id = submit("""
                {"instanceIds": ["%s"], "runs": 4, "stop": {"evaluations": 1000},
                 "variants": [{"algorithm": "pls"}, {"algorithm": "ppls-d", "stop": {"secondsPerWorker": 0.01}}]}""".formatted(instance));

        Stream.generate(() -> CompletableFuture.runAsync(
                        () -> await().atMost(TIMEOUT).until(() -> driver.step(id, () -> false) == null),
                        task -> new Thread(task).start()))
                .limit(3)
                .toList()
                .forEach(CompletableFuture::join);

        assertThat(finish(id, "succeeded").at("/progress/runsDone").asInt()).isEqualTo(8);
        List<JsonNode> jobs = jobsOn(instance)
                .sorted(Comparator.comparing(job -> time(job, "startedAt")))
                .toList();
        assertThat(jobs).hasSize(8);
        assertThat(jobs.stream().flatMap(job -> Stream.of(time(job, "startedAt"), time(job, "finishedAt"))))
                .isSorted();
    }

    @Test
    void stoppingScoresTheFinishedRunsAndDeletingRemovesThem() {
        String instance = tours(300);
        String id = submit("""
                {"instanceIds": ["%s", "sample-tsp"], "runs": 50, "stop": {"seconds": 600},
                 "variants": [{"algorithm": "pls", "stop": {"evaluations": 1000}}, {"name": "endless"}]}""".formatted(instance));
        String path = "experiments/" + id;
        await().atMost(TIMEOUT)
                .until(() -> api.get(path).json().at("/progress/runsDone").asInt() == 1);
        assertThat(results(id).path("final").asBoolean()).isFalse();
        assertThat(jobsOn(instance)).hasSizeLessThan(10);

        api.post(path + "/stop").expect(200);

        assertThat(finish(id, "stopped").path("warnings").findValuesAsString("code"))
                .containsExactly("runs-stopped");
        assertThat(api.post(path + "/stop").expect(200).json().path("status").asString())
                .isEqualTo("stopped");
        JsonNode results = results(id);
        assertThat(results.path("final").asBoolean()).isTrue();
        assertThat(results.findValues("jobIds").stream().map(JsonNode::size)).containsExactly(1, 0, 0, 0);
        api.delete("jobs/" + jobIds(results).findFirst().orElseThrow()).expectProblem(409, "experiment");
        api.delete("instances/" + instance).expect(409);

        api.delete(path).expect(204);

        api.get(path).expectProblem(404, id);
        api.delete(path).expect(404);
        api.delete("instances/" + instance).expect(204);
    }

    @Test
    void deletingARunningExperimentLeavesNoJob() {
        String instance = tours(300);
        String id = submit(
                "{\"instanceIds\": [\"%s\"], \"variants\": [{}], \"stop\": {\"seconds\": 600}}".formatted(instance));
        await().atMost(TIMEOUT)
                .until(() -> api.get("experiments/" + id)
                        .json()
                        .path("status")
                        .asString()
                        .equals("running"));

        api.delete("experiments/" + id).expect(204);

        api.delete("instances/" + instance).expect(204);
    }

    @Test
    void failsIfNoRunFindsATour() {
        String instance =
                api.post("instances", """
                {"problem": "tsp", "objectives": [{"name": "km", "matrix":
                  [[0, 1, 1, 1], [1, 0, null, null], [1, null, 0, null], [1, null, null, 0]]}]}""").expect(201).json().path("id").asString();
        String id = submit("{\"instanceIds\": [\"%s\"], \"variants\": [{\"algorithm\": \"pls\"}], \"runs\": 2}"
                .formatted(instance));

        assertThat(finish(id, "failed").at("/error/message").asString()).startsWith("No run succeeded");
    }

    @Test
    void aRetryGivesTheSameExperimentAndItsSpecCanBePostedAgain() {
        String body = """
                {"instanceIds": ["sample-ubqp"], "variants": [{"algorithm": "pls"}], "runs": 1, "stop": {"evaluations": 1000}}""";
        Api keyed = api.withHeader("Idempotency-Key", "an experiment");
        JsonNode first = keyed.post("experiments", body).expect(202).json();

        assertThat(keyed.post("experiments", body).expect(202).json().path("id"))
                .isEqualTo(first.path("id"));
        keyed.post("experiments", body.replace("1000", "2000")).expectProblem(409, "Idempotency-Key");
        String again = submit(first.path("spec").toString());
        assertThat(api.get("experiments?limit=1").json().at("/items/0/id").asString())
                .isEqualTo(again);
        finish(first.path("id").asString(), "succeeded");
        finish(again, "succeeded");
        assertThat(results(again).findValue("normalizedHypervolumes"))
                .hasSize(1)
                .isEqualTo(results(first.path("id").asString()).findValue("normalizedHypervolumes"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            400 | instanceIds                    | "instanceIds": [], "variants": [{}]
            422 | instanceIds[1]                 | "instanceIds": [$, "none"], "variants": [{}]
            400 | instanceIds[1]                 | "instanceIds": [$, $], "variants": [{}]
            400 | variants                       | "instanceIds": [$]
            400 | variants[1].name               | "instanceIds": [$], "variants": [{}, {}]
            400 | variants[0].seed               | "instanceIds": [$], "variants": [{"seed": 1}]
            400 | variants[1].divisions          | "instanceIds": [$], "variants": [{}, {"algorithm": "pls", "divisions": 3}]
            400 | variants[0].stop.seconds       | "instanceIds": [$], "variants": [{"stop": {"seconds": 0}}]
            422 | variants[0].start.solutions[0] | "instanceIds": [$], "variants": [{"start": {"kind": "solutions", "solutions": [[0]]}}]
            400 | stop.seconds                   | "instanceIds": [$], "variants": [{}], "stop": {"seconds": -1}
            400 | stop.seconds                   | "instanceIds": [$], "variants": [{"stop": {"seconds": 1}}], "stop": {"seconds": -1}
            400 | runs                           | "instanceIds": [$], "variants": [{}], "runs": 0
            400 | runs                           | "instanceIds": [$], "variants": [{}], "runs": 2000000000
            """)
    void aRefusalNamesItsField(int status, String field, String fields) {
        String body = "{" + fields.replace("$", "\"sample-tsp\"") + "}";
        assertThat(api.post("experiments", body)
                        .expectProblem(status)
                        .json()
                        .at("/errors/0/field")
                        .asString())
                .isEqualTo(field);
    }

    private String tours(int cities) {
        return api.post("instances/generate", Map.of("problem", "tsp", "size", cities, "objectives", 2, "seed", 1))
                .expect(201)
                .json()
                .path("id")
                .asString();
    }

    private String submit(String body) {
        return api.post("experiments", body).expect(202).json().path("id").asString();
    }

    private JsonNode finish(String id, String status) {
        JsonNode experiment =
                api.get("experiments/" + id + "?wait=60").expect(200).json();
        assertThat(experiment.path("status").asString()).as("%s", experiment).isEqualTo(status);
        return experiment;
    }

    private JsonNode results(String id) {
        return api.get("experiments/" + id + "/results").expect(200).json();
    }

    private JsonNode job(String id) {
        return api.get("jobs/" + id).expect(200).json();
    }

    private Stream<JsonNode> jobsOn(String instance) {
        return api.get("jobs?instanceId=" + instance).json().path("items").valueStream();
    }

    private static Stream<String> jobIds(JsonNode result) {
        return result.findValues("jobIds").stream()
                .flatMap(JsonNode::valueStream)
                .map(JsonNode::asString);
    }

    private static Instant time(JsonNode job, String field) {
        return Instant.parse(job.path(field).asString());
    }
}
