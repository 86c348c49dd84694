package io.pplsd.engine.problem.ubqp;

import io.pplsd.engine.problem.BitCodec;
import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.PackedObjectives;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.ScoreDistribution;
import io.pplsd.engine.problem.SearchOperators;
import io.pplsd.engine.problem.SolutionCodec;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The multiobjective UBQP: choose the bits x that optimise each objective's sum of q[i][j] x[i] x[j], over all i and
 * j.
 */
public final class Ubqp implements Problem {

    private static final int SAMPLES = 1 << 16;

    /** The bytes of all lanes' arrays, for each variable and objective. */
    private static final int LANE_BYTES = 3000;

    private final List<Objective> objectives;
    private final List<Costs> costs;
    private final int size;

    /** Takes a matrix Q for each objective, all of one size. */
    public Ubqp(List<Objective> objectives, List<? extends Costs> costs) {
        this.objectives = List.copyOf(objectives);
        this.costs = List.copyOf(costs);
        size = costs.get(0).size();
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public List<Objective> objectives() {
        return objectives;
    }

    @Override
    public long[] evaluate(int[] solution) {
        new BitCodec(size).requireBits(solution, "variables");
        return scores(codec().pack(solution));
    }

    @Override
    public SolutionCodec codec() {
        return new BitCodec(size);
    }

    @Override
    public long tableBytes() {
        return Couplings.bytes(this, packing().words()) + (long) LANE_BYTES * size * objectives.size();
    }

    @Override
    public byte[] randomSolution(SplittableRandom random) {
        return codec().pack(random.ints(size, 0, 2).toArray());
    }

    @Override
    public long[] scores(byte[] packed) {
        BitSet ones = BitSet.valueOf(packed);
        long[] scores = new long[objectives.size()];
        for (int k = 0; k < scores.length; k++) {
            int objective = k;
            ones.stream()
                    .forEach(row -> forEachCoefficient(
                            objective,
                            row,
                            (column, coefficient) -> scores[objective] += ones.get(column) ? coefficient : 0));
        }
        return scores;
    }

    @Override
    public long[] origin(byte[] randomSolution) {
        return new long[objectives.size()];
    }

    /**
     * Estimates from a sample of Q. An off-diagonal entry contributes to a quarter of all solutions, and a diagonal
     * entry to half.
     */
    @Override
    public ScoreDistribution distribution(int objective) {
        SplittableRandom random = new SplittableRandom(0);
        long cells = (long) size * size;
        int samples = (int) Math.min(cells, SAMPLES);
        double sum = 0;
        double squares = 0;
        for (int sample = 0; sample < samples; sample++) {
            long cell = samples == cells ? sample : random.nextLong(cells);
            int row = (int) (cell / size);
            int column = (int) (cell % size);
            double term = row == column ? 0 : (double) coefficient(objective, row, column) * cells / samples;
            sum += term / 4;
            squares += term * term * samples / cells * 3 / 16;
        }
        double allOnes = 4 * sum;
        for (int i = 0; i < size; i++) {
            double term = coefficient(objective, i, i) / 2.0;
            sum += term;
            squares += term * term;
            allOnes += 2 * term;
        }
        double deviation = Math.max(1, Math.sqrt(squares));
        // Optimising a conflicting objective drives this one towards its worst score, about sqrt(n) standard deviations
        // below the mean.
        return new ScoreDistribution(
                Math.min(sum, Math.min(0, allOnes)) - (1 + Math.sqrt(size)) * deviation, deviation);
    }

    @Override
    public SearchOperators operators(Runnable cancellationCheck) {
        return new UbqpOperators(this, cancellationCheck);
    }

    /** An upper bound on the number of cells that are not zero in some objective. */
    long entries() {
        return Math.min(
                (long) size * size, costs.stream().mapToLong(Costs::entries).sum());
    }

    /** Visits the entries of one row of Q, as scores. */
    void forEachCoefficient(int objective, int row, Costs.EntryVisitor visitor) {
        int sign = objectives.get(objective).sense().sign();
        costs.get(objective).forEachEntry(row, (column, cost) -> visitor.visit(column, sign * cost));
    }

    /** An entry of Q, as a score. */
    private long coefficient(int objective, int row, int column) {
        return objectives.get(objective).sense().sign() * costs.get(objective).at(row, column);
    }

    /** Returns a packing whose bit fields are wide enough for the gain of any single flip. */
    PackedObjectives packing() {
        return new PackedObjectives(
                objectives.size(),
                2L * size * costs.stream().mapToLong(Costs::magnitude).max().orElseThrow());
    }
}
