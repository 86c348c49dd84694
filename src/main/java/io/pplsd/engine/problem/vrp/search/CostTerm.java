package io.pplsd.engine.problem.vrp.search;

import io.pplsd.engine.problem.vrp.route.PlanTotals;

/** One slot's part of a {@link PenalizedCost}: a weight on its sum, and a price on its excess over a cap. */
final class CostTerm {
    private static final long NO_CAP = Long.MAX_VALUE / 2;

    final int slot;

    /** Whether the cap is on each route. The excess is then summed over all routes, so that shortening any long route counts. */
    final boolean maximum;

    double weight;
    double price;
    long cap = NO_CAP;

    /** What an insertion pays for each unit that it adds to a sum. */
    double slope;

    /** Whether the price rises while the plan is above the cap, and falls while it is not. */
    boolean adaptive;

    /** Whether the cap is lowered whenever the plan meets it. */
    boolean tightening;

    /** Whether the plan was above the cap when the prices were last adapted. */
    boolean exceeded;

    CostTerm(int slot, boolean maximum) {
        this.slot = slot;
        this.maximum = maximum;
    }

    void clear() {
        weight = 0;
        price = 0;
        slope = 0;
        cap = NO_CAP;
        adaptive = false;
        tightening = false;
    }

    boolean counts() {
        return weight != 0 || price != 0;
    }

    /** The cost of a plan's changes since its last commit. */
    double ofChanges(PlanTotals totals) {
        if (maximum) {
            return price * totals.changeAbove(slot, cap);
        }
        long change = totals.change(slot);
        return weight * change + (price == 0 ? 0 : price * above(totals.sum(slot) - change, totals.sum(slot)));
    }

    /** The price of changing one route's totals by an insertion. */
    double ofInsertion(long[] before, long[] after) {
        return maximum ? price * above(before[slot], after[slot]) : slope * (after[slot] - before[slot]);
    }

    private long above(long before, long after) {
        return Math.max(after, cap) - Math.max(before, cap);
    }
}
