package io.pplsd.job.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.engine.archive.ScoreRange;
import io.pplsd.engine.result.Effort;
import io.pplsd.engine.result.WorkerStatus;
import io.pplsd.engine.search.Phase;
import io.pplsd.engine.spec.Limits;
import io.pplsd.job.AttemptService.Claim;
import io.pplsd.job.JobSpec;
import io.pplsd.job.shard.SavedProgress;
import io.pplsd.job.shard.ShardId;
import io.pplsd.job.storage.StoredJson;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResumePointTest {

    private static final SavedProgress SAVED = new SavedProgress(
            new Effort(4, 7, 3, 1000, 0.4),
            List.of(
                    new WorkerStatus(0, new double[0], Phase.SEARCHING, 700, 1),
                    new WorkerStatus(2, new double[0], Phase.SEARCHING, 300, 1)),
            new ScoreRange(new long[1], new long[1]),
            null);

    @Test
    void aTimedJobGetsWhatIsLeftOfEachLimit() {
        ResumePoint resumePoint = resumePoint("{\"seconds\": 10}", false);

        assertThat(resumePoint.remaining(new Limits(10, 9000, 5, 800), 2)).isEqualTo(new Limits(6, 7000, 2, 100));
        assertThat(resumePoint.remaining(Limits.NONE, 2)).isEqualTo(Limits.NONE);
        assertThat(resumePoint.total(new Effort(3, 5, 1, 500, 0.5))).isEqualTo(new Effort(7, 12, 4, 1500, 0.7));
        assertThat(resumePoint.total(SAVED.workers()))
                .extracting(WorkerStatus::evaluations)
                .containsExactly(1400L, 600L);
    }

    @Test
    void anyOtherJobAndAnExperimentsRunStartAgainAndSaveOnlyOnceTheyHaveCaughtUp() {
        Limits limits = new Limits(10, 9000, 5, 800);
        for (ResumePoint resumePoint :
                List.of(resumePoint("{\"evaluations\": 9000}", false), resumePoint("{\"seconds\": 10}", true))) {
            assertThat(resumePoint.remaining(limits, 1)).isEqualTo(limits);
            assertThat(resumePoint.isBehindSaved(new Effort(9, 9, 9, 999, 0))).isTrue();
            assertThat(resumePoint.isBehindSaved(new Effort(1, 1, 1, 1000, 0))).isFalse();
        }
    }

    private static ResumePoint resumePoint(String stop, boolean checkpoints) {
        return ResumePoint.of(
                StoredJson.read("{\"stop\": " + stop + "}", JobSpec.class),
                new Claim(new ShardId("job", 0), 2, checkpoints, SAVED, 60));
    }
}
