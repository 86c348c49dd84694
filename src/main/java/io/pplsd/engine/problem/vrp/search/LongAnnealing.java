package io.pplsd.engine.problem.vrp.search;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.LongRun;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.VehicleClass;
import io.pplsd.engine.problem.vrp.route.Plan;
import io.pplsd.engine.problem.vrp.route.Route;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * One long annealing run for the cheapest plan that is no worse in one objective than the plan it starts from. The temperature falls from round
 * to round. A large plan's parts are groups of neighbouring routes, which change in every round. A small plan's are independent copies of it.
 */
final class LongAnnealing implements LongRun {
    /** With fewer stops, the short runs find the best plans at once. */
    static final int MIN_STOPS = 50;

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

    /** Whether the parts are groups of routes, and not copies. */
    private boolean divided;

    private List<LongRunPart> parts = List.of();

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
        divided = plan.servedCount > FleetSearch.MAX_UNDIVIDED_STOPS;
        if (divided) {
            return Math.max(1, Math.min(plan.servedCount / STOPS_PER_PART, plan.garage.count / ROUTES_PER_PART));
        }
        // The first copy passes through overloaded plans. Where capacities differ both do, since routes must then
        // change their vehicles.
        boolean alone = Arrays.stream(data.measures)
                        .filter(measure -> !measure.isMaximum())
                        .count()
                == 1;
        parts = IntStream.range(0, plan.servedCount < MIN_STOPS ? 0 : alone ? 2 : 1)
                .mapToObj(copy -> LongRunPart.ofPlan(
                        tables, objective, plan.itineraries(), copy == 0 || tables.mixedCapacities, random.split()))
                .toList();
        return parts.size();
    }

    @Override
    public List<Function<CandidateSink, ResumableTask>> split(int count, double progress, double length) {
        double work = length / plan.servedCount / (divided ? 1 : parts.size());
        double first =
                Math.max(LAST_TEMPERATURE, FIRST_TEMPERATURE * StrictMath.pow(work / USUAL_WORK_PER_STOP, HEATING));
        double temperature = first * StrictMath.pow(LAST_TEMPERATURE / first, progress);
        if (divided) {
            parts = divide(new RouteGroups(tables, plan, random).split(count));
        }
        return parts.stream()
                .limit(count)
                .<Function<CandidateSink, ResumableTask>>map(part -> sink -> part.anneal(temperature, sink))
                .toList();
    }

    @Override
    public void join(CandidateSink sink) {
        if (divided) {
            plan.load(
                    parts.stream().flatMap(part -> part.itineraries().stream()).toList());
            parts = List.of();
            plan.offerTo(sink);
        }
    }

    /** Each group has its own vehicles, and its share of each class's spare ones. */
    private List<LongRunPart> divide(List<List<Route>> groups) {
        int count = groups.size();
        int[][] vehicles = new int[count][data.classes.length];
        int next = random.nextInt(count);
        for (VehicleClass vehicle : data.classes) {
            int spare = plan.garage.spare(vehicle);
            for (int index = 0; index < count; index++) {
                vehicles[(next + index) % count][vehicle.index] = (spare + count - 1 - index) / count;
            }
            next += spare;
        }
        List<LongRunPart> made = new ArrayList<>();
        for (List<Route> group : groups) {
            int[] own = vehicles[made.size()];
            group.forEach(route -> own[route.vehicle.index]++);
            made.add(LongRunPart.ofRoutes(
                    tables, objective, group.stream().map(Route::itinerary).toList(), own, random.split()));
        }
        return made;
    }
}
