package io.pplsd.database;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.core.spi.FilterReply;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RepeatedLogFilterTest {

    private final RepeatedLogFilter filter = new RepeatedLogFilter();

    private long passed(String logger, Level level) {
        return IntStream.range(0, 100)
                .filter(i -> filter.decide(
                                null, new LoggerContext().getLogger(logger), level, "Poll " + i + " failed", null, null)
                        != FilterReply.DENY)
                .count();
    }

    @Test
    void aRepeatedWarningIsDroppedButNotTheServicesOwnErrors() {
        assertThat(passed("com.github.kagkarlsson.scheduler.Scheduler", Level.ERROR))
                .isEqualTo(RepeatedLogFilter.MAX_PER_MINUTE);
        assertThat(passed("io.pplsd.job", Level.WARN)).isEqualTo(RepeatedLogFilter.MAX_PER_MINUTE);
        assertThat(passed("io.pplsd.job", Level.INFO)).isEqualTo(100);
        assertThat(passed("io.pplsd.web", Level.ERROR)).isEqualTo(100);
    }
}
