package io.pplsd.format.csv;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import io.pplsd.format.read.Cell;
import io.pplsd.format.read.CellRows;
import io.pplsd.format.read.ReadContext;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;

/** Parses CSV text into rows of {@link Cell}s. The original text is kept only where it may be a name. */
final class CsvScanner {

    /**
     * The maximum number of title and header rows. These first rows are also the sample from which the decimal mark is
     * detected.
     */
    static final int TOP_ROWS = 40;

    /** Columns allowed for margins and labels, beyond those of the largest matrix. */
    private static final int SPARE_COLUMNS = 40;

    private static final int MAX_CELL_CHARS = 2000;
    private static final int MAX_BUFFER_CHARS = 64 * 1024;
    private static final int STRING_OVERHEAD_BYTES = 48;

    private record Line(int number, List<String> texts) {}

    private final ReadContext context;
    private final char separator;
    private final CsvNumberParser style;
    private final CellRows cells;
    private final List<Line> top = new ArrayList<>();
    private final List<CsvRow> rows = new ArrayList<>();

    CsvScanner(char separator, CsvNumberParser style, CellRows cells, ReadContext context) {
        this.separator = separator;
        this.style = style;
        this.cells = cells;
        this.context = context;
    }

    List<CsvRow> scan(Reader text) throws IOException {
        FieldCollector fields = new FieldCollector();
        try {
            de.siegmar.fastcsv.reader.CsvReader.builder()
                    .fieldSeparator(separator)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    // Allow a space between a separator and a quote, as in: A, "New York"
                    .trimWhitespacesAroundQuotes(separator != ' ' && separator != '\t')
                    .maxBufferSize(MAX_BUFFER_CHARS)
                    .build(fields, text)
                    .forEach(this::addLine);
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        } catch (CsvParseException failure) {
            throw fields.unwrap(failure);
        }
        parseTop();
        return rows;
    }

    private void addLine(Line line) {
        if (line.texts().isEmpty()
                || (line.number() == 1
                        && SeparatorDetector.isDeclaration(line.texts().get(0)))) {
            return;
        }
        if (rows.isEmpty()) {
            line.texts().forEach(this::reserve);
            top.add(line);
            if (top.size() == TOP_ROWS) {
                parseTop();
            }
        } else {
            if (rows.size() >= context.limits().maxSize() + 2 * TOP_ROWS) {
                context.limits().checkSize(rows.size(), context.location().atLine(line.number()));
            }
            style.detect(
                    line.texts().subList(1, line.texts().size()),
                    context.location().atLine(line.number()));
            rows.add(parse(line, false));
        }
    }

    private void parseTop() {
        style.detect(
                top.stream()
                        .filter(line -> line.texts().size() > 1 || top.size() < 3)
                        .flatMap(line -> line.texts().stream())
                        .toList(),
                context.location());
        top.forEach(line -> rows.add(parse(line, true)));
        top.clear();
        if (rows.size() == TOP_ROWS) {
            // Fail early if the matrix cannot fit in the heap. These rows are below any titles, and equal widths imply
            // a full matrix.
            IntSummaryStatistics widths = rows.subList(TOP_ROWS / 2, TOP_ROWS).stream()
                    .mapToInt(CsvRow::values)
                    .summaryStatistics();
            long size = widths.getMin();
            long remainingCells = widths.getMax() == size ? size * Math.max(size - TOP_ROWS, 0) : 0;
            CellRows.checkCapacity(remainingCells, widths.getMin(), context, context.location());
        }
    }

    private CsvRow parse(Line line, boolean keepAllText) {
        List<String> kept = new ArrayList<>();
        int first = -1;
        int filled = 0;
        int values = 0;
        int textCells = 0;
        for (String text : line.texts()) {
            long cell = style.cell(text);
            if (cell != Cell.BLANK && filled++ == 0) {
                first = cells.pending();
                kept.add(text);
            } else if (cell == Cell.TEXT && textCells++ == 0) {
                kept.add(text);
            }
            values += Cell.isValue(cell) ? 1 : 0;
            cells.add(cell);
        }
        kept.forEach(this::reserve);
        return new CsvRow(
                line.number(), cells.endRow(), first, filled, values, textCells, keepAllText ? line.texts() : kept);
    }

    private void reserve(String text) {
        context.heap().reserve(STRING_OVERHEAD_BYTES + 2L * text.length(), context.location());
    }

    /** Collects a record's trimmed fields, and rejects a record that is wider than the largest allowed matrix. */
    private final class FieldCollector extends AbstractBaseCsvCallbackHandler<Line> {

        private List<String> texts = new ArrayList<>();
        private int blanks;

        @Override
        protected void handleBegin(long line) {
            texts = new ArrayList<>(texts.size());
            blanks = 0;
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            int from = offset;
            int to = offset + length;
            while (from < to && isPadding(buffer[from])) {
                from++;
            }
            while (from < to && isPadding(buffer[to - 1])) {
                to--;
            }
            if (from == to) {
                // In a space-separated file, repeated spaces only align columns and are not empty cells.
                blanks += separator == ' ' && !quoted ? 0 : 1;
                return;
            }
            if (to - from > MAX_CELL_CHARS) {
                throw unclosedQuote();
            }
            if (texts.size() + blanks >= context.limits().maxSize() + SPARE_COLUMNS) {
                context.limits().checkSize(texts.size() + blanks, location());
            }
            for (; blanks > 0; blanks--) {
                texts.add("");
            }
            texts.add(new String(buffer, from, to - from));
        }

        @Override
        protected Line buildRecord() {
            return new Line((int) getStartingLineNumber(), texts);
        }

        private Location location() {
            return context.location().at((int) Math.max(getStartingLineNumber(), 1), texts.size() + blanks + 1);
        }

        private InputException unclosedQuote() {
            return location()
                    .invalid("the cell has a stray or unclosed quote, or is longer than " + MAX_CELL_CHARS
                            + " characters. If the file's separator is not " + Names.quote(String.valueOf(separator))
                            + ", name it in the upload field \"separator\".");
        }

        /**
         * Unwraps the exception of the decoder or of this handler, which FastCSV wraps. Any other failure is reported
         * as an unclosed quote.
         */
        RuntimeException unwrap(CsvParseException failure) {
            Throwable cause = failure;
            while (cause instanceof CsvParseException) {
                cause = cause.getCause();
            }
            return cause instanceof RuntimeException original ? original : unclosedQuote();
        }
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || (c >= 0x80 && (Character.isSpaceChar(c) || c == 0x200B));
    }
}
