package io.pplsd.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.support.Api;
import io.pplsd.support.JobClient;
import io.pplsd.support.Reply;
import io.pplsd.support.ServiceTest;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;

@ServiceTest
class JobValidationTest {

    private final Api api;
    private final JobClient jobs;

    JobValidationTest(@Autowired Api api) {
        this.api = api;
        this.jobs = new JobClient(api);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            400 | divisions                 | 'divisions': 0
            400 | divisions                 | 'divisions': 2000000000
            400 | divisions                 | 'algorithm': 'pls', 'divisions': 6
            400 | shards                    | 'algorithm': 'pls-abi', 'shards': 2
            400 | shards                    | 'algorithm': 'ppls-d', 'divisions': 1, 'shards': 9
            400 | shards                    | 'shards': 2000000000
            400 | origin                    | 'algorithm': 'p-pls-abi', 'origin': [1, 1]
            400 | normalize                 | 'algorithm': 'pls', 'normalize': false
            400 | maxFrontSize              | 'algorithm': 'ppls-d', 'maxFrontSize': 100
            400 | maxFrontSize              | 'maxFrontSize': 1
            400 | threads                   | 'threads': 0
            400 | weights                   | 'weights': [[1, 1]], 'divisions': 2
            400 | weights[0]                | 'weights': [[]]
            400 | weights[1]                | 'weights': [[1, 1], [0, 0]]
            400 | weights[0]                | 'weights': [[2, -1]]
            400 | weights[0]                | 'weights': [null]
            400 | referencePoint            | 'referencePoint': [1, 2, 3]
            400 | referencePoint[1]         | 'referencePoint': [1, 1e300]
            400 | stop.seconds              | 'stop': {'seconds': 0}
            400 | stop.seconds              | 'stop': {'seconds': 86401}
            400 | stop.evaluationsPerWorker | 'stop': {'evaluationsPerWorker': -5}
            400 | start.kind                | 'start': {}
            400 | start.jobId               | 'start': {'kind': 'job'}
            400 | start.solutions           | 'start': {'kind': 'random', 'solutions': [[0]]}
            422 | start.solutions[0]        | 'start': {'kind': 'solutions', 'solutions': [[0, 0]]}
            422 | start.jobId               | 'start': {'kind': 'job', 'jobId': 'nothing'}
            """)
    void aBadSpecIsRefusedByItsField(int status, String field, String fields) {
        Reply reply = jobs.post("sample-tsp", fields).expectProblem(status, field);

        assertThat(reply.json().at("/errors/0/field").asString()).isEqualTo(field);
    }

    @Test
    void theInstanceMustBeNamedAndExist() {
        api.post("jobs", "{}").expectProblem(400, "instanceId");
        jobs.post("nothing", "").expectProblem(422, "nothing");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "/front",
                "/front/0",
                "/front.csv",
                "/front.txt",
                "/snapshots",
                "/subregions",
                "/trajectory",
                "/recommendation"
            })
    void anUnknownJobIsNotFound(String route) {
        api.get("jobs/nothing" + route).expectProblem(404, "nothing");
    }

    @Test
    void aWaitIsAMinuteAtMost() {
        api.get("jobs/nothing?wait=61").expectProblem(400, "wait", "60");
    }

    @Test
    void aKeyGivesOneJobHoweverManyRetriesRace() {
        JobClient retrying = new JobClient(
                api.withHeader("Idempotency-Key", UUID.randomUUID().toString()));

        List<CompletableFuture<String>> retries = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> retrying.submit("sample-ubqp", "'stop': {'evaluations': 100}"),
                        task -> new Thread(task).start()))
                .limit(6)
                .toList();

        assertThat(retries.stream().map(CompletableFuture::join).distinct()).hasSize(1);
        retrying.post("sample-ubqp", "'stop': {'evaluations': 101}").expectProblem(409, "Idempotency-Key");
    }

    @Test
    void anInstanceOutlivesItsJobs() {
        String instance = jobs.generate("ubqp", 10, 2);
        String id = jobs.submit(instance, "");

        api.delete("instances/" + instance).expectProblem(409);
        api.delete("jobs/" + id).expect(204);
        api.delete("instances/" + instance).expect(204);
    }
}
