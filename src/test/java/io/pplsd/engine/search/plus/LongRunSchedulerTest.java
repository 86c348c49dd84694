package io.pplsd.engine.search.plus;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.LongRun;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.problem.ResumableTask;
import io.pplsd.engine.problem.SearchOperators;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.testing.Searches;
import io.pplsd.model.GeneratorSpec;
import io.pplsd.model.ProblemType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class LongRunSchedulerTest {

    /** Does nothing but count, and records the progress of each round, run by run. */
    private static final class Recorder implements LongRun {
        final List<List<Double>> progress = new ArrayList<>();
        final AtomicLong evaluations = new AtomicLong();

        @Override
        public int objective() {
            return 0;
        }

        @Override
        public int start(byte[] solution) {
            progress.add(new ArrayList<>());
            return 5;
        }

        @Override
        public List<Function<CandidateSink, ResumableTask>> split(int count, double done, double length) {
            progress.get(progress.size() - 1).add(done);
            return Collections.nCopies(count, sink -> () -> {
                sink.evaluated(1000);
                evaluations.addAndGet(1000);
                return true;
            });
        }

        @Override
        public void join(CandidateSink sink) {}
    }

    private static Recorder record(int size, long evaluations) {
        Recorder recorder = new Recorder();
        Problem problem = Searches.with(
                ProblemType.TSP
                        .definition()
                        .generate(new GeneratorSpec("tour", size, 2, 1))
                        .problem(),
                operators ->
                        Searches.overriding(SearchOperators.class, operators, "longRuns", () -> List.of(recorder)));
        Searches.run(problem, Searches.spec(Algorithm.PPLS_D_PLUS, evaluations));
        return recorder;
    }

    @Test
    void aRunEndsBeforeTheBudgetDoesAndTakesMostOfIt() {
        Recorder recorder = record(60, 20_000_000);

        assertThat(recorder.progress).singleElement().satisfies(run -> {
            assertThat(run).isSorted().startsWith(0.0);
            assertThat(run.get(run.size() - 1)).isBetween(0.95, 1.0);
        });
        assertThat(recorder.evaluations).hasValueBetween(10_000_000, 18_000_000);
    }

    @Test
    void aLargeBudgetHasAShortRunFirst() {
        assertThat(record(50, 150_000_000).progress)
                .hasSize(2)
                .allSatisfy(run -> assertThat(run.get(run.size() - 1)).isBetween(0.9, 1.0));
    }
}
