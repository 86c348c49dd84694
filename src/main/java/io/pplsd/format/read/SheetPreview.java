package io.pplsd.format.read;

import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The first rows of a sheet as they were understood, for a user to check.
 *
 * @param source the file, and the sheet if it is a workbook's
 * @param columns none for a matrix
 */
public record SheetPreview(String source, Kind kind, List<Column> columns, List<List<String>> rows) {

    private static final int ROWS = 5;

    private static final int MAX_COLUMNS = 80;
    private static final int MAX_MATRIX_COLUMNS = 8;
    private static final int MAX_CELL_LENGTH = 60;

    public enum Kind {
        MATRIX,
        STOPS,
        ROADS,
        ITEMS,
        /** A list whose columns are not known. */
        UNKNOWN
    }

    /**
     * A list's column.
     *
     * @param number its position in the sheet, from 1
     * @param role its role's name in the upload field {@code column}, if it has one
     */
    public record Column(
            int number, String header, @Nullable String role) {}

    public static SheetPreview ofList(Location source, Kind kind, List<Column> columns, List<SheetLine> lines) {
        List<Column> shown = columns.stream().limit(MAX_COLUMNS).toList();
        return new SheetPreview(
                source.toString(),
                kind,
                shown,
                cells(
                        lines,
                        shown.stream().mapToInt(column -> column.number - 1).toArray()));
    }

    public static SheetPreview ofMatrix(Location source, List<SheetLine> lines) {
        int width = lines.stream().limit(ROWS).mapToInt(SheetLine::width).max().orElse(0);
        return new SheetPreview(
                source.toString(),
                Kind.MATRIX,
                List.of(),
                cells(
                        lines,
                        IntStream.range(0, Math.min(MAX_MATRIX_COLUMNS, width)).toArray()));
    }

    private static List<List<String>> cells(List<SheetLine> lines, int[] columns) {
        return lines.stream()
                .limit(ROWS)
                .map(line -> Arrays.stream(columns)
                        .mapToObj(column -> Names.tidy(line.text(column), MAX_CELL_LENGTH))
                        .toList())
                .toList();
    }
}
