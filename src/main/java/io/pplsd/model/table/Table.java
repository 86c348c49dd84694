package io.pplsd.model.table;

import io.pplsd.engine.problem.Costs;

/** One objective's costs, kept in the form in which the user gave them. */
public sealed interface Table extends Costs permits Matrix, SparseMatrix, Coordinates {

    /** The power of ten by which the user's values were multiplied to give whole costs. */
    int decimals();

    /** About how much heap the table takes. */
    long bytes();

    /** The same costs with item {@code order[i]} as item {@code i}. */
    Table reordered(int[] order);
}
