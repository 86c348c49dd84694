package io.pplsd.engine;

import static java.util.Objects.requireNonNull;

import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.Sense;
import io.pplsd.engine.problem.custom.Encoding;
import io.pplsd.engine.problem.custom.Functions;
import io.pplsd.engine.problem.custom.UserProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Collects the functions passed to a {@link Solver} and builds the problem from them. */
final class FunctionProblem implements Supplier<Problem> {

    /** The number of moves must fit an int. */
    private static final int MAX_SIZE = 30_000;

    private static final int MAX_DECIMALS = 18;

    final List<ToDoubleFunction<int[]>> constraints = new ArrayList<>();

    /** Exactly one of these two is given. */
    private final @Nullable Encoding encoding;

    private final @Nullable CustomProblem custom;
    private final ObjectiveList objectives = new ObjectiveList();
    private final List<ToDoubleFunction<int[]>> functions = new ArrayList<>();

    FunctionProblem(int size, IntFunction<Encoding> encoding) {
        Solver.require(size > 0 && size <= MAX_SIZE, "size must be from 1 to " + MAX_SIZE + ", not " + size + ".");
        this.encoding = encoding.apply(size);
        custom = null;
    }

    FunctionProblem(CustomProblem custom) {
        this.custom = requireNonNull(custom);
        encoding = null;
    }

    /** The function is null for the next value of a {@link CustomProblem}. */
    void add(@Nullable ToDoubleFunction<int[]> function, int decimals, Sense sense) {
        if ((function == null) != (custom != null)) {
            throw new IllegalStateException(
                    custom != null
                            ? "A CustomProblem computes its own values. Give only the decimal places."
                            : "Give the objective's function.");
        }
        Solver.require(
                Math.abs(decimals) <= MAX_DECIMALS,
                "decimals must be from -" + MAX_DECIMALS + " to " + MAX_DECIMALS + ", not " + decimals + ".");
        objectives.add(sense, decimals);
        Optional.ofNullable(function).ifPresent(functions::add);
    }

    @Override
    public Problem get() {
        List<Objective> declared = objectives.all();
        if (custom == null) {
            return new UserProblem(
                    requireNonNull(encoding),
                    new Functions(
                            declared, Functions.separately(List.copyOf(functions)), List.copyOf(constraints), null));
        }
        CustomProblemAdapter adapter = new CustomProblemAdapter(custom, declared.size());
        return new UserProblem(
                adapter, new Functions(declared, adapter::values, List.copyOf(constraints), adapter::deltas));
    }
}
