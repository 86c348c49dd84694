package io.pplsd.cli;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.archive.SpreadSampler;
import io.pplsd.engine.result.Effort;
import io.pplsd.engine.result.Outcome;
import io.pplsd.engine.result.StopReason;
import io.pplsd.model.Outline;
import io.pplsd.model.input.Names;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints how a search ended, a few well-spread points of its front, and the recommended one. */
final class FrontSummaryPrinter {

    private static final int SAMPLE_SIZE = 7;
    private static final int MAX_NAME_LENGTH = 24;
    private static final int MAX_SOLUTION_LENGTH = 400;

    private final Outline outline;
    private final Outcome outcome;
    private final Front front;

    FrontSummaryPrinter(Outline outline, Outcome outcome) {
        this.outline = outline;
        this.outcome = outcome;
        front = outcome.last().front();
    }

    /** The front must not be empty. */
    void print(long seed, int recommended, PrintWriter err) {
        Effort effort = outcome.last().effort();
        err.printf(
                Locale.ROOT,
                "%,d %s in %.1f s and %,d evaluations, with seed %d. %s%n%n",
                front.size(),
                front.size() == 1 ? "point" : "points",
                effort.elapsedSeconds(),
                effort.evaluations(),
                seed,
                stopMessage());

        printTable(recommended, err);
        err.printf(
                "%nRecommended (*): %s%n",
                Names.tidy(outline.describe(outline.codec().unpack(front.solution(recommended))), MAX_SOLUTION_LENGTH));
    }

    private String stopMessage() {
        StopReason reason = outcome.stopReason();
        return reason == null
                ? "The search failed."
                : switch (reason) {
                    case CONVERGED -> "The search converged.";
                    case TIME -> "The time was up.";
                    case EVALUATIONS -> "The evaluations were spent.";
                    case MEMORY -> "The memory ran out first: start Java with a larger -Xmx.";
                    case USER, DISK -> "The search was interrupted.";
                };
    }

    private void printTable(int recommended, PrintWriter err) {
        int[] sample = SpreadSampler.of(
                front.scores(), front.objectives(), front.allIndices(), Math.max(SAMPLE_SIZE, front.objectives()));
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(
                "index",
                outline.objectives().stream().map(objective -> Names.tidy(objective.name(), MAX_NAME_LENGTH))));
        IntStream.concat(Arrays.stream(sample), IntStream.of(recommended))
                .distinct()
                .sorted()
                .forEach(index -> rows.add(row(
                        (index == recommended ? "* " : "") + index,
                        outline.values(front.scores(index)).stream().map(BigDecimal::toPlainString))));
        String format = IntStream.rangeClosed(0, front.objectives())
                .mapToObj(column -> "  %"
                        + rows.stream()
                                .mapToInt(row -> row.get(column).length())
                                .max()
                                .orElseThrow() + "s")
                .collect(Collectors.joining("", "", "%n"));
        rows.forEach(row -> err.printf(format, row.toArray()));
    }

    private static List<String> row(String first, Stream<String> rest) {
        return Stream.concat(Stream.of(first), rest).toList();
    }
}
