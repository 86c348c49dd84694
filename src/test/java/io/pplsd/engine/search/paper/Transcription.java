package io.pplsd.engine.search.paper;

import io.pplsd.engine.testing.Points;
import io.pplsd.engine.testing.SampleInstance;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A literal, unoptimised transcription of one process of the paper's algorithms: every neighbour is built and
 * evaluated from scratch, archives are lists, and angles are compared in exact integer arithmetic. It shares no code
 * with the optimised worker, but draws random numbers in the same order.
 */
final class Transcription {

    private static final class Solution {
        final int[] x;
        final long[] f;
        boolean explored;
        double clock;

        Solution(int[] x, long[] f) {
            this.x = x;
            this.f = f;
        }
    }

    private final SampleInstance sample;
    private final SplittableRandom random;
    private final long budget;

    /** The archive, in order of insertion. */
    private final List<Solution> archive = new ArrayList<>();

    private List<double[]> weights;
    private double[] lambda;
    private long[] z;
    private double now;
    long evaluations;

    Transcription(SampleInstance sample, SplittableRandom random, long budget) {
        this.sample = sample;
        this.random = random;
        this.budget = budget;
    }

    List<long[]> archive() {
        return archive.stream().map(solution -> solution.f).toList();
    }

    /** Algorithm 1. */
    void pls(int[] start) {
        update(new Solution(start, sample.scores(start)));
        exploreAllAtRandom();
    }

    /** Section IV-B. */
    void plsAbi(int[] start) {
        update(new Solution(start, sample.scores(start)));
        while (shouldContinue()) {
            Solution x0 = pickAtRandom();
            List<Solution> neighbours = neighbours(x0);
            if (!acceptFirst(neighbours, x -> Points.covers(x.f, x0.f) && !Arrays.equals(x.f, x0.f))) {
                neighbours.stream().filter(x -> !covered(x)).findFirst().ifPresent(this::update);
            }
            x0.explored = true;
        }
        if (evaluations < budget) {
            archive.forEach(this::markUnexplored);
            exploreAllAtRandom();
        }
    }

    /** Algorithm 2. */
    void pplsd(int[] start, List<double[]> weights, int l, long[] z) {
        this.weights = weights;
        this.z = z;
        lambda = weights.get(l);
        update(new Solution(start, sample.scores(start)));
        while (shouldContinue()) {
            Solution x0 = pickBestTchebycheff();
            List<Solution> neighbours = neighbours(x0);
            if (!acceptFirst(neighbours, this::acceptanceCriterion1)) {
                acceptAll(neighbours, this::acceptanceCriterion2);
            }
            x0.explored = true;
        }
        archive.forEach(this::markUnexplored);
        while (shouldContinue()) {
            Solution x0 = pickBestTchebycheff();
            List<Solution> neighbours = neighbours(x0);
            evaluations += neighbours.size();
            acceptAll(neighbours, this::acceptanceCriterion2);
            x0.explored = true;
        }
    }

    /** Algorithm 3. */
    private boolean acceptanceCriterion1(Solution x) {
        return archive.stream().allMatch(member -> tchebycheff(x) > tchebycheff(member)) && passesSubregionTest(x);
    }

    /** Algorithm 4. */
    private boolean acceptanceCriterion2(Solution x) {
        return !covered(x) && passesSubregionTest(x);
    }

    private boolean passesSubregionTest(Solution x) {
        return inSubregion(x) || archive.stream().noneMatch(this::inSubregion);
    }

    /**
     * Equation 2. It compares signed squares of cosines, which have the same order as the cosines and need no square
     * root.
     */
    private boolean inSubregion(Solution x) {
        return !Arrays.equals(x.f, z)
                && weights.stream()
                        .allMatch(other -> signedSquare(x, lambda)
                                        .multiply(squaredLength(other))
                                        .compareTo(signedSquare(x, other).multiply(squaredLength(lambda)))
                                >= 0);
    }

    private BigInteger signedSquare(Solution x, double[] weight) {
        BigInteger dot = BigInteger.valueOf(IntStream.range(0, z.length)
                .mapToLong(k -> (x.f[k] - z[k]) * (long) weight[k])
                .sum());
        return dot.multiply(dot.abs());
    }

    private static BigInteger squaredLength(double[] weight) {
        return BigInteger.valueOf(
                (long) Arrays.stream(weight).map(part -> part * part).sum());
    }

    /** Equation 3. */
    private double tchebycheff(Solution x) {
        return IntStream.range(0, z.length)
                .filter(k -> lambda[k] > 0)
                .mapToDouble(k -> (x.f[k] - z[k]) / lambda[k])
                .min()
                .orElseThrow();
    }

    private void exploreAllAtRandom() {
        while (shouldContinue()) {
            Solution x0 = pickAtRandom();
            List<Solution> neighbours = neighbours(x0);
            evaluations += neighbours.size();
            acceptAll(neighbours, x -> !covered(x));
            x0.explored = true;
        }
    }

    private boolean shouldContinue() {
        return evaluations < budget && unexplored().findAny().isPresent();
    }

    private Solution pickBestTchebycheff() {
        return unexplored()
                .reduce((best, x) -> tchebycheff(x) > tchebycheff(best) ? x : best)
                .orElseThrow();
    }

    private Solution pickAtRandom() {
        Solution first = unexplored()
                .reduce((best, x) -> x.clock > best.clock ? x : best)
                .orElseThrow();
        now = first.clock;
        return first;
    }

    private Stream<Solution> unexplored() {
        return archive.stream().filter(x -> !x.explored);
    }

    private List<Solution> neighbours(Solution x0) {
        return sample.neighbours(x0.x, random.nextInt(Integer.MAX_VALUE)).stream()
                .map(x -> new Solution(x, sample.scores(x)))
                .toList();
    }

    /**
     * The first round of exploration. It counts each neighbour that it evaluates, and returns whether it accepted
     * one.
     */
    private boolean acceptFirst(List<Solution> neighbours, Predicate<Solution> criterion) {
        for (Solution x : neighbours) {
            evaluations++;
            if (criterion.test(x)) {
                update(x);
                return true;
            }
        }
        return false;
    }

    private void acceptAll(List<Solution> neighbours, Predicate<Solution> criterion) {
        for (Solution x : neighbours) {
            if (criterion.test(x)) {
                update(x);
            }
        }
    }

    private boolean covered(Solution x) {
        return archive.stream().anyMatch(member -> Points.covers(member.f, x.f));
    }

    private void update(Solution x) {
        archive.removeIf(member -> Points.covers(x.f, member.f));
        archive.add(x);
        markUnexplored(x);
    }

    private void markUnexplored(Solution x) {
        x.explored = false;
        if (lambda == null) {
            x.clock = now + StrictMath.log(1 - random.nextDouble());
        }
    }
}
