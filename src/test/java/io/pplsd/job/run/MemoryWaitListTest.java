package io.pplsd.job.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A search is its size here, and the node has room for 100. */
class MemoryWaitListTest {

    private Instant now = Instant.EPOCH;
    private final MemoryWaitList<Integer> list = new MemoryWaitList<>(() -> now);
    private final List<Integer> running = new ArrayList<>();

    private boolean start(String job, int size) {
        boolean started = list.filter(running).allows(job)
                && list.tryEnter(job, others -> others.stream().reduce(size, Integer::sum) <= 100, running);
        return started && running.add(size);
    }

    private void end(Integer size) {
        running.remove(size);
    }

    @Test
    void smallJobsPassALargeOneOnlyWhileOlderSearchesBlockItAnyway() {
        start("old", 10);
        assertThat(start("large", 95)).isFalse();
        assertThat(start("small", 11)).isTrue();

        end(10);
        assertThat(start("later", 12)).isFalse();
        assertThat(list.filter(running).allows("large")).isFalse();

        end(11);
        assertThat(start("later", 12)).isFalse();
        assertThat(start("large", 95)).isTrue();
    }

    @Test
    void aLongSearchThatPassedDoesNotHoldUpEveryOtherJob() {
        start("old", 10);
        start("large", 95);
        start("long", 11);
        end(10);
        assertThat(start("small", 12)).isFalse();

        now = now.plus(MemoryWaitList.FIRST_TURN).plusSeconds(1);
        assertThat(start("small", 12)).isTrue();

        end(11);
        list.filter(running);
        now = now.plus(MemoryWaitList.FIRST_TURN).plusSeconds(1);
        assertThat(start("another", 13)).as("the second turn is longer").isFalse();
    }

    @Test
    void aJobThatAnotherNodeHasTakenIsForgotten() {
        start("old", 10);
        start("large", 95);
        end(10);
        assertThat(start("small", 11)).isFalse();

        now = now.plus(MemoryWaitList.GRACE).plusSeconds(1);

        assertThat(start("small", 11)).isTrue();
    }
}
