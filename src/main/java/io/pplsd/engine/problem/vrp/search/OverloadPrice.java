package io.pplsd.engine.problem.vrp.search;

import static io.pplsd.engine.problem.vrp.data.Slots.OVERLOAD;

import io.pplsd.engine.problem.vrp.route.Plan;
import io.pplsd.engine.problem.vrp.route.PlanTotals;
import java.util.Arrays;
import java.util.SplittableRandom;

/** What a load above a vehicle's capacity costs. Most runs allow none. The others have a price that adapts, and is kept from run to run. */
final class OverloadPrice {
    /** The factors by which the price follows whether the plan is overloaded, and the most that it strays from its first value. */
    private static final double RISE = 1.01;

    private static final double FALL = 0.99;
    private static final double RANGE = 1000;
    /** The share of its capacity above which a fleet is nearly full. */
    static final double NEARLY_FULL = 0.97;

    /** Whether this run may overload vehicles. */
    boolean soft;

    private final SearchTables tables;
    private final SplittableRandom random;
    private final double first;
    private double price;

    OverloadPrice(SearchTables tables, SplittableRandom random) {
        this.tables = tables;
        this.random = random;
        first = tables.data.stops.length
                / (1
                        + Arrays.stream(tables.data.stops)
                                .mapToDouble(tables.data::bulk)
                                .sum());
        price = first;
    }

    /** If so many vehicles are nearly full, lets half of the runs pass through overloaded plans, since few moves then join feasible ones. */
    void draw(int vehicles) {
        soft = (tables.mixedCapacities || tables.fullness(vehicles) > NEARLY_FULL) && random.nextBoolean();
    }

    void adapt(Plan plan) {
        if (soft) {
            price = Math.max(
                    first / RANGE, Math.min(first * RANGE, price * (plan.totals.sum(OVERLOAD) > 0 ? RISE : FALL)));
        }
    }

    /** The price of adding to a route's overload, which is infinite if that is not allowed. */
    double of(long added) {
        return soft ? price * added : added > 0 ? Double.POSITIVE_INFINITY : 0;
    }

    /** The cost of a plan's changes since its last commit. */
    double ofChanges(PlanTotals totals) {
        return (soft ? price : PenalizedCost.FAULT_PRICE) * totals.change(OVERLOAD);
    }
}
