package io.pplsd.engine.problem.knapsack;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.NeighbourBatch;
import io.pplsd.engine.problem.Neighbourhood;
import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.Sense;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.testing.Points;
import io.pplsd.engine.testing.Searches;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class KnapsackTest {

    enum Kind {
        UPPER,
        LOWER_WITH_NEGATIVES,
        RANGE,
        CARDINALITY,
        EQUALITY,
        MANY,
        TIES,
        HUGE;

        Sample sample(int size, int objectives, long seed) {
            SplittableRandom random = new SplittableRandom(seed);
            long bound = this == HUGE ? (1L << 58) / size : this == TIES ? 3 : 100;
            int[] feasible = random.ints(size, 0, 2).toArray();
            List<Limit> limits = new ArrayList<>();
            for (int index = 0; index < (this == MANY ? 12 : this == UPPER ? 1 : 2); index++) {
                long[] values = this == CARDINALITY && index == 0
                        ? LongStream.range(0, size).map(item -> 1).toArray()
                        : random.longs(size, this == LOWER_WITH_NEGATIVES ? -bound : 1, bound)
                                .toArray();
                long sum = sum(values, feasible);
                boolean equal = (this == CARDINALITY || this == EQUALITY) && index == 0;
                boolean lower = this == LOWER_WITH_NEGATIVES && index == 0;
                limits.add(new Limit(
                        "c" + index,
                        values,
                        0,
                        equal || lower ? sum : this == RANGE ? sum - 30 : -Limit.NONE,
                        lower ? Limit.NONE : sum));
            }
            return new Sample(
                    IntStream.range(0, objectives)
                            .mapToObj(k -> new Objective("f" + k, k == 1 && this != UPPER ? Sense.MIN : Sense.MAX, 0))
                            .toList(),
                    Stream.generate(() -> random.longs(size, -bound / 5, bound).toArray())
                            .limit(objectives)
                            .toList(),
                    limits);
        }
    }

    record Sample(List<Objective> objectives, List<long[]> values, List<Limit> limits) {

        Knapsack problem() {
            return new Knapsack(objectives, values, limits);
        }

        /** Null if the selection is not feasible. */
        long[] scores(int[] bits) {
            return limits.stream()
                            .allMatch(limit -> limit.min() <= sum(limit.values(), bits)
                                    && sum(limit.values(), bits) <= limit.max())
                    ? IntStream.range(0, values.size())
                            .mapToLong(k -> objectives.get(k).sense().sign() * sum(values.get(k), bits))
                            .toArray()
                    : null;
        }

        Stream<int[]> feasible() {
            int size = values.get(0).length;
            return IntStream.range(0, 1 << size)
                    .mapToObj(mask -> IntStream.range(0, size)
                            .map(item -> (mask >> item) & 1)
                            .toArray())
                    .filter(bits -> scores(bits) != null);
        }
    }

    private static long sum(long[] values, int[] bits) {
        long sum = 0;
        for (int item = 0; item < bits.length; item++) {
            sum += bits[item] * values[item];
        }
        return sum;
    }

    private static Core core(ItemTable items, double[] weights) {
        List<Core> found = new ArrayList<>();
        ResumableTask.finish(Core.find(
                items, weights, CandidateSink.takingAll((scores, packed) -> {}), core -> () -> !found.add(core)));
        return found.get(0);
    }

    static Stream<Arguments> everyKind() {
        return Arrays.stream(Algorithm.values())
                .flatMap(algorithm -> Arrays.stream(Kind.values()).map(kind -> Arguments.of(algorithm, kind)));
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void theSearchFindsTheExactFrontWithAndWithoutEnumerating(Kind kind) {
        Sample sample = kind.sample(16, 3, 1);
        Points exact = new Points();
        sample.feasible().forEach(bits -> exact.offer(sample.scores(bits)));

        for (Problem problem : List.of(sample.problem(), Searches.withoutEnumeration(sample.problem()))) {
            assertThat(Points.of(Searches.run(problem, Searches.spec(Algorithm.PPLS_D_PLUS, 3_000_000))
                            .last()
                            .front()))
                    .isEqualTo(exact.sorted());
        }
    }

    @ParameterizedTest
    @MethodSource("everyKind")
    void everyPointIsFeasibleAndCorrectlyScoredOnAnyNumberOfThreads(Algorithm algorithm, Kind kind) {
        for (int size : new int[] {1, 2, 90}) {
            Sample sample = kind.sample(size, 2, 2);
            Knapsack problem = sample.problem();
            Front front = Searches.run(problem, Searches.spec(algorithm, 300_000))
                    .last()
                    .front();

            assertThat(problem.impossibility()).isEmpty();
            assertThat(Points.whole(front))
                    .isNotEmpty()
                    .isEqualTo(Points.whole(Searches.run(
                                    problem, Searches.spec(algorithm, 300_000).threads(1))
                            .last()
                            .front()));
            for (int index : front.allIndices()) {
                int[] bits = problem.codec().unpack(front.solution(index));
                assertThat(sample.scores(bits)).isEqualTo(front.scores(index)).isEqualTo(problem.evaluate(bits));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void theNeighbourhoodIsEveryFeasibleFlipAndExchange(Kind kind) {
        Sample sample = kind.sample(12, 2, 3);
        Knapsack problem = sample.problem();
        int[] start = sample.feasible().findFirst().orElseThrow();
        byte[] packed = problem.codec().pack(start);
        Neighbourhood neighbourhood = problem.operators(() -> {}).neighbourhood();
        NeighbourBatch batch = new NeighbourBatch(2);
        List<int[]> found = new ArrayList<>();
        neighbourhood.begin(packed, problem.scores(packed), 5);
        for (int left = neighbourhood.size(packed); left > 0; left -= 5) {
            neighbourhood.next(Math.min(5, left), batch);
            for (int i = 0; i < batch.count; i++) {
                int[] neighbour = problem.codec().unpack(neighbourhood.neighbour(batch.ordinals[i]));
                assertThat(sample.scores(neighbour)).containsExactly(batch.columns[0][i], batch.columns[1][i]);
                found.add(neighbour);
            }
        }

        assertThat(found)
                .containsExactlyInAnyOrderElementsOf(sample.feasible()
                        .filter(bits -> {
                            long flips = IntStream.range(0, bits.length)
                                    .filter(item -> bits[item] != start[item])
                                    .count();
                            return flips == 1
                                    || (flips == 2
                                            && Arrays.stream(bits).sum()
                                                    == Arrays.stream(start).sum());
                        })
                        .toList());
    }

    @ParameterizedTest
    @EnumSource(names = "HUGE", mode = EnumSource.Mode.EXCLUDE)
    void noOtherMultipliersGiveALowerBoundThanTheSimplexes(Kind kind) {
        ItemTable items = new ItemTable(kind.sample(60, 2, 4).problem());
        double[] weights = {0.7, 0.3};
        double[] profits = IntStream.range(0, items.size)
                .mapToDouble(item -> items.profit(item, weights))
                .toArray();
        ToDoubleFunction<double[]> lagrangianBound = multipliers -> IntStream.range(0, items.size)
                        .mapToDouble(item -> Math.max(
                                0,
                                profits[item]
                                        - IntStream.range(0, items.limits)
                                                .mapToDouble(limit ->
                                                        multipliers[limit] * items.rows[item * items.width + limit])
                                                .sum()))
                        .sum()
                + IntStream.range(0, items.limits)
                        .mapToDouble(limit ->
                                multipliers[limit] * (multipliers[limit] > 0 ? items.max[limit] : items.min[limit]))
                        .sum();
        double[] found = core(items, weights).multipliers;
        SplittableRandom random = new SplittableRandom(1);

        for (int trial = 0; trial < 2000; trial++) {
            double[] other = Arrays.stream(found)
                    .map(multiplier -> multiplier + (random.nextBoolean() ? 0 : random.nextDouble(-0.01, 0.01)))
                    .toArray();
            assertThat(lagrangianBound.applyAsDouble(other)).isGreaterThan(lagrangianBound.applyAsDouble(found) - 1e-6);
        }
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void anEnumerationWithEnoughWorkOffersEveryFeasibleSelectionOnce(Kind kind) {
        Sample sample = kind.sample(15, 2, 5);
        ItemTable items = new ItemTable(sample.problem());
        List<String> offered = new ArrayList<>();
        CandidateSink sink = CandidateSink.takingAll(
                (scores, packed) -> offered.add(Arrays.toString(items.codec.unpack(packed)) + Arrays.toString(scores)));

        ResumableTask.finish(
                new CoreEnumeration(items, core(items, new double[] {1, 1}), new Selection(items), 8000, sink));

        assertThat(offered.stream().sorted().toList())
                .isEqualTo(sample.feasible()
                        .map(bits -> Arrays.toString(bits) + Arrays.toString(sample.scores(bits)))
                        .sorted()
                        .toList());
    }

    @Test
    void theRelaxationSolvesAnAssignment() {
        int side = 12;
        SplittableRandom random = new SplittableRandom(1);
        long[] prices = random.longs(2L * side, 0, 1000).toArray();
        // Every assignment pays the same prices, and only the diagonal pays nothing more.
        long[] costs = IntStream.range(0, side * side)
                .mapToLong(cell -> prices[cell / side]
                        + prices[side + cell % side]
                        + (cell / side == cell % side ? 0 : random.nextLong(1, 100)))
                .toArray();
        List<Limit> limits = IntStream.range(0, 2 * side)
                .mapToObj(line -> new Limit(
                        "line",
                        IntStream.range(0, side * side)
                                .mapToLong(cell -> cell / side == line || side + cell % side == line ? 1 : 0)
                                .toArray(),
                        0,
                        1,
                        1))
                .toList();
        ItemTable items =
                new ItemTable(new Knapsack(List.of(new Objective("f", Sense.MIN, 0)), List.of(costs), limits));

        assertThat(items.codec.unpack(core(items, new double[] {1}).ideal))
                .isEqualTo(IntStream.range(0, side * side)
                        .map(cell -> cell / side == cell % side ? 1 : 0)
                        .toArray());
    }

    @Test
    void anExactSumOfLargeValuesIsFound() {
        long[] costs = new SplittableRandom(1).longs(60, 1_000_000, 9_000_000).toArray();
        long budget = Arrays.stream(costs, 0, 20).sum();
        Knapsack problem = new Knapsack(
                List.of(new Objective("f", Sense.MAX, 0)),
                List.of(costs),
                List.of(new Limit("cost", costs, 0, budget, budget)));

        assertThat(Points.of(Searches.run(problem, Searches.spec(Algorithm.PLS, 100))
                        .last()
                        .front()))
                .containsExactly(List.of(budget));
    }

    @Test
    void limitsThatCannotBeMetAreNamed() {
        Limit few = new Limit("count", new long[] {1, 1, 1}, 0, -Limit.NONE, 1);
        Limit loose = new Limit("weeks", new long[] {2, 1, 1}, 0, -Limit.NONE, 9);
        Function<Limit, Knapsack> with = limit -> new Knapsack(
                List.of(new Objective("f", Sense.MAX, 0)), List.of(new long[3]), List.of(few, loose, limit));

        assertThat(with.apply(new Limit("cost", new long[] {20, 40, 60}, 1, 130, Limit.NONE))
                        .impossibility())
                .contains("at best cost is 12, but must be at least 13.");
        assertThat(with.apply(new Limit("cost", new long[] {2, 4, 6}, 0, 7, Limit.NONE))
                        .impossibility())
                .get()
                .asString()
                .contains("on count and cost cannot");
        assertThat(Searches.run(
                                with.apply(new Limit("cost", new long[] {2, 4, 6}, 0, 5, 5)),
                                Searches.spec(Algorithm.PLS, 100))
                        .infeasibility())
                .contains("but must be exactly 5");
    }
}
