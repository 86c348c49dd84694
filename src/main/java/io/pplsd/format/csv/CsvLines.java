package io.pplsd.format.csv;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import io.pplsd.format.read.LineSource;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.SheetLine;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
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
                    return line;
                }
            }
            return null;
        } catch (CsvParseException failure) {
            throw fields.unwrap(failure);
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
            return new SheetLine((int) getStartingLineNumber(), texts);
        }

        private Location location() {
            return context.location().at((int) Math.max(getStartingLineNumber(), 1), texts.size() + blanks + 1);
        }

        private InputException unclosedQuote() {
            return location()
                    .invalid("the cell has a stray or unclosed quote, or is longer than " + SheetLine.MAX_CELL_CHARS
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
}
