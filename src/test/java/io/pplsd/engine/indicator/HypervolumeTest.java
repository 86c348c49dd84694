package io.pplsd.engine.indicator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.quicktheories.QuickTheory.qt;
import static org.quicktheories.generators.SourceDSL.integers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HypervolumeTest {

    @ParameterizedTest
    @CsvSource({"1, 20", "2, 30", "3, 12", "4, 8", "5, 5", "6, 4", "8, 3"})
    void equalsTheNumberOfDominatedCells(int objectives, int side) {
        qt().withFixedSeed(1)
                .withExamples(60)
                .forAll(integers().between(0, 90), integers().all())
                .checkAssert((size, seed) -> {
                    double[] points = new Random(seed)
                            .ints((long) size * objectives, -1, side + 1)
                            .asDoubleStream()
                            .toArray();
                    HypervolumeResult cells = new HypervolumeResult(countCells(points, objectives, side), true);
                    assertThat(Hypervolume.of(points, new double[objectives])).isEqualTo(cells);
                    assertThat(Hypervolume.quick(points, new double[objectives]))
                            .isEqualTo(cells);
                });
    }

    @Test
    void measuresFromTheReferencePoint() {
        assertThat(Hypervolume.of(new double[] {3, -1, 2, 2, -1, 3}, new double[] {-2, -2}))
                .isEqualTo(new HypervolumeResult(18, true));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void sweepsAgreeWithQuickHypervolumeOnLargeFronts(int objectives) {
        for (double exponent : new double[] {0.5, 1, 3}) {
            double[] points = surface(5_000, objectives, exponent);
            double expected =
                    QuickHypervolume.volume(points, objectives, Long.MAX_VALUE).orElseThrow();
            assertThat(Hypervolume.of(points, new double[objectives]).value())
                    .isCloseTo(expected, withinPercentage(1e-7));
        }
    }

    @Test
    void isExactForFiftyThousandPointsInFourObjectives() {
        double[] first = surface(250, 2, 2);
        double[] second = surface(200, 2, 1);
        HypervolumeResult volume = Hypervolume.of(product(first, 2, second, 2), new double[4]);
        assertThat(volume.exact()).isTrue();
        assertThat(volume.value()).isCloseTo(exact(first, 2) * exact(second, 2), withinPercentage(1e-7));
    }

    // The hypervolume of a product of two fronts is the product of theirs, which gives exact values for large fronts.
    @ParameterizedTest
    @CsvSource({"2, 3, 2", "3, 3, 1", "3, 2, 0.5", "4, 4, 3"})
    void estimatesAreCloseAndMarkedInexact(int left, int right, double exponent) {
        double[] first = surface(160, left, exponent);
        double[] second = surface(160, right, exponent);
        Arrays.setAll(first, at -> first[at] * (at % left == 0 ? 1e6 : 1));
        double[] points = product(first, left, second, right);
        double expected = exact(first, left) * exact(second, right);

        HypervolumeResult thorough = Hypervolume.of(points, new double[left + right]);
        HypervolumeResult quick = Hypervolume.quick(points, new double[left + right]);

        assertThat(thorough.exact()).isFalse();
        assertThat(thorough.value()).isCloseTo(expected, withinPercentage(0.3));
        assertThat(quick.exact()).isFalse();
        assertThat(quick.value()).isCloseTo(expected, withinPercentage(exponent > 1 ? 1 : 3));
    }

    @Test
    void theQuickEstimateOfAGrowingFrontNeverDecreases() {
        double[] points = surface(6_000, 5, 2);
        double[] series = IntStream.rangeClosed(1, 30)
                .mapToObj(step -> Arrays.copyOf(points, 5 * (3_000 + 100 * step)))
                .mapToDouble(front -> Hypervolume.quick(front, new double[5]).value())
                .toArray();
        assertThat(series).isSorted();
        assertThat(series[29]).isGreaterThan(series[0]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"c_max_t1_d3_n2048", "c_max_t1_d5_n1024"})
    void matchesPagmosPublishedValues(String name) throws IOException {
        String data = System.getenv("PPLSD_DATA");
        assumeTrue(data != null, "PPLSD_DATA does not name the folder of public test data");
        String text = Files.readString(Path.of(data, "hypervolume", name)).strip();
        double[] negated = Arrays.stream(text.split("\\s+"))
                .mapToDouble(word -> -Double.parseDouble(word))
                .toArray();
        int first = 3 + (int) -negated[1];
        HypervolumeResult volume = Hypervolume.of(
                Arrays.copyOfRange(negated, first, negated.length - 1), Arrays.copyOfRange(negated, 3, first));
        assertThat(volume.value()).isCloseTo(-negated[negated.length - 1], withinPercentage(1e-6));
    }

    private static double exact(double[] points, int objectives) {
        return QuickHypervolume.volume(points, objectives, Long.MAX_VALUE).orElseThrow();
    }

    /** Returns random points whose p-norm is 1, where p is {@code exponent}. */
    static double[] surface(int size, int objectives, double exponent) {
        Random random = new Random(size + objectives);
        DoubleStream.Builder points = DoubleStream.builder();
        for (int point = 0; point < size; point++) {
            double[] shares =
                    random.doubles(objectives).map(share -> -Math.log(share)).toArray();
            double sum = Arrays.stream(shares).sum();
            Arrays.stream(shares).forEach(share -> points.add(Math.pow(share / sum, 1 / exponent)));
        }
        return points.build().toArray();
    }

    static double[] product(double[] first, int left, double[] second, int right) {
        DoubleStream.Builder points = DoubleStream.builder();
        for (int one = 0; one < first.length; one += left) {
            for (int other = 0; other < second.length; other += right) {
                Arrays.stream(first, one, one + left).forEach(points);
                Arrays.stream(second, other, other + right).forEach(points);
            }
        }
        return points.build().toArray();
    }

    private static long countCells(double[] points, int objectives, int side) {
        return IntStream.range(0, (int) Math.pow(side, objectives))
                .filter(cell -> IntStream.range(0, points.length / objectives).anyMatch(point -> {
                    for (int k = 0, rest = cell; k < objectives; k++, rest /= side) {
                        if (points[point * objectives + k] <= rest % side) {
                            return false;
                        }
                    }
                    return true;
                }))
                .count();
    }
}
