package io.pplsd.engine.problem.tsp;

import io.pplsd.engine.problem.ScoreDistribution;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Estimates the distribution of random tours' scores in one objective, from a fixed sample of edges. It uses
 * quantiles, so that a few huge costs, which often mark forbidden edges, do not determine the scale.
 */
final class CostSample {

    private static final int SAMPLED_EDGES = 4096;
    private static final int SAMPLED_EDGES_PER_CITY = 7;

    /** The interquartile range of a normal distribution, in standard deviations. */
    private static final double NORMAL_IQR = 1.35;

    /**
     * A city is remote if its median edge cost exceeds the overall median by more than this many standard
     * deviations.
     */
    private static final int REMOTE_DEVIATIONS = 3;

    /** How many standard deviations {@link ScoreDistribution#pessimisticScore} lies below a typical random tour's score. */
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

    /**
     * Returns the estimate.
     *
     * @param mixedSenses whether some objectives are minimised and others maximised, in which case one objective's best
     *     tours may be close to another's worst
     */
    ScoreDistribution distribution(boolean mixedSenses) {
        long[] costs = sampleCosts(SAMPLED_EDGES, this::randomCity, this::randomCity);
        long median = costs[costs.length / 2];
        long interquartile = costs[costs.length * 3 / 4] - costs[costs.length / 4];
        double deviation = interquartile > 0 ? interquartile / NORMAL_IQR : (costs[costs.length - 1] - costs[0]) / 4.0;
        // Every tour must enter and leave each remote city, however rare such edges are in the sample.
        double remoteCityCosts = IntStream.range(0, cities)
                .boxed()
                .flatMap(city -> Stream.of(
                        sampleCosts(SAMPLED_EDGES_PER_CITY, () -> city, this::randomCity),
                        sampleCosts(SAMPLED_EDGES_PER_CITY, this::randomCity, () -> city)))
                .mapToDouble(cityCosts -> cityCosts[cityCosts.length / 2] - median)
                .filter(excess -> excess > REMOTE_DEVIATIONS * deviation)
                .sum();
        double typical = (double) cities * (mixedSenses ? costs[costs.length * 99 / 100] : median) + remoteCityCosts;
        double tourDeviation = Math.max(1, deviation * Math.sqrt(cities));
        return new ScoreDistribution(-typical - POOR_DEVIATIONS * tourDeviation, tourDeviation);
    }

    /** Samples {@code count} edges, and returns the sorted costs of those that exist, or a single zero if none does. */
    private long[] sampleCosts(int count, IntSupplier origins, IntSupplier destinations) {
        long[] costs = new long[count];
        int existing = 0;
        for (int i = 0; i < count; i++) {
            int from = origins.getAsInt();
            int to = destinations.getAsInt();
            if (from != to && !edgeCosts.missing(from, to)) {
                costs[existing++] = edgeCosts.cost(from, to, objective);
            }
        }
        Arrays.sort(costs, 0, existing);
        return Arrays.copyOf(costs, Math.max(1, existing));
    }

    private int randomCity() {
        return random.nextInt(cities);
    }
}
