package io.pplsd.benchmark;

import io.pplsd.engine.pool.WorkerPool;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.result.Outcome;
import io.pplsd.engine.runner.RunListener;
import io.pplsd.engine.runner.SearchRun;
import io.pplsd.engine.spec.Limits;
import io.pplsd.engine.spec.SpecBuilder;
import io.pplsd.model.Instance;
import java.util.List;

/**
 * What all sections share.
 *
 * @param tours the instances to compare on
 * @param seconds the length of a timed search
 */
record Bench(List<Instance> tours, WorkerPool pool, double seconds) {

    static final double DEFAULT_SECONDS = 10;

    Limits timeLimit() {
        return Limits.NONE.withSeconds(seconds);
    }

    /** A budget of evaluations that suits the default time, scaled to the chosen one. */
    long scaled(long evaluations) {
        return Math.max(1, (long) (evaluations * seconds / DEFAULT_SECONDS));
    }

    Outcome search(Instance instance, SpecBuilder spec) {
        return search(instance, spec, new RunListener() {});
    }

    Outcome search(Instance instance, SpecBuilder spec, RunListener listener) {
        Problem problem = instance.problem();
        Outcome outcome = new SearchRun(
                        problem,
                        spec.build(problem),
                        pool,
                        () -> Runtime.getRuntime().maxMemory() / 2)
                .execute(listener);
        if (outcome.failure() != null) {
            throw new IllegalStateException("The search on " + instance.name() + " failed", outcome.failure());
        }
        return outcome;
    }
}
