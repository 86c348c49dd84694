package io.pplsd.format.read.decode;

import static io.pplsd.model.input.Fault.BAD_SYNTAX;
import static io.pplsd.model.input.Fault.UNKNOWN_FORMAT;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Location;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decodes bytes in one pass, and fails on invalid ones instead of replacing them. With no given or detected encoding, a
 * file is UTF-8, or Windows-1252 if its first non-ASCII byte is invalid in UTF-8. All line endings become line feeds.
 */
final class TextDecoder extends Reader {

    private static final Charset FALLBACK = Charset.forName("windows-1252");
    private static final int BUFFER_SIZE = 16 * 1024;
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char DOS_END_OF_FILE = 0x1A;
    private static final Pattern LITTLE_ENDIAN = Pattern.compile("[^\\x00]\\x00[^\\x00]\\x00");
    private static final Pattern BIG_ENDIAN = Pattern.compile("\\x00[^\\x00]\\x00[^\\x00]");

    private final InputStream in;
    private final Location file;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).flip();
    private CharsetDecoder decoder;
    private boolean mayFallBack;
    private @Nullable Location guessedAt;
    private boolean ended;
    private boolean afterCarriageReturn;
    private int line = 1;
    private int column = 1;

    TextDecoder(BufferedInputStream in, @Nullable Charset given, Location file) throws IOException {
        this.in = in;
        this.file = file;
        String start = Decompressor.peekStart(in);
        // "UTF-16" does not specify the byte order, so that is detected from the file.
        boolean needsDetection = given == null || given.name().equals("UTF-16");
        Charset detected = needsDetection || start.startsWith("\357\273\277") ? detectCharset(start) : null;
        decoder = (detected != null ? detected : given != null ? given : UTF_8).newDecoder();
        mayFallBack = detected == null && given == null;
    }

    private static @Nullable Charset detectCharset(String start) {
        if (start.startsWith("\357\273\277")) {
            return UTF_8;
        }
        if (start.startsWith("\377\376\0\0") || start.startsWith("\0\0\376\377")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("\377\376") || start.startsWith("\376\377")) {
            return start.charAt(0) == '\377' ? UTF_16LE : UTF_16BE;
        }
        if (startsAtEvenByte(LITTLE_ENDIAN, start)) {
            return UTF_16LE;
        }
        return startsAtEvenByte(BIG_ENDIAN, start) ? UTF_16BE : null;
    }

    private static boolean startsAtEvenByte(Pattern pattern, String start) {
        for (int at = 0; at < start.length(); at += 2) {
            if (pattern.matcher(start).region(at, start.length()).lookingAt()) {
                return true;
            }
        }
        return false;
    }

    /** Where the text stopped being UTF-8, if the rest was read as Windows-1252. */
    Optional<Location> guessedAt() {
        return Optional.ofNullable(guessedAt);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = 0;
        while (count < length && (chars.hasRemaining() || (count == 0 && refill()))) {
            char c = chars.get();
            boolean skipped = (c == '\n' && afterCarriageReturn) || c == BYTE_ORDER_MARK || c == DOS_END_OF_FILE;
            afterCarriageReturn = c == '\r';
            if (!skipped) {
                buffer[offset + count++] = advance(afterCarriageReturn ? '\n' : c);
            }
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    private char advance(char c) {
        if (c == 0) {
            throw here().malformed(UNKNOWN_FORMAT, "there is a NUL byte here, so this is not a text file.");
        }
        mayFallBack &= c < 0x80;
        column++;
        if (c == '\n') {
            line++;
            column = 1;
        }
        return c;
    }

    /**
     * Decodes the next block. An invalid byte is handled only after all text before it has been returned, so that its
     * line and column are known.
     */
    private boolean refill() throws IOException {
        chars.clear();
        while (true) {
            CoderResult result = decoder.decode(bytes, chars, ended);
            if (chars.position() > 0 || (ended && result.isUnderflow())) {
                return chars.flip().hasRemaining();
            }
            if (result.isUnderflow()) {
                int count = in.read(bytes.compact().array(), bytes.position(), bytes.remaining());
                ended = count < 0;
                bytes.position(bytes.position() + Math.max(count, 0)).flip();
            } else if (mayFallBack) {
                mayFallBack = false;
                guessedAt = here();
                decoder = FALLBACK.newDecoder();
            } else {
                throw undecodable();
            }
        }
    }

    private InputException undecodable() {
        return here().malformed(
                        BAD_SYNTAX,
                        "the bytes here are not {=encoding} text. Save the file as UTF-8, or name its encoding in {@encoding}.",
                        decoder.charset());
    }

    private Location here() {
        return file.at(line, column);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
