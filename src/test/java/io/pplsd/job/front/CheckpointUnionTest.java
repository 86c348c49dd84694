package io.pplsd.job.front;

import static io.pplsd.engine.result.Checkpoint.Axis.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.engine.result.Checkpoint;
import java.util.List;
import org.junit.jupiter.api.Test;

class CheckpointUnionTest {

    @Test
    void aShardThatEndedEarlyCountsWithItsLastCheckpoint() {
        List<Checkpoint> early = List.of(new Checkpoint(SECONDS, 1, new long[] {5, 1, 2, 2}));
        List<Checkpoint> late =
                List.of(new Checkpoint(SECONDS, 1, new long[] {1, 3}), new Checkpoint(SECONDS, 10, new long[] {3, 4}));

        assertThat(CheckpointUnion.of(List.of(early, late), 2))
                .extracting(Checkpoint::scores)
                .containsExactly(new long[] {5, 1, 2, 2, 1, 3}, new long[] {5, 1, 3, 4});
    }
}
