package io.pplsd.benchmark.peer;

import static java.util.Objects.requireNonNull;

import io.pplsd.engine.Solver;
import io.pplsd.engine.problem.Objective;
import io.pplsd.model.Instance;
import io.pplsd.model.SelectionReport;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A knapsack with positive whole values and upper limits, varied by uniform crossover, bit flips and Zitzler and Thiele's greedy repair. */
public final class PeerKnapsack implements PeerProblem {

    private static final int FLIPS = 2;

    private final long[][] profits;
    private final long[][] weights;
    private final long[] capacities;

    /** The items from the worst ratio of profit to weight to the best. */
    private final int[] byRatio;

    public PeerKnapsack(Instance instance) {
        SelectionReport report = instance.selection(new int[instance.size()]);
        Function<String, long[]> column =
                name -> requireNonNull(report.columns().get(name)).stream()
                        .mapToLong(BigDecimal::longValueExact)
                        .toArray();
        profits = instance.outline().objectives().stream()
                .map(Objective::name)
                .map(column)
                .toArray(long[][]::new);
        weights = report.limits().stream()
                .map(SelectionReport.LimitUse::name)
                .map(column)
                .toArray(long[][]::new);
        capacities = report.limits().stream()
                .mapToLong(limit -> requireNonNull(limit.max()).longValue())
                .toArray();
        byRatio = IntStream.range(0, instance.size())
                .boxed()
                .sorted(Comparator.comparingDouble(item -> IntStream.range(0, profits.length)
                        .mapToDouble(k -> (double) profits[k][item] / weights[k % weights.length][item])
                        .max()
                        .orElseThrow()))
                .mapToInt(item -> item)
                .toArray();
    }

    /** The same sums as functions of a user's own. */
    public Solver asFunctions() {
        Solver solver = Solver.bits(byRatio.length);
        Arrays.stream(profits).forEach(row -> solver.maximize(bits -> (double) sum(row, bits), 0));
        IntStream.range(0, weights.length)
                .forEach(limit -> solver.subjectTo(bits -> (double) (sum(weights[limit], bits) - capacities[limit])));
        return solver;
    }

    @Override
    public int objectives() {
        return profits.length;
    }

    @Override
    public int[] randomSolution() {
        return repaired(ThreadLocalRandom.current().ints(byRatio.length, 0, 2).toArray());
    }

    @Override
    public int[] child(int[] first, int[] second) {
        ThreadLocalRandom random = ThreadLocalRandom.current();
        int[] child = new int[first.length];
        Arrays.setAll(child, item -> first[item] == second[item] || random.nextBoolean() ? first[item] : second[item]);
        for (int flip = 0; flip < FLIPS; flip++) {
            child[random.nextInt(child.length)] ^= 1;
        }
        return repaired(child);
    }

    @Override
    public long[] scores(int[] solution) {
        return sums(profits, solution);
    }

    private int[] repaired(int[] bits) {
        long[] loads = sums(weights, bits);
        for (int limit = 0, at = 0; limit < loads.length; limit++) {
            for (; loads[limit] > capacities[limit]; at++) {
                int item = byRatio[at];
                Arrays.setAll(loads, each -> loads[each] - bits[item] * weights[each][item]);
                bits[item] = 0;
            }
        }
        return bits;
    }

    private static long[] sums(long[][] rows, int[] bits) {
        long[] sums = new long[rows.length];
        Arrays.setAll(sums, row -> sum(rows[row], bits));
        return sums;
    }

    private static long sum(long[] row, int[] bits) {
        long sum = 0;
        for (int item = 0; item < bits.length; item++) {
            sum += bits[item] * row[item];
        }
        return sum;
    }
}
