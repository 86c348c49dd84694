package io.pplsd.engine.decomposition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecompositionTest {

    private final Decomposition halves =
            new Decomposition(WeightVectors.lattice(2, 1), new double[] {10, 10}, new double[] {1, 1});

    @ParameterizedTest
    @CsvSource({"2,6,7", "2,10,11", "3,4,15", "3,8,45", "4,6,84", "4,10,286", "1,6,1"})
    void hasAsManyWeightsAsThePaperSays(int objectives, int divisions, int workers) {
        assertThat(WeightVectors.count(objectives, divisions)).isEqualTo(workers);
        assertThat(WeightVectors.lattice(objectives, divisions))
                .hasSize(workers)
                .allMatch(parts -> Arrays.stream(parts).sum() == divisions);
    }

    @Test
    void aHugeCountDoesNotOverflow() {
        assertThat(WeightVectors.count(8, 2_000_000_000)).isEqualTo(Integer.MAX_VALUE);
    }

    @Test
    void aBorderIsInBothSubregionsAndTheOriginInNone() {
        for (int index = 0; index < 2; index++) {
            assertThat(halves.subregion(index).contains(new long[] {15, 15})).isTrue();
            assertThat(halves.subregion(index).contains(new long[] {10, 10})).isFalse();
            assertThat(halves.subregion(index).contains(new long[] {16, 15})).isEqualTo(index == 1);
        }
    }

    @Test
    void tchebycheffIgnoresAnObjectiveWithZeroWeight() {
        assertThat(halves.subregion(1).tchebycheff(new long[] {17, -500})).isEqualTo(7);
    }

    @Test
    void onlyTheRatiosOfWeightsMatter() {
        assertThat(new Decomposition(List.of(new double[] {1e308, 1e308}), new double[2], new double[] {1, 1})
                        .weights(0))
                .containsExactly(0.5, 0.5);
    }

    @Test
    void anglesAreMeasuredInTheGivenUnits() {
        Decomposition scaled = new Decomposition(WeightVectors.lattice(2, 2), new double[2], new double[] {1000, 1});
        assertThat(scaled.weights(scaled.locate(new long[] {5000, 5}))).containsExactly(0.5, 0.5);
    }
}
