package io.pplsd.benchmark.study;

import static io.pplsd.benchmark.study.Variant.H10;
import static io.pplsd.benchmark.study.Variant.H6;
import static io.pplsd.benchmark.study.Variant.H8;
import static io.pplsd.benchmark.study.Variant.PLS;
import static io.pplsd.benchmark.study.Variant.PLS_ABI;
import static io.pplsd.benchmark.study.Variant.P_PLS_ABI;

import io.pplsd.benchmark.report.Option;
import io.pplsd.benchmark.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * {@code ./mvnw -Pbenchmark,study}: writes {@code target/study/report.md} and its plots. docs/paper.md has the options.
 */
public final class Study {

    /** The fewest runs with which a two-sided signed-rank test can reach p < 0.05. */
    private static final int SCALED_RUNS = 6;

    private static final int PAPER_RUNS = 20;
    private static final double SECONDS_TO_CONVERGE = 600;

    /** The warm-up time of each algorithm, divided among the instances. */
    private static final double WARM_UP_SECONDS = 3;

    private final Client client;
    private final Report report;
    private final int runs;
    private final Map<TestInstance, String> ids = new LinkedHashMap<>();

    private Study(Client client, Report report, int runs) {
        this.client = client;
        this.report = report;
        this.runs = runs;
    }

    public static void main(String[] args) throws IOException {
        List<String> sections = Option.subset("sections", List.of("figure4", "figure5", "figure6", "convergence"));
        List<String> names = Option.subset(
                "instances",
                TestInstance.TABLE_1.stream().map(TestInstance::name).toList());
        boolean full = Option.text("scale").filter("paper"::equals).isPresent();
        int runs = (int) Math.ceil(Option.positive("runs", full ? PAPER_RUNS : SCALED_RUNS));
        Path tsplib = Path.of(Option.text("tsplib").orElse("http/tsplib"));

        Report report = new Report(Path.of("target/study"), "The paper's study");
        Study study = new Study(new Client(Option.text("service").orElse("http://localhost:8080")), report, runs);
        for (TestInstance instance : TestInstance.TABLE_1) {
            if (names.contains(instance.name())) {
                study.ids.put(
                        full ? instance.atFullScale() : instance.scaledBy(Option.positive("scale", 1)),
                        instance.create(study.client, tsplib));
            }
        }
        report.paragraph(
                "%s runs of each variant, from seed 1. Values are normalised hypervolumes, and times are each worker's processor time."
                        .formatted(runs));
        study.warmUp();
        study.write(sections);
    }

    private void write(List<String> sections) throws IOException {
        Claims claims = new Claims(report);
        if (sections.contains("figure4")) {
            List<Trial> trials = timed("figure4", List.of(H6, PLS, PLS_ABI, H8, H10), "random");
            claims.superiority(
                    "Figure 4: from a random solution, PPLS/D beats PLS and PLS-ABI",
                    "figure4.png",
                    trials,
                    List.of(PLS, PLS_ABI));
            claims.timeToReach(trials);
            claims.leadByObjectives(trials);
            claims.effectOfDivisions(trials);
            claims.effectOfDivisionsByEvaluations(trials);
        }
        if (sections.contains("figure5")) {
            List<Trial> trials = timed("figure5", List.of(H6, PLS, PLS_ABI), "local-search");
            claims.superiority(
                    "Figure 5: from high-quality solutions, PPLS/D beats PLS (2PPLS) and PLS-ABI on most instances",
                    "figure5.png",
                    trials,
                    List.of(PLS, PLS_ABI));
            claims.leadByObjectives(trials);
        }
        if (sections.contains("figure6")) {
            List<Trial> trials = new ArrayList<>();
            for (TestInstance instance : ids.keySet()) {
                trials.add(run("figure6", instance, List.of(H6, P_PLS_ABI), "random", Stop.EVALUATIONS, (double)
                        instance.evaluationsPerWorker()));
            }
            claims.superiority(
                    "Figure 6: for equal evaluations, PPLS/D beats P-PLS-ABI",
                    "figure6.png",
                    trials,
                    List.of(P_PLS_ABI));
        }
        for (TestInstance instance : ids.keySet()) {
            if (sections.contains("convergence") && instance.name().equals("kroAB100")) {
                claims.convergence(
                        run("convergence", instance, List.of(H6, PLS), "random", Stop.SECONDS, SECONDS_TO_CONVERGE));
            }
        }
    }

    /**
     * Warms up the service's JIT. Otherwise, with limits of milliseconds, the first variant would run in the
     * interpreter.
     */
    private void warmUp() {
        List<Map<String, Object>> variants =
                List.of(H6.json("random"), PLS.json("local-search"), PLS_ABI.json("random"));
        Map<String, Double> stop = Map.of("seconds", WARM_UP_SECONDS / ids.size());
        client.run(
                Map.of("name", "Warm-up", "instanceIds", ids.values(), "variants", variants, "runs", 1, "stop", stop));
    }

    private List<Trial> timed(String figure, List<Variant> variants, String start) throws IOException {
        List<Trial> trials = new ArrayList<>();
        for (TestInstance instance : ids.keySet()) {
            trials.add(run(figure, instance, variants, start, Stop.SECONDS, instance.secondsPerWorker()));
        }
        return trials;
    }

    private Trial run(
            String figure, TestInstance instance, List<Variant> variants, String start, Stop stop, double limit)
            throws IOException {
        String name = figure + "-" + instance.name();
        long began = System.nanoTime();
        Client.Finished finished = client.run(Map.of(
                "name",
                name,
                "instanceIds",
                List.of(Objects.requireNonNull(ids.get(instance))),
                "variants",
                variants.stream().map(variant -> variant.json(start)).toList(),
                "runs",
                runs,
                "seed",
                1,
                "stop",
                Map.of(stop.field, limit)));
        System.out.println(name + " took " + Report.rounded((System.nanoTime() - began) / 1e9) + " s");
        finished.warnings().forEach(warning -> report.paragraph("Warning, " + name + ": " + warning));
        Files.writeString(
                report.folder().resolve(name + ".json"), finished.results().toString());
        return new Trial(
                instance, variants, stop.axis, limit, finished.results().requiredAt("/instances/0"));
    }

    /** A field of {@code stop}, and the axis of the curves that it bounds. */
    private enum Stop {
        SECONDS("secondsPerWorker", "parallelSeconds"),
        EVALUATIONS("evaluationsPerWorker", "evaluationsPerWorker");

        private final String field;
        private final String axis;

        Stop(String field, String axis) {
            this.field = field;
            this.axis = axis;
        }
    }
}
