package io.pplsd.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.pplsd.engine.ParetoPoint;
import io.pplsd.engine.Solver;
import io.pplsd.format.write.SolutionFormat;
import io.pplsd.model.Instance;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Solves instances briefly, and writes and reads their drivers' sheets. */
public final class Plans {
    private Plans() {}

    public static List<ParetoPoint> front(Instance instance, long evaluations) {
        return Solver.forProblem(instance.problem())
                .seed(1)
                .threads(1)
                .evaluations(evaluations)
                .solve();
    }

    public static byte[] written(SolutionFormat format, Instance instance, int[] solution, String vehicle)
            throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.of(instance, solution, vehicle, Optional.empty()).writeTo(out);
        return out.toByteArray();
    }

    /** The rows of solution.csv, each by its headers. */
    public static List<Map<String, String>> rows(Instance instance, int[] solution) throws IOException {
        String text = new String(written(SolutionFormat.CSV, instance, solution, null), UTF_8).substring(1);
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(text)) {
            return reader.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
        }
    }

    /** Reads files that are written as "name:line~line", with a space or more between two. */
    public static ReadResult read(String files, String fields) {
        return Uploads.read(
                Uploads.fields(fields),
                Arrays.stream(files.strip().split("\\s+(?=[\\w-]+\\.(csv|json):)", -1))
                        .map(file -> Uploads.file(file.split(":", 2)[0], Uploads.lines(file.split(":", 2)[1])))
                        .toArray(InputFile[]::new));
    }
}
