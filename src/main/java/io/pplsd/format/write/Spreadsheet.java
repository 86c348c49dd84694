package io.pplsd.format.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Streams CSV for spreadsheet programs, escaping text so that it cannot run as a formula (CSV injection). */
public final class Spreadsheet implements Closeable {

    public static final String MEDIA_TYPE = "text/csv;charset=UTF-8";

    /** Without this mark, Excel reads the file in the machine's code page. */
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private static final String FORMULA_SIGNS = "=+-@＝＋－＠";

    /**
     * Matches each position where a formula could begin. A spreadsheet that is set to split at semicolons or tabs
     * ignores our quotes, and so starts a cell after each of those and after a line break.
     */
    private static final Pattern FORMULA_START =
            Pattern.compile("(?<=^|[;\\t\\r\\n])(?=[\\h\"]*+[" + Pattern.quote(FORMULA_SIGNS) + "])");

    private final CsvWriter rows;
    private final List<String> row = new ArrayList<>();

    public Spreadsheet(OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        writer.write(BYTE_ORDER_MARK);
        rows = CsvWriter.builder().build(writer);
    }

    /** Adds a cell of text. An apostrophe goes before whatever would be read as a formula. */
    public Spreadsheet text(@Nullable String text) {
        String cell = Objects.requireNonNullElse(text, "");
        // The regex is slow on long text, such as a tour's labels, which seldom contains a formula sign.
        boolean hasFormulaSign = FORMULA_SIGNS.chars().anyMatch(sign -> cell.indexOf(sign) >= 0);
        row.add(hasFormulaSign ? FORMULA_START.matcher(cell).replaceAll("'") : cell);
        return this;
    }

    /** Adds a cell with a whole number. */
    public Spreadsheet number(long value) {
        row.add(Long.toString(value));
        return this;
    }

    /** Adds a cell with a number, without an exponent or trailing zeros. It is empty if the number is not finite. */
    public Spreadsheet number(double value) {
        return Double.isFinite(value) ? number(BigDecimal.valueOf(value)) : text(null);
    }

    /** Adds a cell with an exact number, without an exponent or trailing zeros. */
    public Spreadsheet number(BigDecimal value) {
        row.add(value.stripTrailingZeros().toPlainString());
        return this;
    }

    public void endRow() {
        rows.writeRecord(row);
        row.clear();
    }

    /** Ends the row with these cells of text. */
    public void row(Iterable<String> cells) {
        for (String cell : cells) {
            text(cell);
        }
        endRow();
    }

    /** Flushes, but leaves the stream open so that a failure can still abort the download. */
    @Override
    public void close() throws IOException {
        rows.flush();
    }
}
