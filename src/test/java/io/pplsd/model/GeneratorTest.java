package io.pplsd.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pplsd.format.Uploads;
import io.pplsd.model.table.Table;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratorTest {

    private static final int SIZE = 200;

    private static long[] cells(Instance instance, int objective) {
        Table table = instance.costs().get(objective).table();
        return IntStream.range(0, SIZE * SIZE)
                .mapToLong(i -> table.at(i / SIZE, i % SIZE))
                .toArray();
    }

    private static double dot(long[] a, long[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> (double) (a[i] * b[i]))
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"2, 0, 0.8", "2, -0.9, 1", "3, -0.49, 0.4", "4, 0.7, 0.8", "8, 1, 0.5"})
    void matricesHaveTheirRangeDensityAndCorrelation(int objectives, double correlation, double density) {
        Instance instance = ProblemType.UBQP
                .definition()
                .generate(new GeneratorSpec("bits", SIZE, objectives, 3, correlation, density));
        long[] first = cells(instance, 0);
        long[] last = cells(instance, objectives - 1);

        assertThat(Arrays.stream(last).summaryStatistics()).satisfies(cells -> {
            assertThat(cells.getMin()).isEqualTo(-100);
            assertThat(cells.getMax()).isEqualTo(100);
            assertThat(cells.getAverage()).isCloseTo(0, within(1.0));
        });
        assertThat(Arrays.stream(last).filter(cell -> cell != 0).count() / (double) last.length)
                .isCloseTo(density, within(0.015));
        assertThat(dot(first, last) / Math.sqrt(dot(first, first) * dot(last, last)))
                .isCloseTo(correlation, within(0.035));
    }

    @Test
    void aSeedFixesTheMaps() {
        assertThat(Uploads.json(ProblemType.TSP.definition().generate(new GeneratorSpec("a", 20, 3, 1))))
                .isEqualTo(Uploads.json(ProblemType.TSP.definition().generate(new GeneratorSpec("a", 20, 3, 1))))
                .isNotEqualTo(Uploads.json(ProblemType.TSP.definition().generate(new GeneratorSpec("a", 20, 3, 2))));
    }
}
