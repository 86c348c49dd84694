package io.pplsd.format.read.json;

import io.pplsd.model.CostKind;
import io.pplsd.model.table.Table;

/** An objective's costs as JSON gave them. They become a table only at the end, since fields come in any order. */
public interface JsonCosts {

    /** The number of cities or variables, or 0 if the costs do not tell. */
    int size();

    Table table(CostKind kind, int size);
}
