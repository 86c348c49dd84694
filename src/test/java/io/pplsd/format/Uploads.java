package io.pplsd.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.pplsd.engine.problem.Costs;
import io.pplsd.engine.problem.Problem;
import io.pplsd.format.read.HeapBudget;
import io.pplsd.format.read.ReadLimits;
import io.pplsd.format.read.ReadReport;
import io.pplsd.format.write.InstanceJsonWriter;
import io.pplsd.model.Instance;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Warning;
import io.pplsd.model.stored.StoredForm;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Table;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.assertj.core.api.AbstractStringAssert;
import tools.jackson.databind.json.JsonMapper;

/** Reads files as an upload would, but without the service, and formats the results as text for assertions. */
public final class Uploads {

    public static final ReadLimits LIMITS = new ReadLimits(10_000, 8, 1L << 30, 16);
    public static final long HEAP = 256L << 20;

    private Uploads() {}

    public static InputFile file(String name, byte[] content) {
        return new InputFile(name, () -> new ByteArrayInputStream(content));
    }

    public static InputFile file(String name, String content) {
        return file(name, content.getBytes(UTF_8));
    }

    public static ReadResult read(String content) {
        return read(content, Map.of());
    }

    public static ReadResult read(String content, Map<String, String> fields) {
        return read(fields, file("test", content));
    }

    public static ReadResult read(InputFile... files) {
        return read(Map.of(), files);
    }

    public static ReadResult read(Map<String, String> fields, InputFile... files) {
        return read(fields, LIMITS, new HeapBudget(HEAP), files);
    }

    public static ReadResult read(
            Map<String, String> fields, ReadLimits limits, HeapBudget budget, InputFile... files) {
        try (HeapBudget.Lease heap = budget.lease()) {
            return InstanceReader.files(List.of(files), fields, limits, heap, InstanceReader.NO_MAP, new ReadReport());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Asserts that the file is rejected, and returns an assertion on the error message. */
    public static AbstractStringAssert<?> refusal(String content) {
        InputException refusal = catchThrowableOfType(InputException.class, () -> read(content));
        assertThat(refusal).as("the refusal of %s", content).isNotNull();
        return assertThat(refusal.getMessage());
    }

    public static List<String> warnings(ReadResult result) {
        return result.warnings().stream().map(Warning::code).toList();
    }

    /** The codes without that of titles and notes, for tests that are about something else. */
    public static List<String> warningsOfCells(ReadResult result) {
        return warnings(result).stream()
                .filter(code -> !code.equals("skipped-lines"))
                .toList();
    }

    /** Upload fields, written as "capacity=9 where=Day=Mon". A name may be repeated. */
    public static Map<String, String> fields(String text) {
        return text == null
                ? Map.of()
                : Arrays.stream(text.split(" +"))
                        .map(field -> field.split("=", 2))
                        .collect(Collectors.toMap(
                                field -> field[0], field -> field[1], (first, next) -> first + "\n" + next));
    }

    /** A field of the instance's JSON, with single quotes. */
    public static String field(ReadResult result, String name) {
        return JsonMapper.shared()
                .readTree(json(result.instance()))
                .path(name)
                .toString()
                .replace('"', '\'');
    }

    /** The first objective's costs, as in "0 1.5 / null 0". */
    public static String costs(ReadResult result) {
        return costs(result.instance().costs().get(0).table());
    }

    public static String costs(Table table) {
        return IntStream.range(0, table.size())
                .mapToObj(i -> IntStream.range(0, table.size())
                        .mapToObj(j -> cost(table, i, j))
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" / "));
    }

    public static String cost(Table table, int from, int to) {
        long cost = table.at(from, to);
        return cost == Costs.MISSING
                ? "null"
                : BigDecimal.valueOf(cost, table.decimals())
                        .stripTrailingZeros()
                        .toPlainString();
    }

    /** A solution's objective values, as in "12.5, 7". */
    public static String values(Instance instance, int... solution) {
        Problem problem = instance.problem();
        long[] scores = problem.evaluate(solution);
        return IntStream.range(0, scores.length)
                .mapToObj(k -> problem.objectives().get(k).exactValue(scores[k]).toPlainString())
                .collect(Collectors.joining(", "));
    }

    public static String json(Instance instance) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        InstanceJsonWriter.write(instance, out);
        return out.toString(UTF_8);
    }

    public static byte[] gzip(byte[] content) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return packed.toByteArray();
    }

    /** In tables of cases, a tilde ends a line. */
    public static String lines(String text) {
        return text.replace('~', '\n');
    }

    /** JSON written with single quotes. */
    public static String quoted(String json) {
        return json.replace('\'', '"');
    }

    /** Each objective's name and costs, as in "km: 0 1 / 2 0; minutes: 0 3 / 4 0". */
    public static String allCosts(ReadResult result) {
        return result.instance().costs().stream()
                .map(each -> each.name() + ": " + costs(each.table()))
                .collect(Collectors.joining("; "));
    }

    /** The points of the first objective, as in "[1.0, 2.0] [3.0, 4.0]". */
    public static String points(ReadResult result) {
        Coordinates points = (Coordinates) result.instance().costs().get(0).table();
        return points.metric().id()
                + IntStream.range(0, points.size())
                        .mapToObj(i -> " "
                                + Arrays.toString(Arrays.stream(points.point(i))
                                        .map(value -> Math.rint(value * 1e6) / 1e6)
                                        .toArray()))
                        .collect(Collectors.joining());
    }

    /** An instance as it is once it has been stored and loaded. */
    public static Instance stored(Instance instance) throws IOException {
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        StoredForm.write(instance, stored);
        return StoredForm.read(new ByteArrayInputStream(stored.toByteArray()));
    }
}
