package io.pplsd.format.read.decode;

import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One row of a sheet that is not blank, with trimmed cells and without trailing blank ones.
 *
 * @param typed the cells that the file marks as numbers, which have a decimal point whatever the file's text has
 * @param units by column, the unit in which a workbook shows a number; per cents are stored as fractions
 * @param origin where the row is, if it was made from a JSON or XML record and so has no columns in the file
 * @param separated how many cells a line of text has, blank ones included; 0 in any other file
 */
public record SheetLine(
        int number,
        List<String> texts,
        BitSet typed,
        Map<Integer, String> units,
        @Nullable Location origin,
        int separated) {

    /** The most rows of titles and headers. So many first rows are also the sample from which a layout is detected. */
    public static final int SAMPLE_SIZE = 40;

    /** The columns allowed for margins and labels, beyond those of the largest matrix. */
    public static final int SPARE_COLUMNS = 40;

    public static final int MAX_CELL_CHARS = 2000;

    private static final BitSet NONE = new BitSet();

    private static final int PREVIEW_ROWS = 5;
    private static final int PREVIEW_CELL_CHARS = 60;

    /** A line of text. */
    public SheetLine(int number, List<String> texts, int separated) {
        this(number, texts, NONE, Map.of(), null, separated);
    }

    /** Some cells of the first few lines, to show to a user. */
    public static List<List<String>> preview(List<SheetLine> lines, List<Integer> columns) {
        return lines.stream()
                .limit(PREVIEW_ROWS)
                .map(line -> columns.stream()
                        .map(column -> Names.tidy(line.text(column), PREVIEW_CELL_CHARS))
                        .toList())
                .toList();
    }

    public SheetLine with(List<String> otherTexts) {
        return new SheetLine(number, otherTexts, typed, units, origin, separated);
    }

    /** This workbook's line with one cell as another line has it. */
    public SheetLine withCellOf(SheetLine other, int column) {
        BitSet nowTyped = (BitSet) typed.clone();
        nowTyped.set(column, other.typed.get(column));
        Map<Integer, String> nowUnits = new HashMap<>(units);
        nowUnits.compute(column, (key, old) -> other.units.get(column));
        List<String> filled = IntStream.range(0, Math.max(width(), column + 1))
                .mapToObj(at -> (at == column ? other : this).text(at))
                .toList();
        return new SheetLine(number, filled, nowTyped, nowUnits, origin, separated);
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
