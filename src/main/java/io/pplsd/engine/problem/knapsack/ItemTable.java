package io.pplsd.engine.problem.knapsack;

import io.pplsd.engine.problem.BitCodec;
import java.util.stream.IntStream;

/**
 * The instance as one flat array, which all lanes share. An item's row is its <em>loads</em>, one for each limit, and then
 * its scores. A selection's sums have the same layout.
 */
final class ItemTable {

    final int size;
    final int limits;
    final int objectives;
    final int width;
    final long[] rows;

    /** Each limit's bounds, drawn in to the sums that are possible. */
    final long[] min;

    final long[] max;

    /** As {@link Limit#scale}. */
    final double[] scales;

    final double[] deviations;
    final BitCodec codec;

    ItemTable(Knapsack problem) {
        size = problem.size();
        limits = problem.limits.size();
        objectives = problem.profits.length;
        width = limits + objectives;
        rows = new long[size * width];
        for (int column = 0; column < width; column++) {
            long[] values = column < limits ? problem.limits.get(column).values() : problem.profits[column - limits];
            for (int item = 0; item < size; item++) {
                rows[item * width + column] = values[item];
            }
        }
        min = problem.limits.stream()
                .mapToLong(limit -> Math.max(limit.min(), limit.lowestSum()))
                .toArray();
        max = problem.limits.stream()
                .mapToLong(limit -> Math.min(limit.max(), limit.highestSum()))
                .toArray();
        scales = problem.limits.stream().mapToDouble(Limit::scale).toArray();
        deviations = IntStream.range(0, objectives)
                .mapToDouble(k -> problem.distribution(k).deviation())
                .toArray();
        codec = problem.codec();
    }

    /** An item's weighted sum of scores. */
    double profit(int item, double[] weights) {
        double profit = 0;
        for (int k = 0; k < objectives; k++) {
            profit += weights[k] * rows[item * width + limits + k];
        }
        return profit;
    }

    long excess(int limit, long load) {
        return Math.max(0, Math.max(load - max[limit], min[limit] - load));
    }
}
