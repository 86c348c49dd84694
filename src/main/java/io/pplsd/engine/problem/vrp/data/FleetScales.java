package io.pplsd.engine.problem.vrp.data;

import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.ScoreDistribution;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Estimates the size of a fleet's objectives from a fixed sample of places, so that the search needs no tuning to the user's units. */
public final class FleetScales {
    private static final int SAMPLED_PLACES = 48;
    private static final int SPREAD_RANK = 7;

    /** A delay makes several later stops late too. */
    private static final int STOPS_DELAYED = 4;

    /** The margin by which a pessimistic value exceeds its estimate. */
    private static final double MARGIN = 1.1;

    /**
     * Typical values of one cost.
     *
     * @param unit half the difference between a place's cheapest road and its eighth cheapest; on a plane, about the distance between neighbours
     */
    private record Sample(double unit, double meanRoad, double meanRoundTrip, double maxRoundTrip) {}

    private final Fleet fleet;
    private final Map<Costs, Sample> samples = new ConcurrentHashMap<>();
    private final int stops;
    private final int routes;
    private final int maxStopsOfRoute;
    private final double meanService;

    public FleetScales(Fleet fleet) {
        this.fleet = fleet;
        stops = Math.max(1, fleet.stops().size());
        routes = Math.min(stops, fleet.vehicleCount());
        maxStopsOfRoute = maxStopsOfRoute(fleet);
        meanService = fleet.stops().stream().mapToDouble(Stop::service).sum() / stops;
    }

    /** By how much moving one stop typically changes an objective. It is positive. */
    public double unit(FleetObjective objective) {
        return switch (objective.measure()) {
            case TOTAL, LONGEST -> unit(objective.sum());
            case MAKESPAN -> unit(RouteSum.WORKTIME);
            case LATENESS -> STOPS_DELAYED * unit(RouteSum.WORKTIME);
            case VEHICLES -> unit(RouteSum.VEHICLE);
            case MISSED -> Math.max(1, prizes().average().orElse(1));
            case MOVED -> 1;
        };
    }

    /** The same for the cost of one of the tables. */
    public double tableUnit(Slots slots, int table) {
        return unit(table < slots.costs.size() ? slots.costs.get(table) : RouteSum.WORKTIME);
    }

    /** The pessimistic value is about that of a plan with its stops in a random order. */
    public ScoreDistribution distribution(FleetObjective objective) {
        double poor = switch (objective.measure()) {
            case TOTAL -> poor(objective.sum(), routes, stops);
            case LONGEST -> poor(objective.sum(), 1, maxStopsOfRoute);
            case MAKESPAN -> lateFinish() - fleet.opening();
            case LATENESS -> poorLateness();
            case VEHICLES -> routes;
            case MISSED -> prizes().sum();
            case MOVED -> stops;
        };
        return new ScoreDistribution(-MARGIN * poor - 1, stops * unit(objective) / 2);
    }

    private double unit(RouteSum sum) {
        return switch (sum.kind()) {
            case COST -> cost(sum.index()).unit;
            case WORKTIME -> travel().unit + meanService / 2;
            case STOPS -> 1;
            case VEHICLE -> cost(0).unit / Math.max(cost(0).unit, cost(0).meanRoundTrip);
            case RATE -> {
                // What is charged for each vehicle and each stop says little of a move within the same vehicles.
                double variable = rated(
                                sum,
                                each -> each.equals(RouteSum.VEHICLE) || each.equals(RouteSum.STOPS) ? 0 : unit(each))
                        .average()
                        .orElseThrow();
                yield Math.max(
                        1,
                        variable > 0
                                ? variable
                                : rated(sum, this::unit).average().orElseThrow());
            }
        };
    }

