package io.pplsd.benchmark;

import static io.pplsd.benchmark.report.Report.decimals;

import io.pplsd.benchmark.peer.Peer;
import io.pplsd.benchmark.peer.PeerKnapsack;
import io.pplsd.benchmark.peer.PeerPermutations;
import io.pplsd.benchmark.peer.PeerProblem;
import io.pplsd.benchmark.report.Option;
import io.pplsd.benchmark.report.Report;
import io.pplsd.engine.ParetoPoint;
import io.pplsd.engine.Solver;
import io.pplsd.engine.archive.Front;
import io.pplsd.engine.archive.Member;
import io.pplsd.format.InstanceReader;
import io.pplsd.model.GeneratorSpec;
import io.pplsd.model.Instance;
import io.pplsd.model.ProblemType;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/** Sets knapsacks and the manual's quadratic assignment beside the peers, which get the same functions. */
final class FunctionQuality {

    private static final List<String> KNAPSACKS = List.of("knapsack.250.2", "knapsack.750.2");
    private static final List<String> ASSIGNMENTS = List.of("KC20-2fl-1rl.dat", "KC30-2fl-1rl.dat");

    private FunctionQuality() {}

    static void knapsacks(BenchmarkContext context, Report report) throws IOException {
        report.section("Knapsacks, against the peers");
        List<Instance> instances = new ArrayList<>();
        for (Path file : Option.files("knapsacks", KNAPSACKS)) {
            instances.add(InstanceReader.paths(List.of(file), Map.of()).instance());
        }
        instances.add(ProblemType.KNAPSACK
                .definition()
                .generate(new GeneratorSpec("100 generated items, 3 objectives", 100, 3, 1)));
        context.warmUp(instances.get(0));
        for (Instance instance : instances) {
            PeerKnapsack problem = new PeerKnapsack(instance);
            compare(
                    instance.name(),
                    problem,
                    List.of(
                            Map.entry("knapsack", Solver.forProblem(instance.problem())),
                            Map.entry("Solver.bits", problem.asFunctions())),
                    context,
                    report);
        }
    }

    static void assignments(BenchmarkContext context, Report report) throws IOException {
        report.section("Quadratic assignment, against the peers");
        Map<String, QuadraticAssignment> instances = new LinkedHashMap<>();
        for (Path file : Option.files("assignments", ASSIGNMENTS)) {
            instances.put(file.getFileName().toString(), QuadraticAssignment.read(file));
        }
        instances.put("40 generated facilities", QuadraticAssignment.random(40));
        instances.forEach((name, problem) -> {
            List<ToLongFunction<int[]>> costs =
                    List.of(places -> problem.cost(0, places), places -> problem.cost(1, places));
            Solver functions = Solver.permutation(problem.size());
            costs.forEach(cost -> functions.minimize(places -> (double) cost.applyAsLong(places), 0));
            compare(
                    name,
                    new PeerPermutations(problem.size(), costs, false),
                    List.of(
                            Map.entry(
                                    "Solver.of, with deltas",
                                    Solver.of(problem).minimize(0).minimize(0)),
                            Map.entry("Solver.permutation", functions)),
                    context,
                    report);
        });
    }

    private static void compare(
            String name,
            PeerProblem problem,
            List<Map.Entry<String, Solver>> ours,
            BenchmarkContext context,
            Report report) {
        int threads = context.pool().threads();
        Map<String, Front> fronts = new LinkedHashMap<>();
        for (Map.Entry<String, Solver> solver : ours) {
            List<ParetoPoint> points = solver.getValue()
                    .seed(1)
                    .threads(threads)
                    .seconds(context.seconds())
                    .solve();
            fronts.put(
                    solver.getKey(),
                    Front.of(
                            problem.objectives(),
                            points.stream()
                                    .map(point -> new Member(problem.scores(point.solution()), new byte[0], 0, 0))
                                    .toList()));
        }
        for (Peer peer : Peer.values()) {
            fronts.put(
                    peer.title(), peer.run(problem, threads, context.seconds()).apply(context.seconds()));
        }
        List<Front> all = List.copyOf(fronts.values());
        Set<List<Long>> best = points(Front.merge(all));
        Iterator<Double> shares = HypervolumeShares.of(all).iterator();
        report.table(
                List.of(name, "Share of the hypervolume", "Of the " + decimals(best.size(), 0) + " best points"),
                fronts.entrySet().stream()
                        .map(each -> List.of(
                                each.getKey(),
                                decimals(shares.next(), 4),
                                decimals(
                                        (double) points(each.getValue()).stream()
                                                .filter(best::contains)
                                                .count(),
                                        0)))
                        .toList());
    }

    private static Set<List<Long>> points(Front front) {
        return Arrays.stream(front.allIndices())
                .mapToObj(index -> Arrays.stream(front.scores(index)).boxed().toList())
                .collect(Collectors.toSet());
    }
}
