package io.pplsd.engine;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.SolutionCodec;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One point of a Pareto front, with its solution. It is immutable: every array returned is a fresh copy. */
public final class ParetoPoint {

    private final List<Objective> objectives;
    private final SolutionCodec codec;
    private final long[] scores;
    private final byte[] solution;

    private ParetoPoint(Problem problem, Front front, int index) {
        objectives = problem.objectives();
        codec = problem.codec();
        scores = front.scores(index);
        solution = front.solution(index);
    }

    static List<ParetoPoint> all(Problem problem, Front front) {
        return IntStream.range(0, front.size())
                .mapToObj(index -> new ParetoPoint(problem, front, index))
                .toList();
    }

    /** The objectives' values, in the order in which they were added and in their own signs and units. */
    public double[] objectives() {
        return IntStream.range(0, scores.length)
                .mapToDouble(k -> objectives.get(k).value((double) scores[k]))
                .toArray();
    }

    /**
     * The solution: a closed tour's cities starting at city 0, an open route's cities from first to last, a fleet's routes end to end, each beginning with the depot, the 0s and 1s of a bit string or a selection, a permutation, or a {@link CustomProblem}'s own array.
     */
    public int[] solution() {
        return codec.unpack(solution);
    }

    @Override
    public String toString() {
        return Arrays.toString(objectives()) + " by " + Arrays.toString(solution());
    }
}
