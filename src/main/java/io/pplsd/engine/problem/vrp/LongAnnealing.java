package io.pplsd.engine.problem.vrp;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.LongRun;
import io.pplsd.engine.problem.ResumableTask;
import java.util.ArrayList;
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

    private final FleetTables data;
    private final int objective;
    private final SplittableRandom random;
    private final Plan plan;
    private List<Part> parts = List.of();

    LongAnnealing(FleetTables data, int objective, SplittableRandom random) {
        this.data = data;
        this.objective = objective;
        this.random = random;
        plan = new Plan(data);
    }

    @Override
    public int objective() {
        return objective;
    }

    @Override
    public int start(byte[] solution) {
        plan.load(solution);
        if (plan.servedCount <= FleetSearch.MAX_UNDIVIDED_STOPS) {
            return 0;
        }
        if (data.measures[objective] == Measure.LATENESS && !madePunctual()) {
            plan.load(solution);
        }
        return Math.max(1, Math.min(plan.servedCount / STOPS_PER_PART, plan.routeCount / ROUTES_PER_PART));
    }

    /** Moves the late stops to wherever they are on time, and returns whether that worked. Prices alone seldom remove the last of the lateness. */
    private boolean madePunctual() {
        int[] served = Arrays.stream(data.stops).filter(plan::serves).toArray();
        for (int index = plan.routeCount - 1; index >= 0; index--) {
            plan.removeLateStops(plan.routes[index]);
        }
        PenalizedCost cost = new PenalizedCost(data, random);
        cost.keep(objective, true, data.vehicles);
        ResumableTask.finish(new RuinAndRecreate(data, plan, cost, random, CandidateSink.counting(count -> {}))
                .construct(
                        Arrays.stream(served).filter(stop -> !plan.serves(stop)).toArray()));
        return plan.servedCount == served.length && plan.faults(true) == 0;
    }

    @Override
    public List<Function<CandidateSink, ResumableTask>> split(int count, double progress, double length) {
        double first = Math.max(
                LAST_TEMPERATURE,
                FIRST_TEMPERATURE * StrictMath.pow(length / plan.servedCount / USUAL_WORK_PER_STOP, HEATING));
        double temperature = first * StrictMath.pow(LAST_TEMPERATURE / first, progress);
        boolean punctual = data.measures[objective] == Measure.LATENESS && plan.value(Measure.LATENESS, 0) == 0;
        int spare = data.measures[objective] == Measure.VEHICLES ? 0 : data.vehicles - plan.routeCount;
        List<List<Route>> groups = new RouteGroups(data, plan, random).split(count);
        parts = new ArrayList<>();
        for (List<Route> group : groups) {
            parts.add(new Part(group, group.size() + (spare + parts.size()) / groups.size(), temperature, punctual));
        }
        return List.copyOf(parts);
    }

    @Override
    public void join(CandidateSink sink) {
        int[] places = parts.stream()
                .flatMapToInt(part -> Arrays.stream(part.places()))
                .toArray();
        parts = List.of();
        plan.load(places);
        plan.offerTo(sink);
    }

    private final class Part implements Function<CandidateSink, ResumableTask> {
        private final int[] start;
        private final int vehicles;
        private final double temperature;
        private final boolean punctual;
        private final SplittableRandom ownRandom = random.split();
        private @Nullable Plan annealed;

        Part(List<Route> routes, int vehicles, double temperature, boolean punctual) {
            start = routes.stream()
                    .flatMapToInt(route -> Arrays.stream(route.places, 0, route.size + 1))
                    .toArray();
            this.vehicles = vehicles;
            this.temperature = temperature;
            this.punctual = punctual;
        }

        @Override
        public ResumableTask apply(CandidateSink sink) {
            int[] stops =
                    Arrays.stream(start).filter(place -> place != data.depot).toArray();
            annealed = new Plan(data, stops);
            annealed.load(start);
            PenalizedCost cost = new PenalizedCost(data, ownRandom);
            cost.keep(objective, punctual, vehicles);
            sink.worked(data.size);
            return new RuinAndRecreate(data, annealed, cost, ownRandom, sink).hold(stops, temperature);
        }

        int[] places() {
            return annealed == null ? start : data.codec.unpack(annealed.pack());
        }
    }
}
