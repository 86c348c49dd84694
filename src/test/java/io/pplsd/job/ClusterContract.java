package io.pplsd.job;

import static io.pplsd.support.JobClient.ENDLESS;
import static io.pplsd.support.JobClient.TIMEOUT;
import static io.pplsd.support.JobClient.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.archive.Member;
import io.pplsd.engine.indicator.HypervolumeResult;
import io.pplsd.engine.result.Effort;
import io.pplsd.engine.result.StopReason;
import io.pplsd.engine.testing.Points;
import io.pplsd.job.AttemptService.Claim;
import io.pplsd.job.AttemptService.Report;
import io.pplsd.job.front.FrontChange;
import io.pplsd.job.front.FrontChangeTracker;
import io.pplsd.job.front.FrontStore;
import io.pplsd.job.front.FrontSummary;
import io.pplsd.job.shard.EffortSums;
import io.pplsd.job.shard.SavedProgress;
import io.pplsd.job.shard.ShardId;
import io.pplsd.job.storage.BlobStore;
import io.pplsd.job.storage.StoredJson;
import io.pplsd.support.JobClient;
import io.pplsd.support.Reply;
import io.pplsd.support.TestNode;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.JsonNode;

/** What two nodes on one database must do, whichever database it is. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
abstract class ClusterContract {

    private static final String[] ONE_JOB_AT_A_TIME = {"pplsd.node.concurrent-jobs=1", "pplsd.jobs.max-queued=2"};

    private List<String> database;
    private TestNode one;
    private TestNode two;
    private JobClient viaOne;
    private JobClient viaTwo;
    private String large;

    /** Opens an empty database, and returns the settings that connect to it. */
    abstract List<String> openDatabase() throws Exception;

    abstract void closeDatabase() throws Exception;

    /** Closes all open connections, if the database supports that. */
    void dropConnections() throws SQLException {}

    @BeforeAll
    void start() throws Exception {
        database = openDatabase();
        one = new TestNode(database, ONE_JOB_AT_A_TIME);
        two = new TestNode(database, ONE_JOB_AT_A_TIME);
        viaOne = one.client();
        viaTwo = two.client();
        large = viaOne.generate("tsp", 300, 3);
    }

    @AfterEach
    void reconnect() {
        one.reconnect();
        two.reconnect();
    }

    @AfterAll
    void stop() throws Exception {
        one.close();
        two.close();
        closeDatabase();
    }

    @Test
    void shardsGiveTheSameFrontAsOneWhole() {
        String spec = "'algorithm': 'ppls-d', 'seed': 5, 'stop': {'evaluationsPerWorker': 100000}";

        String whole = viaOne.run("sample-tsp", spec);
        String split = viaTwo.run("sample-tsp", spec + ", 'shards': 3");

        assertThat(viaOne.items(split + "/front?solutions=true"))
                .isNotEmpty()
                .isEqualTo(viaTwo.items(whole + "/front?solutions=true"));
        for (String field : List.of("/resolved", "/progress/evaluations", "/progress/hypervolume")) {
            assertThat(viaOne.get(split).at(field)).isEqualTo(viaOne.get(whole).at(field));
        }
        assertThat(viaTwo.api().get("jobs?limit=2").json().path("items").findValuesAsString("id"))
                .containsExactly(split, whole);
    }

    @Test
    void eitherNodeAnswersForAJobThatBothRun() {
        String id = viaOne.submit(large, ENDLESS + ", 'shards': 2");
        await().atMost(TIMEOUT)
                .until(() -> one.shards() == 1
                        && two.shards() == 1
                        && viaOne.items(id + "/subregions").size() == 6);
        viaTwo.untilItHasAFront(id);
        JsonNode live = viaOne.get(id + "/front?solutions=true&sample=5");

        assertThat(viaTwo.get(id + "/front?solutions=true&sample=5&version=" + live.path("version")))
                .isEqualTo(live);
        viaTwo.assertTrueValues(large, live.path("items").valueStream().toList());
        assertThat(viaTwo.stop(id).path("status").asString()).isEqualTo("stopped");
    }

    @Test
    void aFullQueueRefusesAndADeletionFreesItsNodeAndItsData() {
        List<String> ids = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            ids.add(viaOne.untilItHasAFront(viaOne.submit(large, ENDLESS))
                    .path("id")
                    .asString());
        }
        ids.add(0, viaOne.submit(large, ENDLESS));
        ids.add(0, viaOne.submit(large, ENDLESS));

        Reply refused = viaTwo.post(large, ENDLESS).expectProblem(429, "queue");

        assertThat(refused.header("Retry-After")).matches("\\d+");
        assertThat(viaTwo.stop(ids.get(0)).path("attempts").asInt()).isZero();
        ids.forEach(id -> viaTwo.api().delete("jobs/" + id).expect(204));
        await().atMost(TIMEOUT).until(() -> one.shards() + two.shards() == 0);
        assertThat(ids)
                .allSatisfy(
                        id -> assertThat(count("job_blob where job_id = ?", id)).isZero());
    }

    @Test
    void aSilentNodesJobIsTakenOverAndItsLateWritesCountForNothing() {
        String id = viaOne.submit(large, ENDLESS);
        viaOne.until(
                id,
                job -> job.at("/progress/elapsedSeconds").asDouble() > 0.5
                        && job.at("/progress/frontSize").asInt() > 0);
        TestNode owner = one.shards() == 1 ? one : two;
        JobClient other = one.shards() == 1 ? viaTwo : viaOne;

        owner.cutOff();
        List<JsonNode> before = other.items(id + "/snapshots");
        other.until(id, job -> job.path("attempts").asInt() == 2);
        owner.reconnect();
        await().atMost(TIMEOUT)
                .until(() ->
                        owner.shards() == 0 && other.items(id + "/snapshots").size() > before.size() + 1);

        assertThat(other.get(id).path("status").asString()).isEqualTo("running");
        assertThat(count("job_shard where job_id = ? and crashes > 0", id)).isZero();
        assertThat(other.stop(id).at("/warnings/0/code").asString()).isEqualTo("resumed");
        List<JsonNode> after = other.items(id + "/snapshots");
        assertThat(after.subList(0, before.size())).isEqualTo(before);
        assertThat(numbers(after, "hypervolume")).isSorted();
        assertThat(numbers(after, "elapsedSeconds")).isSorted();
    }

    @Test
    void aJobThatEndsDuringAnOutageIsStoredAfterIt() throws SQLException {
        String id = viaOne.submit(large, "'algorithm': 'ppls-d', 'divisions': 1, 'stop': {'seconds': 1}");
        viaOne.untilItHasAFront(id);

        one.cutOff();
        two.cutOff();
        dropConnections();
        viaOne.api().get("jobs/" + id).expectProblem(503);
        await().atMost(TIMEOUT).until(() -> one.failedConnections() > 40);
        reconnect();

        await().atMost(TIMEOUT)
                .until(() -> viaTwo.api()
                        .get("jobs/" + id)
                        .json()
                        .path("status")
                        .asString()
                        .equals("succeeded"));
        assertThat(viaTwo.points(id))
                .hasSize(viaTwo.get(id).at("/progress/frontSize").asInt());
    }

    @Test
    void onlyTheLatestAttemptMayWriteAndCrashesWithoutProgressFailTheJob() {
        AttemptService attempts = one.bean(AttemptService.class);
        ShardClaims claims = one.bean(ShardClaims.class);
        ShardId shard = unqueued();
        Claim first = claims.claim(shard).orElseThrow();
        assertThat(attempts.save(first, null, report(1))).isTrue();
        Claim second = claims.claim(shard).orElseThrow();
        assertThat(attempts.save(second, null, report(2))).isTrue();

        assertThat(attempts.save(first, null, report(3))).isFalse();
        assertThat(attempts.finish(first, null, report(3), StopReason.TIME, null))
                .isFalse();
        assertThat(attempts.reportProgress(first, EffortSums.NONE, List.of()))
                .isEqualTo(AttemptService.Instruction.ABANDON);
        for (int crashes = 0; crashes < ShardClaims.MAX_CRASHES; crashes++) {
            assertThat(claims.claim(shard)).isPresent();
        }
        assertThat(claims.claim(shard)).isEmpty();

        JsonNode job = viaTwo.get(shard.jobId());
        assertThat(job.at("/error/code").asString()).isEqualTo("crashed");
        assertThat(job.path("attempts").asInt()).isEqualTo(2 + ShardClaims.MAX_CRASHES);
        assertThat(viaTwo.points(shard.jobId())).containsExactly("2 2");
    }

    @Test
    void crashesOfAttemptsThatSavedProgressAreNotCounted() {
        ShardId shard = unqueued();
        for (int value = 1; value <= 2 * ShardClaims.MAX_CRASHES; value++) {
            one.bean(AttemptService.class)
                    .save(one.bean(ShardClaims.class).claim(shard).orElseThrow(), null, report(value));
        }

        assertThat(viaTwo.get(shard.jobId()).path("status").asString()).isEqualTo("running");
        viaTwo.api().delete("jobs/" + shard.jobId()).expect(204);
    }

    @Test
    void everyVersionOfAFrontThatIsSavedAsDeltasReadsAsItWas() {
        ShardId shard = unqueued();
        Claim claim = one.bean(ShardClaims.class).claim(shard).orElseThrow();
        FrontChangeTracker tracker = new FrontChangeTracker();
        Random random = new Random(1);
        List<Member> members = new ArrayList<>();
        List<Boolean> deltas = new ArrayList<>();
        for (int version = 1; version <= 14; version++) {
            // Some points leave although nothing dominates them, as they do under an ε-grid.
            members.removeIf(member -> random.nextInt(4) == 0);
            while (members.size() < 300) {
                byte[] solution = new byte[5000];
                random.nextBytes(solution);
                long score = random.nextInt(1 << 30);
                members.add(new Member(new long[] {score, -score}, solution, random.nextInt(8), 0));
            }
            Front front = Front.of(2, members);
            FrontStore.Draft draft =
                    one.bean(FrontStore.class).write(tracker.next(front).orElseThrow());
            one.bean(AttemptService.class)
                    .save(
                            claim,
                            null,
                            new Report(
                                    SavedProgress.NOTHING,
                                    draft,
                                    new FrontSummary(300, new HypervolumeResult(0, true), false),
                                    List.of(),
                                    Map.of()));
            one.bean(BlobStore.class).sweep();
            deltas.add(draft.delta());

            assertThat(tracker.next(front)).isEmpty();
            assertThat(Points.whole(two.bean(FrontStore.class)
                                    .open(shard.jobId(), version, 2)
                                    .load())
                            .equals(Points.whole(front)))
                    .isTrue();
        }
        assertThat(deltas).startsWith(false, true, true).containsSubsequence(true, false, true);
        viaTwo.api().delete("jobs/" + shard.jobId()).expect(204);
    }

    @Test
    void cleanShutdownsAreNotCrashesAndOnlyTheLastVersionsAreKept() {
        AttemptService attempts = one.bean(AttemptService.class);
        ShardClaims claims = one.bean(ShardClaims.class);
        ShardId shard = unqueued();
        for (int value = 1; value <= 7; value++) {
            Claim claim = claims.claim(shard).orElseThrow();
            attempts.save(claim, null, report(value));
            attempts.release(claim);
        }
        one.bean(BlobStore.class).sweep();

        viaTwo.api().get("jobs/" + shard.jobId() + "/front?version=2").expectProblem(409, "version 2");
        assertThat(viaTwo.api()
                        .get("jobs/" + shard.jobId() + "/front.txt?version=3")
                        .body())
                .isEqualTo("3 3\n");
        assertThat(count("job_blob where job_id = ?", shard.jobId())).isEqualTo(5);
        assertThat(viaTwo.stop(shard.jobId()).path("status").asString()).isEqualTo("stopped");
    }

    @Test
    void usersJobsExpireAndExperimentsRunsDoNot() {
        JobService jobs = one.bean(JobService.class);
        String own = viaOne.run("sample-ubqp", "'stop': {'evaluations': 100}");
        String run = jobs.submitRun(jobs.get(own).spec(), "a run", new RunOptions(true, true))
                .id();
        viaOne.finish(run);

        jobs.expire(Instant.now().minusSeconds(3600));
        assertThat(jobs.find(own)).isPresent();
        jobs.expire(Instant.now().plusSeconds(1));

        assertThat(jobs.find(own)).isEmpty();
        assertThat(two.bean(JobResults.class).checkpoints(run)).isNotEmpty();
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void afterARestartEveryJobGoesOn() {
        String done = viaOne.run("sample-tsp", "'stop': {'evaluations': 100000}");
        List<JsonNode> front = viaOne.items(done + "/front?solutions=true");
        String timed = viaOne.submit(large, ENDLESS);
        viaOne.untilItHasAFront(timed);
        String counted =
                viaOne.submit(large, "'algorithm': 'ppls-d', 'divisions': 1, 'stop': {'evaluations': 1000000000000}");
        viaOne.untilItHasAFront(counted);
        String queued = viaOne.submit("sample-ubqp", "'stop': {'evaluations': 100}");
        JsonNode before = viaOne.get(timed);

        one.close();
        two.close();
        one = new TestNode(database);
        JobClient jobs = one.client();

        assertThat(jobs.items(done + "/front?solutions=true")).isEqualTo(front);
        assertThat(jobs.finish(queued).path("status").asString()).isEqualTo("succeeded");
        for (String id : List.of(timed, counted)) {
            jobs.until(id, job -> job.path("attempts").asInt() > 1);
            await().atMost(TIMEOUT)
                    .until(() -> count("job_shard where job_id = ? and state = 'RUNNING' and crashes = 0", id) == 1);
            assertThat(jobs.stop(id).at("/progress/frontSize").asInt())
                    .isEqualTo(jobs.points(id).size());
            assertThat(numbers(jobs.items(id + "/snapshots"), "hypervolume")).isSorted();
        }
        assertThat(jobs.get(timed).at("/progress/evaluations").asLong())
                .isGreaterThanOrEqualTo(before.at("/progress/evaluations").asLong());
        assertThat(jobs.get(counted).path("warnings").findValuesAsString("code"))
                .doesNotContain("resumed");
    }

    /** Creates a shard with no task, so that no node takes it and the test can act as the node. */
    private ShardId unqueued() {
        return one.bean(TransactionTemplate.class).execute(transaction -> {
            JobSpec spec = StoredJson.read("{\"instanceId\": \"sample-ubqp\"}", JobSpec.class);
            ShardId shard =
                    new ShardId(one.bean(JobService.class).submit(spec, null).id(), 0);
            one.bean(JdbcClient.class)
                    .sql("delete from search_task where task_instance = ?")
                    .param(shard.toString())
                    .update();
            return shard;
        });
    }

    private Report report(long value) {
        Front front = new Front(2, new long[] {value, value}, new byte[1][1], new int[1]);
        return new Report(
                new SavedProgress(new Effort(value, 0, 0, value, 0), List.of(), null, null),
                one.bean(FrontStore.class).write(FrontChange.whole(front)),
                new FrontSummary(1, new HypervolumeResult(0, true), false),
                List.of(),
                Map.of());
    }

    private int count(String rows, String id) {
        return one.bean(JdbcClient.class)
                .sql("select count(*) from " + rows)
                .param(id)
                .query(Integer.class)
                .single();
    }
}
