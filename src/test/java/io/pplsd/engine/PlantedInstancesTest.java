package io.pplsd.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Instances that defeat a plain local search, and whose answers are known from how they were made. */
class PlantedInstancesTest {

    private final Random random = new Random(1);

    private static double[][] matrix(int size, ToDoubleBiFunction<Integer, Integer> cost) {
        return IntStream.range(0, size)
                .mapToObj(from -> IntStream.range(0, size)
                        .mapToDouble(to -> cost.applyAsDouble(from, to))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double gridDistance(int first, int second, int width) {
        return Math.hypot(first % width - second % width, Math.floorDiv(first, width) - Math.floorDiv(second, width));
    }

    @Test
    void manyStopsAtEachOfFewAddressesGetTheAddressesShortestTour() {
        double[][] lattice = matrix(36 * 15, (from, to) -> gridDistance(from % 36, to % 36, 6));

        List<ParetoPoint> front =
                Solver.tsp().minimize(lattice, 3).evaluations(10_000_000).solve();

        assertThat(front.get(0).objectives()).containsExactly(36);
    }

    @Test
    void aGridOfStreetsWithUnevenCostsHasATour() {
        double[][] streets = matrix(
                32 * 32,
                (from, to) ->
                        gridDistance(from, to, 32) == 1 ? new Random(1000L * from * to).nextInt(50, 150) : Double.NaN);

        assertThat(Solver.tsp().minimize(streets, 0).evaluations(5_000_000).solve())
                .hasSize(1);
    }

    @Test
    void jobsWithTightReleaseDatesAndDeadlinesGetASchedule() {
        int[] lengths = random.ints(50, 1, 100).toArray();
        int[] ends = new int[lengths.length];
        List<Integer> planted =
                new ArrayList<>(IntStream.range(0, lengths.length).boxed().toList());
        Collections.shuffle(planted, random);
        planted.forEach(job -> ends[job] = Arrays.stream(ends).max().orElseThrow() + lengths[job]);

        List<ParetoPoint> front = Solver.permutation(lengths.length)
                .minimize(order -> order[0], 0)
                .subjectTo(order -> {
                    int clock = 0;
                    int tardiness = 0;
                    for (int job : order) {
                        clock = Math.max(clock, ends[job] - lengths[job] - 100) + lengths[job];
                        tardiness += Math.max(0, clock - ends[job] - 100);
                    }
                    return tardiness;
                })
                .evaluations(1000)
                .solve();

        assertThat(front).hasSize(1);
    }
}
