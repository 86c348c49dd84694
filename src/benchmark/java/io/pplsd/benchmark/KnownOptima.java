package io.pplsd.benchmark;

import static io.pplsd.benchmark.report.Report.decimals;
import static io.pplsd.benchmark.report.Report.median;

import io.pplsd.benchmark.report.Option;
import io.pplsd.benchmark.report.Report;
import io.pplsd.engine.problem.tsp.RouteEnds;
import io.pplsd.engine.result.Outcome;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.spec.SearchSpec;
import io.pplsd.format.InstanceReader;
import io.pplsd.model.CostKind;
import io.pplsd.model.Instance;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.table.Table;
import io.pplsd.model.tsp.TspInstance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Measures how near the ends of a front come to TSPLIB's proved optima, and how well the search keeps its threads at work. */
final class KnownOptima {

    private static final int SEEDS = 5;

    private record Optimum(String name, long length) {}

    private static final List<Optimum> OPTIMA = List.of(
            new Optimum("pcb442", 50_778),
            new Optimum("pr1002", 259_045),
            new Optimum("pr2392", 378_032),
            new Optimum("rl5915", 565_530));

    private KnownOptima() {}

    static void bySize(BenchmarkContext context, Report report) throws IOException {
        report.section("Excess over known optima");
        List<List<String>> rows = new ArrayList<>();
        for (Optimum optimum : OPTIMA) {
            Path file = Path.of(Option.text("tsplib").orElse("."), optimum.name + ".tsp");
            if (Files.exists(file)) {
                rows.add(measure(context, withRenumberedCopy(file), optimum));
            } else {
                report.paragraph("Skipped %s: it is not in the folder that -Dtsplib names.".formatted(optimum.name));
            }
        }
        report.paragraph(
                "Each instance with a renumbered copy of itself as a second objective, over %s seeds. The speed-ups follow from Amdahl's law."
                        .formatted(SEEDS));
        report.table(
                List.of(
                        "Instance",
                        "Median excess, %",
                        "Worst, %",
                        "Points",
                        "Busy, %",
                        "Between rounds, %",
                        "16 cores",
                        "64 cores"),
                rows);
    }

    private static Instance withRenumberedCopy(Path file) throws IOException {
        Instance instance = InstanceReader.paths(List.of(file), Map.of()).instance();
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, instance.size()).boxed().toList());
        Collections.shuffle(order, new Random(1));
        Table table = instance.costs().get(0).table();
        return new TspInstance(
                instance.name(),
                instance.labels(),
                instance.notes(),
                RouteEnds.CLOSED,
                NamedCosts.numbered(
                        CostKind.ROADS,
                        List.of(
                                table,
                                table.reordered(order.stream()
                                        .mapToInt(Integer::intValue)
                                        .toArray()))),
                null);
    }

    private static List<String> measure(BenchmarkContext context, Instance instance, Optimum optimum) {
        double exchangeBefore = context.pool().exchangeSeconds();
        List<Outcome> runs = IntStream.rangeClosed(1, SEEDS)
                .mapToObj(seed ->
                        context.search(instance, SearchSpec.of(Algorithm.PPLS_D_PLUS, seed, context.timeLimit())))
                .toList();
        double exchange = context.pool().exchangeSeconds() - exchangeBefore;
        double[] excesses = runs.stream()
                .flatMapToLong(run -> Arrays.stream(run.history().accepted().best()))
                .mapToDouble(score -> 100 * (-(double) score / optimum.length - 1))
                .toArray();
        double searching = runs.stream()
                .mapToDouble(run -> run.last().effort().cpuSeconds())
                .sum();
        double serial = exchange / searching;
        return List.of(
                optimum.name,
                decimals(median(Arrays.stream(excesses)), 2),
                decimals(Arrays.stream(excesses).max().orElseThrow(), 2),
                decimals(
                        median(runs.stream()
                                .mapToDouble(run -> run.last().front().size())),
                        0),
                decimals(
                        100
                                * searching
                                / (SEEDS * context.seconds() * context.pool().threads()),
                        0),
                decimals(100 * serial, 1),
                speedUp(serial, 16),
                speedUp(serial, 64));
    }

    private static String speedUp(double serialShare, int cores) {
        return decimals(1 / (serialShare + (1 - serialShare) / cores), 0);
    }
}
