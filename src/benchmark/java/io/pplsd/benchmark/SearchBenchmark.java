package io.pplsd.benchmark;

import static io.pplsd.benchmark.report.Report.decimals;

import io.pplsd.benchmark.report.Report;
import io.pplsd.engine.pool.JitHints;
import io.pplsd.engine.pool.WorkerPool;
import io.pplsd.engine.result.Outcome;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.spec.Limits;
import io.pplsd.engine.spec.SearchSpec;
import io.pplsd.model.GeneratorSpec;
import io.pplsd.model.Instance;
import io.pplsd.model.ProblemType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Whole searches under JMH. The seed and the budget are fixed, so each does exactly the same work. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init")
public class SearchBenchmark {

    private static final long EVALUATIONS = 2_000_000;

    @Param({"tsp", "ubqp"})
    public String problem;

    @Param({"PPLS_D_PLUS", "PPLS_D"})
    public Algorithm algorithm;

    private Instance instance;
    private BenchmarkContext context;

    @Setup
    public void open() {
        instance = problem.equals("tsp")
                ? TspInstances.generated(100, 2)
                : ProblemType.UBQP.definition().generate(new GeneratorSpec("bits", 200, 2, 1));
        JitHints.apply();
        context = new BenchmarkContext(List.of(), new WorkerPool(1), BenchmarkContext.DEFAULT_SECONDS);
    }

    @TearDown
    public void close() {
        context.pool().close();
    }

    @org.openjdk.jmh.annotations.Benchmark
    public Outcome search() {
        return context.search(instance, SearchSpec.of(algorithm, 1, Limits.NONE.withEvaluations(EVALUATIONS)));
    }

    static void report(BenchmarkContext context, Report report) throws RunnerException {
        report.section("Whole searches under JMH");
        TimeValue iteration = TimeValue.milliseconds(Math.max(1, (long) (40 * context.seconds())));
        Options options = new OptionsBuilder()
                .include(SearchBenchmark.class.getName())
                .forks(1)
                .warmupIterations(5)
                .warmupTime(iteration)
                .measurementIterations(5)
                .measurementTime(iteration)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .output(report.folder().resolve("jmh.log").toString())
                .build();
        List<List<String>> rows = new ArrayList<>();
        for (RunResult run : new Runner(options).run()) {
            double bytes = Objects.requireNonNull(run.getSecondaryResults().get("gc.alloc.rate.norm"))
                    .getScore();
            rows.add(List.of(
                    Algorithm.valueOf(run.getParams().getParam("algorithm")).id(),
                    run.getParams().getParam("problem"),
                    decimals(run.getPrimaryResult().getScore(), 1),
                    decimals(run.getPrimaryResult().getScoreError(), 1),
                    decimals(bytes / 1e6, 1)));
        }
        report.paragraph("Up to %s evaluations on one thread, with 100 cities or 200 bits and two objectives."
                .formatted(decimals(EVALUATIONS, 0)));
        report.table(List.of("Algorithm", "Problem", "Milliseconds", "Error (99.9%)", "MB allocated"), rows);
    }
}
