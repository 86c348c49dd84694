package io.pplsd.format.csv;

import static io.pplsd.model.input.Fault.BAD_SYNTAX;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.LineSource;
import io.pplsd.format.read.decode.SheetLine;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Location;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits CSV text into lines of cells. */
final class CsvLines implements LineSource {

    private static final int MAX_BUFFER_CHARS = 64 * 1024;

    private final ReadContext context;
    private final char separator;
    private final FieldCollector fields = new FieldCollector();
    private final Iterator<SheetLine> records;

    /** The most cells that a line so far has had. */
    private int widest;

    CsvLines(Reader text, char separator, ReadContext context) {
        this.context = context;
        this.separator = separator;
        records = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                // Allow a space between a separator and a quote, as in: A, "New York"
                .trimWhitespacesAroundQuotes(separator != ' ' && separator != '\t')
                .maxBufferSize(MAX_BUFFER_CHARS)
                .build(fields, text)
                .iterator();
    }

    @Override
    public @Nullable SheetLine next() {
        try {
            while (records.hasNext()) {
                SheetLine line = records.next();
                if (line.width() > 0 && !(line.number() == 1 && SeparatorDetector.isDeclaration(line.text(0)))) {
                    checkQuotes(line);
                    widest = Math.max(widest, line.separated());
                    return line;
                }
            }
            return null;
        } catch (CsvParseException failure) {
            throw fields.unwrap(failure);
        }
    }

    /** A quote that is not closed takes the rows after it into one cell, whose lines then have the separators of rows. */
    private void checkQuotes(SheetLine line) {
        for (int column = 0; column < line.width() && widest > 1; column++) {
            String text = line.text(column);
            long swallowed = text.indexOf('\n') < 0
                    ? 0
                    : text.lines()
                            .skip(1)
                            .filter(part ->
                                    part.chars().filter(c -> c == separator).count() >= widest - 1)
                            .count();
            if (swallowed > 0) {
                InputException error = context.location()
                        .at(line.number(), column + 1)
                        .invalid(
                                BAD_SYNTAX,
                                "a quote opens here and is not closed on its line, so the cell takes in the {count} rows after it. Close the quote, or remove it.",
                                swallowed);
                // A note of several lines looks the same, but leaves its row whole.
                if (line.separated() < widest && column == line.width() - 1) {
                    throw error;
                }
                context.warn("skipped-lines", error.location(), "{error}", error.reason());
            }
        }
    }

    /** Collects a record's trimmed fields, and rejects a record that is wider than the largest allowed matrix. */
    private final class FieldCollector extends AbstractBaseCsvCallbackHandler<SheetLine> {

        private List<String> texts = new ArrayList<>();
        private int blanks;

        @Override
        protected void handleBegin(long line) {
            texts = new ArrayList<>(texts.size());
            blanks = 0;
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            String text = SheetLine.trim(new String(buffer, offset, length));
            if (text.isEmpty()) {
                // In a space-separated file, repeated spaces only align columns and are not empty cells.
                blanks += separator == ' ' && !quoted ? 0 : 1;
                return;
            }
            if (text.length() > SheetLine.MAX_CELL_CHARS) {
                throw unclosedQuote();
            }
            if (texts.size() + blanks >= context.limits().maxSize() + SheetLine.SPARE_COLUMNS) {
                context.limits().checkSize(texts.size() + blanks, location());
            }
            for (; blanks > 0; blanks--) {
                texts.add("");
            }
            texts.add(text);
        }

        @Override
        protected SheetLine buildRecord() {
            return new SheetLine((int) getStartingLineNumber(), texts, texts.size() + blanks);
        }

        private Location location() {
            return context.location().at((int) Math.max(getStartingLineNumber(), 1), texts.size() + blanks + 1);
        }

        private InputException unclosedQuote() {
            return location()
                    .invalid(
                            BAD_SYNTAX,
                            "the cell has a stray or unclosed quote, or is longer than {limit} characters. If the file's separator is not {separator}, name it in {@separator}.",
                            SheetLine.MAX_CELL_CHARS,
                            String.valueOf(separator));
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
}
