package io.pplsd.engine;

import static java.util.Objects.requireNonNull;

import io.pplsd.engine.problem.custom.Encoding;
import io.pplsd.engine.problem.custom.UserCodeException;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Presents a {@link CustomProblem} to the engine, and adds the solution to whatever its methods throw. */
record CustomProblemAdapter(CustomProblem problem, int objectives) implements Encoding {

    @Override
    public int[] randomSolution(SplittableRandom random) {
        return requireNonNull(problem.randomSolution(random), "randomSolution returned null.");
    }

    @Override
    public int moves(int[] solution, int kind) {
        int moves = call("moves", solution, () -> problem.moves(solution));
        if (moves < 0) {
            throw new UserCodeException("moves returned " + moves, solution, null);
        }
        return moves;
    }

    @Override
    public int[] apply(int[] solution, int kind, int move) {
        return call("apply", solution, () -> problem.apply(solution, move));
    }

    double[] values(int[] solution, Runnable beforeCall) {
        beforeCall.run();
        double[] values =
                call("values", solution, () -> problem.values(solution.clone())).clone();
        if (values.length != objectives) {
            throw new UserCodeException(
                    "minimize and maximize declared " + objectives + " objectives, but values returned "
                            + values.length,
                    solution,
                    null);
        }
        return values;
    }

    void deltas(int[] solution, int move, double[] deltas) {
        try {
            problem.deltas(solution, move, deltas);
        } catch (Exception | AssertionError | StackOverflowError failure) {
            throw new UserCodeException("deltas of move " + move + " threw", solution, failure);
        }
    }

    private static <T> T call(String method, int[] solution, Supplier<T> code) {
        try {
            return requireNonNull(code.get(), "it returned null");
        } catch (Exception | AssertionError | StackOverflowError failure) {
            throw new UserCodeException(method + " failed", solution, failure);
        }
    }
}
