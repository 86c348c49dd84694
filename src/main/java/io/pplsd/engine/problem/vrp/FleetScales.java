package io.pplsd.engine.problem.vrp;

import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.ScoreDistribution;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Estimates the size of a fleet's objectives from a fixed sample of stops, so that the search needs no tuning to the user's units. */
final class FleetScales {

    private static final int SAMPLED_STOPS = 48;
    private static final int SPREAD_RANK = 7;

    /** A delay makes several later stops late too. */
    private static final int STOPS_DELAYED = 4;

    /** The margin by which a pessimistic value exceeds its estimate. */
    private static final double MARGIN = 1.1;

    /**
     * Typical values of one cost.
     *
     * @param unit half the difference between a stop's cheapest road and its eighth cheapest; on a plane, about the distance between neighbours
     */
    private record Sample(double unit, double meanRoad, double meanRoundTrip, double maxRoundTrip) {}

    private final Vrp problem;
    private final int stopCount;
    private final List<Sample> costs;
    private final Sample travel;
    private final double meanService;

    FleetScales(Vrp problem) {
        this.problem = problem;
        stopCount = Math.max(1, problem.size() - 1);
        costs = problem.costs.stream().map(this::sample).toList();
        travel = sample(problem.times.travel());
        meanService = (double) Arrays.stream(problem.times.serviceTimes()).sum() / stopCount;
    }

    /** By how much moving one stop typically changes a measure. It is positive. */
    double unit(Measure measure, int cost) {
        Sample sample = costs.get(cost);
        return switch (measure) {
            case TOTAL, LONGEST -> sample.unit;
            case MAKESPAN -> travel.unit + meanService / 2;
            case LATENESS -> STOPS_DELAYED * (travel.unit + meanService / 2);
            case VEHICLES -> sample.unit / Math.max(sample.unit, sample.meanRoundTrip);
            case MISSED ->
                Math.max(
                        1,
                        Arrays.stream(problem.stops.prizes())
                                .filter(prize -> prize > 0)
                                .average()
                                .orElse(1));
        };
    }

    /** The pessimistic value is about that of a plan with its stops in a random order. */
    ScoreDistribution distribution(FleetObjective objective) {
        Sample sample = costs.get(objective.cost());
        int routes = Math.min(stopCount, problem.fleet.vehicles());
        double poor = switch (objective.measure()) {
            case TOTAL -> routes * sample.meanRoundTrip + stopCount * sample.meanRoad + sample.maxRoundTrip;
            case LONGEST -> maxStopsOfRoute() * sample.meanRoad + sample.maxRoundTrip;
            case MAKESPAN -> lateFinish() - problem.opening();
            case LATENESS -> poorLateness();
            case VEHICLES -> routes;
            case MISSED ->
                (double) Arrays.stream(problem.stops.prizes())
                        .filter(prize -> prize > 0)
                        .sum();
        };
        return new ScoreDistribution(-MARGIN * poor - 1, stopCount * unit(objective.measure(), objective.cost()) / 2);
    }

    private double poorLateness() {
        double finish = lateFinish();
        return Arrays.stream(problem.times.latest())
                .mapToDouble(end -> Math.max(0, finish - end))
                .sum();
    }

    private double lateFinish() {
        return Arrays.stream(problem.times.earliest()).max().orElseThrow()
                + Arrays.stream(problem.times.serviceTimes()).max().orElseThrow()
                + maxStopsOfRoute() * (travel.meanRoad + meanService)
                + travel.maxRoundTrip;
    }

    private int maxStopsOfRoute() {
        long[] demands = problem.stopIndices()
                .mapToLong(stop -> problem.stops.demands()[stop])
                .sorted()
                .toArray();
        int count = 0;
        for (long room = problem.fleet.capacity(); count < demands.length && demands[count] <= room; count++) {
            room -= demands[count];
        }
        return count;
    }

    private Sample sample(Costs table) {
        int size = problem.size();
        int depot = problem.fleet.depot();
        DoubleSummaryStatistics spreads = new DoubleSummaryStatistics();
        DoubleSummaryStatistics roads = new DoubleSummaryStatistics();
        for (int from = 0; from < size; from += 1 + size / SAMPLED_STOPS) {
            long[] row = roadsFrom(from, table);
            if (row.length > 0) {
                spreads.accept((row[Math.min(SPREAD_RANK, row.length / 2)] - row[0]) / 2.0);
                roads.accept(Math.abs((double) row[row.length / 2]));
            }
        }
        DoubleSummaryStatistics roundTrips = problem.stopIndices()
                .filter(stop -> problem.hasRoad(depot, stop) && problem.hasRoad(stop, depot))
                .mapToDouble(stop -> Math.abs((double) table.at(depot, stop) + table.at(stop, depot)))
                .summaryStatistics();
        return new Sample(
                Math.max(1, spreads.getAverage() > 0 ? spreads.getAverage() : roads.getAverage()),
                roads.getAverage(),
                roundTrips.getAverage(),
                Math.max(roads.getAverage(), roundTrips.getMax()));
    }

    private long[] roadsFrom(int from, Costs table) {
        return IntStream.range(0, table.size())
                .filter(to -> to != from && problem.hasRoad(from, to))
                .mapToLong(to -> table.at(from, to))
                .sorted()
                .toArray();
    }
}
