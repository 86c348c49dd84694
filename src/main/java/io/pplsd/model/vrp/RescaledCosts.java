package io.pplsd.model.vrp;

import io.pplsd.engine.problem.Costs;
import io.pplsd.model.table.Table;
import java.math.BigInteger;

/** Costs with more or fewer decimal places. Those that lose places are rounded down. */
record RescaledCosts(Costs costs, long multiplier, long divisor) implements Costs {

    static Costs of(Table table, int decimals) {
        int shift = Math.max(-18, Math.min(18, decimals - table.decimals()));
        long factor = BigInteger.TEN.pow(Math.abs(shift)).longValue();
        return shift == 0 ? table : new RescaledCosts(table, shift > 0 ? factor : 1, shift < 0 ? factor : 1);
    }

    @Override
    public int size() {
        return costs.size();
    }

    @Override
    public long at(int from, int to) {
        long cost = costs.at(from, to);
        return cost == MISSING ? cost : cost * multiplier / divisor;
    }

    @Override
    public long magnitude() {
        return costs.magnitude() * multiplier / divisor;
    }

    @Override
    public boolean symmetric() {
        return costs.symmetric();
    }

    @Override
    public boolean complete() {
        return costs.complete();
    }
}
