package io.pplsd.engine.problem.vrp;

import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.ScoreDistribution;
import io.pplsd.engine.problem.SearchOperators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The multiobjective vehicle routing problem, with one depot and identical vehicles. It evaluates plans from scratch,
 * one visit after another.
 */
public final class Vrp implements Problem {

    final List<FleetObjective> criteria;
    final List<? extends Costs> costs;
    final Fleet fleet;
    final Stops stops;
    final Timetable times;

    /** Whether there is a road between every two places. */
    final boolean complete;

    private final PlanCodec codec;
    private @Nullable FleetScales scales;

    /** Takes costs of one size. A road that is missing from one is missing from all. */
    public Vrp(List<FleetObjective> criteria, List<? extends Costs> costs, Fleet fleet, Stops stops, Timetable times) {
        this.criteria = criteria;
        this.costs = costs;
        this.fleet = fleet;
        this.stops = stops;
        this.times = times;
        complete = costs.stream().allMatch(Costs::complete);
        codec = new PlanCodec(costs.get(0).size());
    }

    @Override
    public int size() {
        return costs.get(0).size();
    }

    @Override
    public List<Objective> objectives() {
        return criteria.stream().map(FleetObjective::objective).toList();
    }

    @Override
    public PlanCodec codec() {
        return codec;
    }

    @Override
    public long[] evaluate(int[] solution) {
        new PlanChecks(this).requireFeasible(solution);
        return scores(codec.pack(solution));
    }

    @Override
    public long[] scores(byte[] packed) {
        int[] solution = codec.unpack(packed);
        List<List<Visit>> routes = routes(solution);
        return criteria.stream()
                .mapToLong(each -> -switch (each.measure()) {
                    case TOTAL ->
                        routes.stream()
                                .mapToLong(route -> sum(route, each.cost()))
                                .sum();
                    case LONGEST ->
                        routes.stream()
                                .mapToLong(route -> sum(route, each.cost()))
                                .max()
                                .orElse(0);
                    case MAKESPAN ->
                        routes.stream()
                                .mapToLong(route -> route.get(route.size() - 1).departure() - opening())
                                .reduce(0, Math::max);
                    case LATENESS ->
                        routes.stream()
                                .flatMap(List::stream)
                                .mapToLong(Visit::lateness)
                                .sum();
                    case VEHICLES -> routes.size();
                    case MISSED ->
                        leftOut(solution)
                                .mapToLong(stop -> Math.max(0, stops.prizes()[stop]))
                                .sum();
                })
                .toArray();
    }

    /** The visits of each route of a well-formed plan, from the depot and, unless routes are open, back to it. */
    public List<List<Visit>> routes(int[] solution) {
        List<List<Visit>> routes = new ArrayList<>();
        for (int at = 0; at < solution.length; ) {
            List<Visit> route = new ArrayList<>();
            route.add(new Visit(fleet.depot(), new long[costs.size()], opening(), opening(), opening(), 0));
            for (at++; at < solution.length && solution[at] != fleet.depot(); at++) {
                route.add(visit(route.get(route.size() - 1), solution[at]));
            }
            if (fleet.closed()) {
                route.add(visit(route.get(route.size() - 1), fleet.depot()));
            }
            routes.add(route);
        }
        return routes;
    }

    /** Why no plan can be feasible, if that shows without a search. */
    public Optional<String> impossibility() {
        return new FeasibilityBounds(this).impossibility();
    }

    /** The empty plan. Random plans are hardly ever feasible, so the repair inserts the stops in a random order. */
    @Override
    public byte[] randomSolution(SplittableRandom random) {
        return new byte[0];
    }

    @Override
    public Optional<byte[]> plainSolution(Runnable cancellationCheck) {
        return new PlainPlan(this, cancellationCheck).build().map(codec::pack);
    }

    /** The number of stops that are unserved, late or reached by no road. */
    @Override
    public double violation(byte[] packed) {
        return new PlanChecks(this).misplacedStops(codec.unpack(packed)).length;
    }

    @Override
    public String explainInfeasibility(byte[] closest) {
        return new PlanChecks(this).explainFailure(codec.unpack(closest));
    }

    @Override
    public ScoreDistribution distribution(int objective) {
        return scales().distribution(criteria.get(objective));
    }

    @Override
    public long tableBytes() {
        return FleetTables.bytes(this);
    }

    @Override
    public SearchOperators operators(Runnable cancellationCheck) {
        return new FleetOperators(new FleetTables(this, cancellationCheck), cancellationCheck);
    }

    synchronized FleetScales scales() {
        if (scales == null) {
            scales = new FleetScales(this);
        }
        return scales;
    }

    boolean hardWindows() {
        return criteria.stream().noneMatch(each -> each.measure() == Measure.LATENESS);
    }

    long opening() {
        return times.earliest()[fleet.depot()];
    }

    /** Every place but the depot. */
    IntStream stopIndices() {
        return IntStream.range(0, size()).filter(place -> place != fleet.depot());
    }

    IntStream leftOut(int[] solution) {
        BitSet served = new BitSet();
        Arrays.stream(solution).forEach(served::set);
        return stopIndices().filter(stop -> !served.get(stop));
    }

    boolean hasRoad(int from, int to) {
        for (int k = 0; k < costs.size() && !complete; k++) {
            if (costs.get(k).at(from, to) == Costs.MISSING) {
                return false;
            }
        }
        return true;
    }

    private Visit visit(Visit previous, int place) {
        int from = previous.place();
        long arrival =
                previous.departure() + (hasRoad(from, place) ? times.travel().at(from, place) : 0);
        long begin = Math.max(arrival, times.earliest()[place]);
        return new Visit(
                place,
                costs.stream().mapToLong(each -> each.at(from, place)).toArray(),
                arrival,
                begin,
                begin + times.serviceTimes()[place],
                Math.max(0, begin - times.latest()[place]));
    }

    private static long sum(List<Visit> route, int cost) {
        return route.stream()
                .filter(visit -> !visit.tookMissingRoad())
                .mapToLong(visit -> visit.legCosts()[cost])
                .sum();
    }
}
