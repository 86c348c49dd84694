package io.pplsd.engine.problem.vrp;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What one run of {@link RuinAndRecreate} minimises. Fronts of fleets are not convex, and a maximum is flat under most
 * moves, so a weighted sum alone is a poor guide. This is a weighted total cost, with a weight or a priced cap for each
 * other objective. One unit is about the cost between two neighbouring stops.
 */
final class PenalizedCost {

    /** The price of an unplaced stop, a missing road or a missed hard window. */
    static final double FAULT_PRICE = 1e6;

    /** Each run draws a ratio in this range. No other objective weighs more than that times the total cost, so routes stay short. */
    private static final double MIN_RATIO = 2;

    private static final double MAX_RATIO = 30;

    /** A smaller weight, in units, only breaks ties, and is not worth computing times for. */
    private static final double MIN_WEIGHT = 1e-3;

    /** The least initial price of a cap, in units. */
    private static final double MIN_PRICE = 0.01;

    /** The least initial price of a cap on a maximum, which no weighted sum describes well. */
    private static final double MIN_MAXIMUM_PRICE = 0.5;

    /** The factors by which the price of overloading follows whether the plan is overloaded, and the most that it strays from its first value. */
    private static final double OVERLOAD_RISE = 1.01;

    private static final double OVERLOAD_FALL = 0.99;
    private static final double OVERLOAD_RANGE = 1000;

    private static final double NEARLY_FULL = 0.97;

    /** A tightened cap is at most this share below the plan's value. */
    private static final double MAX_TIGHTENING = 0.03;

    /** The most that a unit of lateness weighs while hard windows are softened. */
    private static final double MAX_SOFTENED_WEIGHT = 100;

    /** The terms by measure, and for costs by table. Those that are no objective stay zero, except that some total always counts. */
    final CostTerm[] totals;

    final CostTerm[] longest;
    final CostTerm makespan = new CostTerm(Measure.MAKESPAN, 0);
    final CostTerm lateness = new CostTerm(Measure.LATENESS, 0);
    final CostTerm vehicles = new CostTerm(Measure.VEHICLES, 0);
    final CostTerm missed = new CostTerm(Measure.MISSED, 0);

    /** The table whose total weighs most. */
    int leadingTable;

    /** Whether no stop may be late: always if lateness is no objective, and in some runs that aim at none. */
    boolean hardWindows;

    /** An optional stop is inserted at up to this price beyond its prize's worth. It is positive, because a stop may shorten a route. */
    double optionalAllowance = Double.MIN_NORMAL;

    /** The price of a unit of load above the capacity, which is kept from run to run, and whether this run may overload at all. */
    private double overloadPrice;

    private boolean softCapacity;

    private final FleetTables data;
    private final SplittableRandom random;
    private final CostTerm[] objectives;
    private final CostTerm[] terms;
    private final long[] floors;
    private final double firstOverloadPrice;
    private final long requiredDemand;

    PenalizedCost(FleetTables data, SplittableRandom random) {
        this.data = data;
        this.random = random;
        totals = termsByTable(Measure.TOTAL);
        longest = termsByTable(Measure.LONGEST);
        objectives = new CostTerm[data.measures.length];
        Arrays.setAll(objectives, k -> switch (data.measures[k]) {
            case TOTAL -> totals[data.tableOf[k]];
            case LONGEST -> longest[data.tableOf[k]];
            case MAKESPAN -> makespan;
            case LATENESS -> lateness;
            case VEHICLES -> vehicles;
            case MISSED -> missed;
        });
        terms = Stream.of(Stream.of(totals[0]), Arrays.stream(objectives), Stream.of(lateness))
                .flatMap(each -> each)
                .distinct()
                .toArray(CostTerm[]::new);
        overloadPrice = data.size / (1.0 + Arrays.stream(data.demands).sum());
        firstOverloadPrice = overloadPrice;
        requiredDemand = Arrays.stream(data.stops)
                .filter(data::isRequired)
                .mapToLong(stop -> data.demands[stop])
                .sum();
        floors = Arrays.stream(objectives).mapToLong(this::floor).toArray();
    }

