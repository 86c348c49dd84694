package io.pplsd.job.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SaveIntervalTest {

    @ParameterizedTest
    @CsvSource({"0.4, 0.01, false", "0.6, 0, true", "0.6, 0.3, true", "0.6, 0.7, false"})
    void theFirstSaveIsDueAfterHalfASecondUnlessTheEndIsNear(double now, double fraction, boolean due) {
        assertThat(new SaveInterval().due(now, fraction)).isEqualTo(due);
    }

    @Test
    void aSearchThatStaysNearItsEndIsSavedAfterAll() {
        SaveInterval interval = new SaveInterval();

        assertThat(interval.due(30, 0.999)).isFalse();
        assertThat(interval.due(31, 0.999)).isTrue();
    }
}
