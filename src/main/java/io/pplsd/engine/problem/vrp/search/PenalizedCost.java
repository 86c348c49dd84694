package io.pplsd.engine.problem.vrp.search;

import static io.pplsd.engine.problem.vrp.data.Slots.EXCEEDED;
import static io.pplsd.engine.problem.vrp.data.Slots.LATE;
import static io.pplsd.engine.problem.vrp.data.Slots.LATENESS;
import static io.pplsd.engine.problem.vrp.data.Slots.MISSED;
import static io.pplsd.engine.problem.vrp.data.Slots.MISSING_ROADS;
import static io.pplsd.engine.problem.vrp.data.Slots.OVERLOAD;
import static io.pplsd.engine.problem.vrp.data.Slots.VEHICLE;

import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.Measure;
import io.pplsd.engine.problem.vrp.data.VehicleClass;
import io.pplsd.engine.problem.vrp.route.Plan;
import io.pplsd.engine.problem.vrp.route.PlanTotals;
import io.pplsd.engine.problem.vrp.route.Route;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * What one run of {@link RuinAndRecreate} minimises. Fronts of fleets are not convex, and a maximum is flat under most moves, so a weighted sum
 * alone is a poor guide. This is a weighted total, with a weight or a priced cap for each other objective. One unit is about the cost between
 * two neighbouring stops.
 */
final class PenalizedCost {
    /** The price of an unplaced stop, a missing road, an exceeded limit or a missed hard window. */
    static final double FAULT_PRICE = 1e6;

    /** Each run draws a ratio in this range. No other objective weighs more than that times the total cost, so routes stay short. */
    private static final double MIN_RATIO = 2;

    private static final double MAX_RATIO = 30;

    /** A smaller weight, in units, only breaks ties, and is not worth computing times for. */
    private static final double MIN_WEIGHT = 1e-3;

    /** The weight of the first table, in units, beside a leading total that charges for no table. */
    private static final double GUIDING_WEIGHT = 0.1;

    /** The least initial price of a cap, in units. */
    private static final double MIN_PRICE = 0.01;

    /** The least initial price of a cap on a maximum, which no weighted sum describes well. */
    private static final double MIN_MAXIMUM_PRICE = 0.5;

    /** A tightened cap is at most this share below the plan's value. */
    private static final double MAX_TIGHTENING = 0.03;

    /** The most that a unit of lateness weighs while hard windows are softened. */
    private static final double MAX_SOFTENED_WEIGHT = 100;

    /** These are among the objectives' terms, or else stay zero unless a run needs them. */
    final CostTerm lateness;

    final CostTerm missed;
    private final CostTerm vehicles;
    private final CostTerm distance;

    final OverloadPrice overload;

    /** The table that the leading total charges most for. */
    int leadingTable;

    /** Whether no stop may be late: always if lateness is no objective, and in some runs that aim at none. */
    boolean hardWindows;

    /** An optional stop is inserted at up to this price beyond its prize's worth. It is positive, because a stop may shorten a route. */
    double optionalAllowance = Double.MIN_NORMAL;

    /** How often the slopes have been drawn. */
    long draws;

    private final SearchTables tables;
    private final FleetTables data;
    private final SplittableRandom random;
    private final CostTerm[] objectives;
    private final List<CostTerm> all = new ArrayList<>();

    /** The total that weighs most, which is minimised whatever is capped. */
    private CostTerm leading;

    /** The terms that an insertion pays for, as of {@link #drawSlopes}, are the first {@link #pricedCount}. */
    private final CostTerm[] priced;

    private int pricedCount;
    private boolean pricesTimes;

    PenalizedCost(SearchTables tables, SplittableRandom random) {
        this.tables = tables;
        this.random = random;
        data = tables.data;
        objectives = IntStream.range(0, data.measures.length)
                .mapToObj(k -> term(data.slotOf[k], data.measures[k].isMaximum()))
                .toArray(CostTerm[]::new);
        lateness = term(LATENESS, false);
        missed = term(MISSED, false);
        vehicles = term(VEHICLE, false);
        distance = term(data.slots.firstTable, false);
        leading = distance;
        priced = new CostTerm[all.size()];
        overload = new OverloadPrice(tables, random);
    }

