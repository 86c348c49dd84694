package io.pplsd.format.read.decode;

import static io.pplsd.model.input.Fault.UNKNOWN_FORMAT;

import io.pplsd.model.input.Location;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An open, decompressed file. Its bytes are decoded as text when a format first asks for text. */
public final class OpenFile implements Closeable {

    /** The number of characters that format detection sees: enough for any header and the first cells of a matrix. */
    private static final int HEAD_CHARS = 128 * 1024;

    private static final String SAVE_AS_CSV = " Save the sheet as .xlsx or CSV.";
    private static final String UNPACK = " Unpack it first; of packed files, only gzip is read.";

    /** Error messages for binary files that people upload by mistake, keyed by their magic bytes. */
    private static final Map<String, String> BINARY_FILE_ERRORS = Map.of(
            "\223NUMPY",
            "this is a NumPy array. Write it as text, with numpy.savetxt.",
            "\320\317\021\340",
            "this is an .xls workbook, or one with a password, which are not read." + SAVE_AS_CSV,
            "%PDF-",
            "this is a PDF document." + SAVE_AS_CSV,
            "BZh9",
            "this is a bzip2 file." + UNPACK,
            "\3757zXZ",
            "this is an xz file." + UNPACK,
            Decompressor.GZIP,
            "this file is gzipped twice. Unpack it once.");

    private final BufferedInputStream bytes;
    private final Decompressor decompressor;
    private final @Nullable Charset encoding;
    private final Location location;
    private @Nullable Decoded decoded;

    private record Decoded(TextDecoder decoder, BufferedReader text, String head) {}

    public OpenFile(InputStream raw, Decompressor decompressor, @Nullable Charset encoding, Location location)
            throws IOException {
        this.bytes = decompressor.open(raw, location);
        this.decompressor = decompressor;
        this.encoding = encoding;
        this.location = location;
    }

    /** Whether the file starts with these bytes, given as one character each. Ask before asking for text. */
    public boolean startsWith(String signature) throws IOException {
        return Decompressor.peekStart(bytes).startsWith(signature);
    }

    /** The content of a file that is not text. */
    public InputStream bytes() {
        return bytes;
    }

    /** Counts what an archive unpacks to against the upload's limit. */
    public void chargeUnpacked(long size) {
        decompressor.charge(size, location);
    }

    /** Whether {@link #head} is the whole text. */
    public boolean isShort() throws IOException {
        return head().length() < HEAD_CHARS;
    }

    /** The start of the text, with all line endings converted to line feeds. */
    public String head() throws IOException {
        return decoded().head;
    }

    /** The whole text, from its start. */
    public Reader text() throws IOException {
        return decoded().text;
    }

    public boolean isBlank() throws IOException {
        return head().isBlank() && isShort();
    }

    /** Where the text stopped being UTF-8, if the rest was read as Windows-1252. */
    public Optional<Location> encodingGuessedAt() {
        return decoded == null ? Optional.empty() : decoded.decoder.guessedAt();
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    private Decoded decoded() throws IOException {
        if (decoded == null) {
            String start = Decompressor.peekStart(bytes);
            BINARY_FILE_ERRORS.forEach((signature, reason) -> {
                if (start.startsWith(signature)) {
                    throw location.invalid(UNKNOWN_FORMAT, "{=cause}", reason);
                }
            });
            TextDecoder decoder = new TextDecoder(bytes, encoding, location);
            BufferedReader text = new BufferedReader(decoder);
            decoded = new Decoded(decoder, text, peek(text));
        }
        return decoded;
    }

    private static String peek(BufferedReader text) throws IOException {
        char[] head = new char[HEAD_CHARS];
        text.mark(HEAD_CHARS + 1);
        int length = 0;
        for (int count = 0; count >= 0 && length < head.length; length += Math.max(count, 0)) {
            count = text.read(head, length, head.length - length);
        }
        text.reset();
        return new String(head, 0, length);
    }
}
