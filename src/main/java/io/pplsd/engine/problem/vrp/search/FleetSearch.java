package io.pplsd.engine.problem.vrp.search;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.EpsilonConstraintSearch;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.Measure;
import io.pplsd.engine.problem.vrp.data.StopNeighbours;
import io.pplsd.engine.problem.vrp.route.Plan;
import io.pplsd.engine.problem.vrp.route.Route;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One lane's searches for a fleet. It optimises by {@link RuinAndRecreate}, and explores by {@link PlanMoves} and {@link RouteCrossover}. */
final class FleetSearch implements EpsilonConstraintSearch {
    /** With more stops, a run works on the neighbours of one stop, so that the gains of runs in other regions can be merged with its own. */
    static final int MAX_UNDIVIDED_STOPS = 150;

    /** For each neighbourhood level, how many of a stop's neighbours are targets, and how many mates a plan is crossed with. */
    private static final int[] TARGETS = {10, 30, StopNeighbours.MAX_COUNT};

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

    /** One perturbation in so many forces optional stops into the plan: where roads are missing, and where windows are hard. */
    private static final int FORCING_ODDS_ON_FEW_ROADS = 2;

    private static final int FORCING_ODDS_WITH_WINDOWS = 8;

    private final SearchTables tables;
    private final FleetTables data;
    private final int stops;
    private final List<double[]> directions;
    private final SplittableRandom random;
    private final CandidateSink sink;
    private final Plan plan;
    private final PenalizedCost cost;
    private final RuinAndRecreate search;
    private final PlanMoves moves;
    private final RouteCrossover crossover;
    private long stepsSoFar;

    FleetSearch(SearchTables tables, List<double[]> directions, SplittableRandom random, CandidateSink sink) {
        this.tables = tables;
        this.directions = directions;
        this.random = random;
        this.sink = sink;
        data = tables.data;
        stops = data.stops.length;
        plan = new Plan(data);
        cost = new PenalizedCost(tables, random);
        search = new RuinAndRecreate(tables, plan, cost, random, sink);
        moves = new PlanMoves(tables, plan);
        crossover = new RouteCrossover(data, plan);
    }

    @Override
    public ResumableTask construct(int direction) {
        start(direction, new byte[0]);
        int objective = data.measures.length - 1 - direction;
        if (objective >= 0
                && data.measures[objective] == Measure.TOTAL
                && stops > MAX_UNDIVIDED_STOPS
                && Savings.suits(data)) {
            return new Savings(tables, plan, cost.leadingTable, sink);
        }
        return search.construct(Arrays.stream(data.requests)
                .boxed()
                .sorted(Comparator.comparing((Integer request) -> !data.nodes.isRequired(request))
                        .thenComparingLong(request -> InsertionOrder.FARTHEST.key(request, data)))
                .mapToInt(request -> request)
                .toArray());
    }

    @Override
    public ResumableTask seed(int direction, byte[] solution, long[] scores) {
        aimAt(direction, solution);
        // The long runs of a large fleet wait for the first directions, so those are kept short.
        int first = stops > MAX_UNDIVIDED_STOPS ? FIRST_SEEDING_STEPS / 4 : FIRST_SEEDING_STEPS;
        int steps = direction <= scores.length ? first : SEEDING_STEPS;
        return search.anneal(data.stops, (long) steps * stops, SHORT_RUN_TEMPERATURE);
    }

    @Override
    public ResumableTask intensify(int direction, byte[] solution, long[] scores, Supplier<byte[]> best) {
        aimAt(direction, solution);
        return anneal(INTENSIFICATION_HALVINGS).andFinally(() -> merge(best.get()));
    }