    /** A sum over so many routes with so many stops in all. */
    private double poor(RouteSum sum, int vehicles, int served) {
        return switch (sum.kind()) {
            case COST ->
                (vehicles > 1 ? vehicles * cost(sum.index()).meanRoundTrip : 0)
                        + served * cost(sum.index()).meanRoad
                        + cost(sum.index()).maxRoundTrip;
            case WORKTIME ->
                vehicles * (lastOpening() - fleet.opening() + travel().maxRoundTrip)
                        + served * (travel().meanRoad + meanService);
            case STOPS -> served;
            case VEHICLE -> vehicles;
            case RATE -> rated(sum, each -> poor(each, vehicles, served)).max().orElseThrow();
        };
    }

    /** For each type, a rate of some values of the other sums. */
    private DoubleStream rated(RouteSum rate, ToDoubleFunction<RouteSum> values) {
        return fleet.types().stream()
                .mapToDouble(type -> new TreeMap<>(type.rates().get(rate.index()))
                        .entrySet().stream()
                                .mapToDouble(term -> term.getValue() * values.applyAsDouble(term.getKey()))
                                .sum());
    }

    private DoubleStream prizes() {
        return fleet.stops().stream().mapToDouble(Stop::prize).filter(prize -> prize > 0);
    }

    private double poorLateness() {
        double finish = lateFinish();
        return fleet.deadlines().mapToDouble(end -> Math.max(0, finish - end)).sum();
    }

    private double lateFinish() {
        return lastOpening()
                + fleet.stops().stream().mapToDouble(Stop::service).max().orElse(0)
                + maxStopsOfRoute * (travel().meanRoad + meanService)
                + travel().maxRoundTrip;
    }

    private double lastOpening() {
        return Stream.concat(
                        fleet.stops().stream().flatMap(stop -> stop.windows().stream()),
                        fleet.types().stream().map(type -> type.hours().shift()))
                .mapToDouble(TimeWindow::opens)
                .max()
                .orElseThrow();
    }

    /** How many of the smallest deliveries the largest vehicle can carry, in the first dimension. */
    private static int maxStopsOfRoute(Fleet fleet) {
        if (fleet.dimensions() == 0) {
            return fleet.stops().size();
        }
        long[] demands = fleet.stops().stream()
                .mapToLong(stop -> stop.delivery()[0])
                .sorted()
                .toArray();
        double room = fleet.types().stream()
                .mapToDouble(type ->
                        (double) type.hold().capacity().get(0) * type.hold().trips())
                .max()
                .orElseThrow();
        int count = 0;
        for (; count < demands.length && demands[count] <= room; count++) {
            room -= demands[count];
        }
        return count;
    }

    private Sample cost(int index) {
        return samples.computeIfAbsent(fleet.roads().costs().get(index), this::sample);
    }

    private Sample travel() {
        return samples.computeIfAbsent(fleet.travelTime(fleet.types().get(0)), this::sample);
    }

    private Sample sample(Costs table) {
        RoadCosts roads = fleet.roads();
        int[] places = fleet.visitedPlaces();
        DoubleSummaryStatistics spreads = new DoubleSummaryStatistics();
        DoubleSummaryStatistics medians = new DoubleSummaryStatistics();
        for (int at = 0; at < places.length; at += 1 + places.length / SAMPLED_PLACES) {
            int from = places[at];
            long[] row = Arrays.stream(places)
                    .filter(to -> to != from && roads.exists(from, to))
                    .mapToLong(to -> table.at(from, to))
                    .sorted()
                    .toArray();
            if (row.length > 0) {
                spreads.accept((row[Math.min(SPREAD_RANK, row.length / 2)] - row[0]) / 2.0);
                medians.accept(Math.abs((double) row[row.length / 2]));
            }
        }
        int depot = fleet.types().get(0).ends().start();
        DoubleSummaryStatistics roundTrips = Arrays.stream(places)
                .filter(place -> place != depot && roads.exists(depot, place) && roads.exists(place, depot))
                .mapToDouble(place -> Math.abs((double) table.at(depot, place) + table.at(place, depot)))
                .summaryStatistics();
        return new Sample(
                Math.max(1, spreads.getAverage() > 0 ? spreads.getAverage() : medians.getAverage()),
                medians.getAverage(),
                roundTrips.getAverage(),
                Math.max(medians.getAverage(), roundTrips.getMax()));
    }
}
