package io.pplsd.engine.problem.vrp.search;

import static io.pplsd.engine.problem.vrp.data.Slots.LATENESS;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.VehicleClass;
import io.pplsd.engine.problem.vrp.route.Garage;
import io.pplsd.engine.problem.vrp.route.Plan;
import io.pplsd.engine.problem.vrp.route.Route;
import java.util.Arrays;
import java.util.BitSet;
import java.util.PrimitiveIterator;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing whose step is a {@link StringRemoval} and a {@link GreedyInsertion} of each removed request. Every feasible plan that it
 * meets is offered.
 */
final class RuinAndRecreate {
    /** The steps between two updates of the temperature, the prices and the caps. */
    private static final int STEPS_PER_UPDATE = 16;

    private static final double LAST_TEMPERATURE = 0.1;

    /** The factor by which a cap's price can grow in one run. */
    private static final double PRICE_GROWTH = 100;

    /** An optional request is inserted if it costs less than its prize times a random factor up to this, since its neighbours may share the detour. */
    private static final double MAX_PRIZE_FACTOR = 3;

    private static final double RECONNECTION_SHARE = 0.3;
    /** The shares of the steps that begin with a random exchange of vehicles. It gains most between capacities that may be overloaded for a while. */
    private static final double VEHICLE_EXCHANGE_SHARE = 0.05;

    private static final double CAPACITY_EXCHANGE_SHARE = 0.35;

    /** The share of the steps that end with the best exchange of vehicles. */
    private static final double VEHICLE_IMPROVEMENT_SHARE = 0.2;

    /** Where windows count, the share of the steps that change stops which are near each other in time as well. */
    private static final double IN_TIME_SHARE = 0.8;

    private static final int NEW_ROUTE_ODDS = 20;

    /** Where costs are very asymmetric, so many exchanges of successors are tried in each step, and the temperature is so much lower. */
    private static final int SUCCESSOR_EXCHANGES = 8;

    private static final double ASYMMETRIC_COOLING = 0.2;

    /** The work of removing a stop, inserting it and undoing both, in evaluations. */
    private static final int WORK_PER_STOP = 6;

    /** The optional requests that are inserted at any price, as required ones are. */
    final BitSet forced = new BitSet();

    private final FleetTables data;
    private final boolean mixedCapacities;
    private final Plan plan;
    private final PenalizedCost cost;
    private final SplittableRandom random;
    private final CandidateSink sink;
    private final StringRemoval removal;
    private final Reconnection reconnection;
    private final VehicleExchange exchange;
    private final GreedyInsertion insertion;
    private final @Nullable SuccessorExchange successors;

    /** For each request, the steps that it has spent unplaced. Those that are hard to place thereby displace easier ones. */
    private final int[] absences;

    RuinAndRecreate(SearchTables tables, Plan plan, PenalizedCost cost, SplittableRandom random, CandidateSink sink) {
        this.plan = plan;
        this.cost = cost;
        this.random = random;
        this.sink = sink;
        data = tables.data;
        mixedCapacities = tables.mixedCapacities;
        removal = new StringRemoval(tables, plan, random);
        reconnection = new Reconnection(tables, plan, random);
        exchange = new VehicleExchange(data, plan, cost, random);
        insertion = new GreedyInsertion(tables, plan, cost, random);
        successors = tables.veryAsymmetric ? new SuccessorExchange(tables, plan, cost, random) : null;
        absences = new int[data.stops.length];
    }

    /** Inserts unserved requests in the given order, one in each step, and offers the result. */
    ResumableTask construct(int[] requests) {
        cost.drawSlopes();
        PrimitiveIterator.OfInt left = Arrays.stream(requests).iterator();
        return () -> {
            if (!left.hasNext()) {
                plan.offerTo(sink);
                return false;
            }
            insert(left.nextInt(), MAX_PRIZE_FACTOR, Double.POSITIVE_INFINITY);
            plan.commit();
            insertion.report(sink);
            return true;
        };
    }

    /**
     * Anneals the plan under the current cost.
     *
     * @param region the stops around which the plan is ruined
     * @param firstTemperature in units of the cost
     */
    ResumableTask anneal(int[] region, long steps, double firstTemperature) {
        Arrays.fill(absences, 0);
        if (cost.keepsHardWindows()) {
            plan.shed(LATENESS);
        }
        double updates = Math.max(1, (double) steps / STEPS_PER_UPDATE);
        double cooling = StrictMath.pow(LAST_TEMPERATURE / firstTemperature, 1 / updates);
        double priceFactor = StrictMath.pow(PRICE_GROWTH, 1 / updates);
        return new ResumableTask() {
            private double temperature = firstTemperature;
            private long done;

            @Override
            public boolean step() {
                if (done % STEPS_PER_UPDATE == 0) {
                    temperature *= cooling;
                    update(priceFactor);
                }
                RuinAndRecreate.this.step(region, temperature, false);
                return ++done < steps;
            }
        };
    }

    /** Anneals a plan that serves its stops at one temperature, under a cost without caps. The task never ends. */
    ResumableTask hold(int[] region, double temperature) {
        return () -> {
            if (random.nextInt(STEPS_PER_UPDATE) == 0) {
                cost.overload.adapt(plan);
            }
            step(region, temperature, true);
            return true;
        };
    }

