package io.pplsd.model.table;

import io.pplsd.engine.problem.Costs;

/** One objective's costs, kept in the form in which the user gave them. */
public sealed interface Table extends Costs permits Matrix, SparseMatrix, Coordinates {

    /** The user's values were multiplied by ten to this power to make the costs integers. */
    int decimals();

    /** The table's approximate heap size. */
    long bytes();

    /** Whether there is a road each way between two places. */
    default boolean joins(int one, int other) {
        return at(one, other) != MISSING && at(other, one) != MISSING;
    }

    /** The same costs with item {@code order[i]} as item {@code i}. Items may be repeated or left out. */
    Table reordered(int[] order);
}