    /** Minimises the first cost alone. */
    void clear() {
        Arrays.stream(terms).forEach(CostTerm::clear);
        totals[0].weight = 1 / data.tableUnits[0];
        leadingTable = 0;
        hardWindows = data.hardWindows;
        softCapacity = false;
    }

    /**
     * Minimises an objective's cost, or else the first, and keeps every served stop in the plan. Lateness, if it is the objective, stays at none or weighs heavily.
     */
    void keep(int objective, boolean punctual, int mostVehicles) {
        clear();
        totals[0].weight = 0;
        leadingTable = data.measures[objective] == Measure.TOTAL ? data.tableOf[objective] : 0;
        totals[leadingTable].weight = 1 / data.tableUnits[leadingTable];
        hardWindows |= punctual;
        lateness.weight =
                data.measures[objective] == Measure.LATENESS && !punctual ? MAX_RATIO / data.units[objective] : 0;
        missed.weight = FAULT_PRICE;
        vehicles.cap = mostVehicles;
    }

    /** Follows a weighted sum of the scores from a plan. A maximum gets its weight as the price of a cap that keeps tightening. */
    void follow(double[] weights, Plan plan) {
        clear();
        double total = 0;
        double other = 0;
        for (int k = 0; k < weights.length; k++) {
            if (data.measures[k] == Measure.TOTAL) {
                total += weights[k] * data.units[k];
            } else {
                other = Math.max(other, weights[k] * data.units[k]);
            }
        }
        double scale =
                Math.max(total, other / (MIN_RATIO * StrictMath.pow(MAX_RATIO / MIN_RATIO, random.nextDouble())));
        totals[0].weight *= total > 0 ? 0 : 1;
        for (int k = 0; k < weights.length; k++) {
            CostTerm term = objectives[k];
            if (term.measure != Measure.TOTAL && weights[k] * data.units[k] < MIN_WEIGHT * scale) {
                continue;
            }
            if (term.measure.isMaximum()) {
                term.price = weights[k] / scale;
                term.tightening = true;
                term.cap = tightened(k, plan.value(term.measure, term.table));
            } else {
                term.weight = weights[k] / (term.measure == Measure.TOTAL ? total : scale);
            }
        }
        for (int table = 0; table < totals.length; table++) {
            if (totals[table].weight * data.tableUnits[table]
                    > totals[leadingTable].weight * data.tableUnits[leadingTable]) {
                leadingTable = table;
            }
        }
    }

    /** Holds an objective to a cap, at a price that starts from its weight. The leading total cost is minimised in any case. */
    void cap(int objective, long cap) {
        CostTerm term = objectives[objective];
        if (term != totals[leadingTable]) {
            double least = (term.measure.isMaximum() ? MIN_MAXIMUM_PRICE : MIN_PRICE) / data.units[objective];
            term.price = Math.max(least, term.price + term.weight);
            term.weight = 0;
            term.cap = cap;
            term.adaptive = true;
            term.tightening = false;
        }
    }

    /** Caps an objective a little below a plan's value, and again whenever the plan gets there. */
    void keepTightening(int objective, Plan plan) {
        CostTerm term = objectives[objective];
        cap(objective, tightened(objective, plan.value(term.measure, term.table)));
        term.tightening = term.adaptive;
        // Prices alone seldom remove the last of the lateness.
        if (term == lateness && random.nextDouble() < (term.cap == 0 ? 0.75 : 0.25)) {
            hardWindows = true;
        }
    }

    /** Lets a run pass through plans that miss hard windows, at a price, or ends that. */
    void softenWindows(boolean soft) {
        if (data.timed && data.hardWindows) {
            hardWindows = !soft;
            lateness.weight = soft
                    ? StrictMath.pow(MAX_SOFTENED_WEIGHT, random.nextDouble()) / data.tableUnits[data.timeTable]
                    : 0;
        }
    }

