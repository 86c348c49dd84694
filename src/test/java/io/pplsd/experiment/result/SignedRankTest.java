package io.pplsd.experiment.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quicktheories.QuickTheory.qt;
import static org.quicktheories.generators.SourceDSL.integers;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SignedRankTest {

    @Test
    void eightWinsOfEightHappenTwiceIn256() {
        assertThat(WilcoxonSignedRank.pValue(new double[] {1, 2, 3, 4, 5, 6, 7, 8}))
                .isEqualTo(2.0 / 256);
    }

    @Test
    void equalRunsShowNoDifference() {
        assertThat(WilcoxonSignedRank.pValue(new double[] {0, 0, -0.0})).isEqualTo(1);
    }

    @Test
    void equalsTheShareOfSignChoicesThatAreAsExtremeWithTiesAndZeros() {
        qt().withFixedSeed(1)
                .withExamples(200)
                .forAll(
                        integers().between(1, 11),
                        integers().between(1, 40),
                        integers().all())
                .checkAssert((size, spread, seed) -> {
                    double[] differences = new Random(seed)
                            .ints(size, -spread, 2 * spread)
                            .asDoubleStream()
                            .toArray();
                    assertThat(WilcoxonSignedRank.pValue(differences)).isCloseTo(enumerate(differences), within(1e-12));
                });
    }

    @Test
    void manyPairsAreApproximated() {
        double[] differences = IntStream.rangeClosed(1, 200)
                .mapToDouble(rank -> rank % 2 == 0 ? rank : -rank)
                .toArray();
        // The statistic is 50 above its mean, 49.5 with the continuity correction, and its deviation is 819.6.
        assertThat(WilcoxonSignedRank.pValue(differences)).isCloseTo(0.9518, within(1e-3));
    }

    private static double enumerate(double[] all) {
        double[] differences =
                Arrays.stream(all).filter(difference -> difference != 0).toArray();
        double[] signedRanks = Arrays.stream(differences)
                .map(own -> Math.signum(own)
                        * (0.5
                                + Arrays.stream(differences)
                                        .map(other -> (1 + Math.signum(Math.abs(own) - Math.abs(other))) / 2)
                                        .sum()))
                .toArray();
        double observed = Math.abs(Arrays.stream(signedRanks).sum());
        return IntStream.range(0, 1 << signedRanks.length)
                .mapToDouble(signs -> IntStream.range(0, signedRanks.length)
                        .mapToDouble(index -> ((signs >> index) & 1) == 0 ? signedRanks[index] : -signedRanks[index])
                        .sum())
                .map(sum -> Math.abs(sum) >= observed ? 1 : 0)
                .average()
                .orElseThrow();
    }
}
