package io.pplsd.format.read.decode;

import static io.pplsd.model.input.Fault.BAD_SYNTAX;
import static io.pplsd.model.input.Fault.BAD_VALUE;
import static io.pplsd.model.input.Fault.PAST_LIMIT;

import io.pplsd.model.input.Location;
import io.pplsd.model.table.Coordinates;
import java.io.IOException;
import java.io.Reader;
import java.util.function.Supplier;

/** Splits text into whitespace-separated tokens, one at a time, and tracks the line and column of each. */
public final class Tokenizer {

    private static final int END = -1;
    private static final int MAX_TOKEN_LENGTH = 400;
    private static final char NO_BREAK_SPACE = 0xA0;

    private final Reader in;
    private final Location file;
    private final char[] buffer = new char[8192];
    private final StringBuilder token = new StringBuilder();
    private int position;
    private int limit;
    private int line = 1;
    private int column = 1;
    private int tokenLine;
    private int tokenColumn;
    private boolean startsLine;

    public Tokenizer(Reader in, Location file) {
        this.in = in;
        this.file = file;
    }

    /**
     * Moves to the next token. At the end of the text it returns false, and the location stays that of the last token.
     */
    public boolean next() throws IOException {
        return nextUntil(' ');
    }

    /** As {@link #next}, but a colon also ends the token. A colon after the token is skipped, even after spaces. */
    public boolean nextKeyword() throws IOException {
        boolean found = nextUntil(':');
        while (peek() != '\n' && isSpace(peek())) {
            advance();
        }
        if (peek() == ':') {
            advance();
        }
        return found;
    }

    private boolean nextUntil(char stop) throws IOException {
        token.setLength(0);
        while (isSpace(peek())) {
            advance();
        }
        if (peek() == END) {
            return false;
        }
        startsLine = line > tokenLine;
        tokenLine = line;
        tokenColumn = column;
        for (int c = peek(); c != END && c != stop && !isSpace(c); c = peek()) {
            if (token.length() == MAX_TOKEN_LENGTH) {
                throw location().invalid(BAD_SYNTAX, "{text} is too long for a number or a keyword.", text());
            }
            token.append((char) c);
            advance();
        }
        return true;
    }

    /** Whether the next token starts as a number does. */
    public boolean numberFollows() throws IOException {
        skipComments();
        return peek() == '-' || (peek() >= '0' && peek() <= '9');
    }

    /** Consumes the rest of the line and returns it, truncated if it is long. */
    public String restOfLine() throws IOException {
        StringBuilder rest = new StringBuilder();
        for (int c = peek(); c != END && c != '\n'; c = peek()) {
            if (rest.length() < MAX_TOKEN_LENGTH) {
                rest.append(isSpace(c) ? ' ' : (char) c);
            }
            advance();
        }
        return rest.toString().strip();
    }

    /** The rest of the line that the next token is on, or its beginning if it is long. It is not consumed. */
    public String peekLine() throws IOException {
        skipComments();
        limit -= position;
        System.arraycopy(buffer, position, buffer, 0, limit);
        position = 0;
        for (int read = 0; read >= 0 && limit < buffer.length; limit += Math.max(0, read)) {
            read = in.read(buffer, limit, buffer.length - limit);
        }
        return new String(buffer, 0, limit).lines().findFirst().orElse("");
    }

    public String text() {
        return token.toString();
    }

    /** The current token as a {@link Cell}. */
    public long cell() {
        long cell = Cell.parseNumber(token, '.');
        return cell == Cell.TEXT ? Cell.parseWord(text()) : cell;
    }

    public boolean startsLine() {
        return startsLine;
    }

    public Location location() {
        return file.at(Math.max(tokenLine, 1), Math.max(tokenColumn, 1));
    }

    /** Parses a count in a header. A huge one is returned as {@code Long.MAX_VALUE}, which exceeds every limit. */
    public static long parseCount(String text, String what, Location location) {
        long cell = Cell.parseNumber(text, '.');
        if (!Cell.isWhole(cell)) {
            throw location.invalid(BAD_VALUE, "{=what} is {text}, but must be a whole number.", what, text);
        }
        return Cell.magnitude(cell) > 1e18 ? Long.MAX_VALUE : Cell.scaled(cell, 0);
    }

    /** Parses a number that is known to be well formed. */
    public static double parseCoordinate(String text, Supplier<Location> location) {
        double value = Double.parseDouble(text.replace('−', '-'));
        if (Math.abs(value) > Coordinates.MAX_VALUE) {
            throw location.get().invalid(PAST_LIMIT, "{text} is past the limit of 1e18 for a coordinate.", text);
        }
        return value;
    }

    /** Skips the white space before the next token, and any comments there that begin with "#". */
    public void skipComments() throws IOException {
        while (isSpace(peek()) || peek() == '#') {
            if (peek() == '#') {
                restOfLine();
            } else {
                advance();
            }
        }
    }

    private static boolean isSpace(int c) {
        return (c >= 0 && c <= ' ') || c == NO_BREAK_SPACE;
    }

    private int peek() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(in.read(buffer), 0);
        }
        return position < limit ? buffer[position] : END;
    }

    private void advance() {
        column++;
        if (buffer[position++] == '\n') {
            line++;
            column = 1;
        }
    }
}
