package io.pplsd.engine.problem.knapsack;

import io.pplsd.engine.problem.Ranking;
import io.pplsd.engine.problem.ResumableTask;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Solves the linear relaxation of a weighted sum, for the limits' multipliers. The variables are the items, and each limit's
 * load. All are bounded on both sides, so every basis is dual feasible, and the bound-flipping ratio test passes many items
 * in one step. Each step is one pivot.
 */
final class DualSimplex implements ResumableTask {

    private static final double TOLERANCE = 1e-7;
    private static final double MIN_PIVOT = 1e-9;
    private static final int MAX_PIVOTS_PER_LIMIT = 12;

    /** The reduced profit of each item, followed by each limit's multiplier for a load in units of its scale. */
    final double[] reduced;

    /** For each variable outside the basis, whether it is at its upper bound. For an item in the basis, its value rounded. */
    final boolean[] atUpper;

    private final ItemTable items;
    private final int size;
    private final int[] basis;
    private final boolean[] isBasic;
    private final double[][] inverse;

    /** The row of the tableau whose basic variable leaves. */
    private final double[] pivotRow;

    private int pivotsLeft;
    private int infeasibleRow = -1;

    DualSimplex(ItemTable items, double[] profits) {
        this.items = items;
        size = items.size;
        reduced = Arrays.copyOf(profits, size + items.limits);
        atUpper = new boolean[reduced.length];
        isBasic = new boolean[reduced.length];
        pivotRow = new double[reduced.length];
        basis = IntStream.range(size, reduced.length).toArray();
        inverse = new double[items.limits][items.limits];
        for (int limit = 0; limit < items.limits; limit++) {
            isBasic[size + limit] = true;
            inverse[limit][limit] = -1;
        }
        for (int item = 0; item < size; item++) {
            atUpper[item] = profits[item] > 0;
        }
        pivotsLeft = MAX_PIVOTS_PER_LIMIT * (items.limits + 1);
    }

    @Override
    public boolean step() {
        double[] rightSide = rightSide();
        int row = -1;
        double excess = 0;
        for (int each = 0; each < basis.length; each++) {
            double value = dot(inverse[each], rightSide);
            atUpper[basis[each]] = value > 0.5;
            double outside = value - Math.max(lower(basis[each]), Math.min(upper(basis[each]), value));
            if (Math.abs(outside) > Math.max(TOLERANCE, Math.abs(excess))) {
                row = each;
                excess = outside;
            }
        }
        if (row < 0) {
            return false;
        }
        computePivotRow(row);
        int entering = ratioTest(excess);
        if (entering < 0 || Math.abs(pivotRow[entering]) <= MIN_PIVOT) {
            // A pivot too small to use ends the solving, but proves no infeasibility.
            infeasibleRow = entering < 0 ? row : -1;
            return false;
        }
        atUpper[basis[row]] = excess > 0;
        pivot(row, entering);
        return --pivotsLeft > 0;
    }

    /** If the relaxation has no solution, limits that cannot be met together. Otherwise none. */
    IntStream conflictingLimits() {
        return IntStream.range(0, items.limits)
                .filter(limit -> infeasibleRow >= 0 && Math.abs(inverse[infeasibleRow][limit]) > MIN_PIVOT);
    }

    /** What the basic variables must make up for the others. */
    private double[] rightSide() {
        double[] sides = new double[items.limits];
        for (int item = 0; item < size; item++) {
            for (int limit = 0; limit < sides.length && atUpper[item] && !isBasic[item]; limit++) {
                sides[limit] -= (double) items.rows[item * items.width + limit];
            }
        }
        for (int limit = 0, load = size; limit < sides.length; limit++, load++) {
            sides[limit] = sides[limit] / items.scales[limit]
                    + (isBasic[load] ? 0 : atUpper[load] ? upper(load) : lower(load));
        }
        return sides;
    }

    private void computePivotRow(int row) {
        double[] scaled = new double[items.limits];
        Arrays.setAll(scaled, limit -> inverse[row][limit] / items.scales[limit]);
        for (int item = 0; item < size; item++) {
            double sum = 0;
            for (int limit = 0; limit < scaled.length; limit++) {
                sum += scaled[limit] * items.rows[item * items.width + limit];
            }
            pivotRow[item] = sum;
        }
        for (int limit = 0; limit < scaled.length; limit++) {
            pivotRow[size + limit] = -inverse[row][limit];
        }
    }

    /** Moves variables to their other bounds, the cheapest first, until one would remove the excess. Returns that one, or -1. */
    private int ratioTest(double excess) {
        int[] helping = IntStream.range(0, reduced.length)
                .filter(variable -> !isBasic[variable]
                        && (atUpper[variable] ? -1 : 1) * Math.signum(excess) * pivotRow[variable] > 0)
                .toArray();
        double left = Math.abs(excess);
        for (int variable : Ranking.ascending(helping, each -> Math.abs(reduced[each] / pivotRow[each]))) {
            left -= Math.abs(pivotRow[variable]) * (upper(variable) - lower(variable));
            if (left <= TOLERANCE) {
                return variable;
            }
            atUpper[variable] = !atUpper[variable];
        }
        return -1;
    }

    private void pivot(int row, int entering) {
        double ratio = reduced[entering] / pivotRow[entering];
        for (int variable = 0; variable < reduced.length; variable++) {
            reduced[variable] -= ratio * pivotRow[variable];
        }
        double[] column = new double[items.limits];
        Arrays.setAll(
                column,
                limit -> entering < size
                        ? items.rows[entering * items.width + limit] / items.scales[limit]
                        : entering == size + limit ? -1 : 0);
        Arrays.setAll(inverse[row], limit -> inverse[row][limit] / pivotRow[entering]);
        for (int other = 0; other < basis.length; other++) {
            double factor = other == row ? 0 : dot(inverse[other], column);
            for (int limit = 0; limit < column.length; limit++) {
                inverse[other][limit] -= factor * inverse[row][limit];
            }
        }
        isBasic[basis[row]] = false;
        isBasic[entering] = true;
        basis[row] = entering;
    }

    private double lower(int variable) {
        return variable < size ? 0 : items.min[variable - size] / items.scales[variable - size];
    }

    private double upper(int variable) {
        return variable < size ? 1 : items.max[variable - size] / items.scales[variable - size];
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
