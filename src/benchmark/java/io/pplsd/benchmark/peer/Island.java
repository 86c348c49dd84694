package io.pplsd.benchmark.peer;

import io.pplsd.engine.archive.Archive;
import io.pplsd.engine.archive.Member;
import io.pplsd.model.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * The state of one thread of a peer (an island, as in the island model): flat cost tables, an inversion mutation, and
 * an unbounded external archive. That is the engine's archive, because the frameworks' list-based ones would take most
 * of the time.
 */
final class Island {

    private static final byte[] NO_SOLUTION = new byte[0];

    private final int cities;
    private final long[][] costs;
    private final List<double[]> weights;
    private final long startNanos;
    private final double seconds;
    private final Archive archive;
    private final List<AcceptedPoint> accepted = new ArrayList<>();

    private record AcceptedPoint(double seconds, long[] scores) {}

    /** Swaps the cities at two positions of a tour. */
    interface Swap {
        void swap(int first, int second);
    }

    Island(int cities, long[][] costs, List<double[]> weights, long startNanos, double seconds) {
        this.cities = cities;
        this.costs = costs;
        this.weights = weights;
        this.startNanos = startNanos;
        this.seconds = seconds;
        archive = new Archive(costs.length);
    }

    /** A flat table for each objective. */
    static long[][] costs(Instance instance) {
        int cities = instance.size();
        return instance.costs().stream()
                .map(namedCosts -> {
                    long[] table = new long[cities * cities];
                    Arrays.setAll(table, cell -> namedCosts.table().at(cell / cities, cell % cities));
                    return table;
                })
                .toArray(long[][]::new);
    }

    int cities() {
        return cities;
    }

    int objectives() {
        return costs.length;
    }

    List<double[]> weights() {
        return weights;
    }

    boolean hasTime() {
        return elapsed() < seconds;
    }

    /** Reverses a random segment of a tour, which is a 2-opt move. */
    void invert(Swap tour) {
        int first = ThreadLocalRandom.current().nextInt(cities);
        int second = (first + 1 + ThreadLocalRandom.current().nextInt(cities - 1)) % cities;
        for (int low = Math.min(first, second), high = Math.max(first, second); low < high; low++, high--) {
            tour.swap(low, high);
        }
    }

    /** Returns a tour's length in each objective, and offers the tour to the archive. */
    double[] evaluate(IntUnaryOperator cityAt) {
        long[] scores = new long[costs.length];
        int from = cityAt.applyAsInt(cities - 1);
        for (int position = 0; position < cities; position++) {
            int to = cityAt.applyAsInt(position);
            for (int k = 0; k < scores.length; k++) {
                scores[k] -= costs[k][from * cities + to];
            }
            from = to;
        }
        if (!archive.covers(scores)) {
            archive.add(new Member(scores, NO_SOLUTION, 0, accepted.size()));
            accepted.add(new AcceptedPoint(elapsed(), scores));
        }
        double[] lengths = new double[scores.length];
        Arrays.setAll(lengths, k -> (double) -scores[k]);
        return lengths;
    }

    /** The scores of all points that the archive had accepted by the given time, concatenated. */
    DoubleStream foundBy(double time) {
        return accepted.stream()
                .takeWhile(point -> point.seconds() <= time)
                .flatMapToLong(point -> Arrays.stream(point.scores()))
                .asDoubleStream();
    }

    private double elapsed() {
        return (System.nanoTime() - startNanos) / 1e9;
    }
}
