package io.pplsd.format.read.understand.costs;

import io.pplsd.model.CostKind;
import io.pplsd.model.table.Table;

/**
 * An objective's costs as parsed from JSON. The table is built later, because the fields that name the problem and the
 * size may follow the costs.
 */
public interface JsonCosts {

    /** The number of places, variables or items, or 0 for sparse entries, which do not determine it. */
    int size();

    Table table(CostKind kind, int size);

    boolean isEmpty();
}