    /** If the fleet is nearly full, lets half of the runs pass through overloaded plans, since few moves then join feasible ones. */
    void drawCapacityRule() {
        softCapacity = requiredDemand > NEARLY_FULL * vehicleLimit() * data.capacity && random.nextBoolean();
    }

    /** The price of adding a demand to a load, which is infinite if that is not allowed. */
    double ofLoading(long load, long demand) {
        long added = Math.min(demand, load + demand - data.capacity);
        return added <= 0 ? 0 : softCapacity ? overloadPrice * added : Double.POSITIVE_INFINITY;
    }

    boolean isAboveCap(Route route) {
        return Arrays.stream(terms)
                .anyMatch(term -> term.measure.isMaximum() && route.value(term.measure, term.table) > term.cap);
    }

    boolean keepsWindows() {
        return data.timed && (hardWindows || lateness.slope > 0);
    }

    boolean dependsOnTimes() {
        return keepsWindows() || makespan.price > 0;
    }

    /** The most routes that a plan may have. A cap on vehicles is hard, because no small move gains from approaching it. */
    int vehicleLimit() {
        return (int) Math.min(data.vehicles, vehicles.cap);
    }

    /** Multiplies or divides the adaptive prices by a factor, and tightens the caps that the plan meets. */
    void adapt(Plan plan, double factor) {
        if (softCapacity) {
            overloadPrice *= plan.overload() > 0 ? OVERLOAD_RISE : OVERLOAD_FALL;
            overloadPrice = Math.max(
                    firstOverloadPrice / OVERLOAD_RANGE, Math.min(firstOverloadPrice * OVERLOAD_RANGE, overloadPrice));
        }
        for (int k = 0; k < objectives.length; k++) {
            CostTerm term = objectives[k];
            if (term.price > 0) {
                long value = plan.value(term.measure, term.table);
                term.exceeded = value > term.cap;
                term.price *= !term.adaptive ? 1 : term.exceeded ? factor : 1 / factor;
                if (term.tightening && !term.exceeded && plan.unplacedCount == 0) {
                    term.cap = Math.min(term.cap, tightened(k, value));
                }
            }
        }
    }

    /** Sets each term's price for insertions: its weight, plus its cap's price if the cap was exceeded, or else a random part of that price. */
    void drawSlopes() {
        for (CostTerm term : terms) {
            term.slope =
                    term.weight + (term.price == 0 || term.exceeded ? term.price : term.price * random.nextDouble());
        }
    }

    /** The cost of a plan, apart from its unplaced stops. */
    double of(Plan plan) {
        double cost = FAULT_PRICE * plan.faults(hardWindows) + (softCapacity ? overloadPrice * plan.overload() : 0);
        for (CostTerm term : terms) {
            cost += term.of(plan);
        }
        return cost;
    }

    private long tightened(int objective, long value) {
        double draw = random.nextDouble();
        long cap = random.nextInt(4) == 0 ? value : value - 1 - (long) (MAX_TIGHTENING * draw * draw * Math.abs(value));
        return value < floors[objective] ? cap : Math.max(cap, floors[objective]);
    }

    /** A value that a measure is unlikely to get below. For a maximum it is a bound only under the triangle inequality. */
    private long floor(CostTerm term) {
        int[] required = Arrays.stream(data.stops).filter(data::isRequired).toArray();
        if (term.measure == Measure.VEHICLES && required.length > 0) {
            return 1 + Math.max(0, requiredDemand - 1) / Math.max(1, data.capacity);
        }
        long floor = 0;
        Route alone = new Route(data, 0);
        for (int i = 0; i < required.length && term.measure.isMaximum(); i++) {
            alone.insert(required[i], 1);
            floor = Math.max(floor, alone.value(term.measure, term.table));
            alone.remove(1);
        }
        return floor;
    }

    private CostTerm[] termsByTable(Measure measure) {
        return IntStream.range(0, data.tables.length)
                .mapToObj(table -> new CostTerm(measure, table))
                .toArray(CostTerm[]::new);
    }
}
