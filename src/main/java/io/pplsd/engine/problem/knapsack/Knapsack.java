package io.pplsd.engine.problem.knapsack;

import io.pplsd.engine.problem.BitCodec;
import io.pplsd.engine.problem.InvalidSolutionException;
import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.ScoreDistribution;
import io.pplsd.engine.problem.SearchOperators;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The multiobjective knapsack problem: choose items, so that the sums of their values are best and keep to linear limits. */
public final class Knapsack implements Problem {

    final List<Limit> limits;

    /** For each objective, each item's score. */
    final long[][] profits;

    private final List<Objective> objectives;
    private final BitCodec codec;

    /** Takes each objective's values in the user's sign, scaled by its decimals. */
    public Knapsack(List<Objective> objectives, List<long[]> values, List<Limit> limits) {
        this.objectives = objectives;
        this.limits = limits;
        profits = new long[objectives.size()][];
        Arrays.setAll(
                profits,
                k -> Arrays.stream(values.get(k))
                        .map(value -> objectives.get(k).sense().sign() * value)
                        .toArray());
        codec = new BitCodec(profits[0].length);
    }

    @Override
    public int size() {
        return codec.size();
    }

    @Override
    public List<Objective> objectives() {
        return objectives;
    }

    @Override
    public BitCodec codec() {
        return codec;
    }

    @Override
    public long[] evaluate(int[] solution) {
        codec.requireBits(solution, "items");
        byte[] packed = codec.pack(solution);
        String breaches = breaches(packed);
        if (!breaches.isEmpty()) {
            throw new InvalidSolutionException("The selection breaks a limit: " + breaches + ".");
        }
        return scores(packed);
    }

    @Override
    public long[] scores(byte[] packed) {
        return Arrays.stream(profits).mapToLong(row -> sum(row, packed)).toArray();
    }

    /** Why no selection can be feasible, if that shows in one limit alone or in the linear relaxation of all. */
    public Optional<String> impossibility() {
        for (Limit limit : limits) {
            if (limit.min() > limit.max()) {
                return Optional.of(
                        limit.name() + " cannot be met, because its values have too few decimals to add up to it.");
            }
            if (limit.highestSum() < limit.min() || limit.lowestSum() > limit.max()) {
                return Optional.of("at best "
                        + limit.describeBreach(
                                limit.highestSum() < limit.min() ? limit.highestSum() : limit.lowestSum())
                        + ".");
            }
        }
        DualSimplex relaxation = new DualSimplex(new ItemTable(this), new double[size()]);
        ResumableTask.finish(relaxation);
        String conflicting = relaxation
                .conflictingLimits()
                .mapToObj(index -> limits.get(index).name())
                .collect(Collectors.joining(" and "));
        return conflicting.isEmpty()
                ? Optional.empty()
                : Optional.of("the limits on " + conflicting + " cannot be met together, even by parts of items.");
    }

    @Override
    public byte[] randomSolution(SplittableRandom random) {
        return codec.pack(random.ints(size(), 0, 2).toArray());
    }

    /** The sum of the limits' excesses, each in items. */
    @Override
    public double violation(byte[] packed) {
        return limits.stream()
                .mapToDouble(limit -> limit.excess(sum(limit.values(), packed)) / limit.scale())
                .sum();
    }

    @Override
    public String explainInfeasibility(byte[] closest) {
        return "No selection was found that keeps to all limits. In the closest, " + breaches(closest)
                + ". Widen a limit, or search for longer.";
    }

    @Override
    public long[] origin(byte[] randomSolution) {
        return Arrays.stream(profits).mapToLong(Knapsack::belowWorst).toArray();
    }

    @Override
    public ScoreDistribution distribution(int objective) {
        double squares = Arrays.stream(profits[objective])
                .mapToDouble(profit -> (double) profit * profit)
                .sum();
        return new ScoreDistribution((double) belowWorst(profits[objective]), Math.max(1, Math.sqrt(squares) / 2));
    }

    @Override
    public long tableBytes() {
        return KnapsackOperators.bytes(this);
    }

    @Override
    public SearchOperators operators(Runnable cancellationCheck) {
        return new KnapsackOperators(new ItemTable(this), cancellationCheck);
    }

    private static long belowWorst(long[] profits) {
        return Arrays.stream(profits).filter(profit -> profit < 0).sum() - 1;
    }

    private String breaches(byte[] packed) {
        return limits.stream()
                .filter(limit -> limit.excess(sum(limit.values(), packed)) > 0)
                .map(limit -> limit.describeBreach(sum(limit.values(), packed)))
                .collect(Collectors.joining("; "));
    }

    private static long sum(long[] values, byte[] packed) {
        return IntStream.range(0, values.length)
                .filter(item -> BitCodec.isSet(packed, item))
                .mapToLong(item -> values[item])
                .sum();
    }
}
