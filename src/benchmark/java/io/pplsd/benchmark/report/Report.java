package io.pplsd.benchmark.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.descriptive.Median;

/** A Markdown report. Each paragraph is printed and saved at once, so an interrupted run leaves a partial report. */
public final class Report {

    private final Path folder;
    private final StringBuilder markdown = new StringBuilder();

    public Report(Path folder, String title) throws IOException {
        this.folder = Files.createDirectories(folder);
        paragraph("# " + title);
    }

    public Path folder() {
        return folder;
    }

    public void section(String title) {
        paragraph("## " + title);
    }

    public void paragraph(String text) {
        System.out.println(text + "\n");
        markdown.append(text).append("\n\n");
        try {
            Files.writeString(folder.resolve("report.md"), markdown);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Adds a table. The first column holds names, and the others hold right-aligned numbers. */
    public void table(List<String> header, List<List<String>> rows) {
        StringBuilder table = new StringBuilder(line(header));
        table.append("\n|---|").append(String.join("", Collections.nCopies(header.size() - 1, "---:|")));
        rows.forEach(row -> table.append('\n').append(line(row)));
        paragraph(table.toString());
    }

    public void plot(String file, String caption, Plot plot) throws IOException {
        plot.write(folder.resolve(file));
        paragraph("![%s](%s)".formatted(caption, file));
    }

    public static String decimals(double value, int places) {
        return String.format(Locale.ROOT, "%,." + places + "f", value);
    }

    /** Formats a value to three significant digits. */
    public static String rounded(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value)
                        .round(new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString()
                : "-";
    }

    public static double median(DoubleStream values) {
        return Median.withDefaults().evaluate(values.toArray());
    }

    private static String line(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |";
    }
}
