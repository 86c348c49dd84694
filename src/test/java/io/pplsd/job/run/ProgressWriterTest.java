package io.pplsd.job.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.archive.ScoreRange;
import io.pplsd.engine.indicator.HypervolumeResult;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.result.Observation;
import io.pplsd.engine.result.Outcome;
import io.pplsd.engine.result.Trajectory;
import io.pplsd.engine.spec.Limits;
import io.pplsd.engine.spec.Start;
import io.pplsd.instance.InstanceStore;
import io.pplsd.job.AttemptService.Claim;
import io.pplsd.job.JobResults;
import io.pplsd.job.JobService;
import io.pplsd.job.JobSpec;
import io.pplsd.job.JobStatus;
import io.pplsd.job.ShardClaims;
import io.pplsd.job.shard.EffortSums;
import io.pplsd.job.shard.ShardId;
import io.pplsd.job.storage.StoredJson;
import io.pplsd.support.ServiceTest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;

@ServiceTest
class ProgressWriterTest {

    @Autowired
    JobService jobs;

    @Autowired
    JobResults results;

    @Autowired
    ShardClaims claims;

    @Autowired
    ProgressWriter writer;

    @Autowired
    InstanceStore instances;

    @Autowired
    TransactionTemplate transactions;

    @Autowired
    JdbcClient jdbc;

    @Test
    void aWorkersExceptionFailsTheJobWithItsMessageAndKeepsTheFront() {
        JobSpec request = StoredJson.read("{\"instanceId\": \"sample-ubqp\"}", JobSpec.class);
        // Delete the shard's task and claim the shard in the submitting transaction, so that no node can take it.
        Claim claim = transactions.execute(transaction -> {
            ShardId shard = new ShardId(jobs.submit(request, null).id(), 0);
            jdbc.sql("delete from search_task where task_instance = ?")
                    .param(shard.toString())
                    .update();
            return claims.claim(shard).orElseThrow();
        });
        String id = claim.shard().jobId();
        JobSpec spec = jobs.get(id).spec();
        Problem problem = instances.loadReserved("sample-ubqp").orElseThrow().problem();
        Front front = Start.of(problem, List.of(new int[problem.size()])).front();
        Outcome outcome = new Outcome(
                new Observation(EffortSums.NONE, front, new HypervolumeResult(0, true), true),
                null,
                new IllegalStateException("the gains drifted"),
                null,
                List.of(),
                new Outcome.History(new ScoreRange(front.scores(), front.scores()), Trajectory.NONE, List.of()));
        ResumePoint resumePoint = ResumePoint.of(spec, claim);

        writer.finish(
                claim,
                new ProgressBuffer(spec.search(0, Limits.NONE).build(problem), problem.objectives(), resumePoint),
                outcome,
                resumePoint);

        assertThat(jobs.get(id).status()).isEqualTo(JobStatus.FAILED);
        assertThat(jobs.get(id).error().message()).contains("the gains drifted");
        assertThat(results.scores(id)).isEqualTo(front.scores());
    }
}
