package io.pplsd.engine.problem.vrp;

/** One measure's part of a {@link PenalizedCost}: a weight on its value, and a price on its excess over a cap. */
final class CostTerm {

    private static final long NO_CAP = Long.MAX_VALUE / 2;

    final Measure measure;
    final int table;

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

    CostTerm(Measure measure, int table) {
        this.measure = measure;
        this.table = table;
    }

    void clear() {
        weight = 0;
        price = 0;
        slope = 0;
        cap = NO_CAP;
        adaptive = false;
        tightening = false;
    }

    /** For a maximum, the excess is summed over all routes, so that shortening any long route counts. */
    double of(Plan plan) {
        if (weight == 0 && price == 0) {
            return 0;
        }
        if (!measure.isMaximum()) {
            long value = plan.value(measure, table);
            return weight * value + price * Math.max(0, value - cap);
        }
        long excess = 0;
        for (int index = 0; index < plan.routeCount; index++) {
            excess += Math.max(0, plan.routes[index].value(measure, table) - cap);
        }
        return price * excess;
    }

    /** The price of changing one route's part of a maximum. */
    double ofChange(long before, long after) {
        return price * (Math.max(after, cap) - Math.max(before, cap));
    }
}
