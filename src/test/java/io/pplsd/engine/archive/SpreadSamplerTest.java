package io.pplsd.engine.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadSamplerTest {

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5, 8})
    void returnsTheRequestedNumberOfDistinctCandidatesWithTheBestOfEachObjective(int objectives) {
        Random random = new Random(objectives);
        // Few distinct values per objective produce many ties, and the last objective makes the points distinct.
        long[] scores = IntStream.range(0, 600 * objectives)
                .mapToLong(at -> at % objectives == objectives - 1 ? (1L << 57) + at : random.nextInt(6))
                .toArray();
        int[] candidates =
                IntStream.range(0, 600).filter(point -> random.nextBoolean()).toArray();

        for (int size = 1; size <= candidates.length + 1; size++) {
            int[] sample = SpreadSampler.of(scores, objectives, candidates, size);

            assertThat(sample)
                    .hasSize(Math.min(size, candidates.length))
                    .isSorted()
                    .doesNotHaveDuplicates();
            assertThat(candidates).contains(sample);
            if (size >= objectives) {
                assertThat(best(scores, objectives, sample)).isEqualTo(best(scores, objectives, candidates));
            }
        }
    }

    @Test
    void isEvenInSpaceWhereTheFrontIsCrowdedAtOneEnd() {
        long[] along = LongStream.concat(
                        LongStream.range(0, 9000), LongStream.range(9, 1000).map(step -> 1000 * step))
                .toArray();
        long[] scores = Arrays.stream(along).flatMap(x -> LongStream.of(-x, x)).toArray();

        int[] sample =
                SpreadSampler.of(scores, 2, IntStream.range(0, along.length).toArray(), 20);

        long evenGap = along[along.length - 1] / 19;
        assertThat(IntStream.range(1, 20).mapToLong(i -> along[sample[i]] - along[sample[i - 1]]))
                .allSatisfy(gap -> assertThat(gap).isBetween(evenGap / 2, 2 * evenGap));
    }

    private static List<Long> best(long[] scores, int objectives, int[] points) {
        return IntStream.range(0, objectives)
                .mapToObj(k -> Arrays.stream(points)
                        .mapToLong(point -> scores[point * objectives + k])
                        .max()
                        .orElseThrow())
                .toList();
    }
}
