package io.pplsd.benchmark;

import static io.pplsd.benchmark.report.Report.decimals;

import io.pplsd.benchmark.report.Report;
import io.pplsd.engine.result.Observation;
import io.pplsd.engine.runner.RunListener;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.spec.Limits;
import io.pplsd.engine.spec.SearchSpec;
import io.pplsd.engine.spec.SpecBuilder;
import io.pplsd.model.GeneratorSpec;
import io.pplsd.model.Instance;
import io.pplsd.model.ProblemType;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Measures time and heap for a fixed evaluation budget, at instance sizes that grow by factors of ten. */
final class SizeScaling {

    private static final long EVALUATIONS = 10_000_000;

    private SizeScaling() {}

    static void overSizes(BenchmarkContext context, Report report) {
        report.section("Time and heap as the size grows");
        Limits limits = context.timeLimit().withEvaluations(context.scaled(EVALUATIONS));
        List<List<String>> rows = new ArrayList<>();
        for (int cities : new int[] {100, 1_000, 10_000}) {
            rows.add(
                    measure(context, limits, decimals(cities, 0) + " cities", () -> TspInstances.generated(cities, 2)));
        }
        for (int stops : new int[] {100, 1_000, 10_000}) {
            rows.add(measure(
                    context,
                    limits,
                    decimals(stops, 0) + " stops of a fleet",
                    () -> ProblemType.VRP.definition().generate(new GeneratorSpec("fleet", stops, 2, 1))));
        }
        for (int items : new int[] {100, 1_000, 10_000}) {
            rows.add(measure(
                    context,
                    limits,
                    decimals(items, 0) + " items",
                    () -> ProblemType.KNAPSACK.definition().generate(new GeneratorSpec("knapsack", items, 2, 1))));
        }
        for (int bits : new int[] {50, 500, 5_000}) {
            rows.add(measure(
                    context,
                    limits,
                    decimals(bits, 0) + " bits",
                    () -> ProblemType.UBQP.definition().generate(new GeneratorSpec("bits", bits, 2, 1))));
        }
        report.paragraph(
                "ppls-d-plus on generated instances of two objectives, for up to %s evaluations. The heap includes the instance."
                        .formatted(decimals((double) limits.evaluations(), 0)));
        report.table(List.of("Size", "Seconds", "Evaluations", "Front", "Peak live heap, MB"), rows);
    }

    /**
     * Runs the search twice, once for the heap and once for the time, because forcing garbage collections distorts the
     * time.
     */
    private static List<String> measure(
            BenchmarkContext context, Limits limits, String size, Supplier<Instance> generator) {
        long before = liveBytes();
        Instance instance = generator.get();
        SpecBuilder spec = SearchSpec.of(Algorithm.PPLS_D_PLUS, 1, limits);
        HeapGauge gauge = new HeapGauge();
        gauge.observed(context.search(instance, spec, gauge).last());
        Observation last = context.search(instance, spec).last();
        return List.of(
                size,
                decimals(last.effort().elapsedSeconds(), 2),
                decimals((double) last.effort().evaluations(), 0),
                decimals(last.front().size(), 0),
                decimals(Math.max(0, gauge.peak - before) / 1e6, 1));
    }

    private static long liveBytes() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static final class HeapGauge implements RunListener {

        private long peak;

        @Override
        public void observed(Observation observation) {
            peak = Math.max(peak, liveBytes());
        }
    }
}
