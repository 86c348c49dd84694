package io.pplsd.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.pplsd.engine.problem.custom.BitStrings;
import io.pplsd.engine.problem.custom.Permutations;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.testing.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class OwnProblemTest {

    private static final List<String> ALGORITHMS =
            Arrays.stream(Algorithm.values()).map(Algorithm::id).toList();
    private static final int[] WEIGHTS = new Random(1).ints(40, 1, 50).toArray();

    /** Counts from 0 to 9 for each of four things, with moves that add or take away one. */
    private static class Counts implements CustomProblem {

        @Override
        public int[] randomSolution(RandomGenerator random) {
            return random.ints(4, 0, 10).toArray();
        }

        @Override
        public double[] values(int[] counts) {
            return new double[] {
                weighted(counts, 0) / 3.0,
                IntStream.range(0, 4)
                        .map(i -> WEIGHTS[9 + i] * counts[i] * counts[i])
                        .sum()
            };
        }

        @Override
        public int moves(int[] counts) {
            return 8;
        }

        @Override
        public void deltas(int[] counts, int move, double[] deltas) {
            int now = counts[move / 2];
            int next = apply(counts.clone(), move)[move / 2];
            deltas[0] = WEIGHTS[move / 2] * (next - now) / 3.0;
            deltas[1] = WEIGHTS[9 + move / 2] * (next * next - now * now);
        }

        @Override
        public int[] apply(int[] counts, int move) {
            counts[move / 2] = (counts[move / 2] + (move % 2 == 0 ? 1 : 9)) % 10;
            return counts;
        }
    }

    static List<String> algorithms() {
        return ALGORITHMS;
    }

    private static int weighted(int[] solution, int offset) {
        return IntStream.range(0, solution.length)
                .map(i -> WEIGHTS[i + offset] * solution[i])
                .sum();
    }

    private static List<List<Long>> scores(List<ParetoPoint> front, double... scales) {
        return front.stream()
                .map(point -> IntStream.range(0, scales.length)
                        .mapToObj(k -> Math.round(scales[k] * point.objectives()[k]))
                        .toList())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void everyAlgorithmGivesTrueFeasiblePointsOnAnyNumberOfThreads(String algorithm) {
        for (Supplier<Solver> start : List.<Supplier<Solver>>of(() -> Solver.permutation(12), () -> Solver.bits(20))) {
            IntFunction<List<ParetoPoint>> solve = threads -> start.get()
                    .minimize(solution -> weighted(solution, 0) / 7.0, 2)
                    .maximize(solution -> solution[0] > solution[1] ? Double.NaN : weighted(solution, 20), 0)
                    .subjectTo(solution -> solution[0] - solution[1])
                    .algorithm(algorithm)
                    .evaluations(30_000)
                    .threads(threads)
                    .solve();
            List<ParetoPoint> front = solve.apply(3);

            assertThat(front).hasSizeGreaterThan(5).allSatisfy(point -> {
                assertThat(point.objectives())
                        .containsExactly(
                                Math.round(100 * weighted(point.solution(), 0) / 7.0) / 100.0,
                                weighted(point.solution(), 20));
                assertThat(point.solution()[0]).isLessThanOrEqualTo(point.solution()[1]);
            });
            assertThat(front).hasToString(solve.apply(1).toString());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 12, 18})
    void theFrontOfBitsUnderAnEqualityIsExact(int size) {
        Points exact = new Points();
        IntStream.range(0, 1 << size)
                .filter(mask -> Integer.bitCount(mask) == size / 3)
                .mapToObj(mask ->
                        IntStream.range(0, size).map(bit -> (mask >> bit) & 1).toArray())
                .forEach(bits -> exact.offer(new long[] {weighted(bits, 0), weighted(bits, 20)}));

        List<ParetoPoint> front = Solver.bits(size)
                .maximize(bits -> weighted(bits, 0), 0)
                .maximize(bits -> weighted(bits, 20), 0)
                .subjectTo(bits -> Math.abs(Arrays.stream(bits).sum() - size / 3))
                .evaluations(200_000)
                .solve();

        assertThat(scores(front, 1, 1)).isEqualTo(exact.sorted());
    }

    @Test
    void aYesOrNoConstraintThatOnlySparseStringsMeetIsMet() {
        List<ParetoPoint> front = Solver.bits(60)
                .maximize(bits -> Arrays.stream(bits).sum(), 0)
                .subjectTo(bits -> Arrays.stream(bits).sum() > 5 ? 1 : 0)
                .evaluations(10_000)
                .solve();

        assertThat(front).singleElement().matches(point -> point.objectives()[0] == 5);
    }

    @Test
    void feasibleSolutionsThatNoSingleMoveJoinsAreFound() {
        List<ParetoPoint> front = Solver.bits(18)
                .maximize(bits -> Arrays.stream(bits).sum(), 0)
                .minimize(bits -> weighted(bits, 0), 0)
                .subjectTo(bits -> IntStream.range(0, 18)
                        .filter(i -> bits[i] != bits[i / 3 * 3])
                        .count())
                .evaluations(300_000)
                .solve();

        assertThat(front)
                .extracting(point -> (int) point.objectives()[0])
                .containsExactlyInAnyOrder(0, 3, 6, 9, 12, 15, 18);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pls", "ppls-d"})
    void reportedValuesAreTheTrueOnesEvenIfDeltasRoundOtherwise(String algorithm) {
        Counts inexact = new Counts() {
            @Override
            public void deltas(int[] counts, int move, double[] deltas) {
                super.deltas(counts, move, deltas);
                deltas[1] -= 0.75;
            }
        };

        assertThat(Solver.of(inexact)
                        .maximize(2)
                        .minimize(0)
                        .algorithm(algorithm)
                        .evaluations(5000)
                        .solve())
                .isNotEmpty()
                .allSatisfy(point -> assertThat(point.objectives()[1]).isEqualTo(inexact.values(point.solution())[1]));
    }

    @Test
    void aGuidedMoveGivesASolutionAFeatureOfItsMate() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            int size = 4 + trial % 5;
            int kind = trial % 3;
            Permutations orders = new Permutations(size);
            int[] order = orders.randomSolution(random);
            int[] mate = orders.randomSolution(random);
            int move = orders.moveTowards(order, mate, kind, random);
            Set<List<Integer>> lacking = features(mate, kind);
            lacking.removeAll(features(order, kind));

            assertThat(move < 0).isEqualTo(lacking.isEmpty());
            if (move >= 0) {
                assertThat(move).isLessThan(orders.moves(order, kind));
                assertThat(features(orders.apply(order, kind, move), kind)).containsAnyElementsOf(lacking);
            }
        }
        BitStrings bits = new BitStrings(5);
        int[] mate = {1, 0, 0, 0, 1};
        assertThat(bits.apply(
                        new int[] {1, 0, 0, 0, 0}, 0, bits.moveTowards(new int[] {1, 0, 0, 0, 0}, mate, 0, random)))
                .isEqualTo(mate);
        assertThat(bits.apply(
                        new int[] {1, 1, 0, 0, 0}, 1, bits.moveTowards(new int[] {1, 1, 0, 0, 0}, mate, 1, random)))
                .matches(child -> Arrays.stream(child).sum() == 2 && (child[1] == 0 || child[4] == 1));
    }

    /** For swaps, each element with its position. For other moves, the pairs of adjacent elements. */
    private static Set<List<Integer>> features(int[] order, int kind) {
        return IntStream.range(kind == 0 ? 0 : 1, order.length)
                .mapToObj(at -> kind == 0
                        ? List.of(at, order[at])
                        : List.of(Math.min(order[at - 1], order[at]), Math.max(order[at - 1], order[at])))
                .collect(Collectors.toCollection(HashSet::new));
    }

    @Test
    void thePermutationsMovesAndSolutionsAreAllDifferent() {
        Permutations encoding = new Permutations(6);
        int[] start = {0, 1, 2, 3, 4, 5};
        List<String> neighbours = IntStream.range(0, encoding.kinds())
                .boxed()
                .flatMap(kind -> IntStream.range(0, encoding.moves(start, kind))
                        .filter(move -> !encoding.isRedundant(kind, move))
                        .mapToObj(move -> Arrays.toString(encoding.apply(start.clone(), kind, move))))
                .toList();

        assertThat(neighbours)
                .hasSize(15 + 6 + 20)
                .doesNotHaveDuplicates()
                .contains("[0, 4, 2, 3, 1, 5]", "[0, 4, 3, 2, 1, 5]", "[0, 2, 3, 4, 1, 5]", "[0, 4, 1, 2, 3, 5]");
        assertThat(LongStream.range(0, encoding.solutionCount())
                        .mapToObj(index -> Arrays.toString(encoding.solution(index)))
                        .distinct()
                        .count())
                .isEqualTo(720);
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void deltasGiveTrueValuesAndTheDefaultFindsTheExactFront(String algorithm) {
        Counts problem = new Counts();
        Points exact = new Points();
        IntStream.range(0, 10_000)
                .mapToObj(code -> new int[] {code % 10, code / 10 % 10, code / 100 % 10, code / 1000})
                .filter(counts -> counts[0] <= 7)
                .map(problem::values)
                .forEach(values -> exact.offer(new long[] {Math.round(100 * values[0]), -(long) values[1]}));

        List<ParetoPoint> front = Solver.of(problem)
                .maximize(2)
                .minimize(0)
                .subjectTo(counts -> counts[0] - 7)
                .algorithm(algorithm)
                .evaluations(300_000)
                .solve();

        assertThat(front)
                .isNotEmpty()
                .allSatisfy(point -> assertThat(point.objectives())
                        .containsExactly(problem.values(point.solution()), Offset.offset(0.005)));
        assertThat(scores(front, 100, -1).equals(exact.sorted()) || !algorithm.equals("ppls-d-plus"))
                .isTrue();
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void cancellingAndLimitsActBetweenCallsAndNoSolutionIsEvaluatedTwice(String algorithm) {
        for (int limit : new int[] {3, 500}) {
            List<String> calls = new ArrayList<>();
            Supplier<Solver> solver = () -> Solver.permutation(30)
                    .minimize(order -> calls.add(Arrays.toString(order)) ? weighted(order, 0) : 0, 0)
                    .algorithm(algorithm)
                    .threads(1);

            assertThat(solver.get()
                            .cancelWhen(() -> calls.size() >= limit)
                            .search()
                            .stopReason())
                    .isEqualTo(SearchResult.StopReason.CANCELLED);
            assertThat(calls).hasSizeBetween(limit, limit + 1).doesNotHaveDuplicates();
            calls.clear();
            assertThat(solver.get().evaluations(limit).solve()).hasSize(1);
            assertThat(calls).hasSizeLessThan(limit + 50);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 300})
    void aFunctionThatFailsEndsTheSearchAndShowsTheSolution(int failingCall) {
        for (DoubleSupplier failure :
                List.<DoubleSupplier>of(() -> Double.NaN, () -> 1e300, () -> Integer.parseInt("none"))) {
            List<String> calls = new ArrayList<>();
            Solver solver = Solver.permutation(12)
                    .threads(1)
                    .minimize(
                            order -> calls.add(Arrays.toString(order)) && calls.size() == failingCall
                                    ? failure.getAsDouble()
                                    : weighted(order, 0),
                            0);

            assertThatIllegalStateException()
                    .isThrownBy(solver::solve)
                    .withMessageStartingWith("Objective 1 ")
                    .withMessageContaining(calls.get(failingCall - 1));
        }
    }

    @Test
    void aWrongDeltaIsReported() {
        CustomProblem wrong = new Counts() {
            @Override
            public void deltas(int[] counts, int move, double[] deltas) {
                deltas[1] = -1;
            }
        };

        assertThatIllegalStateException()
                .isThrownBy(() -> Solver.of(wrong).maximize(2).minimize(0).solve())
                .withMessageContaining("wrong delta");
        assertThatIllegalStateException()
                .isThrownBy(() -> Solver.of(wrong).maximize(2).solve())
                .withMessageContaining("values returned 2");
    }

    @Test
    void wrongCallsSayWhatToCallInstead() {
        assertThatIllegalStateException()
                .isThrownBy(() -> Solver.tsp().subjectTo(order -> 0))
                .withMessageContaining("permutation or bits");
        assertThatIllegalStateException()
                .isThrownBy(() -> Solver.bits(2).minimize(0))
                .withMessageContaining("function");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Solver.bits(2).solve())
                .withMessageContaining("no objective");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Solver.permutation(2)
                        .minimize(order -> 0, 0)
                        .startFrom(List.of(new int[] {1, 1}))
                        .solve())
                .withMessageContaining("each of 0 to 1");
        assertThat(Solver.bits(3).minimize(bits -> 0, 0).subjectTo(bits -> 1).solve())
                .isEmpty();
    }
}
