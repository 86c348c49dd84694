package io.pplsd.engine.testing;

import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Sense;
import io.pplsd.engine.problem.tsp.RouteEnds;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The kinds of instance that every algorithm must get right. */
public enum InstanceKind {
    EUCLIDEAN,
    CLUSTERED,
    NO_GEOMETRY,
    ASYMMETRIC,
    NEARLY_SYMMETRIC,
    HUGE_AND_NEGATIVE,
    MIXED_SENSES,
    MISSING_ROADS,
    ONE_WAY_STREETS,
    OPEN,
    OPEN_FROM_START,
    OPEN_TO_END,
    OPEN_BETWEEN_ENDS,
    ASYMMETRIC_FROM_START,
    ASYMMETRIC_BETWEEN_ENDS,
    BITS,
    HUGE_BITS_OF_MIXED_SENSES;

    public SampleInstance sample(int size, int objectives, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        boolean mixed = this == MIXED_SENSES || this == HUGE_BITS_OF_MIXED_SENSES;
        List<Objective> named = IntStream.range(0, objectives)
                .mapToObj(k -> new Objective("f" + k, bits() != (mixed && k % 2 == 1) ? Sense.MAX : Sense.MIN, 0))
                .toList();
        return new SampleInstance(
                named,
                Stream.generate(() -> table(size, objectives, random))
                        .limit(objectives)
                        .toList(),
                bits() ? null : route(size));
    }

    public boolean bits() {
        return this == BITS || this == HUGE_BITS_OF_MIXED_SENSES;
    }

    private PlainCosts table(int size, int objectives, SplittableRandom random) {
        long limit = Costs.limit(size);
        return switch (this) {
            case NO_GEOMETRY ->
                PlainCosts.of(size, (i, j) -> random.nextInt(1000)).mirrored();
            case ASYMMETRIC, ASYMMETRIC_FROM_START, ASYMMETRIC_BETWEEN_ENDS ->
                PlainCosts.of(size, (i, j) -> random.nextInt(1000));
            case HUGE_AND_NEGATIVE ->
                PlainCosts.of(size, (i, j) -> random.nextLong(-limit, limit)).mirrored();
            case HUGE_BITS_OF_MIXED_SENSES -> PlainCosts.of(size, (i, j) -> random.nextLong(-limit, limit));
            case BITS -> PlainCosts.of(size, (i, j) -> random.nextInt(-100, 101));
            case MISSING_ROADS -> withMissingRoads(size, objectives, random).mirrored();
            case ONE_WAY_STREETS -> withMissingRoads(size, objectives, random);
            case NEARLY_SYMMETRIC -> {
                PlainCosts distances = distances(size, 1, random);
                yield PlainCosts.of(size, (i, j) -> distances.at((int) i, (int) j) + random.nextInt(80));
            }
            default -> distances(size, this == CLUSTERED ? 3 : 1, random);
        };
    }

    private RouteEnds route(int size) {
        Integer end = size > 2 ? 1 : 0;
        return switch (this) {
            case OPEN -> new RouteEnds(false, null, null);
            case OPEN_FROM_START, ASYMMETRIC_FROM_START -> new RouteEnds(false, size - 1, null);
            case OPEN_TO_END -> new RouteEnds(false, null, end);
            case OPEN_BETWEEN_ENDS, ASYMMETRIC_BETWEEN_ENDS -> new RouteEnds(false, size - 1, end);
            default -> RouteEnds.CLOSED;
        };
    }

    /**
     * Returns costs in which about a fifth of the roads are missing in some objective. The tour 0, 1, 2, ... is
     * always feasible.
     */
    private static PlainCosts withMissingRoads(int size, int objectives, SplittableRandom random) {
        return PlainCosts.of(size, (i, j) -> {
            boolean kept = Math.abs(i - j) <= 1 || Math.abs(i - j) == size - 1;
            return kept || random.nextInt(5 * objectives) > 0 ? random.nextInt(1000) : Costs.MISSING;
        });
    }

    private static PlainCosts distances(int size, int clusters, SplittableRandom random) {
        double[] x = Arrays.stream(new double[size])
                .map(zero -> random.nextInt(clusters) * 20_000 + random.nextDouble(1000))
                .toArray();
        double[] y = random.doubles(size, 0, 1000).toArray();
        return PlainCosts.of(size, (i, j) -> Math.round(Math.hypot(x[(int) i] - x[(int) j], y[(int) i] - y[(int) j])));
    }
}