    /** Minimises the first total alone. */
    void clear() {
        lead(IntStream.range(0, objectives.length)
                .filter(this::isTotal)
                .findFirst()
                .orElse(-1));
    }

    /**
     * Minimises an objective if it is a total. Otherwise it minimises the first total, and the objective weighs heavily unless it is held by
     * the number of vehicles or by hard windows.
     */
    void keep(int objective, boolean punctual, int mostVehicles) {
        if (isTotal(objective)) {
            lead(objective);
        } else {
            clear();
            objectives[objective].weight = punctual || List.of(vehicles, missed).contains(objectives[objective])
                    ? 0
                    : MAX_RATIO / tables.units[objective];
        }
        hardWindows |= punctual;

        vehicles.cap = mostVehicles;
    }

    /** Follows a weighted sum of the scores from a plan. A maximum gets its weight as the price of a cap that keeps tightening. */
    void follow(double[] weights, Plan plan) {
        double total = 0;
        double other = 0;
        int heaviest = -1;
        for (int k = 0; k < weights.length; k++) {
            double share = weights[k] * tables.units[k];
            if (isTotal(k)) {
                total += share;
                heaviest = heaviest < 0 || share > weights[heaviest] * tables.units[heaviest] ? k : heaviest;
            } else {
                other = Math.max(other, share);
            }
        }
        lead(heaviest);
        double scale =
                Math.max(total, other / (MIN_RATIO * StrictMath.pow(MAX_RATIO / MIN_RATIO, random.nextDouble())));
        for (int k = 0; k < weights.length; k++) {
            CostTerm term = objectives[k];
            if (!isTotal(k) && weights[k] * tables.units[k] < MIN_WEIGHT * scale) {
                continue;
            }
            if (term.maximum) {
                term.price = weights[k] / scale;
                term.tightening = true;
                term.cap = tightened(k, plan.totals.value(k));
            } else {
                term.weight = weights[k] / (isTotal(k) ? total : scale);
            }
        }
    }

