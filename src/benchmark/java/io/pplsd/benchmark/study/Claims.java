package io.pplsd.benchmark.study;

import static io.pplsd.benchmark.report.Report.decimals;
import static io.pplsd.benchmark.report.Report.rounded;
import static io.pplsd.benchmark.study.Variant.H10;
import static io.pplsd.benchmark.study.Variant.H6;
import static io.pplsd.benchmark.study.Variant.H8;
import static io.pplsd.benchmark.study.Variant.PLS;
import static io.pplsd.benchmark.study.Variant.PLS_ABI;

import io.pplsd.benchmark.report.Plot;
import io.pplsd.benchmark.report.Report;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reports each claim of the paper's section IV with the measurements that test it. */
record Claims(Report report) {

    private static final double TARGET_HYPERVOLUME = 0.8;
    private static final String HYPERVOLUME = "normalizedHypervolume";

    /** Compares PPLS/D with H = 6 against each rival, at the time or evaluation limit. */
    void superiority(String claim, String plotFile, List<Trial> trials, List<Variant> rivals) throws IOException {
        report.section(claim);
        List<String> header = new ArrayList<>(List.of("Instance", "Limit"));
        trials.get(0).variants().forEach(variant -> header.add(variant.title()));
        rivals.forEach(rival -> header.add("Lead over " + rival.title() + " (p)"));
        boolean timed = trials.get(0).axis().equals("parallelSeconds");
        Plot plot = new Plot(timed ? "Seconds per worker" : "Evaluations per worker", "Mean normalised hypervolume");
        List<List<String>> rows = new ArrayList<>();
        for (Trial trial : trials) {
            List<String> row = new ArrayList<>(List.of(
                    trial.instance().name(), timed ? rounded(trial.limit()) + " s" : decimals(trial.limit(), 0)));
            trial.variants().forEach(variant -> row.add(decimals(trial.median(variant, HYPERVOLUME), 4)));
            rivals.forEach(rival ->
                    row.add("%s (%s)".formatted(decimals(trial.lead(H6, rival), 4), rounded(trial.pValue(H6, rival)))));
            rows.add(row);
            plot.add(
                    trial.instance().name(),
                    trial.variants().stream().map(trial::curve).toList());
        }
        report.paragraph("Medians at the limit. The lead is that of H = 6, on runs paired by seed.");
        report.table(header, rows);
        for (Variant rival : rivals) {
            report.paragraph("Against %s, with p < 0.05, PPLS/D is better on %s and worse on %s."
                    .formatted(
                            rival.title(),
                            count(trials, trial -> trial.beats(H6, rival)),
                            count(trials, trial -> trial.beats(rival, H6))));
        }
        report.plot(plotFile, claim, plot);
    }

    void timeToReach(List<Trial> trials) {
        report.section("PPLS/D's hypervolume rises much faster");
        report.paragraph("The first point of the axis, in seconds, at which the mean is above 0.8. "
                + "For mubqp_2_200 the paper has 0.04 s, against over 1.58 s for PLS and over 1 s for PLS-ABI.");
        List<Variant> variants = List.of(H6, PLS, PLS_ABI);
        report.table(
                row("Instance", variants.stream().map(Variant::title)),
                trials.stream()
                        .map(trial ->
                                row(trial.instance().name(), variants.stream().map(variant -> {
                                    OptionalDouble seconds =
                                            trial.curve(variant).firstAbove(TARGET_HYPERVOLUME);
                                    return seconds.isPresent()
                                            ? rounded(seconds.getAsDouble())
                                            : "over " + rounded(trial.limit());
                                })))
                        .toList());
    }

