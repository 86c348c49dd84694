package io.pplsd.engine.problem.vrp;

import io.pplsd.engine.problem.Costs;
import org.jspecify.annotations.Nullable;

/** One cost of every leg, as the search reads it. An open route's way home costs nothing, and a missing road more than any detour. */
final class LegCosts {

    /** Larger instances compute their costs on demand. */
    static final int MAX_TABULATED_PLACES = 2048;

    final long missingCost;

    /** Whether a route costs the same in both directions. */
    final boolean symmetric;

    private final Vrp problem;
    private final Costs costs;
    private final int size;

    private final long @Nullable [] table;

    /** The same costs by destination, so that those into one stop are adjacent in memory too. */
    private final long @Nullable [] transposed;

    LegCosts(Vrp problem, Costs costs, Runnable cancellationCheck) {
        this.problem = problem;
        this.costs = costs;
        size = costs.size();

        missingCost = 3 * costs.magnitude() + 1;
        table = size > MAX_TABULATED_PLACES ? null : tabulate(this::compute, cancellationCheck);
        symmetric = costs.symmetric() && problem.complete && problem.fleet.closed();
        transposed = table == null || symmetric ? table : tabulate((to, from) -> between(from, to), cancellationCheck);
    }

    long between(int from, int to) {
        return table != null ? table[from * size + to] : compute(from, to);
    }

    long into(int to, int from) {
        return transposed != null ? transposed[to * size + from] : compute(from, to);
    }

    /** The cost between two stops in the cheaper direction. */
    long cheaperWay(int stop, int other) {
        return symmetric ? between(stop, other) : Math.min(between(stop, other), into(stop, other));
    }

    @FunctionalInterface
    private interface Cells {
        long at(int row, int column);
    }

    private long[] tabulate(Cells cells, Runnable cancellationCheck) {
        long[] entries = new long[size * size];
        for (int row = 0; row < size; row++) {
            cancellationCheck.run();
            for (int column = 0; column < size; column++) {
                entries[row * size + column] = cells.at(row, column);
            }
        }
        return entries;
    }

    private long compute(int from, int to) {
        if (from == to || (to == problem.fleet.depot() && !problem.fleet.closed())) {
            return 0;
        }
        return problem.hasRoad(from, to) ? costs.at(from, to) : missingCost;
    }
}
