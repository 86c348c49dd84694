package io.pplsd.benchmark;

import static io.pplsd.benchmark.report.Report.decimals;

import io.pplsd.benchmark.report.Report;
import io.pplsd.format.InstanceReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shows how the time to read a list grows with its rows. */
final class ReadingTimes {

    private static final int REPEATS = 9;
    private static final List<Integer> ROWS = List.of(1000, 10_000);

    /** @param row the text of a row, by its index */
    private record Sheet(String name, String header, IntFunction<String> row, Map<String, String> fields) {}

    private ReadingTimes() {}

    static void overSizes(Report report) throws IOException {
        Random random = new Random(1);
        List<Sheet> sheets = List.of(
                new Sheet(
                        "Stops",
                        "Order,Customer,Address,Lat,Lon,Weight (kg),Service,Window,Status",
                        i -> String.format(
                                Locale.ROOT,
                                "SO-%d,Shop %d,%d Mill Lane,%.5f,%.5f,%d,5,%d:00-17:00,open",
                                i,
                                i,
                                i,
                                51 + random.nextDouble(),
                                4 + random.nextDouble(),
                                random.nextInt(90),
                                8 + i % 5),
                        Map.of("capacity", "900", "speed", "40")),
                new Sheet(
                        "Items",
                        "Project,Owner,Cost,Saving,Risk",
                        i -> String.format(
                                Locale.ROOT,
                                "Project %d,Team %d,\"€%,d\",%.1f,%d",
                                i,
                                i % 9,
                                random.nextInt(90_000),
                                99 * random.nextDouble(),
                                random.nextInt(5)),
                        Map.of("maximize", "Saving", "minimize", "Risk", "limit", "Cost<=500000")),
                new Sheet(
                        "Roads",
                        "from,to,km,minutes",
                        i -> "P%d,P%d,%d,%d"
                                .formatted(i / 100, 100 + i % 100, 1 + random.nextInt(90), 1 + random.nextInt(90)),
                        Map.of()));
        List<List<String>> table = new ArrayList<>();
        for (Sheet sheet : sheets) {
            // The large list is read once first, so that neither time includes the compiler's work.
            milliseconds(sheet, ROWS.get(1));
            double small = milliseconds(sheet, ROWS.get(0));
            double large = milliseconds(sheet, ROWS.get(1));
            table.add(List.of(sheet.name, decimals(small, 1), decimals(large, 1), decimals(large / small, 1)));
        }
        report.section("Reading lists");
        report.paragraph("The median of %s readings, in milliseconds.".formatted(REPEATS));
        report.table(List.of("List", "1,000 rows", "10,000 rows", "Ratio"), table);
    }

    private static double milliseconds(Sheet sheet, int rows) throws IOException {
        Path file = Files.createTempFile("pplsd-", ".csv");
        try {
            Files.write(
                    file,
                    Stream.concat(
                                    Stream.of(sheet.header),
                                    IntStream.range(0, rows).mapToObj(sheet.row))
                            .toList());
            double[] times = new double[REPEATS];
            for (int repeat = 0; repeat < REPEATS; repeat++) {
                long start = System.nanoTime();
                InstanceReader.paths(List.of(file), sheet.fields);
                times[repeat] = (System.nanoTime() - start) / 1e6;
            }
            Arrays.sort(times);
            return times[REPEATS / 2];
        } finally {
            Files.delete(file);
        }
    }
}