    void leadByObjectives(List<Trial> trials) {
        double time = trials.stream().mapToDouble(Trial::limit).min().orElseThrow();
        report.section("That lead grows with the number of objectives");
        report.paragraph("Means at %s s, which is the longest time that all instances share.".formatted(rounded(time)));
        List<List<String>> rows = new ArrayList<>();
        for (Trial trial : trials) {
            double ours = trial.curve(H6).at(time);
            double theirs =
                    Math.max(trial.curve(PLS).at(time), trial.curve(PLS_ABI).at(time));
            rows.add(List.of(
                    trial.instance().name(),
                    "" + trial.instance().objectives(),
                    decimals(ours, 4),
                    decimals(theirs, 4),
                    decimals(ours - theirs, 4),
                    rounded(ours / theirs)));
        }
        report.table(
                List.of("Instance", "Objectives", H6.title(), "The better of PLS and PLS-ABI", "Difference", "Ratio"),
                rows);
    }

    void effectOfDivisions(List<Trial> trials) {
        report.section("A lower H is better early on, above all with more than two objectives");
        List<List<String>> rows = new ArrayList<>();
        for (Trial trial : trials) {
            Stream<String> means = Stream.of(early(trial), trial.limit())
                    .flatMap(time -> Stream.of(H6, H8, H10)
                            .map(variant -> decimals(trial.curve(variant).at(time), 4)));
            rows.add(row(trial.instance().name(), Stream.concat(means, Stream.of(rounded(trial.pValue(H6, H10))))));
        }
        report.paragraph("Means at %s s, and at the limit.".formatted(rounded(early(trials.get(0)))));
        report.table(
                List.of("Instance", "Early: H=6", "H=8", "H=10", "At the limit: H=6", "H=8", "H=10", "p, 6 against 10"),
                rows);
        report.paragraph("Early on, H = 6 is ahead of H = 10 on %s."
                .formatted(count(
                        trials,
                        trial -> trial.curve(H6).at(early(trial))
                                > trial.curve(H10).at(early(trial)))));
    }

    /**
     * Compares H = 6 and H = 10 by evaluations. This engine passes the paper's early stage within a millisecond, too
     * soon for the time axis to show it.
     */
    void effectOfDivisionsByEvaluations(List<Trial> trials) {
        List<Long> budgets = List.of(1_000L, 3_160L, 10_000L, 31_600L);
        report.paragraph("The mean of H = 6 less that of H = 10, after so many evaluations of each worker. "
                + "A worker that reached its time limit first counts as it ended.");
        report.table(
                row("Instance", budgets.stream().map(budget -> decimals((double) budget, 0))),
                trials.stream()
                        .map(trial -> row(
                                trial.instance().name(),
                                budgets.stream()
                                        .map(trial::byEvaluations)
                                        .map(early -> decimals(
                                                early.curve(H6).last()
                                                        - early.curve(H10).last(),
                                                4))))
                        .toList());
    }

    void convergence(Trial trial) {
        report.section("PPLS/D converges much faster than PLS");
        report.paragraph("Medians on %s, run to a local optimum. Processor time is that of all workers together."
                .formatted(trial.instance().name()));
        report.table(
                List.of(
                        "Variant",
                        "Converged runs",
                        "Processor seconds",
                        "Wall seconds",
                        "Evaluations",
                        "Front",
                        "Hypervolume"),
                trial.variants().stream()
                        .map(variant -> List.of(
                                variant.title(),
                                ""
                                        + trial.runs(variant)
                                                .filter(run -> run.required("stopReason")
                                                        .asString()
                                                        .equals("converged"))
                                                .count(),
                                rounded(trial.median(variant, "cpuSeconds")),
                                rounded(trial.median(variant, "elapsedSeconds")),
                                decimals(trial.median(variant, "evaluations"), 0),
                                decimals(trial.median(variant, "frontSize"), 0),
                                decimals(trial.median(variant, HYPERVOLUME), 4)))
                        .toList());
        report.paragraph("PPLS/D takes %s times the processor time of PLS."
                .formatted(rounded(trial.median(H6, "cpuSeconds") / trial.median(PLS, "cpuSeconds"))));
    }

    private static double early(Trial trial) {
        return trial.curve(H6).values().firstKey();
    }

    private static String count(List<Trial> trials, Predicate<Trial> holds) {
        return "%s of %s instances".formatted(trials.stream().filter(holds).count(), trials.size());
    }

    private static List<String> row(String first, Stream<String> rest) {
        return Stream.concat(Stream.of(first), rest).toList();
    }
}
