package io.pplsd.benchmark;

import static io.pplsd.benchmark.report.Report.decimals;

import io.pplsd.benchmark.peer.OrToolsSweep;
import io.pplsd.benchmark.report.Option;
import io.pplsd.benchmark.report.Report;
import io.pplsd.engine.archive.Front;
import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.spec.SearchSpec;
import io.pplsd.engine.spec.Start;
import io.pplsd.format.InstanceReader;
import io.pplsd.model.GeneratorSpec;
import io.pplsd.model.Instance;
import io.pplsd.model.ProblemType;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sets the fronts of fleets beside those of a sweep of OR-Tools' routing solver. */
final class FleetQuality {

    private static final List<String> FILES = List.of(
            "A-n80-k10.vrp", "X-n101-k25.vrp", "X-n251-k28.vrp", "R101.txt", "R201.txt", "kroA100-gen2-50.oplib");

    private FleetQuality() {}

    static void againstOrTools(BenchmarkContext context, Report report) throws IOException {
        report.section("Fleets, against OR-Tools");
        List<Instance> instances = new ArrayList<>();
        for (Path file : Option.files("fleets", FILES)) {
            instances.add(InstanceReader.paths(List.of(file), Map.of()).instance());
        }
        IntStream.of(100, 1000)
                .forEach(size -> instances.add(ProblemType.VRP
                        .definition()
                        .generate(new GeneratorSpec(size + " generated stops", size, 2, 1))));
        context.warmUp(instances.get(0));
        report.paragraph(
                "One run each on %s threads. Hypervolumes are shares of that of both fronts together, up to a tenth of its range beyond its worst values."
                        .formatted(context.pool().threads()));
        report.table(
                List.of("Instance", "Hypervolume", "OR-Tools", "Cheapest plan", "OR-Tools", "Points", "OR-Tools"),
                instances.stream().map(instance -> compare(context, instance)).toList());
    }

    private static List<String> compare(BenchmarkContext context, Instance instance) {
        Problem problem = instance.problem();
        List<Front> fronts = List.of(
                context.search(instance, SearchSpec.of(Algorithm.PPLS_D_PLUS, 1, context.timeLimit()))
                        .last()
                        .front(),
                Start.of(problem, new OrToolsSweep(instance).run(context.pool().threads(), context.seconds()))
                        .front());
        // Where stops are optional the cheapest plan is empty, so the cheapest that misses least is compared.
        boolean optional = instance.jsonFields().containsKey("prizes");
        Stream<String> cheapest = fronts.stream()
                .map(front -> front.size() == 0
                        ? "none"
                        : decimals(
                                problem.objectives().get(0).value((double)
                                        front.scores(optional ? front.size() - 1 : 0)[0]),
                                1));
        return Stream.of(
                        Stream.of(instance.name()),
                        HypervolumeShares.of(fronts).stream().map(share -> decimals(share, 3)),
                        cheapest,
                        fronts.stream().map(front -> decimals(front.size(), 0)))
                .flatMap(cells -> cells)
                .toList();
    }
}
