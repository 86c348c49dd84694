package io.pplsd.engine.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.engine.pool.JitHints;
import io.pplsd.engine.pool.WorkerPool;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.SearchOperators;
import io.pplsd.engine.result.Outcome;
import io.pplsd.engine.runner.RunListener;
import io.pplsd.engine.runner.SearchRun;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.spec.Limits;
import io.pplsd.engine.spec.SearchSpec;
import io.pplsd.engine.spec.SpecBuilder;
import java.lang.reflect.Proxy;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Runs searches for tests, on one shared pool. */
public final class Searches {

    public static final WorkerPool POOL = new WorkerPool(3);

    static {
        JitHints.apply();
    }

    private Searches() {}

    public static SearchRun prepare(Problem problem, SpecBuilder spec) {
        return new SearchRun(problem, spec.build(problem), POOL, () -> Long.MAX_VALUE);
    }

    /** Runs a search that must not fail. */
    public static Outcome run(Problem problem, SpecBuilder spec) {
        Outcome outcome = prepare(problem, spec).execute(new RunListener() {});
        assertThat(outcome.failure()).isNull();
        return outcome;
    }

    public static SpecBuilder spec(Algorithm algorithm, long evaluations) {
        return SearchSpec.of(algorithm, 7, Limits.NONE.withEvaluations(evaluations));
    }

    /** Returns the same problem with its search operators transformed by {@code change}. */
    public static Problem with(Problem problem, UnaryOperator<SearchOperators> change) {
        return overriding(Problem.class, problem, "operators", () -> change.apply(problem.operators(() -> {})));
    }

    /**
     * Returns a proxy that delegates to {@code target}, except that the named method returns the value of
     * {@code result}.
     */
    public static <T> T overriding(Class<T> type, T target, String name, Supplier<?> result) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) ->
                        method.getName().equals(name) ? result.get() : method.invoke(target, arguments)));
    }

    /** The same problem, searched however small it is. */
    public static Problem withoutEnumeration(Problem problem) {
        return with(
                problem,
                operators -> overriding(SearchOperators.class, operators, "solutionCount", () -> Long.MAX_VALUE));
    }
}
