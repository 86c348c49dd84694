package io.pplsd.model.table;

import java.util.Arrays;

/** A dense matrix of costs. Rows are separate arrays, so that a large matrix needs no contiguous block of heap. */
public final class Matrix implements Table {

    private final Row[] rows;
    private final int decimals;
    private final long magnitude;
    private final boolean complete;
    private final boolean symmetric;

    /**
     * Takes ownership of the array. For road costs the diagonal must be zero, because every cell counts towards {@link
     * #magnitude}.
     */
    public Matrix(Row[] rows, int decimals) {
        this.rows = rows;
        this.decimals = decimals;
        long greatest = 0;
        boolean anyMissing = false;
        for (Row row : rows) {
            for (int to = 0; to < rows.length; to++) {
                long cost = row.get(to);
                anyMissing |= cost == MISSING;
                greatest = cost == MISSING ? greatest : Math.max(greatest, Math.abs(cost));
            }
        }
        magnitude = greatest;
        complete = !anyMissing;
        symmetric = isSymmetric(rows);
    }

    private static boolean isSymmetric(Row[] rows) {
        for (int from = 1; from < rows.length; from++) {
            for (int to = 0; to < from; to++) {
                if (rows[from].get(to) != rows[to].get(from)) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public int size() {
        return rows.length;
    }

    @Override
    public long at(int from, int to) {
        return rows[from].get(to);
    }

    @Override
    public long magnitude() {
        return magnitude;
    }

    @Override
    public boolean symmetric() {
        return symmetric;
    }

    @Override
    public boolean complete() {
        return complete;
    }

    @Override
    public int decimals() {
        return decimals;
    }

    @Override
    public long bytes() {
        return Arrays.stream(rows).mapToLong(Row::bytes).sum();
    }

    @Override
    public Matrix reordered(int[] order) {
        Row[] moved = new Row[order.length];
        Arrays.setAll(moved, from -> Row.of(order.length, to -> at(order[from], order[to])));
        return new Matrix(moved, decimals);
    }
}
