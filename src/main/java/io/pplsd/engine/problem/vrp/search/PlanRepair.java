package io.pplsd.engine.problem.vrp.search;

import static io.pplsd.engine.problem.vrp.data.Slots.MISSING_ROADS;
import static io.pplsd.engine.problem.vrp.data.Slots.OVERLOAD;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.route.Plan;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** Finds a first feasible plan: it inserts the required stops in a random order, and then ruins and recreates until all fit. */
final class PlanRepair implements ResumableTask {

    /** It gives up after this many steps without progress, and more for each pair of stops. */
    private static final long MIN_PATIENCE = 20_000;

    private static final long PATIENCE_PER_PAIR = 30;
    private static final long MAX_PATIENCE = 2_000_000;
    private static final int STEPS_PER_STOP = 100;
    private static final int PACKINGS_PER_STOP = 100;

    /** A packing heeds no times or limits, and discards the routes. So where there are such rules, it follows only one run in so many. */
    private static final int RUNS_PER_PACKING_UNDER_RULES = 8;
    /** Half of the runs start hotter, up to a temperature at which costs are ignored and faults are accepted. */
    private static final double MIN_TEMPERATURE = 2;

    private static final double MAX_TEMPERATURE = PenalizedCost.FAULT_PRICE;

    private final SearchTables tables;
    private final FleetTables data;
    private final Plan plan;
    private final PenalizedCost cost;
    private final RuinAndRecreate search;
    private final SplittableRandom random;
    private final Consumer<byte[]> improved;
    private final LongConsumer evaluated;
    private final long patience;
    private final int runsPerPacking;
    private ResumableTask task;
    private int runs;
    private boolean packing;
    private long leastViolation = Long.MAX_VALUE;
    private long stepsInVain;

    PlanRepair(
            SearchTables tables,
            byte[] solution,
            SplittableRandom random,
            Consumer<byte[]> improved,
            LongConsumer evaluated) {
        this.tables = tables;
        data = tables.data;
        this.evaluated = evaluated;
        this.random = random;
        this.improved = improved;
        plan = new Plan(data);
        plan.load(solution);
        cost = new PenalizedCost(tables, random);
        cost.clear();
        search = new RuinAndRecreate(tables, plan, cost, random, CandidateSink.counting(evaluated));
        int[] stops = Arrays.copyOf(plan.unplaced, plan.unplacedCount);
        InsertionOrder.RANDOM.arrange(stops, stops.length, data, random);
        task = search.construct(stops);
        runsPerPacking = data.limitsLoadsOnly() ? 1 : RUNS_PER_PACKING_UNDER_RULES;
        patience = Math.min(MAX_PATIENCE, MIN_PATIENCE + PATIENCE_PER_PAIR * data.stops.length * data.stops.length);
    }

    @Override
    public boolean step() {
        // A step in which no stop fits anywhere prices no position, and must count all the same.
        evaluated.accept(1);
        if (!task.step()) {
            plan.shed(OVERLOAD);
            plan.commit();
            packing = !packing && runs > 0 && runs % runsPerPacking == 0 && VehiclePacking.suits(tables);
            task = packing
                    ? new VehiclePacking(tables, plan, (long) PACKINGS_PER_STOP * data.stops.length, random, evaluated)
                    : anneal();
        }
        long missingRoads = plan.totals.sum(MISSING_ROADS);
        long violation = plan.unplacedCount + missingRoads;
        if (runs > 0
                && violation < leastViolation
                && plan.totals.sum(OVERLOAD) == 0
                && plan.faults(data.hardWindows) == missingRoads) {
            leastViolation = violation;
            stepsInVain = 0;
            improved.accept(plan.pack());
        }
        return leastViolation > 0 && stepsInVain++ < patience;
    }

    private ResumableTask anneal() {
        cost.overload.draw(cost.vehicleLimit());
        // The only way to a required stop may lead through optional ones, so every second run serves those too.
        cost.optionalAllowance = runs++ % 2 == 1 ? PenalizedCost.FAULT_PRICE / 2 : Double.MIN_NORMAL;
        cost.softenWindows(runs > 1 && random.nextBoolean());
        double heat = runs > 1 && random.nextBoolean() ? random.nextDouble() : 0;
        return search.anneal(
                data.stops,
                (long) STEPS_PER_STOP * data.stops.length,
                MIN_TEMPERATURE * StrictMath.pow(MAX_TEMPERATURE / MIN_TEMPERATURE, heat));
    }
}
