package io.pplsd.benchmark;

import io.pplsd.benchmark.report.Option;
import io.pplsd.benchmark.report.Report;
import io.pplsd.engine.pool.JitHints;
import io.pplsd.engine.pool.WorkerPool;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * {@code ./mvnw -Pbenchmark}: writes {@code target/benchmark/report.md} and its plot. It takes these options.
 *
 * <ul>
 *   <li>{@code -Dsections=peers,exact,optima,fleets,kinds,knapsacks,assignments,rate,threads,size,reading,roads,jmh}, all by default
 *   <li>{@code -Dtsplib=FOLDER}, in place of generated tours
 *   <li>{@code -Dinstances=kroA100+kroB100,kroA200+kroB200}, the files of each instance in that folder
 *   <li>{@code -Dfront=FILE}, the first instance's exact front, a point a line
 *   <li>{@code -Dfleets=FOLDER}, {@code -Dknapsacks=FOLDER} and {@code -Dassignments=FOLDER}, with public instances
 *   <li>{@code -Dmap=FILE}, an OpenStreetMap extract
 *   <li>{@code -Dseconds=10}, for each timed search; budgets of evaluations follow it
 *   <li>{@code -Dthreads=N}, all processors by default
 * </ul>
 */
public final class Benchmark {

    private Benchmark() {}

    private interface Section {
        void write(BenchmarkContext context, Report report) throws Exception;
    }

    public static void main(String[] args) throws Exception {
        Map<String, Section> sections = new LinkedHashMap<>();
        sections.put("peers", FrontQuality::againstPeers);
        sections.put("exact", FrontQuality::againstExactFront);
        sections.put("optima", KnownOptima::bySize);
        sections.put("fleets", FleetQuality::againstOrTools);
        sections.put("kinds", BestKnownFleets::byKind);
        sections.put("knapsacks", FunctionQuality::knapsacks);
        sections.put("assignments", FunctionQuality::assignments);
        sections.put("rate", Throughput::againstBaseline);
        sections.put("threads", Throughput::overThreads);
        sections.put("size", SizeScaling::overSizes);
        sections.put("reading", (context, report) -> ReadingTimes.overSizes(report));
        sections.put("roads", (context, report) -> RoadMatrices.besideSingleRoutes(report));
        sections.put("jmh", SearchBenchmark::report);
        List<String> chosen = Option.subset("sections", List.copyOf(sections.keySet()));

        Runtime machine = Runtime.getRuntime();
        int threads = (int) Math.ceil(Option.positive("threads", machine.availableProcessors()));
        JitHints.apply();
        try (WorkerPool pool = new WorkerPool(threads)) {
            BenchmarkContext context = new BenchmarkContext(
                    TspInstances.fromOptions(), pool, Option.positive("seconds", BenchmarkContext.DEFAULT_SECONDS));
            Report report = new Report(Path.of("target/benchmark"), "Benchmark");
            report.paragraph("Java %s on %s %s, %s of %s processors, %s MB of heap."
                    .formatted(
                            Runtime.version(),
                            System.getProperty("os.name"),
                            System.getProperty("os.arch"),
                            threads,
                            machine.availableProcessors(),
                            machine.maxMemory() >> 20));
            for (Map.Entry<String, Section> section : sections.entrySet()) {
                if (chosen.contains(section.getKey())) {
                    section.getValue().write(context, report);
                }
            }
        }
    }
}