    @Override
    public ResumableTask perturb(int direction, byte[] solution, long[] scores, Supplier<byte[]> mates) {
        start(direction, solution);
        boolean complete = data.fleet.roads().complete();
        boolean forces = plan.servedCount < stops
                && (!complete || cost.keepsHardWindows())
                && random.nextInt(complete ? FORCING_ODDS_WITH_WINDOWS : FORCING_ODDS_ON_FEW_ROADS) == 0;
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
            sink.worked(2L * stops);
        }
        moves.prepare();
        PrimitiveIterator.OfInt left = Arrays.stream(data.stops).iterator();
        return () -> {
            int stop = left.nextInt();
            for (int rank = 0; rank < moves.targets(TARGETS[level]); rank++) {
                offerMoves(stop, moves.target(stop, rank));
            }
            return left.hasNext();
        };
    }

    private void offerMoves(int stop, int target) {
        for (MoveKind kind : moves.kinds) {
            if (moves.evaluate(kind, stop, target) && sink.wants(moves.scores)) {
                sink.take(moves.scores, moves.pack());
            }
        }
        sink.evaluated(moves.kinds.length);
        sink.worked((data.slots.timed ? WORK_PER_TIMED_MOVE : 1L) * moves.kinds.length);
    }

    private void load(byte[] solution) {
        plan.load(solution);
        sink.worked(2L * stops);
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
        int[] region = stops > MAX_UNDIVIDED_STOPS ? tables.neighbours.of(centre()) : data.stops;
        return anneal(region, longest);
    }

    /** A longer run starts hotter. */
    private ResumableTask anneal(int[] region, long steps) {
        cost.overload.draw(cost.vehicleLimit());
        long stepsPerStop = Math.max(MIN_STEPS_PER_STOP, Math.min(MAX_STEPS_PER_STOP, steps / region.length));
        stepsSoFar += stepsPerStop * region.length;
        double temperature = SHORT_RUN_TEMPERATURE
                * StrictMath.pow((double) stepsPerStop / MIN_STEPS_PER_STOP, HEATING)
                * random.nextDouble(0.5, 1.5);
        return search.anneal(region, stepsPerStop * region.length, temperature);
    }

    /**
     * Adds some unserved requests whatever roads and windows that breaks, and anneals with no stop allowed to leave. This reaches stops that are
     * feasible only together, such as those of a one-way loop.
     */
    private ResumableTask forceOptionalStops() {
        int[] added = IntStream.concat(
                        Arrays.stream(tables.neighbours.of(random.nextInt(stops))), Arrays.stream(data.stops))
                .map(data.nodes::requestOf)
                .distinct()
                .filter(request -> !plan.serves(request))
                .limit(Math.round(StrictMath.pow(2.0 * (stops - plan.servedCount), random.nextDouble())))
                .toArray();
        IntStream.concat(Arrays.stream(added), Arrays.stream(data.requests).filter(plan::serves))
                .forEach(search.forced::set);
        cost.softenWindows(true);
        sink.worked(2L * stops);
        return search.construct(added).then(() -> anneal(PERTURBATION_HALVINGS)).andFinally(() -> {
            search.forced.clear();
            cost.softenWindows(false);
        });
    }

    /** A random stop. Half of the time it is on a route that is above a cap, if there is one, since nothing else can lower a maximum. */
    private int centre() {
        List<Route> tooLong = Arrays.stream(plan.garage.routes, 0, plan.garage.count)
                .filter(cost::isAboveCap)
                .toList();
        if (tooLong.isEmpty() || random.nextBoolean()) {
            return random.nextInt(stops);
        }
        Route route = tooLong.get(random.nextInt(tooLong.size()));
        int node = route.nodes[1 + random.nextInt(route.size)];
        return data.nodes.isStop(node) ? node : route.nodes[1];
    }

    /** Takes over the parts of another plan that are better than this run's, and offers the results. */
    private void merge(byte[] other) {
        if (plan.unplacedCount == 0) {
            crossover.cross(other, () -> {
                plan.offerTo(sink);
                return plan.garage.used() <= cost.vehicleLimit() && cost.ofChanges(plan) < 0;
            });
            sink.worked(2L * stops);
        }
    }
}
