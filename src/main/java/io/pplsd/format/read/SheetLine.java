package io.pplsd.format.read;

import io.pplsd.model.input.Location;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One row of a sheet that is not blank, with trimmed cells and without trailing blank ones.
 *
 * @param typed the cells that the file marks as numbers, which have a decimal point whatever the file's text has
 * @param percents the numbers that a workbook shows as per cent, and stores as fractions
 * @param origin where the row is, if it was made from a JSON or XML record and so has no columns in the file
 */
public record SheetLine(
        int number,
        List<String> texts,
        BitSet typed,
        BitSet percents,
        @Nullable Location origin) {

    /** The most rows of titles and headers. So many first rows are also the sample from which a layout is detected. */
    public static final int SAMPLE_SIZE = 40;

    /** The columns allowed for margins and labels, beyond those of the largest matrix. */
    public static final int SPARE_COLUMNS = 40;

    public static final int MAX_CELL_CHARS = 2000;

    private static final BitSet NONE = new BitSet();

    public SheetLine(int number, List<String> texts) {
        this(number, texts, NONE, NONE, null);
    }

    public int width() {
        return texts.size();
    }

    public String text(int column) {
        return column < texts.size() ? texts.get(column) : "";
    }

    public int filled() {
        return (int) texts.stream().filter(text -> !text.isEmpty()).count();
    }

    public String firstText() {
        return texts.stream().filter(text -> !text.isEmpty()).findFirst().orElse("");
    }

    public long roughCell(int column) {
        return NumberParser.roughCell(text(column));
    }

    /** How many cells are numbers or missing roads. */
    public int values() {
        return (int) IntStream.range(0, width())
                .filter(column -> Cell.isValue(roughCell(column)))
                .count();
    }

    /** The texts of some columns, without the cells that are typed as numbers. */
    public List<String> untyped(IntStream columns) {
        return columns.filter(column -> !typed.get(column)).mapToObj(this::text).toList();
    }

    public Location location(Location file, int column) {
        return origin != null ? origin : file.at(number, column + 1);
    }

    /** Removes the spaces around a cell, no-break and zero-width ones too. */
    public static String trim(CharSequence cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isPadding(cell.charAt(from))) {
            from++;
        }
        while (from < to && isPadding(cell.charAt(to - 1))) {
            to--;
        }
        return cell.subSequence(from, to).toString();
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || (c >= 0x80 && (Character.isSpaceChar(c) || c == 0x200B));
    }
}
