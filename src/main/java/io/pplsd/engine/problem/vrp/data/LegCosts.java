package io.pplsd.engine.problem.vrp.data;

import io.pplsd.engine.problem.Costs;
import org.jspecify.annotations.Nullable;

/** One cost of every leg between {@link Nodes#sites}. The leg to an open route's end costs nothing, and a missing road more than any detour. */
public final class LegCosts {
    public final long missingCost;

    /** Whether a leg costs the same in both directions. */
    public final boolean symmetric;

    private final RoadCosts roads;
    private final Costs costs;

    /** The place of each site. */
    private final int[] places;

    /** The sites, with the end of open routes. */
    private final int size;

    private final long @Nullable [] table;

    /** The same costs by destination, so that those into one stop are adjacent in memory too. */
    private final long @Nullable [] transposed;

    /** Without a table, costs are computed on demand. */
    LegCosts(RoadCosts roads, Costs costs, int[] places, boolean tabulated, Runnable cancellationCheck) {
        this.roads = roads;
        this.costs = costs;
        this.places = places;
        size = places.length + 1;
        missingCost = 3 * costs.magnitude() + 1;
        table = tabulated ? tabulate(this::compute, cancellationCheck) : null;
        symmetric = costs.symmetric() && roads.complete();
        transposed = table == null || symmetric ? table : tabulate((to, from) -> between(from, to), cancellationCheck);
    }

    public long between(int from, int to) {
        return table != null ? table[from * size + to] : compute(from, to);
    }

    public long into(int to, int from) {
        return transposed != null ? transposed[to * size + from] : compute(from, to);
    }

    /** The cost between two sites in the cheaper direction. */
    long cheaperWay(int site, int other) {
        return symmetric ? between(site, other) : Math.min(between(site, other), into(site, other));
    }

    /** 1 if a leg's cost is that of a missing road, and otherwise 0. */
    public int missing(long cost) {
        return cost == missingCost ? 1 : 0;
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
        if (from == to || Math.max(from, to) == size - 1) {
            return 0;
        }
        return roads.exists(places[from], places[to]) ? costs.at(places[from], places[to]) : missingCost;
    }
}