    private void update(double priceFactor) {
        cost.adapt(plan, priceFactor);
        Garage garage = plan.garage;
        while (garage.used() > cost.vehicleLimit() && garage.count > 0) {
            Route one = garage.routes[random.nextInt(garage.count)];
            Route other = garage.routes[random.nextInt(garage.count)];
            plan.dissolve(other.vehicle.underway || (one.size < other.size && !one.vehicle.underway) ? one : other);
        }
        plan.commit();
    }

    private void step(int[] region, double temperature, boolean budgeted) {
        if (successors == null || plan.unplacedCount > 0 || cost.keepsHardWindows()) {
            iterate(seedIn(region), temperature, budgeted);
            return;
        }
        iterate(seedIn(region), ASYMMETRIC_COOLING * temperature, budgeted);
        for (int left = SUCCESSOR_EXCHANGES; left > 0; left--) {
            successors.around(seedIn(region), threshold(ASYMMETRIC_COOLING * temperature), sink);
        }
    }

    /** The most that the next change may cost. */
    private double threshold(double temperature) {
        return -temperature * StrictMath.log(1 - random.nextDouble());
    }

    /** With {@code budgeted}, a step ends as soon as its insertions cost more than would be accepted, and so offers no worse plans. */
    private void iterate(int seed, double temperature, boolean budgeted) {
        int unplaced = plan.unplacedCount;
        double absence = absencePrice();
        boolean inTime = cost.keepsWindows() && random.nextDouble() < IN_TIME_SHARE;
        double draw = random.nextDouble();
        int moved = 0;
        if (draw < RECONNECTION_SHARE) {
            VehicleClass vehicle = data.classes[random.nextInt(data.classes.length)];
            moved = reconnection.after(
                    seed, cost.mayOpen(vehicle, plan) ? plan.garage.emptyRoute(vehicle) : null, inTime);
        } else if (data.classes.length > 1
                && draw
                        < RECONNECTION_SHARE
                                + (mixedCapacities && cost.overload.soft
                                        ? CAPACITY_EXCHANGE_SHARE
                                        : VEHICLE_EXCHANGE_SHARE)) {
            moved = exchange.around(seed);
        }
        removal.ruin(seed, inTime);
        cost.drawSlopes();
        double threshold = threshold(temperature);
        boolean exchanges = data.classes.length > 1 && random.nextDouble() < VEHICLE_IMPROVEMENT_SHARE;
        boolean accepted = false;
        if (recreate(
                unplaced == 0,
                budgeted && unplaced == 0 && !exchanges
                        ? threshold - cost.ofChanges(plan)
                        : Double.POSITIVE_INFINITY)) {
            moved += exchanges ? exchange.improveChanged() : 0;
            plan.offerTo(sink);
            accepted = plan.unplacedCount < unplaced || cost.ofChanges(plan) + (absencePrice() - absence) < threshold;
        }
        if (accepted) {
            plan.commit();
        } else {
            plan.undo();
        }
        for (int i = 0; i < plan.unplacedCount; i++) {
            absences[plan.unplaced[i]]++;
        }
        insertion.report(sink);
        sink.worked((long) WORK_PER_STOP * removal.count + moved + unplaced / 4);
    }

    /** Returns false as soon as a request that must be served fits nowhere within what is left of a budget, if all must be placed. */
    private boolean recreate(boolean mustPlaceAll, double budget) {
        InsertionOrder.draw(random).arrange(removal.requests, removal.count, data, random);
        double prizeFactor = 1 + (MAX_PRIZE_FACTOR - 1) * random.nextDouble();
        double left = budget;
        for (int i = 0; i < removal.count; i++) {
            int request = removal.requests[i];
            // A new route is seldom the cheapest place for one request, even where it is for several.
            double price = i == 0 && random.nextInt(NEW_ROUTE_ODDS) == 0
                    ? insertion.insertAlone(request)
                    : Double.POSITIVE_INFINITY;
            price = price < Double.POSITIVE_INFINITY ? price : insert(request, prizeFactor, left);
            if (price < Double.POSITIVE_INFINITY) {
                left -= price;
            } else if (mustPlaceAll && mustServe(request)) {
                return false;
            }
        }
        return true;
    }

    private double insert(int request, double prizeFactor, double budget) {
        return mustServe(request)
                ? insertion.insert(request, budget, true)
                : insertion.insert(
                        request,
                        prizeFactor * cost.missed.slope * data.nodes.prizeOf(request) + cost.optionalAllowance,
                        false);
    }

    private boolean mustServe(int request) {
        return data.nodes.isRequired(request) || forced.get(request);
    }

    private double absencePrice() {
        double sum = 0;
        for (int i = 0; i < plan.unplacedCount; i++) {
            sum += 1 + absences[plan.unplaced[i]];
        }
        return PenalizedCost.FAULT_PRICE * sum;
    }

    private int seedIn(int[] region) {
        if (plan.unplacedCount > 0 && random.nextBoolean()) {
            return plan.unplaced[random.nextInt(plan.unplacedCount)];
        }
        return region[random.nextInt(region.length)];
    }
}
