package io.pplsd.engine.problem.vrp;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.EpsilonConstraintSearch;
import io.pplsd.engine.problem.ResumableTask;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One lane's searches for a fleet. It optimises by {@link RuinAndRecreate}, and explores by {@link PlanMoves} and {@link RouteCrossover}. */
final class FleetSearch implements EpsilonConstraintSearch {

    /** For each neighbourhood level, how many of a stop's neighbours are targets, and how many mates a plan is crossed with. */
    private static final int[] TARGETS = {10, 30, FleetTables.MAX_NEIGHBOURS};

    private static final int[] MATES = {4, 16, 64};

    /** The further work of a move whose times are computed, in evaluations. */
    private static final int WORK_PER_TIMED_MOVE = 4;

    /** A run has at most this share of the steps that its lane has made so far. */
    private static final double RUN_SHARE = 0.3;

    private static final int PERTURBATION_HALVINGS = 10;
    private static final int INTENSIFICATION_HALVINGS = 2;
    private static final int MIN_STEPS_PER_STOP = 4;
    private static final int MAX_STEPS_PER_STOP = 2000;

    private static final int FIRST_SEEDING_STEPS = 16;
    private static final int SEEDING_STEPS = 1;

    /** The first temperature of the shortest run, and the power of a run's length with which it grows. */
    private static final double SHORT_RUN_TEMPERATURE = 0.5;

    private static final double HEATING = 0.3;

    /** With more stops, a run works on the neighbours of one stop, so that the gains of runs in other regions can be merged with its own. */
    static final int MAX_UNDIVIDED_STOPS = 150;

    /** One perturbation in so many forces optional stops into the plan: where roads are missing, and where windows are hard. */
    private static final int FORCING_ODDS_ON_FEW_ROADS = 2;

    private static final int FORCING_ODDS_WITH_WINDOWS = 8;

    private final FleetTables data;
    private final List<double[]> directions;
    private final SplittableRandom random;
    private final CandidateSink sink;
    private final Plan plan;
    private final PenalizedCost cost;
    private final RuinAndRecreate search;
    private final PlanMoves moves;
    private final RouteCrossover crossover;
    private long stepsSoFar;
    private double mergedCost;

    FleetSearch(FleetTables data, List<double[]> directions, SplittableRandom random, CandidateSink sink) {
        this.data = data;
        this.directions = directions;
        this.random = random;
        this.sink = sink;
        plan = new Plan(data);
        cost = new PenalizedCost(data, random);
        search = new RuinAndRecreate(data, plan, cost, random, sink);
        moves = new PlanMoves(data, plan);
        crossover = new RouteCrossover(data, plan);
    }

    @Override
    public ResumableTask construct(int direction) {
        start(direction, new byte[0]);
        int objective = data.measures.length - 1 - direction;
        if (objective >= 0
                && data.measures[objective] == Measure.TOTAL
                && data.stops.length > MAX_UNDIVIDED_STOPS
                && !(data.timed && data.hardWindows)) {
            return new Savings(data, plan, data.tableOf[objective], sink);
        }
        return search.construct(Arrays.stream(data.stops)
                .boxed()
                .sorted(Comparator.comparing((Integer stop) -> !data.isRequired(stop))
                        .thenComparingLong(stop -> InsertionOrder.FARTHEST.key(stop, data)))
                .mapToInt(stop -> stop)
                .toArray());
    }

    @Override
    public ResumableTask seed(int direction, byte[] solution, long[] scores) {
        aimAt(direction, solution);
        // The long runs of a large fleet wait for the first directions, so those are kept short.
        int first = data.stops.length > MAX_UNDIVIDED_STOPS ? FIRST_SEEDING_STEPS / 4 : FIRST_SEEDING_STEPS;
        int steps = direction <= scores.length ? first : SEEDING_STEPS;
        return search.anneal(data.stops, (long) steps * data.stops.length, SHORT_RUN_TEMPERATURE);
    }

    @Override
    public ResumableTask intensify(int direction, byte[] solution, long[] scores, Supplier<byte[]> best) {
        aimAt(direction, solution);
        return anneal(INTENSIFICATION_HALVINGS).andFinally(() -> merge(best.get()));
    }

    @Override
    public ResumableTask perturb(int direction, byte[] solution, long[] scores, Supplier<byte[]> mates) {
        start(direction, solution);
        boolean forces = plan.servedCount < data.stops.length
                && (!data.complete || (data.timed && data.hardWindows))
                && random.nextInt(data.complete ? FORCING_ODDS_WITH_WINDOWS : FORCING_ODDS_ON_FEW_ROADS) == 0;
        ResumableTask run =
                forces ? forceOptionalStops().then(() -> anneal(PERTURBATION_HALVINGS)) : anneal(PERTURBATION_HALVINGS);
        return run.andFinally(() -> merge(solution));
    }

    @Override
    public ResumableTask improveWithin(int direction, int objective, long[] bounds, byte[] solution, long[] scores) {
        start(direction, solution);
        boolean total = data.measures[objective] == Measure.TOTAL;
        for (int k = 0; k < scores.length; k++) {
            if (k != objective) {
                // Tighter bounds on several objectives at once can seldom be met.
                cost.cap(k, total && random.nextInt(scores.length - 1) == 0 ? -bounds[k] : -scores[k]);
            }
        }
        cost.keepTightening(objective, plan);
        return anneal(PERTURBATION_HALVINGS).andFinally(() -> merge(solution));
    }

