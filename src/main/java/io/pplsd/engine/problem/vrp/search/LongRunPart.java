package io.pplsd.engine.problem.vrp.search;

import static io.pplsd.engine.problem.vrp.data.Slots.LATENESS;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.vrp.data.FleetTables;
import io.pplsd.engine.problem.vrp.data.Measure;
import io.pplsd.engine.problem.vrp.route.Itinerary;
import io.pplsd.engine.problem.vrp.route.Plan;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One plan of a {@link LongAnnealing}, which is annealed at one temperature in each round. It goes on serving the stops that it starts with. */
final class LongRunPart {
    private final SearchTables tables;
    private final FleetTables data;
    private final int objective;
    private final List<Itinerary> start;
    private final int[] stops;
    private final SplittableRandom random;

    /** Makes its plan, with no stops. */
    private final Supplier<Plan> newPlan;

    private final boolean softLoads;

    /** Null until its plan has been prepared. */
    private @Nullable Prepared prepared;

    private record Prepared(Plan plan, PenalizedCost cost) {}

    private LongRunPart(
            SearchTables tables,
            int objective,
            List<Itinerary> start,
            SplittableRandom random,
            Function<int[], Plan> newPlan,
            boolean softLoads) {
        this.tables = tables;
        this.objective = objective;
        this.start = start;
        this.random = random;
        this.softLoads = softLoads;
        data = tables.data;
        stops = start.stream()
                .flatMapToInt(route -> Arrays.stream(route.nodes()))
                .filter(data.nodes::isStop)
                .toArray();
        this.newPlan = () -> newPlan.apply(stops);
    }

    /** Some routes of a plan, with so many vehicles of each class. They stay feasible. */
    static LongRunPart ofRoutes(
            SearchTables tables, int objective, List<Itinerary> routes, int[] vehicles, SplittableRandom random) {
        return new LongRunPart(
                tables, objective, routes, random, stops -> new Plan(tables.data, stops, vehicles), false);
    }

    /** A whole plan, which offers what it finds. With soft loads it passes through overloaded plans. */
    static LongRunPart ofPlan(
            SearchTables tables, int objective, List<Itinerary> routes, boolean softLoads, SplittableRandom random) {
        return new LongRunPart(tables, objective, routes, random, stops -> new Plan(tables.data), softLoads);
    }

    /** The task of one round. It never ends. */
    ResumableTask anneal(double temperature, CandidateSink sink) {
        sink.worked(data.stops.length);
        Prepared ready = prepared;
        if (ready != null) {
            return search(ready, sink).hold(stops, temperature);
        }
        Prepared own = new Prepared(newPlan.get(), new PenalizedCost(tables, random));
        Plan plan = own.plan;
        plan.load(start);
        int mostVehicles = data.measures[objective] == Measure.VEHICLES ? plan.garage.used() : data.classOf.length;
        boolean seeksPunctuality = data.measures[objective] == Measure.LATENESS;
        own.cost.keep(objective, seeksPunctuality, mostVehicles);
        if (seeksPunctuality) {
            // Prices alone seldom remove the last of the lateness, so the late stops first move to wherever they are on
            // time.
            plan.shed(LATENESS);
            plan.commit();
        }
        RuinAndRecreate search = search(own, sink);
        return search.construct(Arrays.stream(stops)
                        .filter(stop -> !plan.serves(stop) && data.nodes.requestOf(stop) == stop)
                        .toArray())
                .then(() -> {
                    if (plan.servedCount < stops.length || plan.faults(seeksPunctuality) > 0) {
                        plan.load(start);
                        own.cost.keep(objective, false, mostVehicles);
                    }
                    own.cost.overload.soft = softLoads;
                    prepared = own;
                    return search.hold(stops, temperature);
                });
    }

    List<Itinerary> itineraries() {
        return prepared == null ? start : prepared.plan.itineraries();
    }

    private RuinAndRecreate search(Prepared own, CandidateSink sink) {
        RuinAndRecreate search = new RuinAndRecreate(tables, own.plan, own.cost, random, sink);
        Arrays.stream(stops).forEach(search.forced::set);
        return search;
    }
}
