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
 * All that one thread of a peer is given: flat cost tables, an inversion mutation, and the engine's own archive as its
 * unbounded external one. The frameworks' archives are lists, which would take most of their time.
 */
final class Island {

    private static final byte[] NO_SOLUTION = new byte[0];

    private final int cities;
    private final long[][] costs;
    private final List<double[]> weights;
    private final long began;
    private final double seconds;
    private final Archive archive;
    private final List<Find> finds = new ArrayList<>();

    private record Find(double seconds, long[] scores) {}

    /** Exchanges the cities at two places of a tour. */
    interface Swap {
        void swap(int first, int second);
    }

    Island(int cities, long[][] costs, List<double[]> weights, long began, double seconds) {
        this.cities = cities;
        this.costs = costs;
        this.weights = weights;
        this.began = began;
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

    /** Reverses a random stretch of a tour, which is a 2-opt move. */
    void invert(Swap tour) {
        int first = ThreadLocalRandom.current().nextInt(cities);
        int second = (first + 1 + ThreadLocalRandom.current().nextInt(cities - 1)) % cities;
        for (int low = Math.min(first, second), high = Math.max(first, second); low < high; low++, high--) {
            tour.swap(low, high);
        }
    }

    /** Gives the lengths of a tour, and offers it to the archive. */
    double[] evaluate(IntUnaryOperator cityAt) {
        long[] scores = new long[costs.length];
        int from = cityAt.applyAsInt(cities - 1);
        for (int place = 0; place < cities; place++) {
            int to = cityAt.applyAsInt(place);
            for (int k = 0; k < scores.length; k++) {
                scores[k] -= costs[k][from * cities + to];
            }
            from = to;
        }
        if (!archive.covers(scores)) {
            archive.add(new Member(scores, NO_SOLUTION, 0, finds.size()));
            finds.add(new Find(elapsed(), scores));
        }
        double[] lengths = new double[scores.length];
        Arrays.setAll(lengths, k -> (double) -scores[k]);
        return lengths;
    }

    /** The scores, side by side, of all that the archive had taken by then. */
    DoubleStream foundBy(double time) {
        return finds.stream()
                .takeWhile(find -> find.seconds() <= time)
                .flatMapToLong(find -> Arrays.stream(find.scores()))
                .asDoubleStream();
    }

    private double elapsed() {
        return (System.nanoTime() - began) / 1e9;
    }
}