    /** Holds an objective to a cap, at a price that starts from its weight. The leading total is minimised in any case. */
    void cap(int objective, long cap) {
        CostTerm term = objectives[objective];
        if (!term.equals(leading)) {
            double least = (term.maximum ? MIN_MAXIMUM_PRICE : MIN_PRICE) / tables.units[objective];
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
        cap(objective, tightened(objective, plan.totals.value(objective)));
        term.tightening = term.adaptive;
        // Prices alone seldom remove the last of the lateness.
        if (term.equals(lateness) && random.nextDouble() < (term.cap == 0 ? 0.75 : 0.25)) {
            hardWindows = true;
        }
    }

    /** Lets a run pass through plans that miss hard windows, at a price, or ends that. */
    void softenWindows(boolean soft) {
        if (data.slots.timed && data.hardWindows) {
            hardWindows = !soft;
            lateness.weight = soft
                    ? StrictMath.pow(MAX_SOFTENED_WEIGHT, random.nextDouble()) / tables.tableUnits[data.slots.timeTable]
                    : 0;
        }
    }

    boolean isAboveCap(Route route) {
        return all.stream().anyMatch(term -> term.maximum && route.totals()[term.slot] > term.cap);
    }

    boolean keepsHardWindows() {
        return data.slots.timed && hardWindows;
    }

    boolean keepsWindows() {
        return data.slots.timed && (hardWindows || lateness.slope > 0);
    }

    /** Whether an insertion's price needs the route's times. */
    boolean pricesTimes() {
        return pricesTimes;
    }

    /** The most vehicles that a plan may use. Their cap is hard, because no small move gains from approaching it. */
    int vehicleLimit() {
        return (int) Math.min(data.classOf.length, vehicles.cap);
    }

    /** Whether one more vehicle of a class may get stops. */
    boolean mayOpen(VehicleClass vehicle, Plan plan) {
        return plan.garage.spare(vehicle) > 0 && (vehicle.underway || plan.garage.used() < vehicles.cap);
    }

    /** Multiplies or divides the adaptive prices by a factor, and tightens the caps that the plan meets. */
    void adapt(Plan plan, double factor) {
        overload.adapt(plan);
        for (int k = 0; k < objectives.length; k++) {
            CostTerm term = objectives[k];
            if (term.price > 0) {
                long value = plan.totals.value(k);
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
        draws++;
        pricedCount = 0;
        for (int i = 0; i < all.size(); i++) {
            CostTerm term = all.get(i);
            term.slope = term.weight
                    + (term.equals(vehicles)
                            ? 0
                            : term.price == 0 || term.exceeded ? term.price : term.price * random.nextDouble());
            if (term.counts() && !term.equals(missed)) {
                priced[pricedCount++] = term;
            }
        }
        pricesTimes = keepsWindows() || data.slots.durations;
    }

    /** What an insertion pays for each unit that it adds to a slot of a route, apart from caps on maxima. */
    double slope(VehicleClass vehicle, int slot) {
        double slope = 0;
        for (int i = 0; i < pricedCount; i++) {
            slope += priced[i].maximum ? 0 : priced[i].slope * vehicle.coefficient(priced[i].slot, slot);
        }
        return slope;
    }

    /** The price of changing one route's totals by an insertion, apart from its prize. It is infinite if the change is not allowed. */
    double ofInsertion(long[] before, long[] after) {
        if (after[EXCEEDED] > 0) {
            return Double.POSITIVE_INFINITY;
        }
        double price = overload.of(after[OVERLOAD] - before[OVERLOAD])
                + FAULT_PRICE * (after[MISSING_ROADS] - before[MISSING_ROADS]);
        for (int i = 0; i < pricedCount; i++) {
            price += priced[i].ofInsertion(before, after);
        }
        return price;
    }

    /** The cost of a plan's changes since its last commit, apart from its unplaced stops. */
    double ofChanges(Plan plan) {
        PlanTotals totals = plan.totals;
        long faults = totals.change(MISSING_ROADS) + totals.change(EXCEEDED) + (hardWindows ? totals.change(LATE) : 0);
        double cost = FAULT_PRICE * faults + overload.ofChanges(totals);
        for (int i = 0; i < all.size(); i++) {
            cost += all.get(i).counts() ? all.get(i).ofChanges(totals) : 0;
        }
        return cost;
    }

    private boolean isTotal(int objective) {
        return data.measures[objective] == Measure.TOTAL;
    }

    /** Minimises one total alone, or with -1 the first table. */
    private void lead(int objective) {
        all.forEach(CostTerm::clear);
        hardWindows = data.hardWindows;
        overload.soft = false;
        leading = objective < 0 ? distance : objectives[objective];
        leadingTable = 0;
        double most = 0;
        for (int table = 0; table < data.slots.tables; table++) {
            int slot = data.slots.firstTable + table;
            double charged = tables.tableUnits[table]
                    * Arrays.stream(data.classes)
                            .mapToDouble(each -> each.coefficient(leading.slot, slot))
                            .sum();
            leadingTable = charged > most ? table : leadingTable;
            most = Math.max(most, charged);
        }
        distance.weight = most > 0 ? 0 : GUIDING_WEIGHT / tables.tableUnits[0];
        leading.weight = 1 / (objective < 0 ? tables.tableUnits[0] : tables.units[objective]);
    }

    private CostTerm term(int slot, boolean maximum) {
        return all.stream()
                .filter(term -> term.slot == slot && term.maximum == maximum)
                .findFirst()
                .orElseGet(() -> {
                    all.add(new CostTerm(slot, maximum));
                    return all.get(all.size() - 1);
                });
    }

    private long tightened(int objective, long value) {
        double draw = random.nextDouble();
        long cap = random.nextInt(4) == 0 ? value : value - 1 - (long) (MAX_TIGHTENING * draw * draw * Math.abs(value));
        long floor = tables.floor(objective);
        return value < floor ? cap : Math.max(cap, floor);
    }
}
