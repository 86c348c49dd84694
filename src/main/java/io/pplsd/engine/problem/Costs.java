package io.pplsd.engine.problem;

/**
 * A square matrix, stored or computed: the costs or travel times of roads, or Q of a UBQP. A cost has the user's
 * sign and is scaled to an integer by {@link Objective#decimals}. Matrices are immutable, and no method needs a pass
 * over the entries.
 */
public interface Costs {

    /** The value that {@link #at} returns where there is no road. */
    long MISSING = Long.MIN_VALUE;

    /** The greatest magnitude that a cost may have, so that sums, with penalties for missing roads, fit a long. */
    static long limit(int size) {
        return (1L << 58) / ((size + 2L) * (size + 2L));
    }

    int size();

    /** The cost from one item to another, or {@link #MISSING}. */
    long at(int from, int to);

    /** An upper bound on the number of cells that {@link #forEachEntry} visits in all rows together. */
    default long entries() {
        return (long) size() * size();
    }

    /** Visits a row's cells in order. A sparse matrix skips those that it does not list. */
    default void forEachEntry(int row, EntryVisitor visitor) {
        for (int column = 0; column < size(); column++) {
            visitor.visit(column, at(row, column));
        }
    }

    /** A fairly tight upper bound on the absolute value of every cost. For tours it ignores the diagonal. */
    long magnitude();

    /** Whether each cost equals the one in the other direction. */
    boolean symmetric();

    /** Whether no cost off the diagonal is missing. */
    boolean complete();

    /** Receives a cell of a row. */
    @FunctionalInterface
    interface EntryVisitor {
        void visit(int column, long cost);
    }
}
