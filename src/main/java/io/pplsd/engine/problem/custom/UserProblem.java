package io.pplsd.engine.problem.custom;

import io.pplsd.engine.problem.InvalidSolutionException;
import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.ScoreDistribution;
import io.pplsd.engine.problem.SearchOperators;
import io.pplsd.engine.problem.SolutionCodec;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/** A user's problem, for one search. */
public final class UserProblem implements Problem {

    private static final int SAMPLES = 8;

    /** The most moves, for each element of a solution, that are spent on making the samples feasible. */
    private static final int REPAIR_MOVES_PER_ELEMENT = 200;

    /** How many standard deviations the pessimistic score lies below the samples' mean. */
    private static final int POOR_DEVIATIONS = 4;

    private static final int CACHE_ENTRY_BYTES = 100;

    final Encoding encoding;
    final Functions functions;
    final Evaluator evaluator;
    final double[] scales;

    private final int size;
    private final VarintCodec codec;
    private final List<long[]> samples = new ArrayList<>();

    public UserProblem(Encoding encoding, Functions functions) {
        this.encoding = encoding;
        this.functions = functions;
        evaluator = new Evaluator(functions);
        scales = functions.scales();
        int[] example = encoding.randomSolution(new SplittableRandom(0));
        size = Math.max(1, example.length);
        codec = new VarintCodec(1 + new VarintCodec(0).pack(example).length);
    }

    /** Evaluates a few random solutions, made feasible, from which the objectives' scales are estimated. */
    @Override
    public void sample(BooleanSupplier halted) {
        SplittableRandom random = new SplittableRandom(0);
        Walk walk = new Walk(this, () -> {});
        long movesLeft = (long) REPAIR_MOVES_PER_ELEMENT * size;
        while (samples.size() < SAMPLES && movesLeft-- > 0 && !halted.getAsBoolean()) {
            walk.moveTo(encoding.randomSolution(random));
            ResumableTask repair = operators(() -> {})
                    .repair(
                            codec.pack(walk.solution),
                            random,
                            closer -> walk.moveTo(codec.unpack(closer)),
                            count -> {});
            // If the constraints are tight, the first sample is worth a whole repair.
            for (boolean more = true;
                    more && walk.violation > 0 && (movesLeft-- > 0 || samples.isEmpty()) && !halted.getAsBoolean(); ) {
                more = repair.step();
            }
            if (walk.violation == 0) {
                samples.add(walk.scores.clone());
            }
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public List<Objective> objectives() {
        return functions.objectives();
    }

    @Override
    public SolutionCodec codec() {
        return codec;
    }

    @Override
    public long[] evaluate(int[] solution) {
        encoding.requireValid(solution);
        byte[] packed = codec.pack(solution);
        if (violation(packed) > 0) {
            throw new InvalidSolutionException(
                    "The solution is not feasible: its constraints add up to " + violation(packed) + ".");
        }
        return scores(packed);
    }

    /** Zeros for an infeasible solution. */
    @Override
    public long[] scores(byte[] packed) {
        Walk walk = new Walk(this, () -> {});
        walk.moveTo(codec.unpack(packed));
        return walk.scores;
    }

    @Override
    public byte[] randomSolution(SplittableRandom random) {
        return codec.pack(encoding.randomSolution(random));
    }

    @Override
    public double violation(byte[] packed) {
        return evaluator.evaluate(codec.unpack(packed), () -> {}).violation();
    }

    @Override
    public ScoreDistribution distribution(int objective) {
        double mean = samples.stream()
                .mapToLong(scores -> scores[objective])
                .asDoubleStream()
                .average()
                .orElse(0);
        double variance = samples.stream()
                .mapToDouble(scores -> (scores[objective] - mean) * (scores[objective] - mean))
                .average()
                .orElse(0);
        double deviation = Math.max(1, variance > 0 ? Math.sqrt(variance) : Math.abs(mean) / size);
        return new ScoreDistribution(mean - POOR_DEVIATIONS * deviation, deviation);
    }

    @Override
    public long tableBytes() {
        return (long) CACHE_ENTRY_BYTES * Evaluator.CACHE_ENTRIES;
    }

    @Override
    public SearchOperators operators(Runnable cancellationCheck) {
        return new UserOperators(this, cancellationCheck);
    }
}
