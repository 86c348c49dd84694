package io.pplsd.engine.indicator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quicktheories.QuickTheory.qt;
import static org.quicktheories.generators.SourceDSL.integers;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IndicatorsTest {

    @Test
    void thePapersReferencePointIsATenthOfTheRangeBeyondTheWorst() {
        ObjectiveRange range =
                ObjectiveRange.of(new double[] {0, 30}, 2).union(ObjectiveRange.of(new double[] {10, 10}, 2));
        double[] reference = range.referencePoint();
        assertThat(reference).containsExactly(-1, 8);
        assertThat(range.normalize(121, reference)).isEqualTo(0.5);
    }

    @Test
    void aSinglePointFillsItsBox() {
        double[] point = {5, -1e30};
        ObjectiveRange range = ObjectiveRange.of(point, 2);
        double[] reference = range.referencePoint();
        assertThat(range.normalize(Hypervolume.of(point, reference).value(), reference))
                .isEqualTo(1);
    }

    @Test
    void epsilonAndIgdPlusMatchWorkedValues() {
        double[] reference = {4, 5, 0, 2};

        assertThat(Epsilon.of(new double[] {1, 1}, reference, 2)).isEqualTo(4);
        assertThat(IgdPlus.of(new double[] {1, 1}, reference, 2)).isEqualTo(3);
        assertThat(Epsilon.of(new double[] {6, 8}, reference, 2)).isEqualTo(-2);
        assertThat(IgdPlus.of(new double[] {6, 8}, reference, 2)).isZero();
    }

    @Test
    void epsilonAndIgdPlusEqualTheirDefinitions() {
        qt().withFixedSeed(1)
                .withExamples(100)
                .forAll(
                        integers().between(1, 8),
                        integers().between(1, 300),
                        integers().all())
                .checkAssert((objectives, size, seed) -> {
                    List<double[]> front = points(size, objectives, seed);
                    List<double[]> targets = points(20, objectives, seed + 1);
                    double epsilon = Double.NEGATIVE_INFINITY;
                    double sum = 0;
                    for (double[] target : targets) {
                        double shift = Double.POSITIVE_INFINITY;
                        double squares = Double.POSITIVE_INFINITY;
                        for (double[] point : front) {
                            shift = Math.min(shift, gaps(target, point).max().orElseThrow());
                            squares = Math.min(
                                    squares,
                                    gaps(target, point)
                                            .map(gap -> gap > 0 ? gap * gap : 0)
                                            .sum());
                        }
                        epsilon = Math.max(epsilon, shift);
                        sum += Math.sqrt(squares);
                    }

                    assertThat(Epsilon.of(flat(front.stream()), flat(targets.stream()), objectives))
                            .isEqualTo(epsilon);
                    assertThat(IgdPlus.of(flat(front.stream()), flat(targets.stream()), objectives))
                            .isCloseTo(sum / targets.size(), within(1e-9));
                });
    }

    @Test
    void theReferenceFrontMatchesPairwiseComparison() {
        qt().withFixedSeed(1)
                .withExamples(100)
                .forAll(
                        integers().between(1, 6),
                        integers().between(0, 200),
                        integers().all())
                .checkAssert((objectives, size, seed) -> {
                    List<double[]> points = points(size, objectives, seed);
                    List<double[]> sorted = points.stream()
                            .sorted((first, second) -> Arrays.compare(second, first))
                            .toList();
                    double[] expected = flat(IntStream.range(0, size)
                            .filter(index -> sorted.subList(0, index).stream()
                                    .noneMatch(other ->
                                            gaps(other, sorted.get(index)).allMatch(gap -> gap >= 0)))
                            .mapToObj(sorted::get));
                    assertThat(ReferenceFront.among(flat(points.stream()), objectives))
                            .isEqualTo(expected);
                });
    }

    private static DoubleStream gaps(double[] from, double[] to) {
        return IntStream.range(0, from.length).mapToDouble(k -> from[k] - to[k]);
    }

    private static List<double[]> points(int size, int objectives, int seed) {
        Random random = new Random(seed);
        return Stream.generate(
                        () -> random.ints(objectives, -6, 7).asDoubleStream().toArray())
                .limit(size)
                .toList();
    }

    private static double[] flat(Stream<double[]> points) {
        return points.flatMapToDouble(Arrays::stream).toArray();
    }
}
