package io.pplsd.engine.problem.knapsack;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.Ranking;
import io.pplsd.engine.problem.ResumableTask;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What the linear relaxation of one weighted sum says about the items. A feasible selection falls short of the
 * relaxation's bound by the <em>loss</em> (the magnitude of the reduced profit) of each item in which it differs from
 * {@link #ideal}, plus each limit's multiplier times its slack. Good selections therefore differ only in items of small
 * loss, which are the core (Balas and Zemel, 1980).
 */
final class Core {

    static final int MAX_SIZE = 1024;

    private static final int UNIT_RANK = 16;

    final double[] weights;

    /** The relaxation's solution, rounded: the items with a positive reduced profit, and some with none. It may break the limits. */
    final byte[] ideal;

    /** The core's items and their losses, the least first. */
    final int[] items;

    final double[] losses;

    /** For each limit, the profit of a unit of load: positive where the upper bound holds it back, and negative for the lower. */
    final double[] multipliers;

    /** A small loss, and a typical item's profit. Both are positive. */
    final double unit;

    final double meanProfit;

    private final ItemTable table;

    private Core(ItemTable table, double[] weights, DualSimplex solved, double meanProfit) {
        this.table = table;
        this.weights = weights;
        this.meanProfit = meanProfit;
        ideal = table.codec.pack(IntStream.range(0, table.size)
                .map(item -> solved.atUpper[item] ? 1 : 0)
                .toArray());
        int[] ranked = Ranking.ascending(table.size, item -> Math.abs(solved.reduced[item]));
        items = Arrays.copyOf(ranked, Math.min(MAX_SIZE, ranked.length));
        losses = Arrays.stream(items)
                .mapToDouble(item -> Math.abs(solved.reduced[item]))
                .toArray();
        multipliers = IntStream.range(0, table.limits)
                .mapToDouble(limit -> solved.reduced[table.size + limit] / table.scales[limit])
                .toArray();
        unit = Math.max(1e-6 * meanProfit, losses[Math.min(items.length - 1, table.limits + UNIT_RANK)]);
    }

    /** Solves the relaxation, and then runs the task that is made from its core. */
    static ResumableTask find(
            ItemTable table, double[] weights, CandidateSink sink, Function<Core, ResumableTask> next) {
        double[] profits = IntStream.range(0, table.size)
                .mapToDouble(item -> table.profit(item, weights))
                .toArray();
        double meanProfit = Arrays.stream(profits)
                .map(Math::abs)
                .filter(profit -> profit > 0)
                .average()
                .orElse(1);
        DualSimplex simplex = new DualSimplex(table, profits);
        ResumableTask counted = () -> {
            sink.worked(table.size * (8L + table.limits / 4));
            return simplex.step();
        };
        return counted.then(() -> next.apply(new Core(table, weights, simplex, meanProfit)));
    }

    double loss(int item) {
        double reduced = profit(item);
        for (int limit = 0; limit < table.limits; limit++) {
            reduced -= multipliers[limit] * table.rows[item * table.width + limit];
        }
        return Math.abs(reduced);
    }

    double profit(int item) {
        return table.profit(item, weights);
    }
}
