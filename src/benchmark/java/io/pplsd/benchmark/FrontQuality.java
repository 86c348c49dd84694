package io.pplsd.benchmark;

import static io.pplsd.benchmark.report.Report.decimals;
import static io.pplsd.benchmark.report.Report.rounded;

import io.pplsd.benchmark.peer.Peer;
import io.pplsd.benchmark.report.Curve;
import io.pplsd.benchmark.report.Option;
import io.pplsd.benchmark.report.Plot;
import io.pplsd.benchmark.report.Report;
import io.pplsd.engine.archive.Front;
import io.pplsd.engine.result.Observation;
import io.pplsd.engine.result.ResolvedParameters;
import io.pplsd.engine.runner.RunListener;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.engine.spec.Limits;
import io.pplsd.engine.spec.SearchSpec;
import io.pplsd.model.Instance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Measures the quality of fronts: hypervolume over time against the peers, and the share of an exact front found. */
final class FrontQuality {

    private static final int SEEDS = 5;

    /** The length of each solver's unmeasured JIT warm-up run, as a fraction of the time limit. */
    private static final double WARM_UP_FRACTION = 0.15;

    private FrontQuality() {}

    static void againstPeers(BenchmarkContext context, Report report) throws IOException {
        report.section("Hypervolume over time, against the peers");
        report.paragraph(
                "One run each on %s threads and a warm JVM. Hypervolumes are shares of the best that any reached."
                        .formatted(context.pool().threads()));
        double[] times = {context.seconds() / 100, context.seconds() / 10};
        Plot plot = new Plot("Seconds", "Share of the best hypervolume");
        for (Instance instance : context.tspInstances()) {
            double[] reference = referencePoint(context, instance);
            runSolvers(
                    new BenchmarkContext(context.tspInstances(), context.pool(), WARM_UP_FRACTION * context.seconds()),
                    instance,
                    reference);
            List<Curve> measured = runSolvers(context, instance, reference);
            double best = measured.stream().mapToDouble(Curve::last).max().orElseThrow();
            List<Curve> curves =
                    measured.stream().map(curve -> curve.dividedBy(best)).toList();
            report.table(
                    List.of(
                            instance.name(),
                            rounded(times[0]) + " s",
                            rounded(times[1]) + " s",
                            rounded(context.seconds()) + " s",
                            "ppls-d-plus passes that by"),
                    curves.stream()
                            .map(curve -> List.of(
                                    curve.name(),
                                    decimals(curve.at(times[0]), 5),
                                    decimals(curve.at(times[1]), 5),
                                    decimals(curve.last(), 5),
                                    timeToOvertake(curves.get(0), curve)))
                            .toList());
            plot.add(instance.name(), curves);
        }
        report.plot("hypervolume.png", "Hypervolume over time", plot);
    }

    static void againstExactFront(BenchmarkContext context, Report report) throws IOException {
        report.section("Points of the exact front");
        String file = Option.text("front").orElse(null);
        if (file == null) {
            report.paragraph("Skipped: -Dfront names no file with the first instance's exact front.");
            return;
        }
        Instance instance = context.tspInstances().get(0);
        Set<List<Long>> exact = Files.readAllLines(Path.of(file)).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> Arrays.stream(line.strip().split("\\s+"))
                        .map(length -> -Math.round(Double.parseDouble(length)))
                        .toList())
                .collect(Collectors.toSet());
        context.warmUp(instance);
        List<List<String>> rows = new ArrayList<>();
        for (int seed = 1; seed <= SEEDS; seed++) {
            Observation last = context.search(instance, SearchSpec.of(Algorithm.PPLS_D_PLUS, seed, context.timeLimit()))
                    .last();
            Front front = last.front();
            long found = IntStream.range(0, front.size())
                    .filter(index -> exact.contains(
                            Arrays.stream(front.scores(index)).boxed().toList()))
                    .count();
            rows.add(List.of(
                    "" + seed,
                    decimals(last.effort().elapsedSeconds(), 1),
                    decimals((double) found, 0),
                    decimals(100.0 * found / exact.size(), 2) + "%"));
        }
        report.paragraph("ppls-d-plus on %s, whose exact front has %s points."
                .formatted(instance.name(), decimals(exact.size(), 0)));
        report.table(List.of("Seed", "Seconds", "Exact points found", "Share"), rows);
    }

    /** Runs every solver, ppls-d-plus first. */
    private static List<Curve> runSolvers(BenchmarkContext context, Instance instance, double[] reference) {
        List<Curve> curves = new ArrayList<>();
        for (Algorithm algorithm : List.of(Algorithm.PPLS_D_PLUS, Algorithm.PPLS_D)) {
            Curve curve = new Curve(algorithm.id());
            RunListener recorder = new RunListener() {
                @Override
                public void observed(Observation seen) {
                    curve.values()
                            .put(
                                    seen.effort().elapsedSeconds(),
                                    seen.hypervolume().value());
                }
            };
            recorder.observed(context.search(
                            instance,
                            SearchSpec.of(algorithm, 1, context.timeLimit()).referencePoint(reference),
                            recorder)
                    .last());
            curves.add(curve);
        }
        for (Peer peer : Peer.values()) {
            curves.add(peer.curve(instance, context.pool().threads(), context.seconds(), reference));
        }
        return curves;
    }

    /** The hypervolume reference point that a job would use, which is a little worse than a random tour. */
    private static double[] referencePoint(BenchmarkContext context, Instance instance) {
        List<ResolvedParameters> resolved = new ArrayList<>();
        context.search(instance, SearchSpec.of(Algorithm.PLS, 1, Limits.NONE.withEvaluations(1)), new RunListener() {
            @Override
            public void started(ResolvedParameters derived) {
                resolved.add(derived);
            }
        });
        return resolved.get(0).referencePoint();
    }

    private static String timeToOvertake(Curve ours, Curve theirs) {
        OptionalDouble seconds = ours.firstAbove(theirs.last());
        return ours.equals(theirs) ? "" : seconds.isPresent() ? rounded(seconds.getAsDouble()) + " s" : "never";
    }
}