    @Override
    public ResumableTask explore(int direction, byte[] solution, long[] scores, int level, Supplier<byte[]> mates) {
        load(solution);
        for (int i = 0; i < MATES[level]; i++) {
            crossover.cross(mates.get(), () -> {
                plan.offerTo(sink);
                return false;
            });
            sink.worked(2L * data.size);
        }
        moves.prepare();
        PrimitiveIterator.OfInt stops = Arrays.stream(data.stops).iterator();
        return () -> {
            int stop = stops.nextInt();
            int[] neighbours = data.neighbours(stop);
            offerMoves(stop, data.depot);
            for (int rank = 0; rank < Math.min(TARGETS[level], neighbours.length); rank++) {
                offerMoves(stop, neighbours[rank]);
            }
            return stops.hasNext();
        };
    }

    private void offerMoves(int stop, int target) {
        for (int kind = 0; kind < PlanMoves.KINDS.size(); kind++) {
            if (moves.evaluate(PlanMoves.KINDS.get(kind), stop, target) && sink.wants(moves.scores)) {
                sink.take(moves.scores, moves.pack());
            }
        }
        sink.evaluated(PlanMoves.KINDS.size());
        sink.worked((data.timed ? WORK_PER_TIMED_MOVE : 1L) * PlanMoves.KINDS.size());
    }

    private void load(byte[] solution) {
        plan.load(solution);
        sink.worked(2L * data.size);
    }

    private void start(int direction, byte[] solution) {
        load(solution);
        cost.follow(directions.get(direction), plan);
    }

    /** As {@link #start}, but the direction of a single objective pursues that alone. */
    private void aimAt(int direction, byte[] solution) {
        start(direction, solution);
        if (direction < data.measures.length) {
            cost.keepTightening(data.measures.length - 1 - direction, plan);
        }
    }

    /**
     * Starts a run of a random length. The budget is not known, so runs grow with the steps that this lane has made.
     *
     * @param halvings how often the greatest length may be halved at random
     */
    private ResumableTask anneal(int halvings) {
        long longest = (long) (RUN_SHARE * stepsSoFar) >> random.nextInt(halvings + 1);
        int[] region = data.stops.length > MAX_UNDIVIDED_STOPS ? data.neighbours(centre()) : data.stops;
        return anneal(region, longest);
    }

    /** A longer run starts hotter. */
    private ResumableTask anneal(int[] region, long steps) {
        cost.drawCapacityRule();
        long stepsPerStop = Math.max(MIN_STEPS_PER_STOP, Math.min(MAX_STEPS_PER_STOP, steps / region.length));
        stepsSoFar += stepsPerStop * region.length;
        double temperature = SHORT_RUN_TEMPERATURE
                * StrictMath.pow((double) stepsPerStop / MIN_STEPS_PER_STOP, HEATING)
                * random.nextDouble(0.5, 1.5);
        return search.anneal(region, stepsPerStop * region.length, temperature);
    }

    /**
     * Adds some unserved stops whatever roads and windows that breaks, and anneals with no stop allowed to leave. This
     * reaches stops that are feasible only together, such as those of a one-way loop.
     */
    private ResumableTask forceOptionalStops() {
        int centre = data.stops[random.nextInt(data.stops.length)];
        int unserved = data.stops.length - plan.servedCount;
        int[] added = IntStream.concat(Arrays.stream(data.neighbours(centre)), Arrays.stream(data.stops))
                .distinct()
                .filter(stop -> !plan.serves(stop))
                .limit(Math.round(StrictMath.pow(2.0 * unserved, random.nextDouble())))
                .toArray();
        IntStream.concat(Arrays.stream(added), Arrays.stream(data.stops).filter(plan::serves))
                .forEach(search.forced::set);
        cost.softenWindows(true);
        sink.worked(2L * data.size);
        return search.construct(added).then(() -> anneal(PERTURBATION_HALVINGS)).andFinally(() -> {
            search.forced.clear();
            cost.softenWindows(false);
        });
    }

    /** A random stop. Half of the time it is on a route that is above a cap, if there is one, since nothing else can lower a maximum. */
    private int centre() {
        List<Route> tooLong = Arrays.stream(plan.routes, 0, plan.routeCount)
                .filter(cost::isAboveCap)
                .toList();
        if (tooLong.isEmpty() || random.nextBoolean()) {
            return data.stops[random.nextInt(data.stops.length)];
        }
        Route route = tooLong.get(random.nextInt(tooLong.size()));
        return route.places[1 + random.nextInt(route.size)];
    }

    /** Takes over the parts of another plan that are better than this run's, and offers the results. */
    private void merge(byte[] other) {
        if (plan.unplacedCount > 0) {
            return;
        }
        mergedCost = cost.of(plan);
        crossover.cross(other, () -> {
            plan.offerTo(sink);
            double child = plan.routeCount <= cost.vehicleLimit() ? cost.of(plan) : Double.POSITIVE_INFINITY;
            boolean better = child < mergedCost;
            mergedCost = Math.min(child, mergedCost);
            return better;
        });
        sink.worked(2L * data.size);
    }
}
