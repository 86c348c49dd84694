package io.pplsd.engine.problem.tsp;

import io.pplsd.engine.problem.ScoreDistribution;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Estimates how random tours score in one objective, from a fixed sample of roads. It goes by quantiles, so that a few
 * huge costs, which often stand for "never", do not set the scale.
 */
final class CostSample {

    private static final int ROADS = 4096;
    private static final int ROADS_PER_CITY = 7;

    /** The interquartile range of a normal distribution, in standard deviations. */
    private static final double NORMAL_QUARTILES = 1.35;

    /** A city is remote if its typical road is dearer than everyone's by so many standard deviations. */
    private static final int REMOTE_DEVIATIONS = 3;

    private static final int POOR_DEVIATIONS = 4;

    private final EdgeCosts edgeCosts;
    private final int cities;
    private final int objective;
    private final SplittableRandom random = new SplittableRandom(0);

    CostSample(EdgeCosts edgeCosts, int cities, int objective) {
        this.edgeCosts = edgeCosts;
        this.cities = cities;
        this.objective = objective;
    }

    /** With opposed senses, one objective's best tours may be near another's very worst. */
    ScoreDistribution distribution(boolean opposed) {
        long[] costs = draw(ROADS, this::anyCity, this::anyCity);
        long median = costs[costs.length / 2];
        long interquartile = costs[costs.length * 3 / 4] - costs[costs.length / 4];
        double deviation =
                interquartile > 0 ? interquartile / NORMAL_QUARTILES : (costs[costs.length - 1] - costs[0]) / 4.0;
        // No tour can avoid the way to a remote city and back, however rare such roads are among all.
        double detours = IntStream.range(0, cities)
                .boxed()
                .flatMap(city -> Stream.of(
                        draw(ROADS_PER_CITY, () -> city, this::anyCity),
                        draw(ROADS_PER_CITY, this::anyCity, () -> city)))
                .mapToDouble(own -> own[own.length / 2] - median)
                .filter(excess -> excess > REMOTE_DEVIATIONS * deviation)
                .sum();
        double typical = (double) cities * (opposed ? costs[costs.length * 99 / 100] : median) + detours;
        double tourDeviation = Math.max(1, deviation * Math.sqrt(cities));
        return new ScoreDistribution(-typical - POOR_DEVIATIONS * tourDeviation, tourDeviation);
    }

    /** The sorted costs of the real roads among so many draws, or one zero if there are none. */
    private long[] draw(int count, IntSupplier origins, IntSupplier destinations) {
        long[] costs = new long[count];
        int real = 0;
        for (int i = 0; i < count; i++) {
            int from = origins.getAsInt();
            int to = destinations.getAsInt();
            if (from != to && !edgeCosts.missing(from, to)) {
                costs[real++] = edgeCosts.cost(from, to, objective);
            }
        }
        Arrays.sort(costs, 0, real);
        return Arrays.copyOf(costs, Math.max(1, real));
    }

    private int anyCity() {
        return random.nextInt(cities);
    }
}
