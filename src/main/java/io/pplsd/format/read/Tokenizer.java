package io.pplsd.format.read;

import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.io.IOException;
import java.io.Reader;

/** Splits a text at white space, knows each word's place, and holds no more than one word at a time. */
public final class Tokenizer {

    private static final int END = -1;
    private static final int MAX_WORD = 400;
    private static final char NO_BREAK_SPACE = 0xA0;

    private final Reader in;
    private final Location file;
    private final char[] buffer = new char[8192];
    private final StringBuilder word = new StringBuilder();
    private int position;
    private int limit;
    private int line = 1;
    private int column = 1;
    private int wordLine;
    private int wordColumn;
    private boolean startsLine;

    public Tokenizer(Reader in, Location file) {
        this.in = in;
        this.file = file;
    }

    /** Moves to the next word, if there is one. If not, the place stays that of the last word. */
    public boolean next() throws IOException {
        return nextUntil(' ');
    }

    /** As {@link #next}, for a word that a colon may follow, with or without space. The colon is dropped. */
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
        word.setLength(0);
        while (isSpace(peek())) {
            advance();
        }
        if (peek() == END) {
            return false;
        }
        startsLine = line > wordLine;
        wordLine = line;
        wordColumn = column;
        for (int c = peek(); c != END && c != stop && !isSpace(c); c = peek()) {
            if (word.length() == MAX_WORD) {
                throw location().invalid(Names.quote(text()) + " is too long for a number or a keyword.");
            }
            word.append((char) c);
            advance();
        }
        return true;
    }

    /** The rest of the line, cut short if it is long. */
    public String restOfLine() throws IOException {
        StringBuilder rest = new StringBuilder();
        for (int c = peek(); c != END && c != '\n'; c = peek()) {
            if (rest.length() < MAX_WORD) {
                rest.append(isSpace(c) ? ' ' : (char) c);
            }
            advance();
        }
        return rest.toString().strip();
    }

    public String text() {
        return word.toString();
    }

    /** The word as a {@link Cell}. */
    public long cell() {
        long cell = Cell.parseNumber(word, '.');
        return cell == Cell.TEXT ? Cell.parseWord(text()) : cell;
    }

    public boolean startsLine() {
        return startsLine;
    }

    public Location location() {
        return file.at(Math.max(wordLine, 1), Math.max(wordColumn, 1));
    }

    /** A count from a header. One too large for a long comes back as the largest, which is past every limit. */
    public static long count(String text, String what, Location location) {
        long cell = Cell.parseNumber(text, '.');
        if (!Cell.isWhole(cell)) {
            throw location.invalid(what + " is " + Names.quote(text) + ", but must be a whole number.");
        }
        return Cell.magnitude(cell) > 1e18 ? Long.MAX_VALUE : Cell.scaled(cell, 0);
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
