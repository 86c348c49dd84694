package io.pplsd.benchmark;

import io.pplsd.engine.pool.WorkerPool;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.result.Outcome;
import io.pplsd.engine.runner.RunListener;
import io.pplsd.engine.runner.SearchRun;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.spec.Limits;
import io.pplsd.engine.spec.SearchSpec;
import io.pplsd.engine.spec.SpecBuilder;
import io.pplsd.model.Instance;
import java.util.List;

/**
 * The instances, threads and time limit that all sections of the benchmark share.
 *
 * @param tspInstances the instances to compare on
 * @param seconds the length of a timed search
 */
record BenchmarkContext(List<Instance> tspInstances, WorkerPool pool, double seconds) {

    static final double DEFAULT_SECONDS = 10;

    Limits timeLimit() {
        return Limits.NONE.withSeconds(seconds);
    }

    /** Scales an evaluation budget that suits the default time limit to the chosen time limit. */
    long scaled(long evaluations) {
        return Math.max(1, (long) (evaluations * seconds / DEFAULT_SECONDS));
    }

    /** Runs a short search, so that the compiler's work does not count against the next. */
    void warmUp(Instance instance) {
        search(instance, SearchSpec.of(Algorithm.PPLS_D_PLUS, 0, Limits.NONE.withSeconds(seconds / 4)));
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
