package io.pplsd.engine.problem.vrp.search;

import static io.pplsd.engine.problem.vrp.data.Slots.LATENESS;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.LongRun;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.Measure;
import io.pplsd.engine.problem.vrp.data.VehicleClass;
import io.pplsd.engine.problem.vrp.route.Itinerary;
import io.pplsd.engine.problem.vrp.route.Plan;
import io.pplsd.engine.problem.vrp.route.Route;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One long annealing run for the cheapest plan that is no worse in one objective than the plan it starts from. Each part is a group of
 * neighbouring routes, and is annealed as a plan of its own. The groups change in every round, and the temperature falls from round to round.
 */
final class LongAnnealing implements LongRun {
    private static final int STOPS_PER_PART = 120;
    private static final int ROUTES_PER_PART = 4;

    /** The first temperature of a run with so much work for each stop, and the power of the work with which it grows. */
    private static final double FIRST_TEMPERATURE = 6;

    private static final double USUAL_WORK_PER_STOP = 300_000;
    private static final double HEATING = 0.3;
    private static final double LAST_TEMPERATURE = 0.1;

    private final SearchTables tables;
    private final FleetTables data;
    private final int objective;
    private final SplittableRandom random;
    private final Plan plan;
    private List<Part> parts = List.of();

    LongAnnealing(SearchTables tables, int objective, SplittableRandom random) {
        this.tables = tables;
        this.objective = objective;
        this.random = random;
        data = tables.data;
        plan = new Plan(data);
    }

    @Override
    public int objective() {
        return objective;
    }

    @Override
    public int start(byte[] solution) {
        plan.load(solution);
        return plan.servedCount <= FleetSearch.MAX_UNDIVIDED_STOPS
                ? 0
                : Math.max(1, Math.min(plan.servedCount / STOPS_PER_PART, plan.garage.count / ROUTES_PER_PART));
    }

    @Override
    public List<Function<CandidateSink, ResumableTask>> split(int count, double progress, double length) {
        double first = Math.max(
                LAST_TEMPERATURE,
                FIRST_TEMPERATURE * StrictMath.pow(length / plan.servedCount / USUAL_WORK_PER_STOP, HEATING));
        double temperature = first * StrictMath.pow(LAST_TEMPERATURE / first, progress);
        parts = new RouteGroups(tables, plan, random)
                .split(count).stream()
                        .map(group -> new Part(group, temperature))
                        .toList();
        int next = random.nextInt(parts.size());
        for (VehicleClass vehicle : data.classes) {
            int spare = Math.min(plan.garage.spare(vehicle), data.stops.length);
            for (int index = 0; index < parts.size(); index++) {
                parts.get((next + index) % parts.size()).vehicles[vehicle.index] +=
                        (spare + parts.size() - 1 - index) / parts.size();
            }
            next += spare;
        }
        return List.copyOf(parts);
    }

    @Override
    public void join(CandidateSink sink) {
        plan.load(parts.stream().flatMap(part -> part.itineraries().stream()).toList());
        parts = List.of();
        plan.offerTo(sink);
    }

    private final class Part implements Function<CandidateSink, ResumableTask> {
        /** For each class, its own vehicles and its share of the spare ones. */
        final int[] vehicles = new int[data.classes.length];

        private final List<Itinerary> start;
        private final double temperature;
        private final SplittableRandom ownRandom = random.split();

        /** Null until its plan serves all of its stops. */
        private @Nullable Plan annealed;

        Part(List<Route> routes, double temperature) {
            this.temperature = temperature;
            start = routes.stream().map(Route::itinerary).toList();
            routes.forEach(route -> vehicles[route.vehicle.index]++);
        }

        @Override
        public ResumableTask apply(CandidateSink sink) {
            int[] stops = start.stream()
                    .flatMapToInt(route -> Arrays.stream(route.nodes()))
                    .filter(data.nodes::isStop)
                    .toArray();
            Plan own = new Plan(data, stops, vehicles);
            own.load(start);
            sink.worked(data.stops.length);
            PenalizedCost cost = new PenalizedCost(tables, ownRandom);
            RuinAndRecreate search = new RuinAndRecreate(tables, own, cost, ownRandom, sink);
            int mostVehicles = data.measures[objective] == Measure.VEHICLES ? own.garage.used() : data.classOf.length;
            boolean seeksPunctuality = data.measures[objective] == Measure.LATENESS;
            cost.keep(objective, seeksPunctuality, mostVehicles);
            if (seeksPunctuality) {
                // Prices alone seldom remove the last of the lateness, so the late stops first move to wherever they
                // are on time.
                own.shed(LATENESS);
                own.commit();
            }
            return search.construct(Arrays.stream(stops)
                            .filter(stop -> !own.serves(stop) && data.nodes.requestOf(stop) == stop)
                            .toArray())
                    .then(() -> {
                        if (own.servedCount < stops.length || own.faults(seeksPunctuality) > 0) {
                            own.load(start);
                            cost.keep(objective, false, mostVehicles);
                        }
                        annealed = own;
                        return search.hold(stops, temperature);
                    });
        }

        List<Itinerary> itineraries() {
            return annealed == null ? start : annealed.itineraries();
        }
    }
}
