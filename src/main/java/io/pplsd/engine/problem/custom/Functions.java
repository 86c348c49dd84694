package io.pplsd.engine.problem.custom;

import io.pplsd.engine.problem.Objective;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A user's objectives and constraints.
 *
 * @param deltas null if a neighbour's values need a call of those functions
 */
public record Functions(
        List<Objective> objectives,
        Values values,
        List<ToDoubleFunction<int[]>> constraints,
        @Nullable Deltas deltas) {

    /** The greatest magnitude of a score. It leaves room for differences and grids. */
    private static final double MAX_SCORE = 0x1p60;

    /** Computes all objectives' values, and runs {@code beforeCall} before each call of the user's code. */
    @FunctionalInterface
    public interface Values {
        double[] of(int[] solution, Runnable beforeCall);
    }

    /** Writes by how much a move changes each value. */
    @FunctionalInterface
    public interface Deltas {
        void of(int[] solution, int move, double[] deltas);
    }

    /** Values from one function for each objective. */
    public static Values separately(List<ToDoubleFunction<int[]>> functions) {
        return (solution, beforeCall) -> call("Objective", functions, solution, beforeCall);
    }

    /** The sum of the constraints' values that are above zero. */
    double violation(int[] solution, Runnable beforeCall) {
        double violation = 0;
        for (double value : call("Constraint", constraints, solution, beforeCall)) {
            violation += Math.max(0, value);
        }
        return violation;
    }

    /** For each objective, the factor that turns a value into a score. */
    double[] scales() {
        return objectives.stream()
                .mapToDouble(each -> each.sense().sign() * StrictMath.pow(10, each.decimals()))
                .toArray();
    }

    static long score(double value, double scale, int objective, int[] solution) {
        double score = Math.rint(value * scale);
        if (!(Math.abs(score) <= MAX_SCORE)) {
            throw new UserCodeException(
                    "Objective " + (objective + 1) + " is " + value
                            + (Double.isFinite(value) ? ", which is too large for its decimal places," : ""),
                    solution,
                    null);
        }
        return (long) score;
    }

    /** Each function gets a copy, so that one that changes its argument does no harm. */
    private static double[] call(
            String role, List<ToDoubleFunction<int[]>> functions, int[] solution, Runnable beforeCall) {
        double[] values = new double[functions.size()];
        for (int k = 0; k < values.length; k++) {
            beforeCall.run();
            try {
                values[k] = functions.get(k).applyAsDouble(solution.clone());
            } catch (Exception | AssertionError | StackOverflowError failure) {
                throw new UserCodeException(role + " " + (k + 1) + " threw", solution, failure);
            }
            if (Double.isNaN(values[k])) {
                throw new UserCodeException(role + " " + (k + 1) + " returned NaN", solution, null);
            }
        }
        return values;
    }
}
