package io.pplsd.benchmark;

import static io.pplsd.benchmark.report.Report.decimals;
import static io.pplsd.benchmark.report.Report.median;

import io.pplsd.benchmark.report.Report;
import io.pplsd.engine.decomposition.WeightVectors;
import io.pplsd.engine.result.Effort;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.spec.Limits;
import io.pplsd.engine.spec.SearchSpec;
import io.pplsd.model.GeneratorSpec;
import io.pplsd.model.Instance;
import io.pplsd.model.ProblemType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures evaluations per second of wall time, including set-up. */
final class Throughput {

    private static final int SEEDS = 3;
    private static final int PAPER_DIVISIONS = 6;
    private static final long TSP_EVALUATIONS = 60_000_000;
    private static final long UBQP_EVALUATIONS = 6_000_000;
    private static final long PPLS_D_PLUS_EVALUATIONS = 20_000_000;

    private Throughput() {}

    static void againstBaseline(BenchmarkContext context, Report report) throws IOException, InterruptedException {
        report.section("Evaluation rate, against the C++ baseline");
        CppBaseline baseline;
        try {
            baseline = CppBaseline.compile(report.folder().resolve("baseline"));
        } catch (IOException noCompiler) {
            report.paragraph("Skipped: the baseline needs g++. " + noCompiler.getMessage());
            return;
        }
        Instance ubqp = ProblemType.UBQP.definition().generate(new GeneratorSpec("200 bits, 3 objectives", 200, 3, 1));
        List<List<String>> rows = new ArrayList<>();
        for (Instance instance :
                Stream.concat(context.tspInstances().stream(), Stream.of(ubqp)).toList()) {
            if (!CppBaseline.reads(instance)) {
                report.paragraph(
                        "Skipped %s: the baseline takes EUC_2D maps, four at most.".formatted(instance.name()));
                continue;
            }
            long evaluations = context.scaled(instance.type() == ProblemType.TSP ? TSP_EVALUATIONS : UBQP_EVALUATIONS);
            int workers = WeightVectors.count(instance.costs().size(), PAPER_DIVISIONS);
            // Use per-worker limits, because the baseline gives each worker an equal share and does not redistribute
            // unused evaluations.
            double ours = rate(
                    context,
                    instance,
                    Algorithm.PPLS_D,
                    Limits.NONE.withEvaluationsPerWorker(1 + evaluations / workers),
                    1);
            double[] rates = new double[SEEDS];
            for (int seed = 1; seed <= SEEDS; seed++) {
                rates[seed - 1] = baseline.rate(instance, seed, evaluations);
            }
            double theirs = median(Arrays.stream(rates));
            rows.add(List.of(
                    instance.name(), decimals(ours / 1e6, 1), decimals(theirs / 1e6, 1), decimals(ours / theirs, 2)));
        }
        report.paragraph("PPLS/D with H = 6 on one thread, in millions of evaluations a second. Medians of %s seeds."
                .formatted(SEEDS));
        report.table(List.of("Instance", "ppls-d", "C++", "Ratio"), rows);
    }

    static void overThreads(BenchmarkContext context, Report report) {
        report.section("Thread scaling");
        Instance instance = context.tspInstances().get(context.tspInstances().size() - 1);
        int maxThreads = context.pool().threads();
        int[] counts = IntStream.concat(
                        IntStream.iterate(1, count -> count < maxThreads, count -> 2 * count), IntStream.of(maxThreads))
                .toArray();
        List<List<String>> rows = new ArrayList<>();
        for (Algorithm algorithm : List.of(Algorithm.PPLS_D_PLUS, Algorithm.PPLS_D)) {
            Limits limits = Limits.NONE.withEvaluations(
                    context.scaled(algorithm == Algorithm.PPLS_D ? TSP_EVALUATIONS : PPLS_D_PLUS_EVALUATIONS));
            double[] rates = Arrays.stream(counts)
                    .mapToDouble(threads -> rate(context, instance, algorithm, limits, threads))
                    .toArray();
            for (int index = 0; index < counts.length; index++) {
                rows.add(List.of(
                        algorithm.id(),
                        "" + counts[index],
                        decimals(rates[index] / 1e6, 1),
                        decimals(rates[index] / rates[0], 2)));
            }
        }
        report.paragraph("The same searches on %s, on ever more threads. Medians of %s seeds."
                .formatted(instance.name(), SEEDS));
        report.table(List.of("Algorithm", "Threads", "Million evaluations a second", "Speed-up"), rows);
    }

    /** The median evaluations per second over the seeds, after a JVM warm-up run with seed 0. */
    private static double rate(
            BenchmarkContext context, Instance instance, Algorithm algorithm, Limits limits, int threads) {
        double[] rates = new double[1 + SEEDS];
        for (int seed = 0; seed <= SEEDS; seed++) {
            Effort effort = context.search(
                            instance, SearchSpec.of(algorithm, seed, limits).threads(threads))
                    .last()
                    .effort();
            rates[seed] = effort.evaluations() / effort.elapsedSeconds();
        }
        return median(Arrays.stream(rates).skip(1));
    }
}
