package io.pplsd.engine.problem.custom;

import io.pplsd.engine.problem.CandidateSink;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** A current solution of a user's problem, and one neighbour of it at a time: evaluated, and then perhaps offered or taken. */
final class Walk {

    /** A delta is usually quicker than a look at the clock. */
    private static final int DELTAS_PER_CHECK = 16;

    /** A move that adds a little to the violation is taken once in so many times for each element, to leave a local minimum. */
    private static final int UPHILL_ODDS_PER_ELEMENT = 8;

    /** The share of a value by which it may differ from the sum of the deltas, besides one unit of its last decimal place. */
    private static final double DELTA_TOLERANCE = 1e-9;

    int[] solution = {};
    double violation;
    final long[] scores;

    /** The neighbour's scores, if it is feasible. */
    final long[] neighbourScores;

    private final UserProblem problem;
    private final Encoding encoding;
    private final Functions.@Nullable Deltas deltas;
    private final Runnable cancellationCheck;
    private final double[] values;
    private final double[] neighbourValues;
    private final int[] moveCounts;
    private int[] neighbour = {};
    private boolean neighbourBuilt;
    private double neighbourViolation;
    private int kind;
    private int move;
    private int deltaCalls;

    /** What the moves that add to the violation add, at the low end. */
    private final LowQuantile smallRise = new LowQuantile(1);

    Walk(UserProblem problem, Runnable cancellationCheck) {
        this.problem = problem;
        this.cancellationCheck = cancellationCheck;
        encoding = problem.encoding;
        deltas = problem.functions.deltas();
        scores = new long[problem.scales.length];
        neighbourScores = new long[scores.length];
        values = new double[scores.length];
        neighbourValues = new double[scores.length];
        moveCounts = new int[encoding.kinds()];
    }

    /** Takes ownership of the array. */
    void moveTo(int[] other) {
        neighbour = other;
        neighbourBuilt = true;
        evaluateInFull();
        accept();
    }

    int moves(int ofKind) {
        return moveCounts[ofKind];
    }

    /** Makes a move's result the neighbour, and returns whether that is feasible. */
    boolean evaluate(int nextKind, int nextMove) {
        select(nextKind, nextMove);
        if (deltas == null || violation > 0) {
            evaluateInFull();
        } else {
            neighbourViolation = problem.functions.constraints().isEmpty()
                    ? 0
                    : problem.functions.violation(neighbour(), cancellationCheck);
            if (neighbourViolation == 0) {
                addDeltas(deltas);
            }
        }
        return neighbourViolation == 0;
    }

    /** As {@link #evaluate}, for a random move of a kind. If there is no such move, the neighbour counts as infeasible. */
    boolean evaluateRandom(int ofKind, SplittableRandom random) {
        int drawn = moveCounts[ofKind] == 0 ? -1 : random.nextInt(moveCounts[ofKind]);
        neighbourViolation = Double.NaN;
        return drawn >= 0 && !encoding.isRedundant(ofKind, drawn) && evaluate(ofKind, drawn);
    }

    /** Moves to another solution, which it then owns, if that is nearer to feasible. */
    void moveIfCloser(int[] other) {
        if (problem.evaluator.evaluate(other, cancellationCheck).violation() < violation) {
            moveTo(other);
        }
    }

    /** Tries a random move, and takes it if it is no further from feasible, or now and then if it is a little further. */
    void approachFeasibility(SplittableRandom random) {
        evaluateRandom(random.nextInt(moveCounts.length), random);
        double rise = neighbourViolation - violation;
        if (rise > 0) {
            smallRise.add(rise);
        }
        if (rise <= 0
                || (rise < 2 * smallRise.value && random.nextInt(UPHILL_ODDS_PER_ELEMENT * problem.size()) == 0)) {
            accept();
        }
    }

    /** Makes a random move, feasible or not, if there is one. */
    void kick(SplittableRandom random) {
        evaluateRandom(random.nextInt(moveCounts.length), random);
        if (neighbourViolation >= 0) {
            accept();
        }
    }

    /** Makes the neighbour the current solution. */
    void accept() {
        int[] previous = solution;
        solution = neighbour();
        neighbour = previous;
        neighbourBuilt = false;
        violation = neighbourViolation;
        System.arraycopy(neighbourValues, 0, values, 0, values.length);
        System.arraycopy(neighbourScores, 0, scores, 0, scores.length);
        for (int each = 0; each < moveCounts.length; each++) {
            moveCounts[each] = encoding.moves(solution, each);
        }
    }

    /** Offers the neighbour, which must be feasible, and returns whether it was taken. */
    boolean offerNeighbour(CandidateSink sink) {
        if (!sink.wants(neighbourScores)) {
            return false;
        }
        byte[] packed = packNeighbour();
        boolean wanted = deltas == null || sink.wants(neighbourScores);
        if (wanted) {
            sink.take(neighbourScores, packed);
        }
        return wanted;
    }

    /** Offers the current solution if it is feasible. Deltas may have led to it, so it is evaluated in full first. */
    void offerTo(CandidateSink sink) {
        if (violation == 0 && sink.wants(scores)) {
            moveTo(solution.clone());
            if (sink.wants(scores)) {
                sink.take(scores, problem.codec().pack(solution));
            }
        }
    }

    /** Packs the neighbour. Values that came from deltas are first checked against the true ones, and replaced by them. */
    byte[] packNeighbour() {
        if (deltas != null) {
            double[] claimed = neighbourValues.clone();
            evaluateInFull();
            for (int k = 0; k < claimed.length; k++) {
                if (Math.abs(claimed[k] - neighbourValues[k])
                        > 1 / Math.abs(problem.scales[k]) + DELTA_TOLERANCE * Math.abs(claimed[k])) {
                    throw new UserCodeException(
                            "By the deltas, objective " + (k + 1) + " is " + claimed[k] + " after move " + move
                                    + ", but by values it is " + neighbourValues[k]
                                    + ". That move, or one that led here, has a wrong delta",
                            solution,
                            null);
                }
            }
        }
        return problem.codec().pack(neighbour());
    }

    private void select(int nextKind, int nextMove) {
        kind = nextKind;
        move = nextMove;
        neighbourBuilt = false;
    }

    private int[] neighbour() {
        if (!neighbourBuilt) {
            int[] copy = neighbour.length == solution.length ? neighbour : new int[solution.length];
            System.arraycopy(solution, 0, copy, 0, copy.length);
            neighbour = encoding.apply(copy, kind, move);
            neighbourBuilt = true;
        }
        return neighbour;
    }

    private void evaluateInFull() {
        Evaluator.Result result = problem.evaluator.evaluate(neighbour(), cancellationCheck);
        neighbourViolation = result.violation();
        for (int k = 0; k < values.length && result.feasible(); k++) {
            neighbourValues[k] = result.values()[k];
            neighbourScores[k] = Functions.score(neighbourValues[k], problem.scales[k], k, neighbour);
        }
    }

    private void addDeltas(Functions.Deltas function) {
        if (++deltaCalls % DELTAS_PER_CHECK == 0) {
            cancellationCheck.run();
        }
        Arrays.fill(neighbourValues, 0);
        function.of(solution, move, neighbourValues);
        for (int k = 0; k < values.length; k++) {
            neighbourValues[k] += values[k];
            neighbourScores[k] = Functions.score(neighbourValues[k], problem.scales[k], k, solution);
        }
    }
}
